"""The actions that a view offers to the window's menus."""

from collections.abc import Callable

from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QWidget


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
