"""A text spelled out, character by character."""

import re
import unicodedata

from engine.text.cleaning import clean
from engine.text.language import phrase
from engine.text.locales import Conventions
from engine.text.passage import Passage
from engine.text.phrasing import Sign, Spoken
from engine.text.scanner import Scan
from engine.text.spelling import character_name

# A character with its combining marks, a flag, or an emoji with its tones and joined parts.
_CHARACTER = re.compile(
    "[\U0001f1e6-\U0001f1ff]{2}"
    "|.(?:[\u0300-\u036f\ufe0f\u20e3\U0001f3fb-\U0001f3ff\U000e0020-\U000e007f]|\u200d[\u2600-\u27bf\U0001f300-\U0001faff]){0,12}",
    re.DOTALL,
)


def is_one_character(text: str) -> bool:
    """Whether a text is a single character, as a key's echo is."""
    return _CHARACTER.fullmatch(text) is not None


def spell_out(text: str, conventions: Conventions) -> tuple[list[Spoken], list[Sign]]:
    """The names of a text's characters, with a breath between them and a longer one for white space."""
    words: list[Spoken] = []
    signs: list[Sign] = []
    for found in _CHARACTER.finditer(text):
        if found[0].isspace() and len(text) > 1:
            signs.append(Sign(len(words), ";"))
        else:
            words += [(word, *found.span()) for word in _name(found[0], conventions).split()]
            signs.append(Sign(len(words), ","))
    return words, signs


def _name(character: str, conventions: Conventions) -> str:
    if name := character_name(character.replace("\ufe0f", "") or character):
        return name
    plain = clean(character).text
    names = [character_name(part) for part in plain]
    if all(names):
        return " ".join(filter(None, names))
    said = " ".join(word for word, _, _ in Scan(Passage(plain, conventions), "all").words)
    return said or (phrase("symbol") if unicodedata.category(character[0])[0] in "LNPS" else "")
