"""What has the keyboard, in words."""

import re
from typing import NamedTuple

from PySide6.QtCore import QCoreApplication, Qt
from PySide6.QtGui import QAccessible, QAction, QKeySequence
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QAbstractSlider,
    QAbstractSpinBox,
    QApplication,
    QComboBox,
    QLineEdit,
    QMenu,
    QMenuBar,
    QPlainTextEdit,
    QTabBar,
    QTextEdit,
    QWidget,
)

from reader_app.window.keymap import caption_of

translate = QCoreApplication.translate


class Description(NamedTuple):
    """`name` is said on arriving at the control, and `value` then and whenever it changes."""

    name: str
    value: str = ""


def focused() -> QWidget | None:
    """An open menu takes the keyboard without taking the focus."""
    popup = QApplication.activePopupWidget()
    return popup if isinstance(popup, QMenu) else QApplication.focusWidget()


def describe(widget: QWidget) -> Description:
    if isinstance(widget, QMenu | QMenuBar):
        title = widget.accessibleName() if isinstance(widget, QMenu) else ""
        action = widget.activeAction()
        return Description(_join(title, translate("Roles", "menú")), _action(action) if action else "")
    role, value = _role_and_value(widget)
    return Description(_join(_name(widget), role), value)


def _role_and_value(widget: QWidget) -> tuple[str, str]:
    if isinstance(widget, QAbstractButton):
        if widget.isCheckable():
            return translate("Roles", "casilla"), _ticked(widget.isChecked())
        return translate("Roles", "botón"), ""
    if isinstance(widget, QAbstractSlider):
        return translate("Roles", "deslizador"), f"{widget.value()} {widget.property('unit') or ''}".strip()
    if isinstance(widget, QComboBox):
        return translate("Roles", "lista desplegable"), widget.currentText()
    if isinstance(widget, QTabBar):
        return translate("Roles", "pestañas"), widget.tabText(widget.currentIndex())
    if isinstance(widget, QAbstractItemView):
        return translate("Roles", "lista"), _row(widget)
    if isinstance(widget, QAbstractSpinBox):
        return translate("Roles", "número"), widget.text()
    # What is typed is the business of keyboard echo, so the content is said only on arriving.
    if isinstance(widget, QLineEdit):
        return _join(translate("Roles", "campo de texto"), widget.text()), ""
    if isinstance(widget, QPlainTextEdit | QTextEdit):
        return translate("Roles", "área de texto"), ""
    return "", ""


def _name(widget: QWidget) -> str:
    interface = QAccessible.queryAccessibleInterface(widget)
    return widget.accessibleName() or (interface.text(QAccessible.Text.Name) if interface else "")


def _row(view: QAbstractItemView) -> str:
    index = view.currentIndex()
    if not index.isValid():
        return "" if view.model().rowCount() else translate("Roles", "vacía")
    cells: list[str] = []
    while (cell := index.siblingAtColumn(len(cells))).isValid():
        cells.append(str(cell.data(Qt.ItemDataRole.AccessibleTextRole) or cell.data() or "").strip())
    return _join(*cells)


def _action(action: QAction) -> str:
    return _join(
        caption_of(action),
        translate("Roles", "menú") if QMenu.menuInAction(action) else "",
        _ticked(action.isChecked()) if action.isCheckable() else "",
        "" if action.isEnabled() else translate("Roles", "no disponible"),
        spoken_keys(action.shortcut()),
    )


def spoken_keys(keys: QKeySequence) -> str:
    """A shortcut in whole words: a voice spells out an abbreviation, and passes over a lone comma or hyphen."""
    words = {
        "Ctrl": translate("Keys", "Control"),
        "Shift": translate("Keys", "Mayúsculas"),
        "Esc": translate("Keys", "Escape"),
        "Return": translate("Keys", "Intro"),
        "Del": translate("Keys", "Suprimir"),
        "PgUp": translate("Keys", "Retroceso de página"),
        "PgDown": translate("Keys", "Avance de página"),
        ",": translate("Keys", "coma"),
        "-": translate("Keys", "menos"),
        "+": translate("Keys", "más"),
    }
    names = re.findall(r"(\+$|[^+]+)", keys.toString())
    return " ".join(words.get(name) or translate("QShortcut", name) for name in names)


def _ticked(checked: bool) -> str:
    return translate("Roles", "activado") if checked else translate("Roles", "desactivado")


def _join(*parts: str) -> str:
    return ", ".join(filter(None, parts))
