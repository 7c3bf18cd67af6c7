"""The recorder's few settings: microphone, accent, and how a take ends."""

from PySide6.QtCore import QLocale
from PySide6.QtWidgets import QCheckBox, QWidget

from engine.text.locales import LOCALES
from reader_app.recording.microphone import microphone_names
from reader_app.recording.session import Session
from reader_app.window.parts.basics import choice, label
from reader_app.window.parts.dialogs import ScrollingDialog


class OptionsDialog(ScrollingDialog):
    def __init__(self, session: Session, parent: QWidget) -> None:
        super().__init__("", parent)
        self.setWindowTitle(self.tr("Opciones de grabación"))
        self._session = session
        notes = session.notes
        self.microphone = choice({})
        self.microphone.addItem(self.tr("El del sistema"), "")
        # One that is unplugged today stays chosen.
        for name in dict.fromkeys(filter(None, [*microphone_names(), notes.microphone])):
            self.microphone.addItem(name, name)
        self.microphone.setCurrentIndex(self.microphone.findData(notes.microphone))
        self.accent = choice({})
        for locale in LOCALES:
            self.accent.addItem(QLocale(locale).nativeTerritoryName(), locale)
        self.accent.setCurrentIndex(self.accent.findData(notes.locale))
        self.stop_on_silence = QCheckBox(self.tr("Parar al callar"))
        self.stop_on_silence.setAccessibleDescription(self.tr("La grabación termina tras dos segundos de silencio."))
        self.stop_on_silence.setChecked(notes.stop_on_silence)
        for control, name in ((self.microphone, self.tr("Micrófono")), (self.accent, self.tr("Mi acento es de"))):
            self.body.addWidget(label(name, control, wrap=True))
            self.body.addWidget(control)
        self.body.addWidget(self.stop_on_silence)
        self.add_answers(self.tr("Guardar"))
        self.microphone.setFocus()

    def accept(self) -> None:
        self._session.set_options(
            self.accent.currentData(), self.microphone.currentData(), self.stop_on_silence.isChecked()
        )
        super().accept()
