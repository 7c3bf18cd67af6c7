"""Long work off the interface's thread, with progress, and a way to cancel."""

import threading
from collections.abc import Callable
from typing import Any

from PySide6.QtCore import QObject, QTimer, Signal

from reader_app.documents.model import Progress

LOOK_MS = 15
# Work stops at its next report of progress. This is the wait for it to clear up when the program ends.
FINISH_TIMEOUT_S = 5.0


class Cancelled(BaseException):
    """Not an Exception, so that work which turns any failure into an error of its own lets it through."""


class Task(QObject):
    """The thread never touches Qt: a timer looks at what it has left. After `cancel`, no signal comes."""

    progressed = Signal(float)
    succeeded = Signal(object)
    failed = Signal(object)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._job: _Job | None = None
        self._timer = QTimer(self, interval=LOOK_MS)
        self._timer.timeout.connect(self._look)

    @property
    def running(self) -> bool:
        return self._job is not None

    def start(self, work: Callable[[Progress], Any]) -> None:
        self.cancel()
        self._job = _Job(work)
        self._job.start()
        self._timer.start()

    def cancel(self, wait: bool = False) -> None:
        job, self._job = self._job, None
        self._timer.stop()
        if job:
            job.cancelled = True
            if wait:
                job.join(FINISH_TIMEOUT_S)

    def _look(self) -> None:
        if (job := self._job) is None:
            return
        if job.is_alive():
            self.progressed.emit(job.share)
            return
        self.cancel()
        if job.error:
            self.failed.emit(job.error)
        else:
            self.succeeded.emit(job.result)


class _Job(threading.Thread):
    def __init__(self, work: Callable[[Progress], Any]) -> None:
        super().__init__(name="task", daemon=True)
        self._work = work
        self.cancelled = False
        self.share = 0.0
        self.result: Any = None
        self.error: Exception | None = None

    def run(self) -> None:
        try:
            self.result = self._work(self._progress)
        except Cancelled:
            pass
        except Exception as error:
            self.error = error

    def _progress(self, done: int, total: int) -> None:
        if self.cancelled:
            raise Cancelled
        self.share = done / max(total, 1)
