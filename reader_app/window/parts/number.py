"""A slider for one number of the settings, with its name and value in words."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QHBoxLayout, QSizePolicy, QSlider, QVBoxLayout, QWidget

from reader_app.storage.settings import RANGES
from reader_app.window.parts.basics import label


class Number(QWidget):
    chosen = Signal(int)

    def __init__(self, setting: str, name: str, unit: str, in_line: bool = False) -> None:
        super().__init__()
        self._name, self._unit = name, unit
        lowest, highest, step = RANGES[setting]
        self.slider = QSlider(Qt.Orientation.Horizontal)
        self.slider.setRange(lowest, highest)
        self.slider.setSingleStep(step)
        self.slider.setPageStep(step * 5)
        # A drag takes effect when it ends: each value would start the current word again.
        self.slider.setTracking(False)
        self.slider.setAccessibleName(name)
        self.slider.setAccessibleDescription(unit)
        self.slider.setProperty("unit", unit)
        self.slider.valueChanged.connect(self.chosen)
        self.slider.sliderMoved.connect(self._caption)
        self._label = label()
        layout = QHBoxLayout(self) if in_line else QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(4 if in_line else 0)
        layout.addWidget(self._label)
        layout.addWidget(self.slider, 1)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Maximum)

    def show_value(self, value: int) -> None:
        self.blockSignals(True)
        self.slider.setValue(value)
        self.blockSignals(False)
        self._caption(value)

    def _caption(self, value: int) -> None:
        self._label.setText(f"{self._name}: {value} {self._unit}")
