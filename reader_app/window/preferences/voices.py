"""Installing a voice from a file, saving one as a file, and removing one."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QListWidget, QVBoxLayout, QWidget

from engine.errors import VoiceError
from engine.voice.archive import SUFFIX, install_voice, pack_voice, remove_voice
from engine.voice.catalog import VoiceInfo, list_voices
from reader_app.reading.session import Session
from reader_app.window.access.announcer import Announcer
from reader_app.window.error_text import explain
from reader_app.window.parts.basics import button, label
from reader_app.window.parts.flow import FlowLayout
from reader_app.window.parts.questions import ask, cancel, choose_file
from reader_app.window.task import Task


def voice_captions() -> dict[str, str]:
    return {voice.name: f"{voice.name} ({voice.locale})" for voice in list_voices()}


class VoicesPage(QWidget):
    changed = Signal()

    def __init__(self, session: Session, announcer: Announcer) -> None:
        super().__init__()
        self._session, self._announcer = session, announcer
        self._voices: list[VoiceInfo] = []
        self._installing: Path | None = None
        self.task = Task(self)
        self.task.succeeded.connect(self._succeeded)
        self.task.failed.connect(self._failed)
        self.list = QListWidget()
        self.list.setWordWrap(True)
        self.outcome = label(wrap=True)
        layout = QVBoxLayout(self)
        layout.addWidget(label(self.tr("Voces instaladas"), self.list))
        layout.addWidget(self.list, 1)
        layout.addWidget(self.outcome)
        layout.addLayout(
            FlowLayout(
                button(self.tr("Instalar una voz…"), self._choose_install),
                button(self.tr("Guardar como archivo…"), self._choose_pack),
                button(self.tr("Quitar…"), self._ask_remove, self.tr("Quitar la voz")),
            )
        )
        self._fill()

    def _fill(self) -> None:
        self._voices = list_voices()
        self.list.clear()
        for voice in self._voices:
            origin = self.tr("viene con Vocero") if voice.bundled else self.tr("instalada por usted")
            self.list.addItem(f"{voice.name} ({voice.locale}), {origin}")
        self.list.setCurrentRow(0)

    def _kinds(self) -> list[str]:
        return [self.tr("Voces de Vocero") + f" (*{SUFFIX})"]

    def _choose_install(self) -> None:
        choose_file(self, self.tr("Instalar una voz"), Path.home(), self._kinds(), self._install)

    def _install(self, path: Path, replace: bool = False) -> None:
        done = self.tr("Voz «{name}» instalada.")
        self._start(lambda: done.format(name=install_voice(path, replace=replace).name))
        self._installing = path

    def _choose_pack(self) -> None:
        if self._voices:
            name = self._voices[self.list.currentRow()].name
            start = Path.home() / (name + SUFFIX)
            choose_file(self, self.tr("Guardar la voz"), start, self._kinds(), partial(self._pack, name), saving=True)

    def _pack(self, name: str, path: Path) -> None:
        done = self.tr("Voz guardada en «{name}».").format(name=path.name)

        def pack() -> str:
            pack_voice(name, path)
            return done

        self._start(pack)

    def _ask_remove(self) -> None:
        voice = self._voices[self.list.currentRow()] if self._voices else None
        if voice is None or voice.bundled:
            self._say(self.tr("Las voces que vienen con Vocero no se pueden quitar."))
            return
        question = self.tr("¿Quitar la voz «{name}»? No se puede deshacer.").format(name=voice.name)
        ask(self, self.tr("Quitar la voz"), question, {cancel(): None, self.tr("Quitar"): partial(self._remove, voice)})

    def _remove(self, voice: VoiceInfo) -> None:
        if self._session.settings.voice == voice.name:
            self._session.change(voice="")
        self._session.speech.forget_voices()
        done = self.tr("Voz «{name}» quitada.").format(name=voice.name)

        def remove() -> str:
            remove_voice(voice.name)
            return done

        self._start(remove)

    def _start(self, work: Callable[[], str]) -> None:
        self._installing = None
        self._say(self.tr("Un momento…"))
        self.task.start(lambda _progress: work())

    def _succeeded(self, message: str) -> None:
        self._session.speech.forget_voices()
        self._fill()
        self._say(message)
        self.changed.emit()

    def _failed(self, error: Exception) -> None:
        self._say(explain(error))
        if self._installing and isinstance(error, VoiceError) and error.kind == "exists":
            question = self.tr("Ya hay una voz llamada «{name}». ¿Sustituirla?").format(name=error.name)
            replace = partial(self._install, self._installing, True)
            ask(self, self.tr("Instalar una voz"), question, {cancel(): None, self.tr("Sustituir"): replace})

    def _say(self, message: str) -> None:
        self.outcome.setText(message)
        self._announcer.announce(message)
