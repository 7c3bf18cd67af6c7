"""Opening the dialogs. Each is imported when it is first asked for, which keeps the start quick."""

from importlib.metadata import version
from pathlib import Path

from PySide6.QtCore import QObject

from reader_app.reading.session import Session
from reader_app.system.crash import log_file
from reader_app.window.access.announcer import Announcer
from reader_app.window.keymap import Keymap
from reader_app.window.main_window import MainWindow
from reader_app.window.parts.questions import ask, present


class Dialogs(QObject):
    def __init__(self, session: Session, window: MainWindow, announcer: Announcer, keymap: Keymap) -> None:
        super().__init__(window)
        self._session, self._window, self._announcer, self._keymap = session, window, announcer, keymap

    def settings(self, page: str = "voice") -> None:
        from reader_app.window.preferences.dialog import SettingsDialog

        dialog = SettingsDialog(self._session, self._announcer, self._window, page)
        self._window.settings_changed.connect(dialog.show_settings)
        present(dialog)

    def shortcuts(self) -> None:
        from reader_app.window.preferences.shortcuts import ShortcutsDialog

        present(ShortcutsDialog(self._session, self._keymap, self._announcer, self._window))

    def dictionary(self, word: str) -> None:
        from reader_app.window.dictionary.dialog import DictionaryDialog

        dialog = DictionaryDialog(self._announcer.fail, self._window, word)
        dialog.speak.connect(lambda text: self._session.reader.remarks.say(text, dictionary=None))
        dialog.announce.connect(self._announcer.announce)
        dialog.changed.connect(self._session.set_dictionary)
        present(dialog)

    def export(self, proposed: Path) -> None:
        from reader_app.window.export_dialog import ExportDialog

        if self._session.sheet.text.strip():
            selection = self._window.reading.text.selection()
            present(ExportDialog(self._session, self._announcer, selection, proposed, self._window))
        else:
            self._announcer.tell(self.tr("No hay texto que exportar."))

    def about(self) -> None:
        text = self.tr(
            "Vocero {version} lee español en voz alta, sin conexión a la red. Es software libre, con licencia MIT.\n\n"
            "Los errores inesperados se anotan, sin su texto, en {log}"
        ).format(version=version("vocero"), log=log_file())
        ask(self._window, self.tr("Acerca de Vocero"), text, {self.tr("Cerrar"): None})
