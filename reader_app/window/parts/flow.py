"""A row of controls that wraps, so that none is cut off when the type is large."""

from PySide6.QtCore import QRect, QSize, Qt
from PySide6.QtWidgets import QLayout, QLayoutItem, QWidget

GAP_PX = 8


class FlowLayout(QLayout):
    """A row's spare width goes to the items in it that can expand."""

    def __init__(self, *widgets: QWidget) -> None:
        super().__init__()
        self._items: list[QLayoutItem] = []
        self.setContentsMargins(0, 0, 0, 0)
        for widget in widgets:
            self.addWidget(widget)

    def addItem(self, item: QLayoutItem) -> None:
        self._items.append(item)

    def count(self) -> int:
        return len(self._items)

    def itemAt(self, index: int) -> QLayoutItem | None:
        return self._items[index] if 0 <= index < len(self._items) else None

    def takeAt(self, index: int) -> QLayoutItem | None:
        return self._items.pop(index) if 0 <= index < len(self._items) else None

    def expandingDirections(self) -> Qt.Orientation:
        return Qt.Orientation(0)

    def hasHeightForWidth(self) -> bool:
        return True

    def heightForWidth(self, width: int) -> int:
        return max(0, sum(_height(row) + GAP_PX for row in self._rows(width)) - GAP_PX)

    def sizeHint(self) -> QSize:
        return QSize(_width(self._shown()), _height(self._shown()))

    def minimumSize(self) -> QSize:
        return QSize(max((item.minimumSize().width() for item in self._shown()), default=0), _height(self._shown()))

    def setGeometry(self, rectangle: QRect) -> None:
        super().setGeometry(rectangle)
        top = rectangle.top()
        for row in self._rows(rectangle.width()):
            elastic = [item for item in row if item.expandingDirections() & Qt.Orientation.Horizontal]
            share = (rectangle.width() - _width(row)) // max(1, len(elastic))
            left = rectangle.left()
            for item in row:
                width = item.sizeHint().width() + (share if item in elastic else 0)
                item.setGeometry(QRect(left, top, width, _height(row)))
                left += width + GAP_PX
            top += _height(row) + GAP_PX

    def _shown(self) -> list[QLayoutItem]:
        return [item for item in self._items if not item.isEmpty()]

    def _rows(self, width: int) -> list[list[QLayoutItem]]:
        rows: list[list[QLayoutItem]] = []
        for item in self._shown():
            if rows and _width([*rows[-1], item]) <= width:
                rows[-1].append(item)
            else:
                rows.append([item])
        return rows


def _width(row: list[QLayoutItem]) -> int:
    return max(0, sum(item.sizeHint().width() + GAP_PX for item in row) - GAP_PX)


def _height(row: list[QLayoutItem]) -> int:
    return max((item.sizeHint().height() for item in row), default=0)
