"""A user who has only a keyboard: every key goes to whatever has the focus."""

from PySide6.QtCore import QEvent, Qt, QTimer
from PySide6.QtGui import QAccessible, QKeyEvent, QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication


class Keyboard:
    def __init__(self, qtbot, widget):
        self._qtbot = qtbot
        self.widget = widget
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

    def answer(self, key, *steps):
        """Press a key that opens a dialog, and there press each string and type each one-item list."""
        failures = []

        def act():
            dialog = QApplication.activeModalWidget()
            try:
                self.enter(dialog)
                for step in steps:
                    self.press(step) if isinstance(step, str) else self.type(*step)
                assert not dialog.isVisible()
            except Exception as failure:
                failures.append(failure)
                dialog.done(0)
            failures.append(None)

        QTimer.singleShot(0, act)
        self.press(key)
        self._qtbot.waitUntil(lambda: bool(failures))
        assert failures == [None]
        if self.widget.isVisible():
            self.enter(QApplication.activeModalWidget() or self.widget)


def collect(signal):
    """The list of what a signal carries, from now on."""
    values = []
    signal.connect(values.append)
    return values


def rows(listing):
    return [listing.item(row).text() for row in range(listing.count())]
