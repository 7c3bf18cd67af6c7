"""Saying what is typed and, with self-voicing, what the caret passes over."""

from PySide6.QtCore import QEvent, QObject, Qt, QTimer
from PySide6.QtGui import QInputMethodEvent, QKeyEvent, QTextCursor
from PySide6.QtWidgets import QApplication, QLineEdit, QPlainTextEdit, QWidget

from reader_app.reading.echo import Echo, echo_of
from reader_app.reading.navigation import word_at
from reader_app.reading.session import Session
from reader_app.window.access.announcer import Announcer
from reader_app.window.text.mirror import Mirror

Field = QLineEdit | QPlainTextEdit
_KEY = Qt.Key
_BY_LINE = (_KEY.Key_Up, _KEY.Key_Down, _KEY.Key_PageUp, _KEY.Key_PageDown, _KEY.Key_Home, _KEY.Key_End)


class KeyEcho(QObject):
    def __init__(self, session: Session, announcer: Announcer, application: QApplication) -> None:
        super().__init__(announcer)
        self._session = session
        self._announcer = announcer
        application.focusChanged.connect(self._watch)

    def eventFilter(self, field: QObject, event: QEvent) -> bool:
        if isinstance(event, QInputMethodEvent) and isinstance(field, Field):
            self._typed(field, event.commitString())
        elif isinstance(event, QKeyEvent) and event.type() == QEvent.Type.KeyPress and isinstance(field, Field):
            key, by_word = event.key(), bool(event.modifiers() & Qt.KeyboardModifier.ControlModifier)
            # Control with Alt is AltGr, which types.
            is_shortcut = by_word != bool(event.modifiers() & Qt.KeyboardModifier.AltModifier)
            if key in (_KEY.Key_Return, _KEY.Key_Enter) and isinstance(field, QPlainTextEdit):
                self._typed(field, "\n")
            elif event.text().isprintable() and event.text() and not is_shortcut:
                self._typed(field, event.text())
            elif key == _KEY.Key_Backspace and self._session.settings.echo_letters:
                self._say(Echo(_around_caret(field)[0][-1:], spell=True))
            elif self._session.settings.self_voicing and key in (_KEY.Key_Left, _KEY.Key_Right, *_BY_LINE):
                QTimer.singleShot(0, field, lambda: self._say(_under_caret(field, key in _BY_LINE, by_word)))
        return False

    def _watch(self, _left: QWidget | None, entered: QWidget | None) -> None:
        if isinstance(entered, Field):
            entered.installEventFilter(self)

    def _typed(self, field: Field, text: str) -> None:
        settings = self._session.settings
        if text and (settings.echo_letters or settings.echo_words or settings.echo_sentences):
            self._say(echo_of(_around_caret(field)[0] + text, settings))

    def _say(self, echo: Echo | None) -> None:
        reader = self._session.reader
        if echo and echo.text and reader.state != "playing" and not self._announcer.muted:
            if echo.text.isspace():
                echo = Echo(self.tr("línea nueva") if echo.text == "\n" else self.tr("espacio"))
            options = {"spell": True, "punctuation": "all"} if echo.spell else {}
            reader.remarks.say(echo.text, polite=True, **options)


def _around_caret(field: Field) -> tuple[str, str]:
    """The paragraph, parted at the caret."""
    if isinstance(field, QLineEdit):
        text, units = field.text(), field.cursorPosition()
    else:
        text, units = field.textCursor().block().text(), field.textCursor().positionInBlock()
    caret = Mirror(text).to_offset(units)
    return text[:caret], text[caret:]


def _under_caret(field: Field, by_line: bool, by_word: bool) -> Echo:
    before, after = _around_caret(field)
    if by_line and isinstance(field, QPlainTextEdit):
        cursor = field.textCursor()
        cursor.select(QTextCursor.SelectionType.LineUnderCursor)
        return Echo(cursor.selectedText() or "\n")
    if by_word and (word := word_at(before + after, len(before))):
        return Echo((before + after)[slice(*word)])
    return Echo(after[:1] or ("\n" if isinstance(field, QPlainTextEdit) else ""), spell=True)
