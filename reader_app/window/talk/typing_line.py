"""The line that the user types in, and the words that are offered under it."""

from PySide6.QtCore import QCoreApplication, QSize, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QLineEdit, QListWidget, QSizePolicy

from reader_app.talk.completion import complete
from reader_app.talk.conversation import Conversation
from reader_app.window.appearance.style import TARGET_PX
from reader_app.window.parts.lists import ChoiceList

# More than this take longer to look through than to type.
_SUGGESTIONS = 6
# A long speech, and still quick to search at every key.
_MAX_LETTERS = 5000


class TypingLine(QLineEdit):
    """Up brings back what was said before, and Down goes to the suggestions."""

    completed = Signal(str)

    def __init__(self, conversation: Conversation) -> None:
        super().__init__(maxLength=_MAX_LETTERS)
        self._conversation = conversation
        self._recalled = -1
        self._draft = ""
        self.suggestions = _Suggestions(self)
        self.suggestions.chosen.connect(self.accept)
        self.textChanged.connect(self.suggest)
        self.cursorPositionChanged.connect(self.suggest)
        self.textEdited.connect(self._stop_recalling)
        self.suggest()

    def suggest(self) -> None:
        words = self._conversation.suggestions(self._before_cursor(), _SUGGESTIONS)
        self.suggestions.fill(((word, word) for word in words), words[0] if words else None)
        self.suggestions.clearSelection()

    def accept(self, word: str) -> None:
        before = self._before_cursor()
        # Replacing a selection, unlike setText, can be undone.
        self.setSelection(0, self.cursorPosition())
        self.insert(complete(before, word))
        self.setFocus()
        self.completed.emit(word)

    def take_text(self) -> str:
        """Empty the line, and return what it held."""
        text = self.text()
        self.selectAll()
        self.del_()
        self._stop_recalling()
        return text

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Up:
            self._recall(self._recalled + 1)
        elif event.key() == Qt.Key.Key_Down and self._recalled >= 0:
            self._recall(self._recalled - 1)
        elif event.key() == Qt.Key.Key_Down and self.suggestions.count():
            self.suggestions.setFocus()
        else:
            super().keyPressEvent(event)

    def _recall(self, place: int) -> None:
        history = self._conversation.history
        if place >= len(history):
            return
        if self._recalled < 0:
            self._draft = self.text()
        self._recalled = place
        self.setText(history[place] if place >= 0 else self._draft)

    def _stop_recalling(self) -> None:
        self._recalled = -1

    def _before_cursor(self) -> str:
        # Qt counts UTF-16 units.
        units = self.text().encode("utf-16-le", "surrogatepass")
        return units[: 2 * self.cursorPosition()].decode("utf-16-le", "replace")


class _Suggestions(ChoiceList):
    """One row of words. Typing here goes on in the line."""

    def __init__(self, line: QLineEdit) -> None:
        super().__init__()
        self._line = line
        self.setFlow(QListWidget.Flow.LeftToRight)
        self.setWordWrap(False)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)

    def sizeHint(self) -> QSize:
        return self.minimumSizeHint()

    def minimumSizeHint(self) -> QSize:
        height = max(TARGET_PX, self.fontMetrics().height()) + 2 * self.frameWidth()
        return QSize(super().minimumSizeHint().width(), height)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Up:
            self._line.setFocus()
        elif event.key() == Qt.Key.Key_Down:
            self.setCurrentRow((self.currentRow() + 1) % max(self.count(), 1))
        elif event.key() == Qt.Key.Key_Backspace or (event.text() and event.text().isprintable()):
            self._line.setFocus()
            QCoreApplication.sendEvent(self._line, event)
        else:
            super().keyPressEvent(event)
