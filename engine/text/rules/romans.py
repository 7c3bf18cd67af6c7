"""Roman numerals, where the context says that letters are one."""

import re
import unicodedata

from engine.text.agreement import article_gender, gender_after, gender_of, noun_after
from engine.text.language import WORD_END, phrase, word_class
from engine.text.numerals import cardinal, ordinal
from engine.text.passage import Passage, Reading

_LETTERS = re.compile(rf"(?:[IVXLCDM]{{1,15}}|[ivxl]{{1,8}}){WORD_END}|[Ⅰ-ⅿ]{{1,8}}")
_VALID = re.compile(r"M{0,3}(?:CM|CD|D?C{0,3})(?:XC|XL|L?X{0,3})(?:IX|IV|V?I{0,4})")
_CENTURY = re.compile(r"(ss?)\. ?(?=[IVX]{1,5}\b)", re.IGNORECASE)
_ENDING = re.compile(r"\.?([ºª])")
_VALUES = {"I": 1, "V": 5, "X": 10, "L": 50, "C": 100, "D": 500, "M": 1000}
# Kings, popes and centuries take an ordinal up to ten, and a cardinal after.
_LAST_ORDINAL = 10
# Nothing is in its hundred-and-first edition by a Roman numeral; larger ones are years or acronyms.
_LAST_EDITION = 100
# How many signs may decorate a heading's numeral on either side, as in -IV-.
_MARGIN = 8
_UNMISTAKABLE_SMALL = re.compile(r"(?!vi$|xi$|x+$)[ivx]{2,}")
_LINKS = frozenset({"y", "e", "o", "a", "al", ",", "-", "–", ".", "el", "del"})


def century_mark(passage: Passage, start: int) -> Reading | None:
    """The s. of s. XIX."""
    found = _CENTURY.match(passage.text, start)
    return Reading(found.end(1) + 1, phrase("century" if len(found[1]) == 1 else "centuries")) if found else None


def roman(passage: Passage, start: int) -> Reading | None:
    """siglo XX, Isabel II, III Congreso, a chapter's heading; but not MI, DI, MIL or vitamina C."""
    found = _LETTERS.match(passage.text, start)
    letters = unicodedata.normalize("NFKC", found[0]).upper() if found else ""
    if found is None or not _VALID.fullmatch(letters):
        return None
    values = [_VALUES[letter] for letter in letters]
    number = sum(
        -value if value < following else value for value, following in zip(values, [*values[1:], 0], strict=True)
    )
    if ending := _ENDING.match(passage.text, found.end()):
        return Reading(ending.end(), ordinal(number, "f" if ending[1] == "ª" else "")) if number < 40 else None
    said = _after_cue(passage, found, number) or _without_cue(passage, found, number)
    if said and passage.text.startswith(". ", found.end()) and passage.starts_line(start):
        return Reading(found.end() + 1, said + " ,")
    return Reading(found.end(), said) if said else None


def _cue(passage: Passage, start: int) -> str:
    """The word that governs a numeral, looking back over the others of a list: siglos XV y XVI."""
    words = passage.before(start, 8)
    for index, word in enumerate(words):
        if word.lower() not in _LINKS and not _LETTERS.fullmatch(word):
            listed = any(_LETTERS.fullmatch(other) for other in words[:index])
            shortened = words[:index] == ["."] and len(word) <= 3
            return word if index == 0 or listed or shortened else ""
    return ""


def _after_cue(passage: Passage, found: re.Match[str], number: int) -> str | None:
    written, cue = found[0], _cue(passage, found.start())
    lower = cue.lower()
    if lower in word_class("king") or lower in word_class("queen"):
        following = passage.after(found.end(), 2)
        is_initial = len(written) == 1 and following[0] == "." and following[1].istitle()
        if is_initial or number > 30 or (written.islower() and written in ("vi", "x")):
            return None
        return (
            ordinal(number, "f" if lower in word_class("queen") else "")
            if number <= _LAST_ORDINAL
            else cardinal(number)
        )
    if lower not in word_class("numeral_cue"):
        return None
    if written in ("C", "D", "M", "l") or (written in word_class("not_numeral") and lower not in ("capítulo", "cap")):
        return None
    if written in ("L", "X", "x", "vi") and lower not in word_class("long_series"):
        return None
    if lower in word_class("ordinal_cue") and number <= _LAST_ORDINAL:
        return ordinal(number, "f" if gender_of(lower) == "f" else "")
    return cardinal(number)


def _without_cue(passage: Passage, found: re.Match[str], number: int) -> str | None:
    written = found[0]
    if written.isascii() and written.islower():
        is_item = passage.following(found.end()) == ")" and written != "x"
        return cardinal(number) if is_item or _UNMISTAKABLE_SMALL.fullmatch(written) else None
    if _is_heading(passage, found):
        return cardinal(number)
    if number <= _LAST_EDITION and _numbers_an_event(passage, found):
        return ordinal(number, gender_after(passage, found.end()))
    return cardinal(number) if not written.isascii() or _is_nothing_else(passage, found) else None


def _is_small(written: str) -> bool:
    return set(written) <= set("IVX")


def _is_heading(passage: Passage, found: re.Match[str]) -> bool:
    """Whether the numeral stands alone, or numbers an item at the start of a line."""
    written, (start, end) = found[0], found.span()
    if start <= _MARGIN and not any(map(str.isalnum, passage.text[:start] + passage.text[end : end + _MARGIN])):
        return _is_small(written) or (written not in word_class("not_numeral") and written not in ("C", "D", "M"))
    if passage.character(start - 1) + passage.character(end) == "--" and not passage.character(start - 2).isalnum():
        return _is_small(written)
    closed = passage.following(end) in (".", ")", "-", "—", ":")
    closed = closed and not (written == "V" and passage.after(end, 2)[1].islower())
    return closed and _is_small(written) and written != "X" and passage.starts_line(start)


def _numbers_an_event(passage: Passage, found: re.Match[str]) -> bool:
    """Whether it is the ordinal of the noun after it: la II Guerra Mundial, su XXV aniversario."""
    written, (start, end) = found[0], found.span()
    noun = noun_after(passage, end)
    if not noun or not (_is_small(written) or written == "XL" or written not in word_class("not_numeral")):
        return False
    previous = passage.previous(start)
    has_article = bool(article_gender(passage, start)) or previous == "su"
    if noun in word_class("event"):
        return has_article or not previous or len(written) > 1
    is_name = passage.after(end)[0].istitle()
    return is_name and _is_small(written) and (has_article or (not previous and written not in ("VI", "XI", "X", "I")))


def _is_nothing_else(passage: Passage, found: re.Match[str]) -> bool:
    """Whether the letters can hardly be a word, an acronym or an initial."""
    written, (start, end) = found[0], found.span()
    previous, (following, further) = passage.before(start)[0], passage.after(end, 2)
    after_name = previous.istitle() and len(previous) > 3
    if written == "I":
        return after_name and following in ("", ".", ",", ":", ")", "y") and not further.istitle()
    if written == "VI":
        return not following.isupper() and (after_name or previous in ("el", "del", "al"))
    if written == "XI" and following.istitle():
        return False
    return len(written) > 1 and written not in word_class("not_numeral") and (_is_small(written) or len(written) > 3)
