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
    written, (start, end) = found[0], found.span()
    certain = not written.isascii()
    previous = passage.before(start)[0]
    following = passage.after(end)[0]
    if written.islower() and not certain:
        is_item = following == ")" or passage.previous(start) == "("
        return (
            cardinal(number)
            if (is_item and written != "x")
            or (len(written) > 1 and written not in ("vi", "li", "xl", "xx", "xxx") and "l" not in written)
            else None
        )
    small = set(written) <= set("IVX")
    alone = not any(map(str.isalnum, passage.text[:start][-8:] + passage.text[end : end + 8])) and start <= 8
    heading = passage.starts_line(start) and following in (".", ")", "-", "—", ":") and small
    if (alone and (small or written not in word_class("not_numeral")) and written not in tuple("CDM")) or (
        heading and written != "X"
    ):
        return cardinal(number)
    noun = noun_after(passage, end)
    has_article = bool(article_gender(passage, start)) or previous.lower() == "su"
    in_capitals = following.isupper() and len(following) > 1
    if noun and not noun.endswith("s") or (noun and following.istitle()):
        doubtful = len(written) == 1 or written == "VI" or written in word_class("not_numeral")
        named = (
            following[0].isupper()
            and (has_article or not previous)
            and (small or written == "XL")
            and (has_article or not in_capitals)
        )
        if (
            (named or (has_article and not doubtful and noun in word_class("event")))
            and number <= 100
            or (has_article and small and noun in word_class("event"))
        ):
            return ordinal(number, gender_after(passage, end))
    if certain or (len(written) > 1 and written not in word_class("not_numeral") and (small or len(written) > 3)):
        is_verb = written == "VI" and (in_capitals or previous.isupper() or not previous.istitle() and not has_article)
        return (
            None
            if is_verb or (written in ("XX", "XI") and following.istitle() and not has_article and not previous)
            else cardinal(number)
        )
    if (
        written == "I"
        and previous.istitle()
        and len(previous) > 3
        and following in ("", ".", ",", ":", ")", "y")
        and not passage.after(end, 2)[1].istitle()
    ):
        return cardinal(number)
    return None
