"""Telephone numbers, accounts and other codes, which are said digit by digit."""

import re

from engine.text.agreement import noun_after
from engine.text.language import phrase, word_class
from engine.text.numerals import MOST_DIGITS, digit_by_digit, long_code
from engine.text.passage import Passage, Reading
from engine.text.rules.currencies import currency_at
from engine.text.rules.figures import figure_at
from engine.text.rules.units import unit_after
from engine.text.spelling import letter_names

_GROUPS = re.compile(r"(\+ ?)?(?:\(\+?\d{1,4}\) ?)?\d{1,60}(?:(?:[-. ]| ?\(\d{1,4}\) ?)\d{1,20}){0,10}")
_DIGITS = re.compile(r"\d+")
_IBAN = re.compile(r"([A-Z]{2})(\d\d(?: ?\d{4}){3,7}(?: ?\d{1,3})?)(?!\w)")
_IDENTITY = re.compile(r"(\d\d?\.?\d{3}\.?\d{3})(?:-?([A-Z])|-([\dk]))(?![\w$])")
_SPANISH_PHONE = re.compile(r"[6-9]\d\d(?:[ .-]?\d{3}[ .-]?\d{3}|(?:[ .-]\d\d){3})|9\d[ .-]\d{3}(?:[ .-]\d\d){2}")
_AMERICAN_PHONE = re.compile(r"\d{2,3} \d{3,4} \d{4}|\d{4}(?: \d{4}){2,}(?: \d{1,4})?|\d\d(?: \d\d){4}")
# From this many digits with no separator, a number that counts nothing is a code.
_SHORTEST_CODE = 10
_SHORTEST_PHONE = 7
_SHORTEST_PIN = 4


def code(passage: Passage, start: int) -> Reading | None:
    """612 345 678, +34 91 123 45 67, (55) 1234-5678, PIN 4821, 12345678Z."""
    identity = _IDENTITY.match(passage.text, start)
    if identity:
        return Reading(identity.end(), f"{_grouped(identity[1])} , {letter_names(identity[2] or identity[3])}")
    found = _GROUPS.match(passage.text, start)
    if found is None or found.end() - start < 3 or not _is_code(passage, found):
        return None
    return Reading(found.end(), f"{phrase('plus') * ('+' in found[0])} {_grouped(found[0])}")


def account(passage: Passage, start: int) -> Reading | None:
    """An international account number."""
    found = _IBAN.match(passage.text, start)
    return Reading(found.end(), f"{letter_names(found[1])} {_grouped(found[2])}") if found else None


def _grouped(written: str) -> str:
    return " , ".join(
        long_code(group) if len(group) > 5 else digit_by_digit(group) for group in _DIGITS.findall(written)
    )


def _cue(passage: Passage, start: int) -> str:
    """`phone` or `code` if one of the last few words says so, with only small words between."""
    for word in passage.before(start, 6):
        lower = word.lower()
        for kind in ("phone", "code"):
            if lower in word_class(f"{kind}_cue"):
                return kind
        if lower == "p":
            return "code" if "C.P" in passage.text[max(0, start - 8) : start].replace(" ", "") else ""
        if lower not in word_class("between_cue_and_code"):
            break
    return ""


def _is_code(passage: Passage, found: re.Match[str]) -> bool:
    written, (start, end) = found[0], found.span()
    groups = _DIGITS.findall(written)
    count = sum(map(len, groups))
    if len(groups[0]) > MOST_DIGITS:
        return True
    cue = _cue(passage, start) if count >= _SHORTEST_PIN else ""
    is_international = written[0] in "+(" and count >= _SHORTEST_PHONE
    if not (cue or is_international or _has_shape_of_code(written, groups)) or _is_amount(passage, start, end):
        return False
    figure = figure_at(passage, start + len(found[1] or ""))
    is_figure = figure is not None and figure.end == end
    if noun_after(passage, end).endswith("s") and (is_figure or len(groups) == 2):
        return False
    if written[0] in "+(":
        return is_international and not (is_figure and "." in written)
    if cue and not (figure and figure.decimals):
        may_be_amount = cue == "phone" or passage.previous(start) in ("de", "del") or "." in written
        return count >= _SHORTEST_PHONE or not may_be_amount or written[0] == "0"
    is_round = is_figure and ("." in written or written.endswith("000"))
    return _has_shape_of_code(written, groups) and not is_round


def _is_amount(passage: Passage, start: int, end: int) -> bool:
    """Whether decimals, a unit, a currency or a scale follow."""
    if passage.character(end) in ",:/" and passage.character(end + 1).isdigit():
        return True
    currency = currency_at(passage, end + (passage.character(end) == " "))
    return bool(currency or unit_after(passage, start, end)) or passage.following(end) in word_class("scale")


def _has_shape_of_code(written: str, groups: list[str]) -> bool:
    count = sum(map(len, groups))
    if _SPANISH_PHONE.fullmatch(written):
        return True
    if len(groups) == 1:
        return written[0] == "0" or count >= _SHORTEST_CODE
    if "." in written:
        return False
    if " " not in written:
        is_range = len(groups) == 2 and written[0] != "0" and _is_range(int(groups[0]), int(groups[1]))
        return count >= _SHORTEST_PHONE and not is_range
    if all(len(group) == 4 and group[:2] in ("18", "19", "20") for group in groups):
        return False
    return bool(_AMERICAN_PHONE.fullmatch(written)) or (
        "-" in written and count >= _SHORTEST_CODE and len(groups[-1]) == 4
    )


def _is_range(first: int, second: int) -> bool:
    """Years, pages or round amounts, as against the two halves of a telephone number."""
    years = max(first, second) < 2200 and abs(second - first) < 500
    return years or (first < second and (first % 10 == second % 10 == 0 or second - first < 200))
