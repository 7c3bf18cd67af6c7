"""A user who has only a keyboard: every key goes to whatever has the focus."""

from PySide6.QtCore import QEvent, Qt, QTimer
from PySide6.QtGui import QAccessible, QKeyEvent, QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication


class Keyboard:
    def __init__(self, qtbot, widget):
        self._qtbot = qtbot
        self.widget = widget
        if not widget.isVisible():
            qtbot.addWidget(widget)
            widget.show()
        self.enter(widget)

    def enter(self, window):
        """Do what a window manager would."""
        window.activateWindow()
        self._qtbot.waitUntil(lambda: QApplication.activeWindow() is window)

    def press(self, *keys):
        for key in keys:
            combination = QKeySequence(key)[0]
            QTest.keyClick(QApplication.focusWidget(), combination.key(), combination.keyboardModifiers())

    def type(self, text):
        for letter in text:
            event = QKeyEvent(QEvent.Type.KeyPress, 0, Qt.KeyboardModifier.NoModifier, letter)
            QApplication.sendEvent(QApplication.focusWidget(), event)

    def tab_to(self, name):
        for _ in range(30):
            if self.focus_name() == name:
                return
            self.press("Tab")
        raise AssertionError(f"Tab never reaches {name}")

    def tab_order(self):
        first, names = QApplication.focusWidget(), []
        while not names or (QApplication.focusWidget() is not first and len(names) < 30):
            names.append(self.focus_name())
            self.press("Tab")
        return names

    def focus_name(self):
        return QAccessible.queryAccessibleInterface(QApplication.focusWidget()).text(QAccessible.Text.Name)

    def answer(self, key, *steps, then=()):
        """Press a key that opens a dialog, and there press each string and type each one-item list.

        `then` has the steps for a second dialog that follows the first.
        """
        waiting, failures = [steps, then] if then else [steps], []

        def act():
            dialog = QApplication.activeModalWidget()
            try:
                self.enter(dialog)
                for step in waiting.pop(0):
                    self.press(step) if isinstance(step, str) else self.type(*step)
                assert not dialog.isVisible()
            except Exception as failure:
                failures.append(failure)
                waiting.clear()
                dialog.done(0)
            if waiting:
                QTimer.singleShot(0, act)

        QTimer.singleShot(0, act)
        self.press(key)
        self._qtbot.waitUntil(lambda: not waiting)
        assert failures == []
        if self.widget.isVisible():
            self._qtbot.waitUntil(self._has_returned)

    def _has_returned(self):
        window = QApplication.activeModalWidget() or self.widget
        window.activateWindow()
        return QApplication.activeWindow() is window


def collect(signal):
    """The list of what a signal carries, from now on."""
    values = []
    signal.connect(values.append)
    return values


def rows(listing):
    return [listing.item(row).text() for row in range(listing.count())]
