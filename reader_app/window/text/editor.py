"""A plain text editor that speaks in code points, and reports what the user does to it."""

from PySide6.QtCore import QMimeData, Qt, Signal
from PySide6.QtGui import QMouseEvent, QTextCursor, QTextDocument, QWheelEvent
from PySide6.QtWidgets import QPlainTextEdit, QWidget

from reader_app.window.text.layout import SpacedLayout
from reader_app.window.text.mirror import Mirror

# How Qt writes the end of a paragraph, and of a line within one.
_LINE_ENDS = str.maketrans("\u2029\u2028", "\n\n")
# In eighths of a degree.
_WHEEL_NOTCH = 120


def local_file(data: QMimeData) -> str | None:
    return next((url.toLocalFile() for url in data.urls() if url.isLocalFile()), None)


class Editor(QPlainTextEdit):
    edited = Signal(object)
    caret_moved = Signal(int)
    double_clicked = Signal(int)
    pasted = Signal(str)
    file_dropped = Signal(str)
    zoom_asked = Signal(int)

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        document = QTextDocument(self)
        self.spacing = SpacedLayout(document)
        document.setDocumentLayout(self.spacing)
        self.setDocument(document)
        self.setTabChangesFocus(True)
        self.mirror = Mirror()
        self._own_doing = False
        self._turned = 0
        document.contentsChange.connect(self._follow_change)
        self.cursorPositionChanged.connect(self._report_caret)

    def load(self, text: str) -> None:
        self._own_doing = True
        self.mirror = Mirror(text)
        # Qt would make one character of CR LF, and every offset after it would be wrong.
        self.setPlainText(text.replace("\r", " "))
        self._own_doing = False

    def selection(self) -> tuple[int, int]:
        """With nothing selected, both ends are the caret."""
        cursor = self.textCursor()
        return self.mirror.to_offset(cursor.selectionStart()), self.mirror.to_offset(cursor.selectionEnd())

    def select(self, start: int, end: int) -> None:
        """Move the caret, or select, without reporting it."""
        self._own_doing = True
        self.setTextCursor(self.cursor_over(start, end))
        self._own_doing = False

    def cursor_over(self, start: int, end: int) -> QTextCursor:
        cursor = QTextCursor(self.document())
        cursor.setPosition(self.mirror.to_units(start))
        cursor.setPosition(self.mirror.to_units(end), QTextCursor.MoveMode.KeepAnchor)
        return cursor

    def canInsertFromMimeData(self, source: QMimeData) -> bool:
        return source.hasText() or local_file(source) is not None

    def insertFromMimeData(self, source: QMimeData) -> None:
        if path := local_file(source):
            self.file_dropped.emit(path)
        elif source.hasText():
            self.pasted.emit(source.text())

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            cursor = self.cursorForPosition(event.position().toPoint())
            cursor.movePosition(QTextCursor.MoveOperation.StartOfWord)
            self.double_clicked.emit(self.mirror.to_offset(cursor.position()))

    def wheelEvent(self, event: QWheelEvent) -> None:
        if event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            # A touchpad sends many small turns.
            self._turned += event.angleDelta().y()
            if abs(self._turned) >= _WHEEL_NOTCH:
                self.zoom_asked.emit(1 if self._turned > 0 else -1)
                self._turned = 0
        else:
            super().wheelEvent(event)

    def _follow_change(self, position: int, _removed: int, added: int) -> None:
        if self._own_doing:
            return
        # Qt's counts can take in a closing separator that is not part of the text; the lengths cannot be wrong.
        length = self.document().characterCount() - 1
        position = min(position, length, self.mirror.units)
        untouched_tail = max(0, min(length - position - added, self.mirror.units - position))
        cursor = QTextCursor(self.document())
        cursor.setPosition(position)
        cursor.setPosition(length - untouched_tail, QTextCursor.MoveMode.KeepAnchor)
        inserted = cursor.selectedText().translate(_LINE_ENDS)
        if edit := self.mirror.replace(position, self.mirror.units - untouched_tail, inserted):
            self.edited.emit(edit)

    def _report_caret(self) -> None:
        if not self._own_doing:
            self.caret_moved.emit(self.selection()[0])
