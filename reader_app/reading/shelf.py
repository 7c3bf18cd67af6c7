"""What outlives the window: the place in each document, bookmarks, recent files, and text that was never saved."""

from collections import OrderedDict
from pathlib import Path

from reader_app.documents import Document, Heading, open_document
from reader_app.documents.model import Progress
from reader_app.reading.anchors import anchor_at, locate
from reader_app.reading.keeper import Keeper
from reader_app.reading.sheet import TYPED, Sheet
from reader_app.storage.drafts import Draft, draft_store
from reader_app.storage.positions import Places, positions_store
from reader_app.storage.store import Report

# The file is rewritten every few seconds of reading, so it must stay small. Documents with bookmarks are never dropped.
MOST_DOCUMENTS = 200
MOST_RECENT = 9


class Shelf:
    def __init__(self, keeper: Keeper, report: Report) -> None:
        self._keeper = keeper
        self._positions = positions_store(report)
        self._typed_store = draft_store("typed", report)
        self._edited_store = draft_store("edited", report)
        self._places = keeper.loaded(self._positions)
        self.typed = self._restore(keeper.loaded(self._typed_store), TYPED)
        edited = keeper.loaded(self._edited_store)
        # The changed document, if there was one when the program last ended; otherwise the user's own text.
        self.first = self._restore(edited, edited.document) if edited.text else self.typed

    def last_file(self) -> Path | None:
        """The file that was open when the program last ended, if it has to be read again."""
        key = next(iter(self._places), TYPED)
        return Path(key) if self.first is self.typed and key != TYPED else None

    def recent(self) -> list[Path]:
        return [Path(key) for key in self._places if key != TYPED][:MOST_RECENT]

    def open(self, path: Path, progress: Progress | None = None) -> Sheet:
        """Read a file, and find its places. It may take seconds, and may be called from any thread."""
        return self._placed(Sheet.of(open_document(path, progress), str(path.resolve()), path.stem))

    def new(self) -> Sheet:
        self.typed = Sheet()
        return self.typed

    def keep(self, sheet: Sheet) -> None:
        """Store all that would be lost if the program ended now, with this sheet open."""
        draft = Draft(sheet.text, sheet.key, sheet.title, tuple(sheet.headings))
        if sheet is self.typed:
            self._keeper.save(self._typed_store, draft if sheet.text else Draft())
        self._keeper.save(self._edited_store, draft if sheet.unsaved and sheet is not self.typed else Draft())
        if sheet.key and (sheet.text or self._places):
            bookmarks = tuple(anchor_at(sheet.text, mark) for mark in sheet.bookmarks)
            places = Places(anchor_at(sheet.text, sheet.position), bookmarks)
            if next(iter(self._places.items()), None) != (sheet.key, places):
                others = (entry for entry in self._places.items() if entry[0] != sheet.key)
                kept = {key: old for n, (key, old) in enumerate(others) if n < MOST_DOCUMENTS or old.bookmarks}
                self._places = OrderedDict({sheet.key: places} | kept)
            self._keeper.save(self._positions, self._places)

    def at_risk(self, sheet: Sheet) -> Sheet | None:
        """The sheet whose text would be lost by quitting, because the disk has refused it."""
        self.keep(sheet)
        for candidate, store in ((sheet, self._edited_store), (self.typed, self._typed_store)):
            if candidate.unsaved and candidate.text and not self._keeper.holds(store):
                return candidate
        return None

    def _restore(self, draft: Draft, key: str) -> Sheet:
        document = Document(draft.text, draft.title, headings=tuple(Heading(*entry) for entry in draft.headings))
        sheet = Sheet.of(document, key)
        sheet.unsaved = bool(draft.text)
        return self._placed(sheet)

    def _placed(self, sheet: Sheet) -> Sheet:
        if places := self._places.get(sheet.key):
            sheet.position = locate(sheet.text, places.position)
            sheet.bookmarks = sorted({locate(sheet.text, mark) for mark in places.bookmarks})
        return sheet
