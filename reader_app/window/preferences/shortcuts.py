"""The list of every action with its keys, where they can be changed."""

from PySide6.QtCore import QEvent, QKeyCombination, Qt, Signal
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import QDialog, QListWidget, QVBoxLayout, QWidget

from reader_app.reading.session import Session
from reader_app.window.access.announcer import Announcer
from reader_app.window.access.describing import spoken_keys
from reader_app.window.keymap import Keymap, caption_of
from reader_app.window.parts.basics import button, fit_to_screen, label
from reader_app.window.parts.flow import FlowLayout

_KEY = Qt.Key
_ONLY_MODIFIERS = (
    *(_KEY.Key_Control, _KEY.Key_Shift, _KEY.Key_Alt, _KEY.Key_AltGr, _KEY.Key_Meta, _KEY.Key_Super_L),
    *(_KEY.Key_Super_R, _KEY.Key_CapsLock, _KEY.Key_NumLock, _KEY.Key_unknown),
)


class _CatchingList(QListWidget):
    """While `catching`, the next keys pressed are handed on, whatever they are. So it is never a trap."""

    caught = Signal(QKeySequence)
    catching = False

    def event(self, event: QEvent) -> bool:
        if self.catching and isinstance(event, QKeyEvent):
            event.accept()
            if event.type() == QEvent.Type.KeyPress and event.key() not in _ONLY_MODIFIERS and not event.isAutoRepeat():
                self.catching = False
                self.caught.emit(_keys_of(event))
            return True
        return super().event(event)


def _keys_of(event: QKeyEvent) -> QKeySequence:
    modifiers = event.modifiers() & ~Qt.KeyboardModifier.KeypadModifier
    # A sign that takes Shift to type is matched by the sign alone.
    if _KEY.Key_Space < event.key() < _KEY.Key_Escape and not chr(event.key()).isalnum():
        modifiers &= ~Qt.KeyboardModifier.ShiftModifier
    return QKeySequence(QKeyCombination(modifiers, _KEY(event.key())))


class ShortcutsDialog(QDialog):
    def __init__(self, session: Session, keymap: Keymap, announcer: Announcer, parent: QWidget) -> None:
        super().__init__(parent)
        self._session, self._keymap, self._announcer = session, keymap, announcer
        self._names = list(keymap.actions)
        self.setWindowTitle(self.tr("Atajos de teclado"))
        self.list = _CatchingList()
        self.list.setAccessibleName(self.tr("Acciones"))
        self.list.setWordWrap(True)
        self.list.addItems(self._names)
        self.list.setCurrentRow(0)
        self.list.caught.connect(self._assign)
        self.list.itemDoubleClicked.connect(self._catch)
        self.outcome = label(self.tr("Elija una acción y pulse Intro para cambiar sus teclas."), wrap=True)
        self.setAccessibleDescription(self.outcome.text())
        change = button(self.tr("Cambiar"), self._catch, self.tr("Cambiar el atajo"))
        layout = QVBoxLayout(self)
        layout.addWidget(self.list, 1)
        layout.addWidget(self.outcome)
        layout.addLayout(
            FlowLayout(
                change,
                button(self.tr("Quitar"), lambda: self._store(""), self.tr("Quitar el atajo")),
                button(self.tr("Atajos iniciales"), self._restore),
                button(self.tr("Cerrar"), self.accept),
            )
        )
        change.setDefault(True)
        self._fill()
        fit_to_screen(self, 70, 34)

    def _fill(self) -> None:
        for row, action in enumerate(self._keymap.actions.values()):
            keys, none = action.shortcut(), self.tr("sin atajo")
            item = self.list.item(row)
            item.setText(f"{caption_of(action)}:  {keys.toString(QKeySequence.SequenceFormat.NativeText) or none}")
            item.setData(Qt.ItemDataRole.AccessibleTextRole, f"{caption_of(action)}: {spoken_keys(keys) or none}")

    def _catch(self) -> None:
        self.list.setFocus()
        self.list.catching = True
        self._say(self.tr("Pulse las teclas nuevas, o Escape para dejarlo como está."))

    def _assign(self, keys: QKeySequence) -> None:
        if keys == QKeySequence(_KEY.Key_Escape):
            self._say(self.tr("El atajo no ha cambiado."))
        elif objection := self._keymap.objection(self._names[self.list.currentRow()], keys):
            self._say(objection)
        else:
            self._store(keys.toString())

    def _store(self, keys: str) -> None:
        name = self._names[self.list.currentRow()]
        self._session.change(shortcuts=self._keymap.with_choice(self._session.settings.shortcuts, name, keys))
        self._fill()
        self._say(self.tr("Atajo cambiado.") if keys else self.tr("Atajo quitado."))

    def _restore(self) -> None:
        self._session.change(shortcuts={})
        self._fill()
        self._say(self.tr("Se han puesto los atajos iniciales."))

    def _say(self, message: str) -> None:
        self.outcome.setText(message)
        self._announcer.announce(message)
