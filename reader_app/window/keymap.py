"""Which keys do what, and which keys a user may choose."""

from collections.abc import Mapping

from PySide6.QtCore import QObject, Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QMenuBar

_MODIFIER = Qt.KeyboardModifier
_STANDARD = QKeySequence.StandardKey
# A text field takes these before any shortcut does; each is free only for the action that does the same.
_EDITING = {
    "undo": _STANDARD.Undo,
    "redo": _STANDARD.Redo,
    "cut": _STANDARD.Cut,
    "copy": _STANDARD.Copy,
    "paste": _STANDARD.Paste,
    "select-all": _STANDARD.SelectAll,
}
_MOVING = (Qt.Key.Key_Left, Qt.Key.Key_Right, Qt.Key.Key_Home, Qt.Key.Key_End, Qt.Key.Key_Tab, Qt.Key.Key_Backtab)


class Keymap(QObject):
    """`views` gives the view of each action that works in only one. Two such views may share a key."""

    def __init__(self, bar: QMenuBar, actions: Mapping[str, QAction], views: Mapping[str, str]) -> None:
        super().__init__(bar)
        self.actions = actions
        self.defaults = {name: action.shortcut().toString() for name, action in actions.items()}
        self._bar = bar
        self._views = views

    def apply(self, chosen: Mapping[str, str]) -> None:
        """A key that the user chose wins over a default, which a later release may have put on the same key."""
        for name, action in self.actions.items():
            default = self.defaults[name]
            taken = any(keys == default and self._meet(name, other) for other, keys in chosen.items())
            action.setShortcut(QKeySequence(chosen.get(name, "" if taken else default)))

    def with_choice(self, chosen: Mapping[str, str], name: str, keys: str) -> dict[str, str]:
        changed = {**chosen, name: keys}
        return {action: keys for action, keys in changed.items() if keys != self.defaults.get(action)}

    def objection(self, name: str, keys: QKeySequence) -> str | None:
        """Why this action cannot have these keys, if it cannot."""
        shown = keys.toString(QKeySequence.SequenceFormat.NativeText)
        for other, action in self.actions.items():
            if action.shortcut() == keys and self._meet(name, other):
                return self.tr("{keys} ya es el atajo de «{action}».").format(keys=shown, action=caption_of(action))
        if any(QKeySequence.mnemonic(menu.text()) == keys for menu in self._bar.actions()):
            return self.tr("{keys} abre un menú.").format(keys=shown)
        key, modifiers = keys[0].key(), keys[0].keyboardModifiers()  # type: ignore[index]
        if modifiers & _MODIFIER.ControlModifier and modifiers & _MODIFIER.AltModifier:
            return self.tr("Control con Alt equivale a AltGr en los teclados españoles. Elija otras teclas.")
        bare = not modifiers & (_MODIFIER.ControlModifier | _MODIFIER.AltModifier | _MODIFIER.MetaModifier)
        # Function and media keys lie between F1 and the accent keys.
        special = Qt.Key.Key_F1 <= key < Qt.Key.Key_AltGr or key in (Qt.Key.Key_Escape, Qt.Key.Key_Pause)
        editing = any(keys in QKeySequence.keyBindings(usual) for own, usual in _EDITING.items() if own != name)
        if (bare and not special) or editing or (key in _MOVING and not modifiers & _MODIFIER.AltModifier):
            return self.tr("{keys} hace falta para escribir o para moverse. Elija otras teclas.").format(keys=shown)
        return None

    def _meet(self, name: str, other: str) -> bool:
        views = {self._views.get(name), self._views.get(other)}
        return name != other and other in self.actions and (len(views) == 1 or None in views)


def caption_of(action: QAction) -> str:
    """Its text, without the mark of a mnemonic or the dots that promise a dialog."""
    return action.iconText().rstrip("…")
