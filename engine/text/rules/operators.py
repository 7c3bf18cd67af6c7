"""Signs between and before numbers: minus, ranges, arithmetic and powers."""

import re
import unicodedata

from engine.text.language import lookup, phrase, word_class
from engine.text.numerals import cardinal
from engine.text.passage import Passage, Reading

_OPERAND_AFTER = re.compile(r" ?(?:[-(√]|[$€£] ?)?(?:[\d¼-¾]|[a-zπ](?![^\W\d]))")
_OPERAND_BEFORE = re.compile(r"(?:[\d)²³%¼-¾€º°ª]|\d ?(?:h|[ckm]?m|[ap]m)|(?<![^\W\d])[b-df-np-tv-xzπ]) ?$")
_SUPERSCRIPT = re.compile(r"(⁻?)([⁰¹²³⁴-⁹]{1,6})")
_AMOUNT = re.compile(r"[$€£]?[\d¼-¾⅐-⅞]")
# How far an equals sign may be for a dash or a slash to be arithmetic.
_EQUATION_REACH = 30


def operator(passage: Passage, start: int) -> Reading | None:
    """A sign whose meaning comes from the numbers around it."""
    text, sign, end = passage.text, passage.text[start], start + 1
    left = _OPERAND_BEFORE.search(text, max(0, start - 6), start) is not None
    right = _OPERAND_AFTER.match(text, end) is not None
    in_equation = "=" in text[max(0, start - _EQUATION_REACH) : end + _EQUATION_REACH]
    key = None
    if sign == "." and passage.character(start - 1) == " " and passage.character(end).isdigit():
        key = "point"
    elif sign in "-–":
        key = _dash(passage, start, left and right, in_equation)
    elif sign in "xX*·" and left and right and (sign != "·" or in_equation):
        key = "times" if passage.following(end)[:1].isdigit() or sign in "*·" else None
    elif sign in "/:" and left and right and in_equation:
        key = "divided_by"
    elif sign == "^" and left and right:
        square = passage.following(end) in ("2", "3")
        return (
            Reading(end + 1, phrase("power_" + text[end]))
            if square and text[end] != " "
            else Reading(end, phrase("power"))
        )
    elif (
        sign in "<>"
        and (right or (left and text[start - 1] == " "))
        and (sign == "<" or not passage.starts_line(start))
    ):
        return Reading(end, lookup("signs")[sign])
    elif sign == "~" and _AMOUNT.match(text, end):
        return Reading(end, lookup("signs")["≈"])
    elif sign == "#" and passage.following(end)[:1].isdigit() and not (passage.starts_line(start) and text[end] == " "):
        key = "number"
    return Reading(end, phrase(key)) if key else None


def _dash(passage: Passage, start: int, between: bool, in_equation: bool) -> str | None:
    before, after = passage.character(start - 1), passage.character(start + 1)
    if between and in_equation:
        return "minus"
    if before in " \n(=:[*/×" and _AMOUNT.match(passage.text, start + 1):
        return "minus"
    if passage.previous(start) in word_class("time_zone") and after.isdigit():
        return "minus"
    if not between or not _AMOUNT.match(passage.text, start + 1 + (after == " ")) or (before == " ") != (after == " "):
        return None
    if before.isalpha() and not any(map(str.isdigit, passage.text[max(0, start - 4) : start])):
        return None
    near = [word.lower() for word in passage.before(start, 4)]
    if "-" in near[1:2] or passage.after(start + 1, 2)[1] == "-" or "#" in near:
        return None
    return "and" if "entre" in near[:2] else "to"


def superscript(passage: Passage, start: int) -> Reading | None:
    """A power after a number or a variable; a note's mark after a word."""
    found = _SUPERSCRIPT.match(passage.text, start)
    if found is None:
        return None
    number = int(unicodedata.normalize("NFKC", found[2]))
    previous = passage.previous(start)
    if not (found[1] or previous.isdigit() or previous == ")" or (len(previous) == 1 and previous.isalpha())):
        return Reading(found.end(), f", {phrase('note')} {cardinal(number)} ," if previous else cardinal(number))
    if number in (2, 3) and not found[1]:
        return Reading(found.end(), phrase(f"power_{number}"))
    return Reading(found.end(), f"{phrase('power')} {phrase('minus') * bool(found[1])} {cardinal(number)}")
