"""The life of the program: starting, keeping things saved, catching what nobody else does, and ending."""

import signal
import sys
import threading
from collections import deque
from pathlib import Path

from PySide6.QtCore import QObject, QTimer
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QApplication

import resources
from reader_app.instance import Instance, Request
from reader_app.reading.session import Session
from reader_app.storage.settings import Settings
from reader_app.window.language import use_language
from reader_app.window.parts.basics import fit_to_screen
from reader_app.window.wiring import Wiring

# At most this much typing or listening is lost to a crash.
KEEP_MS = 1000
# How often problems from other threads are shown. It also lets Python run its signal handlers.
PROBLEMS_MS = 200


class Program(QObject):
    """A session and its window. The window is built again when the language changes."""

    def __init__(self, application: QApplication, session: Session) -> None:
        super().__init__()
        self._application = application
        self.session = session
        self.surprises: deque[BaseException] = deque()
        application.setStyle("Fusion")
        self.wiring = self._build()
        fit_to_screen(self.wiring.window, 116, 38)
        self._reveal()
        session.on_settings = self._follow_settings
        self._timers = [QTimer(self, interval=KEEP_MS), QTimer(self, interval=PROBLEMS_MS)]
        for timer, job in zip(self._timers, (session.keep, self._show_problems), strict=True):
            timer.timeout.connect(job)
            timer.start()

    def start(self, file: Path | None = None) -> None:
        """Open this file, or else whatever was open last time."""
        if path := file or self.session.shelf.last_file():
            self.wiring.files.open(path)
        threading.Thread(target=self.session.speech.warm_up, name="warm-up", daemon=True).start()

    def receive(self, action: str, argument: str) -> None:
        self.wiring.receive(action, argument)

    def close(self) -> None:
        for timer in self._timers:
            timer.stop()
        self.wiring.close()
        self.session.close()

    def _build(self) -> Wiring:
        use_language(self._application, self.session.settings.language)
        return Wiring(self._application, self.session)

    def _reveal(self) -> None:
        self.wiring.window.show()
        self.wiring.window.come_forward()
        self.wiring.window.show_view("read")
        self.wiring.playback.follow()

    def _follow_settings(self, previous: Settings) -> None:
        if self.session.settings.language == previous.language:
            self.wiring.show_settings()
        else:
            # Not from inside the handler of a widget that is about to go.
            QTimer.singleShot(0, self, self._rebuild)

    def _rebuild(self) -> None:
        old = self.wiring
        self.wiring = self._build()
        self.wiring.window.restoreGeometry(old.window.saveGeometry())
        self._reveal()
        old.close()
        self.wiring.dialogs.settings("language")

    def _show_problems(self) -> None:
        for problems in (self.session.problems, self.surprises):
            while problems:
                self.wiring.announcer.fail(problems.popleft())


def run_window(application: QApplication, file: Path | None) -> int:
    application.setApplicationName("Vocero")
    application.setDesktopFileName("vocero")
    application.setWindowIcon(QIcon(str(resources.ROOT / "icons" / "vocero.png")))
    instance = Instance()
    if not instance.claim(Request("open", str(file)) if file else Request("show")):
        return 0
    program = Program(application, Session())
    instance.received.connect(program.receive)
    sys.excepthook = lambda _kind, error, _traceback: program.surprises.append(error)
    threading.excepthook = lambda hook: program.surprises.append(hook.exc_value or RuntimeError())
    for ending in (signal.SIGINT, signal.SIGTERM):
        signal.signal(ending, lambda *_: application.exit())
    program.start(file)
    try:
        return application.exec()
    finally:
        program.close()
        instance.close()
        sys.excepthook, threading.excepthook = sys.__excepthook__, threading.__excepthook__
