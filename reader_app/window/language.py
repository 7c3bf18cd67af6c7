"""The language of the interface. Our source strings are Spanish and Qt's own are English: both are translated."""

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

import resources


def use_language(application: QCoreApplication, language: str) -> None:
    for old in application.findChildren(QTranslator):
        application.removeTranslator(old)
        old.setParent(None)
    translator = QTranslator(application)
    if language == "es":
        translator.load("qtbase_es", QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath))
    else:
        translator.load(str(resources.ROOT / "translations" / f"vocero_{language}.qm"))
    application.installTranslator(translator)
    QLocale.setDefault(QLocale(language))
