"""Signs that are said in running text, and tokens with a set reading."""

import re
import unicodedata
from functools import cache

from engine.text.language import lookup, phrase, rows
from engine.text.numerals import cardinal
from engine.text.passage import Passage, Reading

_RULER = re.compile(r"([=+*_#~])\1{2,}")
_LONGEST_CHAT_SENTENCE = 160
_SUBSCRIPT = re.compile("[₀-₉]{1,6}")


@cache
def _set_phrases() -> dict[str, list[str]]:
    """What is written, longest first, by its first character."""
    found: dict[str, list[str]] = {}
    for written in sorted(lookup("set-phrases"), key=len, reverse=True):
        found.setdefault(written[0].lower(), []).append(written)
    return found


@cache
def _spoken_signs() -> dict[str, str]:
    return {row[0]: row[3] for row in rows("signs") if len(row) > 3}


def set_phrase(passage: Passage, start: int) -> Reading | None:
    """y/o, s/n, nº, I+D, :)."""
    for written in _set_phrases().get(passage.text[start].lower(), ()):
        end = start + len(written)
        found = passage.text[start:end]
        if written not in (found, found.lower()):
            continue
        following = passage.character(end)
        if written[-1].isalnum() and written[-1] not in "ºª" and (following.isalnum() or following == "/"):
            continue
        is_face = written[0] in ":;<" and written != "<="
        if is_face and (passage.character(start - 1).isdigit() or _closes_or_counts(passage, start, end)):
            continue
        return Reading(end, lookup("set-phrases")[written])
    return None


def _closes_or_counts(passage: Passage, start: int, end: int) -> bool:
    """Whether what looks like a face closes a parenthesis, opens one, or is a comparison."""
    before = passage.text[max(0, start - _LONGEST_CHAT_SENTENCE) : start]
    if passage.text[end - 1] == ")":
        # A long sentence may close a parenthesis that an earlier one opened.
        is_open = before.count("(") > before.count(")") or start > _LONGEST_CHAT_SENTENCE
        return passage.character(start - 1) != " " and is_open
    if passage.text[start] == "<":
        return (
            passage.following(end) in ("%", "años", "días", "meses", "h", "kg") or passage.character(end + 1).isdigit()
        )
    return passage.character(end).isalnum()


def symbol(passage: Passage, start: int) -> Reading | None:
    """A sign that a reader says aloud, such as + or ©."""
    sign, end = passage.text[start], start + 1
    if ruler := _RULER.match(passage.text, start, start + 200):
        return Reading(ruler.end(), ",") if sign in "=+" else None
    if sign == "/":
        tight = passage.character(start - 1).isalnum() and passage.character(end).isalnum()
        return Reading(end, phrase("slash")) if tight else None
    if sign in "+→✓" and passage.starts_line(start) and passage.character(end) == " " and len(passage.text) > end + 1:
        return None
    if sign == "=" and not passage.following(end):
        return Reading(end, lookup("signs")[sign])
    said = _spoken_signs().get(sign)
    return Reading(end, said) if said else None


def other_digit(passage: Passage, start: int) -> Reading | None:
    """A digit in a circle, a subscript, or any other character that stands for a number."""
    if subscript := _SUBSCRIPT.match(passage.text, start):
        return Reading(subscript.end(), cardinal(int(unicodedata.normalize("NFKC", subscript[0]))))
    character = passage.text[start]
    if character.isalpha() or not character.isnumeric():
        return None
    value = unicodedata.numeric(character)
    return Reading(start + 1, cardinal(int(value)) if value >= 0 and value.is_integer() else phrase("number"))
