"""The reader on the screen: the highlight, the caret, the buttons, and the actions of the Reading and Go menus."""

import math
from functools import partial

from PySide6.QtCore import QObject, Qt, QTimer

from reader_app.reading.navigation import Unit, word_at
from reader_app.reading.reader import Event
from reader_app.reading.session import Session
from reader_app.reading.sheet import Edit
from reader_app.window.access.announcer import Announcer
from reader_app.window.main_window import MainWindow
from reader_app.window.parts.questions import ask

# The timer only asks which word is being heard; it is this much, at most, that the highlight adds to the sound.
BUSY_POLL_MS = 8
IDLE_POLL_MS = 100
# Longer than any start but a voice's first, when it is unpacked.
PATIENCE_MS = 700
SLEEP_MINUTES = (10, 20, 30, 45, 60, 90)


class Playback(QObject):
    def __init__(self, session: Session, window: MainWindow, announcer: Announcer) -> None:
        super().__init__(window)
        self._session, self._reader, self._window, self._announcer = session, session.reader, window, announcer
        self._view, self._text = window.reading, window.reading.text
        # The user has typed or moved the caret since reading began, so the caret is theirs.
        self._caret_taken = False
        self._reader.on_event = self._on_event
        self._reader.on_error = announcer.fail
        self._reader.remarks.on_error = partial(announcer.fail, can_speak=False)
        self._text.edited.connect(self._edit)
        self._text.caret_moved.connect(self._place)
        self._text.double_clicked.connect(self._reader.play_from)
        self._text.strayed.connect(self._view.back.setVisible)
        self._poller = QTimer(self, interval=IDLE_POLL_MS, timerType=Qt.TimerType.PreciseTimer)
        self._poller.timeout.connect(self._poll)
        self._poller.start()
        self._patience = QTimer(self, interval=PATIENCE_MS, singleShot=True)
        self._patience.timeout.connect(self._explain_wait)

    def show_sheet(self) -> None:
        self._text.light(None, None)
        self._text.load(self._session.sheet.text)
        self._window.show_title(self._session.sheet.title)
        self._rest_caret()
        self.draw()

    def draw(self) -> None:
        reader = self._reader
        self._text.light(reader.word, None if reader.state == "stopped" else reader.sentence)
        self._view.transport.show_playing(reader.state == "playing")
        sheet = reader.sheet
        self._view.status.show_progress(sheet.position / max(1, len(sheet.text)), self._progress())

    def from_caret(self) -> None:
        self._reader.play_from(self._text.selection()[0])

    def selection(self) -> None:
        start, end = self._text.selection()
        if start == end:
            self._announcer.tell(self.tr("No hay nada seleccionado."))
        else:
            self._reader.play_from(start, end)

    def step(self, unit: Unit, forwards: bool) -> None:
        if unit == "heading" and not self._reader.sheet.headings:
            self._announcer.tell(self.tr("Este texto no tiene títulos."))
        elif not self._reader.step(unit, forwards):
            self._announcer.tell(self.tr("No hay más adelante.") if forwards else self.tr("No hay más atrás."))

    def repeat(self) -> None:
        self._reader.go_to(self._reader.sentence[0])

    def current_word(self) -> str:
        sheet = self._reader.sheet
        span = self._reader.word or word_at(sheet.text, sheet.position)
        return sheet.text[slice(*span)] if span else ""

    def spell(self) -> None:
        if word := self.current_word():
            self._reader.remarks.say(word, spell=True, dictionary=None)
        else:
            self._announcer.tell(self.tr("No hay ninguna palabra junto al cursor."))

    def follow(self) -> None:
        self._text.setFocus()
        self._text.reveal(self._reader.sheet.position)

    def where(self) -> None:
        sheet = self._reader.sheet
        heading = next((h.title for h in reversed(sheet.headings) if h.start <= sheet.position), "")
        parts = [sheet.title, heading if heading != sheet.title else "", self._progress()]
        self._announcer.tell(". ".join(filter(None, parts)) or self.tr("No hay texto que leer."))

    def ask_sleep(self) -> None:
        answers = {self.tr("{minutes} minutos").format(minutes=m): partial(self._sleep, m) for m in SLEEP_MINUTES}
        answers[self.tr("Sin temporizador")] = partial(self._sleep, 0)
        ask(self._window, self.tr("Temporizador"), self.tr("¿Dentro de cuánto debe pararse la lectura?"), answers)

    def _sleep(self, minutes: int) -> None:
        self._reader.sleep_after(minutes * 60 or None)
        set_for = self.tr("La lectura se parará dentro de {minutes} minutos.").format(minutes=minutes)
        self._announcer.tell(set_for if minutes else self.tr("Sin temporizador"))
        self.draw()

    def _poll(self) -> None:
        self._reader.poll()
        interval = BUSY_POLL_MS if self._reader.busy else IDLE_POLL_MS
        if interval != self._poller.interval():
            self._poller.setInterval(interval)

    def _on_event(self, event: Event) -> None:
        if event == "started":
            self._started()
        elif event in ("paused", "stopped", "asleep") or (event == "finished" and not self._caret_taken):
            # Moving the caret at each word would make a screen reader talk over us.
            self._rest_caret()
        elif event == "finished":
            self._reader.place(self._text.selection()[0])
        self.draw()
        if event == "advanced":
            if self._reader.word and self._view.status.message.text() == self._preparing():
                self._view.status.message.clear()
        elif event == "substituted":
            self._announcer.warn(self.tr("El dispositivo elegido no está conectado: suena por el predeterminado."))
        elif message := self._message(event):
            self._announcer.tell(message)

    def _started(self) -> None:
        self._caret_taken = False
        self._poller.setInterval(BUSY_POLL_MS)
        self._patience.start()
        self._window.notice.dismiss()
        self._view.status.message.clear()
        if self._window.view != "read":
            self._window.show_view("read")
        start, end = self._text.selection()
        if start < end:
            # A selection is painted over the highlight.
            self._text.select(start, start)
        self._text.reveal(self._reader.sheet.position)

    def _message(self, event: Event) -> str | None:
        """The start of reading is not announced: a screen reader would cover the first words."""
        at_end = self._reader.state == "stopped" and self._reader.sheet.position == len(self._reader.sheet.text)
        return {
            "paused": self.tr("En pausa."),
            "stopped": self.tr("Lectura detenida."),
            "finished": self.tr("Fin del texto.") if at_end else None,
            "asleep": self.tr("En pausa por el temporizador."),
            "interrupted": self.tr("Lectura detenida: el texto ha cambiado."),
            "empty": self.tr("No hay texto que leer."),
        }.get(event)

    def _preparing(self) -> str:
        return self.tr("Preparando la voz…")

    def _explain_wait(self) -> None:
        if self._reader.state == "playing" and self._reader.word is None and not self._reader.remarks.sounding:
            self._announcer.tell(self._preparing())

    def _rest_caret(self) -> None:
        position = self._reader.sheet.position
        self._text.reveal(position)
        self._text.select(position, position)

    def _edit(self, edit: Edit) -> None:
        self._caret_taken = True
        self._reader.edit(edit)

    def _place(self, offset: int) -> None:
        self._caret_taken = True
        self._reader.place(offset)

    def _progress(self) -> str:
        sheet = self._reader.sheet
        if not sheet.text:
            return ""
        parts = [f"{100 * sheet.position // len(sheet.text)} %"]
        if sheet.position < len(sheet.text):
            parts.append(self.tr("faltan {time}").format(time=self._duration(self._reader.seconds_left)))
        if (sleep_s := self._reader.seconds_to_sleep) is not None:
            parts.append(self.tr("se para en {time}").format(time=self._duration(sleep_s)))
        return ", ".join(parts)

    def _duration(self, seconds: float) -> str:
        if seconds < 55:
            return f"{max(5, math.ceil(seconds / 5) * 5)} s"
        hours, minutes = divmod(round(seconds / 60), 60)
        return f"{hours} h {minutes} min" if hours else f"{minutes} min"
