"""Abbreviations written with a full stop: whether one stands at a place, and what it says."""

import re
from functools import cache
from typing import NamedTuple

from engine.text.language import lookup, rows, word_class

# The most letters before one stop of an abbreviation.
LONGEST_PIECE = 7
_PIECE = re.compile(rf"[^\W\d_ºª]{{1,{LONGEST_PIECE}}}(?:[ºª]?\.[ºª°]?s?(?<!\.s))?")
_GAP = re.compile(r"[ \r]?\n|\s")
# The pieces that have no stop, in "et al." and "a. de C."
_WHOLE_WORDS = ("et", "de")
_NEXT = re.compile(r"[\s:]{0,4}([^\W_]+|\S)?")
_PREVIOUS = re.compile(r"([^\W_]+)\W{0,2}$")
_ROMAN = re.compile(r"[IVXLC]+")
# "a. de J. C." has the most pieces.
_MOST_PIECES = 4
_CONTEXT_CHARACTERS = 24


class Abbreviation(NamedTuple):
    """An abbreviation found in a text. One that `leads` into the next word cannot end a sentence."""

    end: int
    said: str
    leads: bool


@cache
def _entries() -> dict[str, list[list[str]]]:
    entries: dict[str, list[list[str]]] = {}
    for row in rows("abbreviations"):
        entries.setdefault(row[0].lower(), []).append(row)
    return entries


@cache
def first_pieces() -> frozenset[str]:
    """The letters before the first full stop of every abbreviation, in lower case."""
    return frozenset(written.partition(".")[0] for written in _entries())


def abbreviation_at(text: str, start: int) -> Abbreviation | None:
    """The longest abbreviation that begins at `start` and holds in its context."""
    found = None
    written, position = "", start
    for _ in range(_MOST_PIECES):
        piece = _PIECE.match(text, position)
        if piece is None:
            break
        written += piece[0]
        position = piece.end()
        # The last stop of "EE. UU." is often left out.
        unclosed = "." in written and "." not in piece[0] and (len(piece[0]) > 1 or text[piece.start() - 1] == ".")
        unclosed = unclosed or ("." in written and piece[0] == "C" and written[0].islower())
        for row in _entries().get(written.lower() + "." * unclosed, ()):
            if _holds(row, written, text, start, position):
                found = Abbreviation(position, row[1], row[2] not in ("any", "date"))
                break
        if "." not in piece[0] and piece[0] not in _WHOLE_WORDS:
            break
        if gap := _GAP.match(text, position):
            position = gap.end()
    return found


def _holds(row: list[str], written: str, text: str, start: int, end: int) -> bool:
    if row[0] != row[0].lower() and written not in (row[0], row[0].upper()):
        return False
    ahead = _NEXT.match(text, end)
    following = (ahead[1] if ahead else None) or ""
    behind = _PREVIOUS.search(text[max(0, start - _CONTEXT_CHARACTERS) : start])
    previous = behind[1] if behind else ""
    is_name = following[:1].isupper() and following.lower() not in word_class("opener")
    if _looks_like_initials(written) and is_name and row[2] == "any" and not previous.isdigit():
        return False
    if written.isupper() and written.count(".") == 1 and len(written) > 2 and previous.islower():
        # "la SEP." and "el PP." are acronyms at the end of a sentence.
        return written[:-1].lower() in lookup("short-forms")
    match row[2]:
        case "number":
            if row[0] == "no." and written.islower() and previous.lower() in word_class("before_adverb_no"):
                return False
            numeral = len(written) > 2 and row[0] != "no." and _ROMAN.fullmatch(following)
            return following[:1].isdigit() or bool(numeral)
        case "name":
            return _leads_a_name(written, previous, following, text[end : end + _CONTEXT_CHARACTERS])
        case "date":
            day_before = previous.isdigit() or (previous == "de" and text[max(0, start - 5) : start - 4].isdigit())
            return day_before or (following.isdigit() and previous.lower() not in word_class("leaning"))
        case "inside":
            return following[:1].islower() or following[:1].isdigit() or following in (",", ";", ")")
    if row[0] == "ss.":
        return previous == "y"
    if row[0] == "d.c." and written[0].isupper():
        return previous.isdigit() or bool(_ROMAN.fullmatch(previous))
    return True


def _looks_like_initials(written: str) -> bool:
    return written.isupper() and all(len(piece) <= 1 for piece in written.split("."))


def _leads_a_name(written: str, previous: str, following: str, rest: str) -> bool:
    if len(written) == 2:
        # "D. Juan" is a title; in "Franklin D. Roosevelt", "D. H. Lawrence" and "vitamina D." it is a letter.
        after_name = previous[:1].isupper() and previous.lower() not in word_class("before_don")
        after_name = after_name and following.lower() not in word_class("king") | word_class("given_name")
        if after_name or previous.lower() in word_class("labelled") or len(following) < 2:
            return False
        return following[0].isupper() and following.lower() not in word_class("opener")
    if written.isupper() and previous.lower() in ("el", "un", "del", "al", "la", "una"):
        return False
    if previous.isdigit() and written.islower():
        return False
    return following[:1].isupper() or (following[:1].isdigit() and written[0].isupper()) or rest.startswith(" de ")
