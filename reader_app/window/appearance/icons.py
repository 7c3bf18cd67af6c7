"""The signs on the playback buttons, drawn in the theme's own colour."""

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QColor, QIcon, QPainter, QPixmap

_GRID = 16
_SCALE = 6
_Polygon = tuple[tuple[float, float], ...]


def _bar(left: float, right: float) -> _Polygon:
    return (left, 3), (right, 3), (right, 13), (left, 13)


_SHAPES: dict[str, tuple[_Polygon, ...]] = {
    "play": (((3, 2), (13, 8), (3, 14)),),
    "pause": (_bar(3, 6.5), _bar(8.5, 12)),
    "stop": (_bar(2, 12),),
    "previous": (_bar(2, 4), ((12, 3), (4, 8), (12, 13))),
    "next": (_bar(10, 12), ((2, 3), (10, 8), (2, 13))),
}


def icon(name: str, colour: str) -> QIcon:
    pixmap = QPixmap(_GRID * _SCALE, _GRID * _SCALE)
    pixmap.fill(Qt.GlobalColor.transparent)
    with QPainter(pixmap) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(colour))
        for polygon in _SHAPES[name]:
            painter.drawPolygon([QPointF(x * _SCALE, y * _SCALE) for x, y in polygon])
    return QIcon(pixmap)
