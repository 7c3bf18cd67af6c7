"""The Edit menu: the clipboard, undoing, and finding."""

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QApplication, QLineEdit, QPlainTextEdit

from reader_app.documents import DocumentError
from reader_app.reading.pasting import tidy_paste
from reader_app.reading.search import find
from reader_app.reading.session import Session
from reader_app.window.access.announcer import Announcer
from reader_app.window.main_window import MainWindow


class Editing(QObject):
    def __init__(self, session: Session, window: MainWindow, announcer: Announcer) -> None:
        super().__init__(window)
        self._session, self._window, self._announcer = session, window, announcer
        self._text, self._bar = window.reading.text, window.reading.find_bar
        self._text.pasted.connect(self._paste)
        self._bar.asked.connect(self.find)
        self._bar.dismissed.connect(self._close_bar)

    def forward(self, method: str) -> None:
        """Call an editing method of the field that has the focus; on the first screen, of the text if none has."""
        field = QApplication.focusWidget()
        if isinstance(field, QLineEdit | QPlainTextEdit):
            getattr(field, method)()
        elif self._window.view == "read":
            self._text.setFocus()
            getattr(self._text, method)()

    def open_bar(self) -> None:
        self._window.show_view("read")
        self._bar.show()
        self._bar.entry.setFocus()
        self._bar.entry.selectAll()

    def find(self, backwards: bool) -> None:
        query, reader = self._bar.entry.text().strip(), self._session.reader
        if not query:
            self.open_bar()
            return
        start, end = (reader.sheet.position,) * 2 if reader.state == "playing" else self._text.selection()
        passes_current = not backwards and (end > start or reader.state == "playing")
        match = find(reader.sheet.text, query, start + passes_current, backwards)
        if match is None:
            self._announcer.tell(self.tr("No se encuentra «{query}».").format(query=query))
            return
        self._text.reveal(match[0])
        self._text.select(*match)
        if reader.state == "playing":
            reader.play_from(match[0])
        else:
            reader.place(match[0])
            self._window.reading.status.message.clear()
            self._announcer.announce(reader.sheet.excerpt(match[0]))

    def _close_bar(self) -> None:
        self._text.setFocus()
        self._bar.hide()

    def _paste(self, text: str) -> None:
        try:
            document = tidy_paste(text)
        except DocumentError as error:
            self._announcer.fail(error)
            return
        start = self._text.selection()[0]
        self._text.insertPlainText(document.text)
        self._session.sheet.add_headings(document.headings, start)
