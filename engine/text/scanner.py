"""One pass over a cleaned sentence: plain words and punctuation at once, every other token by the rules."""

import re
from functools import cache, lru_cache

from engine.text.abbreviations import first_pieces
from engine.text.language import LONGEST_WORD, LOWER, UPPER, lookup, rows, word_class
from engine.text.lines import line_break_at
from engine.text.model import PunctuationLevel
from engine.text.passage import Passage, Reading
from engine.text.phrasing import Sign, Spoken

_PLAIN = re.compile(
    rf" *(?:([{LOWER}{UPPER}][{LOWER}]{{0,{LONGEST_WORD - 1}}}+)(?=[ \n,;?!)»”\"…—]|\Z|--|[.:](?![^ \n.»”\")]))"
    r"|([,¿¡«»“”\n]|[;:?!.](?=[ \n]|\Z)|(?<![-\d])--(?![->])|—))?"
)
_PUNCTUATION = re.compile(r"\.(?: ?\.){2,}|\.\.|-{2,}|(\S)\1{3,}|\S")
_VOWEL = re.compile("[aeiouáéíóúüy]")
# Stretched words, Roman numerals in small letters, and the x of "todxs".
_ODD = re.compile(r"(.)\1\1|^[ivx]+$|xs$")
_KINDS = {
    **{sign: sign for sign in ",;:.…¿?¡!()—"},
    **{"[": "(", "]": ")", "{": "(", "}": ")", "–": "—", "|": ",", "•": ",", "·": ",", "/": ","},
}


class Scan:
    """The words of a passage, as text, start and end, and the signs among them."""

    def __init__(self, passage: Passage, punctuation: PunctuationLevel) -> None:
        self.words: list[Spoken] = []
        self.signs: list[Sign] = []
        self._passage = passage
        self._sign_names = _sign_names(punctuation)
        text = passage.text
        position = 0
        while position < len(text):
            plain = _PLAIN.match(text, position)
            assert plain is not None  # Every part of the pattern is optional.
            position = plain.end()
            if plain.lastindex == 1:
                word = _plain_word(plain[1])
                if word and _stands_alone(word, text[position : position + 2]):
                    self.words.append((word, plain.start(1), position))
                else:
                    position = self._read_token(plain.start(1))
            elif plain.lastindex == 2:
                self._add_sign(plain.start(2), position)
            elif position < len(text):
                position = self._read_token(position)

    def _read_token(self, start: int) -> int:
        # The rules take longer to load than a short sentence takes to speak, and plain prose needs none of them.
        from engine.text.rules import read_token

        reading = read_token(self._passage, start)
        if reading is not None:
            self._add_reading(start, reading)
            return reading.end
        sign = _PUNCTUATION.match(self._passage.text, start)
        end = sign.end() if sign else start + 1
        self._add_sign(start, end)
        return end

    def _add_reading(self, start: int, reading: Reading) -> None:
        for word in reading.said.split():
            if word in ",;":
                self.signs.append(Sign(len(self.words), word))
            else:
                self.words.append((word, start, reading.end))

    def _add_sign(self, start: int, end: int) -> None:
        passage = self._passage
        sign = passage.text[start]
        if end - start > 1:
            sign = {".": "…", "-": "—"}.get(sign, sign)
        kind = _KINDS.get(sign)
        if sign == "\n":
            kind = "," if line_break_at(passage.text, start) == "breath" else None
        elif sign == "-" and not (passage.character(start - 1).isalnum() and passage.character(end).isalnum()):
            kind = "—"
        name = self._sign_names.get(sign)
        if name:
            if kind:
                self.signs.append(Sign(len(self.words), ","))
            self._add_reading(start, Reading(end, name + " ,"))
        if kind:
            self.signs.append(Sign(len(self.words), kind))


def _stands_alone(word: str, following: str) -> bool:
    """Whether the next two characters rule out an abbreviation, an initial or a variable."""
    if len(word) == 1:
        return following[:1] == " " and following not in (" =", " +")
    return following[:1] != "." or word not in first_pieces()


@lru_cache(maxsize=20_000)
def _plain_word(written: str) -> str | None:
    """The word as it is said, unless a rule has to look at it."""
    word = written.lower()
    if len(word) == 1:
        return word if written in "aeouy" else None
    if not _VOWEL.search(word) or _ODD.search(word) or word in _doubtful():
        return None
    return word


@cache
def _doubtful() -> frozenset[str]:
    return frozenset(lookup("short-forms")) | word_class("spelled") | word_class("doubtful")


@cache
def _sign_names(level: PunctuationLevel) -> dict[str, str]:
    levels = {"none": (), "some": ("some",), "all": ("some", "all")}[level]
    return {row[0]: row[1] for row in rows("signs") if row[2] in levels} if levels else {}
