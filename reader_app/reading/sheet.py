"""The text that is open, and the places in it. Every offset counts code points."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from engine.text.sentences import sentence_at
from reader_app.documents.model import Document, Heading
from reader_app.storage.atomic import write_atomically

# The key of the user's own text. A file's key is its absolute path; a passing text, such as the clipboard's, has none.
TYPED = "typed"
# In characters: some twenty words.
EXCERPT_REACH = 120


class Edit(NamedTuple):
    """The text from `start` to `end` gives way to `inserted`."""

    start: int
    end: int
    inserted: str

    @property
    def growth(self) -> int:
        return len(self.inserted) - (self.end - self.start)

    def removes(self, offset: int) -> bool:
        return self.start <= offset < self.end

    def moved(self, offset: int) -> int:
        """Where the character that stood at `offset` now is; the edit's start, if it is gone."""
        return offset + self.growth if offset >= self.end else min(offset, self.start)


@dataclass(eq=False)
class Sheet:
    text: str = ""
    key: str = TYPED
    title: str = ""
    headings: list[Heading] = field(default_factory=list)
    # The one reading position. Highlight, caret, resume and new bookmarks all come from it.
    position: int = 0
    bookmarks: list[int] = field(default_factory=list)
    # It holds text that no file of the user's has.
    unsaved: bool = False
    # The file that the user chose for it. The one that it was opened from is never assumed.
    saved_to: Path | None = None

    @classmethod
    def of(cls, document: Document, key: str = "", title: str = "") -> "Sheet":
        """`title` is for a document that has none."""
        return cls(document.text, key, document.title or title, list(document.headings))

    @property
    def path(self) -> Path | None:
        return None if self.key in ("", TYPED) else Path(self.key)

    def document(self) -> Document:
        return Document(self.text, self.title, headings=tuple(self.headings))

    def excerpt(self, offset: int) -> str:
        """The sentence at a place, on one line; of a long one, the part around the place."""
        start, end = sentence_at(self.text, offset)
        first, last = max(start, offset - EXCERPT_REACH // 2), min(end, offset + EXCERPT_REACH)
        words = self.text[first:last].split()
        return " ".join(words[first > start : len(words) - (last < end)])

    def save_to(self, path: Path) -> None:
        """Write the text as UTF-8, or raise StorageError and leave the file as it was."""
        write_atomically(path, self.text.encode(errors="replace"))
        self.saved_to, self.unsaved = path, False

    def apply(self, edit: Edit) -> None:
        self.text = self.text[: edit.start] + edit.inserted + self.text[edit.end :]
        self.unsaved = True
        self.position = edit.moved(self.position)
        self.bookmarks = sorted({edit.moved(mark) for mark in self.bookmarks}) if self.text else []
        self.headings = [h._replace(start=edit.moved(h.start)) for h in self.headings if not edit.removes(h.start)]

    def add_headings(self, headings: tuple[Heading, ...], offset: int) -> None:
        """Take in the headings of a text that was pasted at `offset`."""
        self.headings = sorted([*self.headings, *(h._replace(start=h.start + offset) for h in headings)])

    def toggle_bookmark(self, start: int, end: int) -> bool:
        """Mark the start of this sentence, or unmark the sentence. Returns whether it is now marked."""
        others = [mark for mark in self.bookmarks if not start <= mark < max(end, start + 1)]
        marked = len(others) == len(self.bookmarks)
        self.bookmarks = sorted([*others, start]) if marked else others
        return marked
