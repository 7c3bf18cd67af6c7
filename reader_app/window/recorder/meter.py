"""The level meter."""

from PySide6.QtCore import QRectF, QSize
from PySide6.QtGui import QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QSizePolicy, QWidget

_FLOOR_DB = -60.0
# The peaks of a good take fall between these.
_GOOD_DB = (-24.0, -3.0)
# Each update falls by no more than this, so that the eye can follow.
_FALL_DB = 3.0


class LevelMeter(QWidget):
    """Drawn by hand: a screen reader speaks the changes of a progress bar, and would speak them into the take."""

    def __init__(self) -> None:
        super().__init__()
        self.level_db = _FLOOR_DB
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)

    def show_peak(self, peak_db: float) -> None:
        self.level_db = min(max(peak_db, self.level_db - _FALL_DB, _FLOOR_DB), 0)
        self.update()

    def reset(self) -> None:
        self.level_db = _FLOOR_DB
        self.update()

    def sizeHint(self) -> QSize:
        line = self.fontMetrics().height()
        return QSize(4 * line, 3 * line // 2)

    def paintEvent(self, _event: QPaintEvent) -> None:
        ink = self.palette().windowText()
        stroke = max(2, self.height() // 14)
        frame = QRectF(self.rect()).adjusted(stroke, stroke, -stroke, -stroke)
        with QPainter(self) as painter:
            painter.setPen(QPen(ink, stroke))
            painter.drawRect(frame)
            bar = frame.adjusted(0, frame.height() / 4, 0, -frame.height() / 4)
            bar.setWidth(frame.width() * _share(self.level_db))
            painter.fillRect(bar, ink)
            for mark_db in _GOOD_DB:
                left = frame.left() + frame.width() * _share(mark_db)
                painter.fillRect(QRectF(left, frame.top(), stroke, frame.height()), ink)


def _share(level_db: float) -> float:
    return 1 - level_db / _FLOOR_DB
