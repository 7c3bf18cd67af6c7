"""Dates: day first, ISO, and with the month in letters."""

import re
from functools import cache

from engine.text.language import LETTER, WORD_END, phrase, rows, word_class
from engine.text.numerals import cardinal, ordinal
from engine.text.passage import Passage, Reading

_END = r"(?!\d|[-/.,]\d)"
_DAY_FIRST = re.compile(rf"(\d\d?)([-/.])(\d\d?|{LETTER}{{1,10}})\.?\2([12]\d{{3}}|\d\d)(?!\d|\2\d)")
_ISO = re.compile(r"([12]\d{3})([-/.])(\d\d?)\2(\d\d?)(?!\d|\2\d)(T(?=\d\d:))?")
_DAY_AND_MONTH = re.compile(rf"(\d\d?)/(\d\d?){_END}")
_MONTH_AND_YEAR = re.compile(rf"(\d\d?)[-/]((?:19|20)\d\d){_END}")
_WITH_NAME = re.compile(
    rf"(\d\d?)(?: de | |[-/])({LETTER}{{3,10}}){WORD_END}(?:(\.?,? )([12]\d{{3}}){_END}(?! ?[€%]))?"
)
_AFTER_NAME = re.compile(rf"(\d\d?),? ([12]\d{{3}}){_END}")
_ROMAN_MONTHS = ("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii")
_DAYS = range(1, 32)
# A year of two digits up to this is taken to be of this century; a later one is said as written.
_LATEST_SHORT_YEAR = 35


@cache
def _months() -> dict[str, str]:
    months = {}
    for number, (name, short_forms) in enumerate(rows("months"), 1):
        for written in (name, str(number), f"{number:02}", _ROMAN_MONTHS[number - 1], *short_forms.split()):
            months[written] = name
    return months


def date(passage: Passage, start: int) -> Reading | None:
    """07/03/2025, 2025-03-07, 15-ene-24, el 12/03, 03/2025."""
    text, months = passage.text, _months()
    if (found := _ISO.match(text, start)) and found[3] in months and int(found[4]) in _DAYS:
        return Reading(found.end(), _said(found[4], found[3], found[1]) + " ," * bool(found[5]))
    if found := _DAY_FIRST.match(text, start):
        day, separator, month, year = found.groups()
        if month.lower() not in months and month.isdigit():
            day, month = month, day
        is_version = separator == "." and len(year) == 2 and (len(day) + len(month) < 4 or _is_labelled(passage, start))
        if month.lower() in months and int(day) in _DAYS and not is_version:
            return Reading(found.end(), _said(day, month.lower(), year))
    if (found := _DAY_AND_MONTH.match(text, start)) and found[2] in months and int(found[1]) in _DAYS:
        previous = passage.previous(start - 2 * text.endswith(": ", 0, start))
        padded = "0" in (found[1][0], found[2][0])
        is_part = passage.following(found.end()) in ("de", "del", "partes") and int(found[1]) < int(found[2])
        if padded or (previous in word_class("date_cue") and not is_part):
            return Reading(found.end(), _said(found[1], found[2]))
    if (found := _MONTH_AND_YEAR.match(text, start)) and found[1] in months and len(found[1]) == 2:
        near = (word.lower() for word in passage.before(start, 4))
        if word_class("law_cue").isdisjoint(near):
            return Reading(found.end(), f"{months[found[1]]} {phrase('of')} {cardinal(int(found[2]))}")
    return None


def named_date(passage: Passage, start: int) -> Reading | None:
    """A day beside its month's name: 1 de mayo, 31 marzo, 15 ene 2024, junio 11, 2000."""
    found = _WITH_NAME.match(passage.text, start)
    if found and found[2].lower() in _months() and found[2].lower() not in _ROMAN_MONTHS and int(found[1]) in _DAYS:
        month = found[2].lower()
        if month in word_class("month") and " de " in found[0] and not found[4]:
            return Reading(found.end(1), _day(found[1]))
        is_noun = month in ("mar", "set") and " " in found[0] and passage.character(found.end()) != "."
        if found[4] or not is_noun:
            end = found.end()
            shortened = month not in word_class("month") and not found[4] and passage.character(end) == "."
            return Reading(end + (shortened and end + 1 < len(passage.text)), _said(found[1], month, found[4]))
    if (found := _AFTER_NAME.match(passage.text, start)) and passage.previous(start) in word_class("month"):
        return Reading(found.end(), f"{_day(found[1])} {phrase('of')} {cardinal(int(found[2]))}")
    return None


def _is_labelled(passage: Passage, start: int) -> bool:
    return passage.previous(start) in word_class("label")


def _day(day: str) -> str:
    # Spain also says "uno de mayo", but "primero" is right everywhere.
    return ordinal(1) if int(day) == 1 else cardinal(int(day))


def _said(day: str, month: str, year: str | None = None) -> str:
    said = f"{_day(day)} {phrase('of')} {_months()[month]}"
    if year is None:
        return said
    if len(year) == 2 and int(year) > _LATEST_SHORT_YEAR:
        return f"{said} {phrase('of_the')} {cardinal(int(year))}"
    return f"{said} {phrase('of')} {cardinal(int(year) + 2000 * (len(year) == 2))}"
