"""The contents and the bookmarks."""

from bisect import bisect_right

from PySide6.QtCore import QObject

from reader_app.reading.session import Session
from reader_app.window.access.announcer import Announcer
from reader_app.window.main_window import MainWindow
from reader_app.window.parts.place_list import PlaceList

INDENT = "\u2003"


class Places(QObject):
    def __init__(self, session: Session, window: MainWindow, announcer: Announcer) -> None:
        super().__init__(window)
        self._session, self._window, self._announcer = session, window, announcer
        self._contents, self._bookmarks = window.reading.contents, window.reading.bookmarks
        self._contents.chosen.connect(lambda row: session.reader.play_from(session.sheet.headings[row].start))
        self._bookmarks.chosen.connect(lambda row: session.reader.play_from(session.sheet.bookmarks[row]))
        self._bookmarks.removed.connect(self._remove)
        self._contents.dismissed.connect(self._close)
        self._bookmarks.dismissed.connect(self._close)

    def toggle_contents(self) -> None:
        self._toggle(self._contents, bool(self._session.sheet.headings), self.tr("Este texto no tiene títulos."))

    def toggle_bookmarks(self) -> None:
        self._toggle(self._bookmarks, bool(self._session.sheet.bookmarks), self.tr("Este texto no tiene marcadores."))

    def toggle_bookmark(self) -> None:
        if not self._session.sheet.text.strip():
            self._announcer.tell(self.tr("No hay texto que marcar."))
            return
        marked = self._session.sheet.toggle_bookmark(*self._session.reader.sentence)
        self._announcer.tell(self.tr("Marcador puesto.") if marked else self.tr("Marcador quitado."))
        self.refresh()

    def refresh(self) -> None:
        sheet = self._session.sheet
        if not self._contents.isHidden():
            top = min((heading.level for heading in sheet.headings), default=1)
            titles = [INDENT * (heading.level - top) + heading.title for heading in sheet.headings]
            self._fill(self._contents, titles, [heading.start for heading in sheet.headings])
        if not self._bookmarks.isHidden():
            entries = [f"{100 * mark // len(sheet.text)} %: {sheet.excerpt(mark)}" for mark in sheet.bookmarks]
            self._fill(self._bookmarks, entries, sheet.bookmarks)

    def _fill(self, panel: PlaceList, entries: list[str], offsets: list[int]) -> None:
        if entries:
            panel.fill(entries, bisect_right(offsets, self._session.sheet.position) - 1)
        else:
            self._close()

    def _toggle(self, panel: PlaceList, has_entries: bool, otherwise: str) -> None:
        was_in_use = panel.list.hasFocus()
        self._close()
        if not has_entries:
            self._announcer.tell(otherwise)
        elif not was_in_use:
            panel.show()
            self.refresh()
            panel.list.setFocus()

    def _close(self) -> None:
        self._window.show_view("read")
        self._contents.hide()
        self._bookmarks.hide()

    def _remove(self, row: int) -> None:
        del self._session.sheet.bookmarks[row]
        self._announcer.tell(self.tr("Marcador quitado."))
        self.refresh()
