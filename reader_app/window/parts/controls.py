"""Labels, buttons and menu actions, each made with its name."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QComboBox, QLabel, QPushButton, QWidget

# Text that cannot be changed, but that takes the focus and has a caret, so that a screen reader can go through it.
READABLE = Qt.TextInteractionFlag.TextSelectableByMouse | Qt.TextInteractionFlag.TextSelectableByKeyboard


def plain_label(text: str = "") -> QLabel:
    label = QLabel()
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setWordWrap(True)
    label.setText(text)
    return label


def label_for(control: QWidget, text: str) -> QLabel:
    """The visible label of a control, which is also its name for a screen reader."""
    label = plain_label(text)
    label.setBuddy(control)
    control.setAccessibleName(text)
    return label


def button(text: str, act: Callable[[], object], description: str = "") -> QPushButton:
    made = QPushButton(text)
    made.setAccessibleDescription(description)
    # Enter presses it too, as people expect.
    made.setAutoDefault(True)
    made.clicked.connect(lambda: act())
    return made


def narrow_combo() -> QComboBox:
    """A drop-down list as wide as its place allows, not as its longest row."""
    combo = QComboBox()
    combo.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    return combo


def menu_action(owner: QWidget, name: str, text: str, keys: str, act: Callable[[], object]) -> QAction:
    """An action whose shortcut works while `owner` shows. Its name is what a remapped shortcut is stored under."""
    action = QAction(text, owner)
    action.setObjectName(name)
    action.setShortcut(QKeySequence(keys))
    # A finger that is slow to lift must not act twice.
    action.setAutoRepeat(False)
    action.triggered.connect(lambda: act())
    owner.addAction(action)
    return action


def keys_of(action: QAction) -> str:
    return action.shortcut().toString(QKeySequence.SequenceFormat.NativeText)
