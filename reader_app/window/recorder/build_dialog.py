"""Shows a voice being built, and then the builder's report."""

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtWidgets import QPlainTextEdit, QProgressBar, QWidget

from reader_app.recording.build import VoiceBuild
from reader_app.window.parts.controls import READABLE, button, label_for, plain_label
from reader_app.window.parts.dialogs import ScrollingDialog
from reader_app.window.parts.row import column

_LOOK_MS = 100


class BuildDialog(ScrollingDialog):
    """`ended` is emitted once, however the build ends. Only a finished voice leaves the dialog open."""

    announce = Signal(str)
    ended = Signal()

    def __init__(self, build: VoiceBuild, parent: QWidget) -> None:
        super().__init__("", parent)
        self.setWindowTitle(self.tr("Crear mi voz"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setModal(True)
        self._build = build
        self.status = plain_label(self.tr("Creando tu voz. Puede tardar unos minutos."))
        self.setAccessibleDescription(self.status.text())
        self._steps: list[str] = []
        self.bar = QProgressBar(textVisible=False)
        self._bar_label = label_for(self.bar, self.tr("Progreso"))
        self.details = QPlainTextEdit(readOnly=True, tabChangesFocus=True)
        self.details.setTextInteractionFlags(READABLE)
        self._report = column(label_for(self.details, self.tr("Informe")), self.details)
        self._end = button(self.tr("Cancelar"), self.reject)
        for widget in (self.status, self._bar_label, self.bar, self._report, self._end):
            self.body.addWidget(widget)
        self._report.hide()
        self._timer = QTimer(self, interval=_LOOK_MS)
        self._timer.timeout.connect(self._look)
        self._timer.start()

    def reject(self) -> None:
        if self._timer.isActive():
            self._build.cancel()
            self.status.setText(self.tr("Cancelando…"))
            self.announce.emit(self.status.text())
        else:
            super().reject()

    def _look(self) -> None:
        if self._build.running:
            self._show_progress(*self._build.progress)
            return
        self._timer.stop()
        if self._build.report is None:
            self.reject()
        else:
            self._show_report(self._build.report)
        self.ended.emit()

    def _show_progress(self, step: str, done: int, total: int) -> None:
        if step and step not in self._steps:
            self._steps.append(step)
            self._bar_label.setText(self.tr("Progreso del paso {number}").format(number=len(self._steps)))
        self.bar.setRange(0, max(total, 1))
        self.bar.setValue(done)

    def _show_report(self, report: str) -> None:
        self.status.setText(self.tr("Tu voz está lista. Cuantas más frases grabes, mejor sonará."))
        self.setAccessibleDescription(self.status.text())
        self._bar_label.hide()
        self.bar.hide()
        self.details.setPlainText(report)
        self._report.show()
        self._end.setText(self.tr("Cerrar"))
        self.fit()
