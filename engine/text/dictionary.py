"""The user's dictionary: where its entries stand in a text."""

import re
from collections.abc import Mapping

from engine.text.cleaning import clean
from engine.text.language import word_class

_TOKEN = re.compile(r"[^\W_]+|\S")
# How far from a stop an entry that holds it is looked for.
_REACH = 60


class Dictionary:
    """Whole words and phrases to replace. An entry with capitals matches only so; any other, in any case."""

    def __init__(self, entries: Mapping[str, str]) -> None:
        self._by_first_token: dict[str, list[tuple[list[str], str]]] = {}
        self._has_stops = any("." in written for written in entries)
        for written, said in entries.items():
            words = clean(written).text.split()
            if first := _TOKEN.match(" ".join(words)):
                self._by_first_token.setdefault(first[0].lower(), []).append((words, said))
        for candidates in self._by_first_token.values():
            candidates.sort(key=lambda entry: (-len(" ".join(entry[0])), " ".join(entry[0]).islower()))

    def changes(self, text: str) -> list[tuple[int, int, str]]:
        """The stretches of a cleaned text to replace, in order; of entries that start together, the longest."""
        found: list[tuple[int, int, str]] = []
        if not self._by_first_token:
            return found
        done = 0
        for token in _TOKEN.finditer(text):
            start = token.start()
            for words, said in self._by_first_token.get(token[0].lower(), ()) if start >= done else ():
                if end := _match(text, start, words):
                    # A sign may touch its neighbours, which its replacement must not.
                    before = " " * text[start - 1 : start].isalnum()
                    after = " " * text[end : end + 1].isalnum()
                    found.append((start, end, before + " ".join(clean(said).text.split()) + after))
                    done = end
                    break
        return found

    def goes_on_after(self, text: str, end: int) -> bool:
        """Whether the stop before `end` is part of an entry, such as "Dto.", and more of its sentence follows."""
        if not self._has_stops or text[end - 1] != "." or text[end : end + 1] != " ":
            return False
        first = max(0, end - _REACH)
        following = _TOKEN.search(text, end, end + _REACH)
        if following is None:
            return False
        opens = following[0].istitle() and following[0].lower() in word_class("opener")
        changes = self.changes(text[first : end + _REACH])
        return any(start < end - first < last + (not opens) for start, last, _ in changes)


def _match(text: str, position: int, words: list[str]) -> int | None:
    exact = any(word != word.lower() for word in words)
    for index, word in enumerate(words):
        if index:
            if not text[position : position + 1].isspace():
                return None
            while text[position : position + 1].isspace():
                position += 1
        written = text[position : position + len(word)]
        if (written if exact else written.lower()) != word:
            return None
        position += len(word)
    return None if words[-1][-1].isalnum() and text[position : position + 1].isalnum() else position
