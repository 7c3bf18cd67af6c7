"""A control for each kind of setting. Each shows a value, and tells of the one that the user chooses."""

import re
from typing import Any

from PySide6.QtCore import Signal
from PySide6.QtGui import QColor, QIcon, QPixmap
from PySide6.QtWidgets import QCheckBox, QHBoxLayout, QLineEdit, QVBoxLayout, QWidget

from reader_app.window.parts.basics import choice, label


class Tick(QCheckBox):
    chosen = Signal(object)

    def __init__(self, name: str) -> None:
        super().__init__(name)
        self.clicked.connect(lambda: self.chosen.emit(self.isChecked()))

    def show_value(self, value: bool) -> None:
        self.setChecked(value)


class Choice(QWidget):
    chosen = Signal(object)

    def __init__(self, name: str, options: dict[str, str]) -> None:
        super().__init__()
        self.box = choice({})
        self.offer(options)
        self.box.activated.connect(lambda: self.chosen.emit(self.box.currentData()))
        self.row = QHBoxLayout()
        self.row.addWidget(self.box, 1)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 6)
        layout.setSpacing(4)
        layout.addWidget(label(name, self.box))
        layout.addLayout(self.row)

    def offer(self, options: dict[str, str]) -> None:
        self.box.clear()
        for value, text in options.items():
            self.box.addItem(text, value)

    def show_value(self, value: Any) -> None:
        """A value that is not on offer, such as a device that is unplugged, is still shown as the choice."""
        if self.box.findData(value) < 0:
            self.box.addItem(value, value)
        self.box.setCurrentIndex(self.box.findData(value))


class Colour(Choice):
    """A colour by name, or any colour by its code. Qt's colour dialog cannot be used without sight or a mouse."""

    def __init__(self, name: str, options: dict[str, str]) -> None:
        super().__init__(name, options)
        for index, colour in enumerate(options):
            swatch = QPixmap(64, 64)
            swatch.fill(QColor(colour))
            self.box.setItemIcon(index, QIcon(swatch))
        self.code = QLineEdit(maxLength=7)
        self.code.setAccessibleName(self.tr("{name}, en código hexadecimal").format(name=name))
        self.code.textEdited.connect(self._read_code)
        self.row.addWidget(self.code)

    def show_value(self, value: str) -> None:
        super().show_value(value)
        if self.code.text().lstrip("#").lower() != value[1:]:
            self.code.setText(value)

    def _read_code(self, code: str) -> None:
        if re.fullmatch("#?[0-9a-fA-F]{6}", code):
            self.chosen.emit("#" + code[-6:].lower())
