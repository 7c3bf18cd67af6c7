"""Builds the voice off the interface's thread, showing its progress and then the builder's report."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QPlainTextEdit, QProgressBar, QWidget

from reader_app.recording.build import build_from_takes
from reader_app.window.parts.basics import button, label
from reader_app.window.parts.dialogs import ScrollingDialog
from reader_app.window.parts.row import column
from reader_app.window.task import Task

# Text that cannot be changed, but that has a caret, so that a screen reader can go through it.
READABLE = Qt.TextInteractionFlag.TextSelectableByMouse | Qt.TextInteractionFlag.TextSelectableByKeyboard


class BuildDialog(ScrollingDialog):
    """Ends in one of `built`, `failed` and `cancelled`. Only a finished voice leaves it open."""

    built = Signal(str)
    failed = Signal(object)
    cancelled = Signal()

    def __init__(self, takes: Path, voice: Path, locale: str, parent: QWidget) -> None:
        super().__init__("", parent)
        self.setWindowTitle(self.tr("Crear mi voz"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setModal(True)
        self._name = voice.name
        self.status = label(self.tr("Creando su voz. Puede tardar unos minutos."), wrap=True)
        self.setAccessibleDescription(self.status.text())
        self.bar = QProgressBar(textVisible=False)
        self._bar_label = label(self.tr("Progreso"), self.bar, wrap=True)
        self.details = QPlainTextEdit(readOnly=True, tabChangesFocus=True)
        self.details.setTextInteractionFlags(READABLE)
        self._report = column(label(self.tr("Informe"), self.details, wrap=True), self.details)
        self._end = button(self.tr("Cancelar"), self.reject)
        for widget in (self.status, self._bar_label, self.bar, self._report, self._end):
            self.body.addWidget(widget)
        self._report.hide()
        self._task = Task(self)
        self._task.progressed.connect(self._show_progress)
        self._task.succeeded.connect(self._show_report)
        self._task.failed.connect(self._fail)
        self._task.start(partial(build_from_takes, takes, voice, locale))

    def reject(self) -> None:
        was_running = self._task.running
        self._task.cancel()
        super().reject()
        if was_running:
            self.cancelled.emit()

    def _show_progress(self, share: float) -> None:
        self.bar.setValue(round(100 * share))

    def _fail(self, error: Exception) -> None:
        self.reject()
        self.failed.emit(error)

    def _show_report(self, report: str) -> None:
        self.status.setText(self.tr("Su voz está lista. Cuantas más frases grabe, mejor sonará."))
        self.setAccessibleDescription(self.status.text())
        self._bar_label.hide()
        self.bar.hide()
        self.details.setPlainText(report)
        self._report.show()
        self._end.setText(self.tr("Cerrar"))
        self.fit()
        self.built.emit(self._name)
