"""Guides a speaker through the script, a sentence at a time, and then builds their voice."""

from collections.abc import Callable
from functools import cached_property, partial

from PySide6.QtCore import QLocale, Qt, QTimer, Signal
from PySide6.QtGui import QAction, QHideEvent, QShowEvent
from PySide6.QtWidgets import QFrame, QProgressBar, QVBoxLayout, QWidget

from engine.errors import VoceroError
from reader_app.recording.build import DEFAULT_NAME, MAX_NAME_LETTERS, voice_folder
from reader_app.recording.session import MIN_TAKES, Session
from reader_app.recording.studio import Studio
from reader_app.recording.takes import read_take
from reader_app.window.parts.actions import menu_action
from reader_app.window.parts.basics import button, label
from reader_app.window.parts.dialogs import ask_text, confirm
from reader_app.window.parts.row import Row
from reader_app.window.recorder.advice import Advice
from reader_app.window.recorder.build_dialog import READABLE, BuildDialog
from reader_app.window.recorder.meter import LevelMeter
from reader_app.window.recorder.options import OptionsDialog
from reader_app.window.task import Task

_LOOK_MS = 40


class RecorderView(QWidget):
    """While `recording` is true nothing is announced and no control changes its name: it would be in the take."""

    speak = Signal(str)
    stop = Signal()
    announce = Signal(str)
    recording = Signal(bool)
    voice_built = Signal(str)

    def __init__(
        self,
        report: Callable[[Exception], None],
        parent: QWidget | None = None,
        *,
        output_device: Callable[[], str | None] = lambda: None,
    ) -> None:
        super().__init__(parent)
        self._report = report
        self._studio = Studio(output_device)
        self._advice = Advice(self)
        self._timer = QTimer(self, interval=_LOOK_MS)
        self._timer.timeout.connect(self._look)
        self.menu_actions = self._make_actions()
        self._lay_out()

    @cached_property
    def session(self) -> Session:
        """Made when the view is first shown: ordering the script would slow the start for everyone."""
        return Session(self._report, QLocale.system().name())

    def shutdown(self) -> None:
        self._leave()
        for task in self.findChildren(Task):
            task.cancel(wait=True)

    def showEvent(self, event: QShowEvent) -> None:
        self._show_line()
        super().showEvent(event)

    def hideEvent(self, event: QHideEvent) -> None:
        self._leave()
        super().hideEvent(event)

    def _make_actions(self) -> list[QAction]:
        rows: list[tuple[str, str, str, Callable[[], object]]] = [
            ("record", self.tr("Grabar o parar"), "F2", self._toggle),
            ("listen", self.tr("Escuchar la grabación"), "F3", self._listen),
            ("read", self.tr("Oír la frase"), "F4", self._read_line),
            ("previous", self.tr("Frase anterior"), "F5", partial(self._move, -1)),
            ("next", self.tr("Frase siguiente"), "F6", partial(self._move, 1)),
            ("pending", self.tr("Ir a una frase pendiente"), "F7", self._move_to_pending),
            ("standing", self.tr("Cuánto llevo"), "F8", self._tell_standing),
            ("build", self.tr("Crear mi voz…"), "F9", self._start_build),
            ("options", self.tr("Opciones de grabación…"), "Shift+F2", self._choose_options),
            ("erase", self.tr("Borrar las grabaciones…"), "Shift+F9", self._erase),
        ]
        return [menu_action(self, f"recorder.{name}", text, keys, act) for name, text, keys, act in rows]

    def _lay_out(self) -> None:
        self.place = label(wrap=True)
        self.sentence = label(wrap=True)
        self.sentence.setProperty("readingText", True)
        self.sentence.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.sentence.setFrameShape(QFrame.Shape.Box)
        self.sentence.setMargin(self.fontMetrics().height())
        self.sentence.setTextInteractionFlags(READABLE)
        self.sentence.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.status = label(
            self.tr("Pulse Grabar, espere el pitido y lea la frase con naturalidad. Nada sale de este ordenador."),
            wrap=True,
        )
        self.status.setObjectName("heading")
        self.record = button(self.tr("Grabar o parar"), self._toggle)
        self.record.setAccessibleDescription(self.status.text())
        listen, read = button(self.tr("Escuchar"), self._listen), button(self.tr("Oír la frase"), self._read_line)
        listen.setAccessibleDescription(self.tr("Reproduce su grabación de esta frase."))
        read.setAccessibleDescription(self.tr("Vocero le lee la frase."))
        self.record.setObjectName("primary")
        self.meter = LevelMeter()
        self.coverage = QProgressBar(textVisible=False)
        self.coverage.setAccessibleName(self.tr("Sonidos cubiertos"))
        self.standing = label(wrap=True)
        box = QVBoxLayout(self)
        for widget in (
            self.place,
            self.sentence,
            Row(
                self.record,
                listen,
                read,
                button(self.tr("Anterior"), partial(self._move, -1)),
                button(self.tr("Siguiente"), partial(self._move, 1)),
            ),
            self.status,
            label(self.tr("Nivel del micrófono: lo bueno está entre las dos marcas"), self.meter, wrap=True),
            self.meter,
            self.standing,
            self.coverage,
            Row(button(self.tr("Opciones"), self._choose_options), button(self.tr("Crear mi voz"), self._start_build)),
        ):
            box.addWidget(widget, stretch=widget is self.sentence)
        self.setFocusProxy(self.sentence)

    def _toggle(self) -> None:
        if self._studio.recording:
            self._end_take()
            return
        self.stop.emit()
        try:
            self._studio.start(self.session.notes.microphone)
        except VoceroError as error:
            self._fail(error)
            return
        self.recording.emit(True)
        self.status.setText(self.tr("Espere el pitido…"))
        self._timer.start()

    def _look(self) -> None:
        try:
            if not self._studio.recording:
                if not self._studio.still_playing():
                    self._timer.stop()
                return
            heard = self._studio.look(self.session.line, self.session.notes.stop_on_silence)
        except VoceroError as error:
            self._leave()
            self._fail(error)
            return
        self.meter.show_peak(heard.peak_db)
        if heard.finished:
            self._end_take()
        elif not heard.cueing:
            self.status.setText(self.tr("● Grabando. Lea la frase."))

    def _end_take(self) -> None:
        take = self._studio.finish()
        self._show_stopped()
        is_redo = self.session.take is not None
        try:
            verdict = self.session.keep(*take)
        except VoceroError as error:
            self._fail(error)
            return
        message = self._advice.on_take(verdict)
        # One key records sentence after sentence; a redo stays, to be listened to.
        moved = not verdict.faults and not is_redo and self.session.move(1)
        self._show_line()
        self.status.setText(message)
        self.announce.emit(f"{message} {self._line_in_words()}" if moved else message)

    def _leave(self) -> None:
        """The microphone is never open while the view is out of sight."""
        was_recording = self._studio.recording
        self._studio.close()
        self._timer.stop()
        if was_recording:
            self._show_stopped()
            self.status.setText(self.tr("Grabación interrumpida. No se ha guardado."))

    def _show_stopped(self) -> None:
        self._timer.stop()
        self.meter.reset()
        self.recording.emit(False)

    def _quieten(self) -> None:
        """Whatever else the speaker asks for first drops the take in progress, or ends its playing."""
        if self._studio.recording:
            self._leave()
        self._studio.silence()

    def _listen(self) -> None:
        self._quieten()
        # A good take moves on to the next line, and is still the one that the speaker wants to hear.
        if self.session.take is None and self.session.return_to_latest():
            self._show_line()
        if self.session.take is None:
            self._tell(self.tr("Esta frase aún no está grabada."))
            return
        self.stop.emit()
        try:
            self._studio.play(*read_take(self.session.take))
        except VoceroError as error:
            self._fail(error)
        else:
            self._timer.start()

    def _read_line(self) -> None:
        self._quieten()
        self.speak.emit(self.session.line)

    def _move(self, steps: int) -> None:
        self._quieten()
        self._arrive(self.session.move(steps), self.tr("No hay más frases por ese lado."))

    def _move_to_pending(self) -> None:
        self._quieten()
        self._arrive(self.session.move_to_pending(), self.tr("No queda ninguna frase pendiente."))

    def _arrive(self, moved: bool, otherwise: str) -> None:
        if not moved:
            self._tell(otherwise)
            return
        self._show_line()
        self.status.setText(self._advice.on_faults(self.session.faults))
        self.announce.emit(f"{self._line_in_words()} {self.status.text()}".strip())

    def _tell_standing(self) -> None:
        self._quieten()
        self.announce.emit(self.standing.text())

    def _choose_options(self) -> None:
        self._leave()
        if OptionsDialog(self.session, self).ask():
            self._show_line()

    def _erase(self) -> None:
        self._leave()
        question = self.tr("¿Borrar todas sus grabaciones? No se podrán recuperar. Las voces ya creadas se conservan.")
        if confirm(self, self.tr("Borrar las grabaciones"), question, self.tr("Borrar")):
            try:
                self.session.erase()
                self._tell(self.tr("Grabaciones borradas."))
            except VoceroError as error:
                self._fail(error)
            self._show_line()

    def _start_build(self) -> None:
        self._leave()
        notes, takes = self.session.notes, self.session.standing().takes
        if takes < MIN_TAKES:
            text = self.tr("Para crear la voz hacen falta al menos {least} frases, y lleva {takes}.")
            self._tell(text.format(least=MIN_TAKES, takes=takes))
            return
        title, prompt = self.tr("Crear mi voz"), self.tr("Nombre de la voz")
        wanted = ask_text(self, title, prompt, notes.voice or DEFAULT_NAME, self.tr("Crear"), MAX_NAME_LETTERS)
        voice = voice_folder(wanted)
        question = self.tr("Ya hay una voz llamada «{name}». ¿Sustituirla por la nueva?").format(name=voice.name)
        if wanted and (not voice.exists() or confirm(self, title, question, self.tr("Sustituir"))):
            self.session.name_voice(voice.name)
            dialog = BuildDialog(self.session.folder, voice, notes.locale, self)
            dialog.built.connect(self._offer_voice)
            dialog.failed.connect(self._fail)
            dialog.cancelled.connect(partial(self._tell, self.tr("Se ha cancelado. Sus grabaciones siguen guardadas.")))
            dialog.show()

    def _offer_voice(self, name: str) -> None:
        self.voice_built.emit(name)
        self._tell(self.tr("Su voz «{name}» está lista y elegida.").format(name=name))

    def _show_line(self) -> None:
        self.place.setText(self._advice.on_place(self.session))
        self.sentence.setText(self.session.line)
        self.standing.setText(self._advice.on_standing(self.session))
        self.coverage.setValue(int(100 * self.session.standing().coverage))

    def _line_in_words(self) -> str:
        return f"{self.place.text()}: {self.session.line}"

    def _tell(self, message: str) -> None:
        self.status.setText(message)
        self.announce.emit(message)

    def _fail(self, error: Exception) -> None:
        self.status.setText(self.tr("No ha sido posible. Puede volver a intentarlo."))
        self._report(error)
