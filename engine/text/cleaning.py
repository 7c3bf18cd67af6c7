"""A sentence in plain characters, each of which remembers the code points that it came from."""

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from engine.text.language import LOWER, UPPER, lookup

_UNUSUAL = re.compile(rf"[^ -~\n{LOWER}{UPPER}¿¡«»—–…“”‘’€ºª°]|-\n|~")
# What is joined before single characters are looked at: a word cut at a line's end, and accents set apart.
_CLUSTER = re.compile(
    rf"(?P<cut>(?<=[{LOWER}])[-\xad\ufffe\x02‐]\r?\n[ \t]*(?=[{LOWER}]))"
    rf"|(?P<silent>(?<=[{LOWER}{UPPER}])[ʼʻ](?=[{LOWER}{UPPER}]))"
    r"|(?P<apart>´[aeiouıAEIOU]|˜[nN]|¨[uU])"
    r"|(?P<marked>[^\W\d_][\u0300-\u036f]+)"
    rf"|[^ -~\n{LOWER}{UPPER}]"
)
# Where hyphens open or close phrases, one at a line's end cuts no word.
_HYPHEN_AS_DASH = re.compile(rf"[{LOWER}]-[,.;:]|(?<![^ \n])-[{LOWER}]")
_COMBINING = {"´": "\u0301", "˜": "\u0303", "¨": "\u0308"}
_SPANISH = re.compile(f"[{LOWER}{UPPER}]+")
# The joiner and the tag characters hold an emoji together; other invisible characters only get in the way.
_JOINER = "\u200d"
_FIRST_TAG = "\U000e0020"


class Cleaned(NamedTuple):
    """A text, and for each of its characters a span of the source; no spans if it is the source itself."""

    text: str
    spans: list[tuple[int, int]] | None = None

    def replaced(self, changes: list[tuple[int, int, str]]) -> "Cleaned":
        """This text with some stretches, given in order, replaced. New characters have their stretch's span."""
        if not changes:
            return self
        old = self.spans or [(place, place + 1) for place in range(len(self.text))]
        parts: list[str] = []
        spans: list[tuple[int, int]] = []
        position = 0
        for start, end, new in changes:
            parts += [self.text[position:start], new]
            spans += old[position:start]
            spans += [(old[start][0], old[end - 1][1])] * len(new)
            position = end
        return Cleaned("".join(parts) + self.text[position:], spans + old[position:])


def clean(source: str) -> Cleaned:
    """Composes accents, opens ligatures, folds foreign Latin letters and drops what is invisible."""
    # A space for a carriage return keeps every offset, which spares most Windows files the slow way.
    text = source.replace("\r\n", " \n") if "-\r" not in source else source
    if not _UNUSUAL.search(text):
        return Cleaned(text)
    changes = []
    hyphens_are_dashes = _HYPHEN_AS_DASH.search(source) is not None
    for found in _CLUSTER.finditer(source):
        written = found[0]
        if found["cut"] and written[0] == "-" and hyphens_are_dashes:
            plain = written.replace("\r", " ").replace("\t", " ")
        elif (
            found["cut"]
            or found["silent"]
            or (written == _JOINER and source[found.start() - 1 : found.start()].isalnum())
        ):
            plain = ""
        elif found["apart"]:
            is_apostrophe = written[0] == "´" and source[max(0, found.start() - 1) : found.start()] in (
                "O",
                "D",
                "d",
                "l",
                "L",
            )
            if is_apostrophe and written[1].isupper():
                plain = "'" + written[1]
            else:
                plain = _composed(written[1].replace("ı", "i") + _COMBINING[written[0]])
        elif found["marked"]:
            plain = _composed(written.replace("ı", "i"))
        else:
            plain = _plain(written)
        if plain != written:
            changes.append((found.start(), found.end(), plain))
    return Cleaned(source).replaced(changes)


def _composed(letter_with_marks: str) -> str:
    return _plain(unicodedata.normalize("NFC", letter_with_marks)[0])


@lru_cache(maxsize=4096)
def _plain(character: str) -> str:
    if _SPANISH.match(character):
        return character
    folds = lookup("folds")
    if character in folds:
        return folds[character]
    if character.lower() in folds:
        return folds[character.lower()].capitalize()
    category = unicodedata.category(character)
    if character.isspace():
        return "\n" if character in "\n\v\f\x85\u2028\u2029" else " "
    if category in ("Cc", "Cf", "Cs", "Cn", "Co") and character < "\U0001f000":
        return character if character == _JOINER else ""
    if "\u0300" <= character <= "\u036f" or "\ufe00" <= character <= "\ufe0f":
        return ""
    if category == "Nd":
        return str(unicodedata.digit(character))
    if character in "ºªµ" or character >= _FIRST_TAG:
        return character
    if category[0] == "L" or "\uff01" <= character <= "\uff5e" or "Ⓐ" <= character <= "ⓩ" or "㎀" <= character <= "㏆":
        compatible = unicodedata.normalize("NFKC", character)
        bare = "".join(part for part in unicodedata.normalize("NFD", compatible) if not unicodedata.combining(part))
        if bare.isascii() and bare.strip():
            return bare
    return character
