"""A panel that lists places in the text: the contents, or the bookmarks."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QListWidget, QVBoxLayout

from reader_app.window.parts.basics import Panel, button, label
from reader_app.window.parts.flow import FlowLayout


class PlaceList(Panel):
    # Each carries a row.
    chosen = Signal(int)
    removed = Signal(int)

    def __init__(self, title: str, removable: bool = False) -> None:
        super().__init__()
        self.list = QListWidget()
        self.list.setUniformItemSizes(True)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.itemClicked.connect(self._choose)
        heading = label(title, self.list)
        heading.setObjectName("heading")
        buttons = FlowLayout(button(self.tr("Cerrar"), self.dismissed.emit, self.tr("Cerrar el panel")))
        if removable:
            buttons.addWidget(button(self.tr("Quitar"), self._remove, self.tr("Quitar el marcador")))
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(heading)
        layout.addWidget(self.list, 1)
        layout.addLayout(buttons)
        self.hide()

    def fill(self, entries: list[str], current: int) -> None:
        if entries != [self.list.item(row).text() for row in range(self.list.count())]:
            self.list.clear()
            self.list.addItems(entries)
        self.list.setCurrentRow(max(0, min(current, len(entries) - 1)))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self._choose()
        elif event.key() == Qt.Key.Key_Delete:
            self._remove()
        else:
            super().keyPressEvent(event)

    def _choose(self) -> None:
        if self.list.currentRow() >= 0:
            self.chosen.emit(self.list.currentRow())

    def _remove(self) -> None:
        if self.list.currentRow() >= 0:
            self.removed.emit(self.list.currentRow())
