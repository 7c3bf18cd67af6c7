"""Speaking menus, controls and messages with our own voice, for people who have no screen reader."""

from PySide6.QtCore import QObject, QTimer
from PySide6.QtWidgets import QApplication, QMenu, QMenuBar, QWidget

from reader_app.reading.session import Session
from reader_app.window.access.announcer import Announcer
from reader_app.window.access.describing import describe, focused

# Looking at the focus serves every kind of control alike, in any dialog, and joins what happens at one moment.
LOOK_MS = 40


class SelfVoice(QObject):
    def __init__(self, session: Session, announcer: Announcer) -> None:
        super().__init__(announcer)
        self._session = session
        self._announcer = announcer
        self._window: QWidget | None = None
        self._control: QWidget | None = None
        self._value = ""
        self._timer = QTimer(self, interval=LOOK_MS)
        self._timer.timeout.connect(self._look)

    def follow_settings(self) -> None:
        if not self._session.settings.self_voicing:
            self._timer.stop()
        elif not self._timer.isActive():
            self._window = self._control = None
            self._timer.start()

    def _look(self) -> None:
        parts = [*self._announcer.take_unspoken(), *self._news()]
        if parts and not self._announcer.muted:
            self._session.reader.remarks.say(". ".join(part.rstrip(".") for part in parts), polite=True)

    def _news(self) -> list[str]:
        window, control = QApplication.activeWindow(), focused()
        if window is None or control is None:
            return []
        name, value = describe(control)
        if window is not self._window:
            news = [window.windowTitle(), window.accessibleDescription(), name, value]
        elif control is not self._control:
            # A menu that closes has usually done something, and that is what the user wants to hear.
            left_menu = isinstance(self._control, QMenu | QMenuBar) and not isinstance(control, QMenu | QMenuBar)
            news = [] if left_menu and self._session.reader.busy else [name, value]
        else:
            news = [value] if value != self._value else []
        self._window, self._control, self._value = window, control, value
        return list(filter(None, news))
