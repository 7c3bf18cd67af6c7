"""A list whose rows are chosen with Enter or with one click."""

from collections.abc import Iterable

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, QSize, Qt, Signal
from PySide6.QtGui import QFocusEvent, QKeyEvent, QPainter
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QStyledItemDelegate, QStyleOptionViewItem

from reader_app.window.appearance.style import TARGET_PX

ENTER_KEYS = (Qt.Key.Key_Return, Qt.Key.Key_Enter)
# Room for a long word.
_MIN_LETTERS = 16
_VALUE = Qt.ItemDataRole.UserRole


class _Cells(QStyledItemDelegate):
    """A faint rule parts the rows, so that one of two lines is not taken for two; and none is too small to hit."""

    def sizeHint(self, option: QStyleOptionViewItem, index: QModelIndex | QPersistentModelIndex) -> QSize:
        return super().sizeHint(option, index).expandedTo(QSize(TARGET_PX, TARGET_PX))

    def paint(
        self, painter: QPainter, option: QStyleOptionViewItem, index: QModelIndex | QPersistentModelIndex
    ) -> None:
        super().paint(painter, option, index)
        ink, cell = option.palette.text().color(), option.rect
        ink.setAlphaF(0.3)
        in_a_row = isinstance(option.widget, QListWidget) and option.widget.flow() == QListWidget.Flow.LeftToRight
        rule = cell.adjusted(cell.width() - 1, 0, 0, 0) if in_a_row else cell.adjusted(0, cell.height() - 1, 0, 0)
        painter.fillRect(rule, ink)


class ChoiceList(QListWidget):
    """Each row shows one text and stands for a value. Long rows wrap. Delete asks for a row's removal."""

    chosen = Signal(str)
    removal_asked = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.setItemDelegate(_Cells(self))
        self.setWordWrap(True)
        self.setTextElideMode(Qt.TextElideMode.ElideNone)
        self.setResizeMode(QListWidget.ResizeMode.Adjust)
        self.setVerticalScrollMode(QListWidget.ScrollMode.ScrollPerPixel)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.itemClicked.connect(self._choose)

    @property
    def value(self) -> str | None:
        item = self.currentItem()
        return None if item is None else str(item.data(_VALUE))

    def fill(self, rows: Iterable[tuple[str, str]], current: str | None = None) -> None:
        """Show (text, value) rows. The cursor goes to `current`, or stays on its value, or else at its height."""
        rows = list(rows)
        values = [value for _, value in rows]
        wanted = self.value if current is None else current
        place = values.index(wanted) if wanted in values else min(max(self.currentRow(), 0), len(rows) - 1)
        # Rows are rewritten, not made anew, so that a screen reader does not lose its place.
        while self.count() > len(rows):
            self.takeItem(self.count() - 1)
        for row, (text, value) in enumerate(rows):
            if row == self.count():
                self.addItem(QListWidgetItem())
            self.item(row).setText(text)
            self.item(row).setData(_VALUE, value)
        self.setCurrentRow(place)

    def minimumSizeHint(self) -> QSize:
        metrics = self.fontMetrics()
        return QSize(_MIN_LETTERS * metrics.averageCharWidth(), 4 * metrics.lineSpacing())

    def focusInEvent(self, event: QFocusEvent) -> None:
        super().focusInEvent(event)
        if self.currentItem() is not None:
            self.currentItem().setSelected(True)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in ENTER_KEYS:
            if self.currentItem() is not None and not event.isAutoRepeat():
                self._choose(self.currentItem())
        elif event.key() == Qt.Key.Key_Delete:
            if not event.isAutoRepeat():
                self.removal_asked.emit()
        else:
            super().keyPressEvent(event)

    def _choose(self, item: QListWidgetItem) -> None:
        self.chosen.emit(item.data(_VALUE))
