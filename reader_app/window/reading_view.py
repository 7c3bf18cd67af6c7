"""The first screen: the text, and the few controls around it."""

from PySide6.QtWidgets import QHBoxLayout, QVBoxLayout, QWidget

from reader_app.window.parts.basics import button
from reader_app.window.parts.find_bar import FindBar
from reader_app.window.parts.place_list import PlaceList
from reader_app.window.parts.status import Status
from reader_app.window.parts.transport import Transport
from reader_app.window.text.view import TextView


class ReadingView(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.text = TextView()
        self.text.setAccessibleName(self.tr("Texto"))
        self.text.hint = self.tr("Escriba o pegue aquí un texto, o abra un documento.\nDespués, pulse Leer.")
        self.contents = PlaceList(self.tr("Índice"))
        self.bookmarks = PlaceList(self.tr("Marcadores"), removable=True)
        self.find_bar = FindBar()
        self.back = button(self.tr("Volver a la lectura"))
        self.back.hide()
        self.transport = Transport()
        self.status = Status()

        middle = QHBoxLayout()
        middle.addWidget(self.contents, 1)
        middle.addWidget(self.bookmarks, 1)
        middle.addWidget(self.text, 2)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 8, 0, 0)
        layout.setSpacing(10)
        layout.addLayout(middle, 1)
        for part in (self.back, self.find_bar, self.status, self.transport):
            layout.addWidget(part)
        self.setTabOrder(self.text, self.back)
