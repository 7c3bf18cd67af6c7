"""A Python copy of a Qt document. Qt counts UTF-16 units and the rest of Vocero code points: they part at an emoji."""

import re
from bisect import bisect_left

from reader_app.reading.sheet import Edit

_TWO_UNITS = re.compile("[\U00010000-\U0010ffff]")


class Mirror:
    def __init__(self, text: str = "") -> None:
        self.text = text
        self._wide = _wide_offsets(text, 0)

    @property
    def units(self) -> int:
        return len(self.text) + len(self._wide)

    def to_units(self, offset: int) -> int:
        offset = max(0, min(offset, len(self.text)))
        return offset + bisect_left(self._wide, offset)

    def to_offset(self, units: int) -> int:
        return units - bisect_left(range(len(self._wide)), units, key=lambda index: self._wide[index] + index)

    def replace(self, start_units: int, end_units: int, inserted: str) -> Edit | None:
        """Follow a change, and return the least edit that makes it: Qt often reports more than has changed."""
        start, end = self.to_offset(start_units), self.to_offset(end_units)
        removed = self.text[start:end]
        if removed == inserted:
            return None
        head = _shared_start(removed, inserted)
        tail = _shared_start(removed[head:][::-1], inserted[head:][::-1])
        edit = Edit(start + head, end - tail, inserted[head : len(inserted) - tail])
        self.text = self.text[: edit.start] + edit.inserted + self.text[edit.end :]
        first, last = bisect_left(self._wide, edit.start), bisect_left(self._wide, edit.end)
        self._wide[first:] = _wide_offsets(edit.inserted, edit.start) + [at + edit.growth for at in self._wide[last:]]
        return edit


def _shared_start(first: str, second: str) -> int:
    lengths = range(1, min(len(first), len(second)) + 1)
    return bisect_left(lengths, True, key=lambda length: first[:length] != second[:length])


def _wide_offsets(text: str, base: int) -> list[int]:
    return [base + match.start() for match in _TWO_UNITS.finditer(text)]
