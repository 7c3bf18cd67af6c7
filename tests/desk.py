"""The real window, worked as someone without a mouse would: every key goes to whatever has the keyboard."""

import time

from PySide6.QtCore import QEvent, QEventLoop, Qt, QTimer
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton, QApplication, QMenu

from reader_app.reading.session import Session
from reader_app.window.application import Program
from tests.scripted_voice import ToneVoice


class Desk:
    """With no `load`, the voice is a `ToneVoice`, and `calls` has all that it was asked to say."""

    def __init__(self, player=None, load=None):
        self.calls = []
        self.session = Session(player, load or (lambda name, locale: ToneVoice(name, locale, self.calls)))
        self.player, self.reader = self.session.player, self.session.reader
        self.program = Program(QApplication.instance(), self.session)
        self.until(self.window.isActiveWindow)

    def close(self):
        self.program.close()
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)

    @property
    def window(self):
        return self.program.wiring.window

    @property
    def view(self):
        return self.window.reading

    @property
    def dialog(self):
        return QApplication.activeModalWidget()

    @property
    def said(self):
        return self.calls[-1]["text"] if self.calls else None

    @property
    def status(self):
        return self.view.status.message.text()

    @property
    def notices(self):
        return " ".join(self.window.notice.messages)

    @property
    def lit(self):
        """What Qt itself has marked in the text: the sentence, then the word."""
        return [selection.cursor.selectedText() for selection in self.view.text.extraSelections()]

    @property
    def focus_name(self):
        widget = QApplication.focusWidget()
        return widget.accessibleName() or (widget.text() if isinstance(widget, QAbstractButton) else "")

    def wait(self, seconds=0.0):
        """Unlike QTest's wait, this lets other threads run, as the real event loop does."""
        loop = QEventLoop()
        QTimer.singleShot(round(seconds * 1000), loop, loop.quit)
        loop.exec()

    def until(self, condition, seconds=20):
        deadline = time.monotonic() + seconds
        while not condition():
            assert time.monotonic() < deadline, "it never happened"
            self.wait(0.005)

    def press(self, *keys):
        for each in keys:
            combination = QKeySequence(each)[0]
            QTest.keyClick(self._keyboard(), combination.key(), combination.keyboardModifiers())
            self.wait()
            if QApplication.focusWidget() is None:
                # With no window manager, nobody hands the keyboard back when a dialog closes.
                (self.dialog or self.window).activateWindow()
                self.wait()

    def type(self, text):
        for letter in text:
            for kind in (QEvent.Type.KeyPress, QEvent.Type.KeyRelease):
                QApplication.sendEvent(self._keyboard(), QKeyEvent(kind, 0, Qt.KeyboardModifier.NoModifier, letter))

    def tab_to(self, name):
        passed = []
        while self.focus_name != name:
            assert len(passed) < 40, f"Tab never reaches {name!r}: {passed}"
            passed.append(self.focus_name)
            self.press("Tab")

    def push(self, name):
        self.tab_to(name)
        self.press("Space")

    def paste(self, text):
        QApplication.clipboard().setText(text)
        self.press("Ctrl+V")

    def open(self, path):
        self.program.receive("open", str(path))
        self.loaded()

    def loaded(self):
        self.until(lambda: not self.program.wiring.files.loading.running)

    def answer_file_dialog(self, path):
        self.press("Ctrl+A")
        self.type(str(path))
        self.press("Return")

    def hear(self, words=1):
        """Have a `ScriptedPlayer` go on by some words."""
        for _ in range(words):
            self.player.advance()
            self.reader.poll()

    def _keyboard(self):
        popup = QApplication.activePopupWidget()
        return popup if isinstance(popup, QMenu) else QApplication.focusWidget()
