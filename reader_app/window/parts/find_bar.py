"""The bar in which words to find are typed."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QLineEdit

from reader_app.window.parts.basics import Panel, button, label
from reader_app.window.parts.flow import FlowLayout


class FindBar(Panel):
    # Whether to look backwards.
    asked = Signal(bool)

    def __init__(self) -> None:
        super().__init__()
        self.entry = QLineEdit(maxLength=200)
        self.entry.returnPressed.connect(lambda: self.asked.emit(False))
        self.setLayout(
            FlowLayout(
                label(self.tr("Buscar"), self.entry),
                self.entry,
                button(self.tr("Siguiente"), lambda: self.asked.emit(False), self.tr("Buscar el siguiente")),
                button(self.tr("Anterior"), lambda: self.asked.emit(True), self.tr("Buscar el anterior")),
                button(self.tr("Cerrar"), self.dismissed.emit, self.tr("Cerrar la búsqueda")),
            )
        )
        self.hide()
