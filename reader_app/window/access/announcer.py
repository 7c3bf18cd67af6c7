"""Telling the user what has happened: on the screen, to a screen reader, and with our own voice."""

import time

from PySide6.QtCore import QObject
from PySide6.QtGui import QAccessible, QAccessibleAnnouncementEvent
from PySide6.QtWidgets import QApplication

from reader_app.reading.session import Session
from reader_app.window.access.older_orca import OlderOrca
from reader_app.window.error_text import explain, is_expected
from reader_app.window.main_window import MainWindow

# A fault that strikes at every tick of a timer is told once in this long.
REPEAT_AFTER_S = 10.0


class Announcer(QObject):
    def __init__(self, application: QApplication, session: Session, window: MainWindow) -> None:
        super().__init__(window)
        self._session = session
        self._window = window
        self._last_surprise: tuple[type[BaseException], float] | None = None
        self._older_orca = OlderOrca(application, self)
        self._unspoken: list[str] = []
        self.muted = False

    def mute(self, muted: bool) -> None:
        """Our own voice keeps quiet while the microphone is open."""
        self.muted = muted

    def tell(self, text: str) -> None:
        """A change of state, or the answer to an action."""
        if self._window.view == "read":
            self._window.reading.status.message.setText(text)
        self.announce(text)

    def announce(self, text: str) -> None:
        """For what the screen already shows."""
        self._to_screen_reader(text, QAccessible.AnnouncementPoliteness.Polite)
        if self._session.settings.self_voicing:
            self._unspoken.append(text)

    def take_unspoken(self) -> list[str]:
        """The self-voice says these together with the change of focus that came with them."""
        unspoken, self._unspoken = self._unspoken, []
        return unspoken

    def warn(self, text: str, aloud: bool = False) -> None:
        self._window.notice.add(text)
        self._to_screen_reader(text, QAccessible.AnnouncementPoliteness.Assertive)
        if aloud and not self.muted:
            self._session.reader.remarks.say(text)

    def fail(self, error: BaseException, can_speak: bool = True) -> None:
        """An unexpected error is logged, and spoken even with self-voicing off: anything else may be broken."""
        if not is_expected(error):
            last, now = self._last_surprise, time.monotonic()
            if last and last[0] is type(error) and now - last[1] < REPEAT_AFTER_S:
                return
            self._last_surprise = (type(error), now)
        self.warn(explain(error), can_speak and (self._session.settings.self_voicing or not is_expected(error)))

    def _to_screen_reader(self, text: str, politeness: QAccessible.AnnouncementPoliteness) -> None:
        event = QAccessibleAnnouncementEvent(QApplication.activeWindow() or self._window, text)
        event.setPoliteness(politeness)
        QAccessible.updateAccessibility(event)
        self._older_orca.announce(text)
