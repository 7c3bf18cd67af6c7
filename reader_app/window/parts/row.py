"""Widgets side by side where they fit, and one above the other where they do not."""

from PySide6.QtCore import QEvent, QSize
from PySide6.QtWidgets import QBoxLayout, QLayout, QVBoxLayout, QWidget


class Row(QWidget):
    def __init__(self, *widgets: QWidget, stretches: tuple[int, ...] = ()) -> None:
        super().__init__()
        self._widgets = widgets
        self._box = QBoxLayout(QBoxLayout.Direction.LeftToRight, self)
        self._box.setContentsMargins(0, 0, 0, 0)
        self._box.setSizeConstraint(QLayout.SizeConstraint.SetNoConstraint)
        for widget, stretch in zip(widgets, stretches or (0,) * len(widgets), strict=True):
            self._box.addWidget(widget, stretch)

    def minimumSizeHint(self) -> QSize:
        return QSize(max(self._widths()), self._box.minimumSize().height())

    def event(self, event: QEvent) -> bool:
        if event.type() in (QEvent.Type.Resize, QEvent.Type.LayoutRequest):
            fits = sum(self._widths()) + self._box.spacing() * (len(self._widgets) - 1) <= self.width()
            self._box.setDirection(QBoxLayout.Direction.LeftToRight if fits else QBoxLayout.Direction.TopToBottom)
        return super().event(event)

    def _widths(self) -> list[int]:
        return [widget.minimumSizeHint().width() for widget in self._widgets]


def column(*widgets: QWidget) -> QWidget:
    holder = QWidget()
    box = QVBoxLayout(holder)
    box.setContentsMargins(0, 0, 0, 0)
    for widget in widgets:
        box.addWidget(widget)
    return holder
