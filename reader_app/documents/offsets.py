"""From offsets in a laid-out plain text back to offsets in the file."""

import unicodedata
from array import array

from reader_app.documents.assembly import TERMINAL_CODE


class OriginalOffsets:
    """Laying out changes spaces, drops characters and composes accents, but never reorders: one pass aligns the two."""

    def __init__(self, text: str, original: str) -> None:
        self._text = text
        self._original = TERMINAL_CODE.sub(lambda code: " " * len(code[0]), original)
        self._offsets = array("I")
        # The place reached in the original, and what is left of that character once decomposed.
        self._position = -1
        self._pending = ""

    def span(self, start: int, end: int) -> tuple[int, int]:
        """The span of the original that a word of the text came from."""
        while len(self._offsets) < end:
            self._align(self._text[len(self._offsets)])
        if end <= start:
            at = self._offsets[end - 1] + 1 if end else 0
            return at, at
        stop = self._offsets[end - 1] + 1
        while stop < len(self._original) and unicodedata.combining(self._original[stop]):
            stop += 1
        return self._offsets[start], stop

    def _align(self, character: str) -> None:
        for wanted in _letters(character):
            while wanted not in self._pending and self._position + 1 < len(self._original):
                self._position += 1
                self._pending = _letters(self._original[self._position])
            self._pending = self._pending.partition(wanted)[2]
        self._offsets.append(max(self._position, 0))


def _letters(character: str) -> str:
    """What laying out keeps of a character, whether it is composed or not."""
    parts = unicodedata.normalize("NFKD", character)
    return "".join(part for part in parts if not (part.isspace() or unicodedata.combining(part)))
