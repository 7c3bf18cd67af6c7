"""Saving the text, or the selection, as audio."""

import os
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtWidgets import QCheckBox, QDialog, QHBoxLayout, QLineEdit, QProgressBar, QVBoxLayout, QWidget

from reader_app.export import AUDIO_SUFFIXES, export_speech, planned_files
from reader_app.reading.feed import Span
from reader_app.reading.session import Session
from reader_app.window.access.announcer import Announcer
from reader_app.window.error_text import explain
from reader_app.window.parts.basics import button, fit_to_screen, label, scrolling
from reader_app.window.parts.flow import FlowLayout
from reader_app.window.parts.questions import ask, cancel, choose_file
from reader_app.window.preferences.fields import Choice
from reader_app.window.task import Task

# Progress is announced at each of these parts, and shown all the time.
ANNOUNCED_PARTS = 4


class ExportDialog(QDialog):
    def __init__(self, session: Session, announcer: Announcer, selection: Span, path: Path, parent: QWidget) -> None:
        super().__init__(parent)
        self._session, self._announcer, self._selection = session, announcer, selection
        self._document = session.sheet.document()
        self._folder = path.parent
        self._announced = 0
        self.setWindowTitle(self.tr("Exportar a audio"))
        self.task = Task(self)
        self.task.progressed.connect(self._show_progress)
        self.task.succeeded.connect(self._succeeded)
        self.task.failed.connect(lambda error: self._end(explain(error)))

        self.path = QLineEdit(str(path))
        self.path.textChanged.connect(self._show_format)
        self.format = Choice(self.tr("Formato"), {suffix: suffix[1:].upper() for suffix in AUDIO_SUFFIXES})
        self.format.chosen.connect(self._use_format)
        self.subtitles = Choice(self.tr("Subtítulos"), {"": self.tr("Sin subtítulos"), "srt": "SRT", "vtt": "VTT"})
        self.only_selection = QCheckBox(self.tr("Solo la selección"))
        self.only_selection.setEnabled(selection[0] < selection[1])
        self.only_selection.setChecked(selection[0] < selection[1])
        self.by_chapter = QCheckBox(self.tr("Un archivo por capítulo"))
        self.by_chapter.setEnabled(bool(self._document.headings))
        self.bar = QProgressBar(minimum=0, maximum=100, value=0, textVisible=False)
        self.bar.setAccessibleName(self.tr("Avance de la exportación"))
        self.outcome = label(wrap=True)
        self._start = button(self.tr("Exportar"), self._check)
        self._start.setObjectName("primary")
        self._leave = button(self.tr("Cerrar"), self.reject)
        self._lay_out()
        self._show_format()

    def reject(self) -> None:
        """While exporting, it is the export that Escape cancels."""
        if self.task.running:
            self.task.cancel(wait=True)
            self._end(self.tr("Exportación cancelada."))
        else:
            super().reject()

    def _lay_out(self) -> None:
        self._form = QWidget()
        form = QVBoxLayout(self._form)
        form.setContentsMargins(0, 0, 0, 0)
        form.addWidget(label(self.tr("Archivo"), self.path))
        row = QHBoxLayout()
        row.addWidget(self.path, 1)
        row.addWidget(button(self.tr("Elegir…"), self._choose, self.tr("Elegir el archivo")))
        form.addLayout(row)
        for field in (self.format, self.subtitles, self.only_selection, self.by_chapter):
            form.addWidget(field)
        form.addStretch()
        layout = QVBoxLayout(self)
        for part in (scrolling(self._form), self.bar, self.outcome):
            layout.addWidget(part)
        layout.addLayout(FlowLayout(self._start, self._leave))
        self._start.setDefault(True)
        self.path.setFocus()
        fit_to_screen(self, 64, 26)

    def _target(self) -> Path:
        """A bare name goes to the proposed folder, and a name with no known ending gets the chosen format's."""
        name = self.path.text().strip()
        path = self._folder / (Path.home() / name[2:] if name.startswith("~/") else name or self.tr("audio"))
        return path if path.suffix.lower() in AUDIO_SUFFIXES else Path(f"{path}{self.format.box.currentData()}")

    def _show_format(self) -> None:
        self.format.show_value(self._target().suffix.lower())

    def _use_format(self, suffix: str) -> None:
        self.path.setText(str(self._target().with_suffix(suffix)))

    def _choose(self) -> None:
        kinds = [self.tr("Audio") + f" (*{' *'.join(AUDIO_SUFFIXES)})"]
        choose_file(self, self.windowTitle(), self._target(), kinds, lambda p: self.path.setText(str(p)), True, False)

    def _check(self) -> None:
        start, end = self._selection if self.only_selection.isChecked() else (0, None)
        subtitles = self.subtitles.box.currentData() or None
        plan: dict[str, Any] = {
            "start": start,
            "end": end,
            "by_chapter": self.by_chapter.isChecked(),
            "subtitles": subtitles,
        }
        export = partial(self._export, self._target(), plan)
        taken = [file.name for file in planned_files(self._document, self._target(), **plan) if os.path.lexists(file)]
        if not taken:
            export()
            return
        one, many = self.tr("«{name}» ya existe. ¿Sustituirlo?"), self.tr("«{name}» y otros ya existen. ¿Sustituirlos?")
        question = (one if len(taken) == 1 else many).format(name=taken[0])
        ask(self, self.windowTitle(), question, {cancel(): None, self.tr("Sustituir"): export})

    def _export(self, path: Path, plan: dict[str, Any]) -> None:
        speech, document = self._session.speech, self._document
        options = speech.options()
        self.task.start(
            lambda tell: export_speech(speech.synthesizer(), document, path, options=options, progress=tell, **plan)
        )
        self._announced = 0
        self._show_running(True)
        self._say(self.tr("Exportando…"))

    def _show_progress(self, share: float) -> None:
        self.bar.setValue(int(share * 100))
        self.outcome.setText(self.tr("Exportando…") + f" {self.bar.value()} %")
        if self._announced < int(share * ANNOUNCED_PARTS) < ANNOUNCED_PARTS:
            self._announced = int(share * ANNOUNCED_PARTS)
            self._announcer.announce(f"{self.bar.value()} %")

    def _succeeded(self, files: list[Path]) -> None:
        one, many = self.tr("Listo: se ha guardado «{name}»."), self.tr("Listo: se han guardado {count} archivos.")
        self._end((one if len(files) == 1 else many).format(name=files[0].name, count=len(files)))
        self.bar.setValue(100)

    def _end(self, message: str) -> None:
        self._show_running(False)
        self.bar.setValue(0)
        self._say(message)

    def _show_running(self, running: bool) -> None:
        self._leave.setText(cancel() if running else self.tr("Cerrar"))
        self._leave.setFocus()
        self._form.setEnabled(not running)
        self._start.setEnabled(not running)

    def _say(self, message: str) -> None:
        self.outcome.setText(message)
        self._announcer.announce(message)
