"""Qt's stock widgets, set up as every view of ours needs them."""

from collections.abc import Callable

from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QComboBox, QFrame, QLabel, QPushButton, QScrollArea, QVBoxLayout, QWidget


def button(text: str, on_click: Callable[[], object] | None = None, name: str = "") -> QPushButton:
    """`name` is for a screen reader, where the text alone would not say enough."""
    made = QPushButton(text)
    made.setAutoDefault(True)  # Enter presses it, as well as the space bar.
    made.setAccessibleName(name)
    if on_click:
        made.clicked.connect(lambda: on_click())
    return made


def label(text: str = "", buddy: QWidget | None = None, wrap: bool = False) -> QLabel:
    """Never takes its text for markup."""
    made = QLabel(text)
    made.setTextFormat(Qt.TextFormat.PlainText)
    made.setWordWrap(wrap)
    if buddy:
        made.setBuddy(buddy)
        buddy.setAccessibleName(text)
    return made


def choice(options: dict[str, str]) -> QComboBox:
    """`options` maps each value to what is shown for it."""
    made = QComboBox()
    made.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    made.setMinimumContentsLength(10)
    for value, text in options.items():
        made.addItem(text, value)
    return made


def scrolling(content: QWidget) -> QScrollArea:
    area = QScrollArea()
    area.setWidget(content)
    area.setWidgetResizable(True)
    area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    return area


def fit_to_screen(window: QWidget, characters: int, lines: int) -> None:
    """Size a window by its type, leaving room on the screen for its frame."""
    window.ensurePolished()
    metrics, screen = window.fontMetrics(), window.screen().availableGeometry()
    window.resize(
        min(metrics.horizontalAdvance("n") * characters, screen.width() - 16),
        min(metrics.height() * lines, screen.height() - 48),
    )


class Pages(QWidget):
    """Shows one page at a time. Qt's own stack has a role that a screen reader says aloud at every return to it."""

    def __init__(self) -> None:
        super().__init__()
        self.pages: dict[int, QWidget] = {}
        self._box = QVBoxLayout(self)
        self._box.setContentsMargins(0, 0, 0, 0)

    def put(self, index: int, page: QWidget) -> None:
        self.pages[index] = page
        page.hide()
        self._box.addWidget(page)

    def turn_to(self, index: int) -> None:
        # Hiding first keeps the window from growing to hold two.
        for other, page in sorted(self.pages.items(), key=lambda entry: entry[0] == index):
            page.setVisible(other == index)


class Panel(QFrame):
    """A part of the window that Escape closes, ahead of any shortcut."""

    dismissed = Signal()

    def event(self, event: QEvent) -> bool:
        escape = isinstance(event, QKeyEvent) and event.key() == Qt.Key.Key_Escape
        if escape and event.type() in (QEvent.Type.ShortcutOverride, QEvent.Type.KeyPress):
            event.accept()
            if event.type() == QEvent.Type.KeyPress:
                self.dismissed.emit()
            return True
        return super().event(event)
