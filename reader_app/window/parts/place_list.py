"""A panel that lists places in the text: the contents, or the bookmarks."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QVBoxLayout

from reader_app.window.parts.basics import Panel, button, label
from reader_app.window.parts.flow import FlowLayout
from reader_app.window.parts.lists import ChoiceList


class PlaceList(Panel):
    # Each carries a row.
    chosen = Signal(int)
    removed = Signal(int)

    def __init__(self, title: str, removable: bool = False) -> None:
        super().__init__()
        self._entries: list[str] = []
        self.list = ChoiceList()
        self.list.chosen.connect(lambda: self.chosen.emit(self.list.currentRow()))
        self.list.removal_asked.connect(self._remove)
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
        if entries != self._entries:
            self._entries = entries
            self.list.fill((entry, str(row)) for row, entry in enumerate(entries))
        self.list.setCurrentRow(max(0, min(current, len(entries) - 1)))

    def _remove(self) -> None:
        if self.list.currentRow() >= 0:
            self.removed.emit(self.list.currentRow())
