"""Units of measure, with their powers and rates."""

import re
from functools import cache
from typing import NamedTuple

from engine.text.language import LETTER, LOWER, WORD_END, phrase, rows, word_class
from engine.text.numerals import Gender, cardinal
from engine.text.passage import Passage, Reading

_SYMBOL = re.compile(
    rf"([MG]b/s|[°º] ?[CFKc](?!{LETTER})|[%‰°′″¢]|[µk]?Ω|µ?{LETTER}{{1,6}})(?:\^?([²³23])(?![\d,.]\d))?"
)
_PER = re.compile(r"\.? ?/ ?(?:(100) ?)?")
_NOUN = re.compile(rf"(?:u|{LETTER}[{LOWER}]{{2,20}}){WORD_END}")
# The stop of "5 kg. de arroz" shortens the unit and is no pause.
_OWN_STOP = re.compile(r"\.(?= [a-záéíóú(\d]|[,;:)/])")
_POWERS = {"²": "square", "2": "square", "³": "cubic", "3": "cubic"}


class Unit(NamedTuple):
    """What a number counts, and where its symbol ends."""

    end: int
    singular: str
    plural: str
    gender: Gender


@cache
def _units() -> dict[str, list[str]]:
    return {symbol: row for row in rows("units") for symbol in row[0].split()}


def unit_named(symbol: str) -> Unit:
    """The unit that a symbol of the table stands for."""
    row = _units()[symbol]
    return Unit(0, row[1], row[2], "f" if row[3] == "f" else "m" if row[3] else "")


def _simple_unit(passage: Passage, start: int) -> Unit | None:
    found = _SYMBOL.match(passage.text, start)
    symbol = found[1].replace(" ", "") if found else ""
    if found is None or symbol not in _units():
        return None
    unit, end = unit_named(symbol), found.end()
    if found[2] and symbol.lower().endswith(("m", "s", "ft", "mt")):
        power = phrase(_POWERS[found[2]])
        return Unit(end, f"{unit.singular} {power}", f"{unit.plural} {power}s", unit.gender)
    end = found.end(1)
    if symbol[-1].isalpha() and (
        passage.character(end).isalpha() or (passage.character(end) in "-'’" and passage.character(end + 1).isalpha())
    ):
        return None
    return unit._replace(end=end)


def rate_at(passage: Passage, start: int) -> Reading:
    """What follows a unit or an amount after slashes, as in /h and /mes; nothing if there is no slash."""
    said = ""
    while (slash := _PER.match(passage.text, start)) and len(said) < 60:
        if unit := _simple_unit(passage, slash.end()):
            name = f"{cardinal(int(slash[1]))} {unit.plural}" if slash[1] else unit.singular
            start = unit.end
        elif (noun := _NOUN.match(passage.text, slash.end())) and (
            " " not in slash[0] or noun[0] in word_class("rate")
        ):
            name = unit_named("ud").singular if noun[0] == "u" else noun[0].lower()
            start = noun.end()
        else:
            break
        said += f" {phrase('per')} {name}"
    return Reading(start, said)


def with_rate(passage: Passage, unit: Unit) -> Unit:
    """A unit together with the rate and the shortening stop that follow it."""
    end, rate = rate_at(passage, unit.end)
    if passage.character(end - 1).isalpha() and _OWN_STOP.match(passage.text, end):
        end += 1
    return Unit(end, unit.singular + rate, unit.plural + rate, unit.gender)


def unit_after(passage: Passage, start: int, end: int) -> Unit | None:
    """The unit after the number written from `start` to `end`."""
    position = end + (passage.character(end) == " ")
    unit = _simple_unit(passage, position)
    if unit is None or not _is_meant(passage, start, passage.text[position : unit.end], unit.end):
        return None
    return with_rate(passage, unit)


def _is_meant(passage: Passage, start: int, symbol: str, end: int) -> bool:
    """Whether a symbol that is also a word, a letter or another unit is the unit here."""
    following = passage.following(end)
    if passage.character(end).isdigit() and symbol not in ("h", "min", "m"):
        return not symbol.isalpha()
    if symbol in ("ha", "has", "Ha"):
        return not following.endswith(("ado", "ido", "ído", "to", "cho", "so")) or following == "junto"
    if symbol == "A":
        near = passage.before(start, 6) + passage.after(end, 4)
        return not word_class("electric_cue").isdisjoint(word.lower() for word in near)
    if symbol in ("J", "N", "L", "V", "t", "s", "l", "g"):
        labels = not word_class("floor_cue").isdisjoint(word.lower() for word in passage.before(start, 2))
        is_year = end - start == len("1990s") or passage.previous(start) in ("los", "años", "'", "’")
        decade = symbol == "s" and is_year and passage.text[end - 2] == "0"
        return not labels and not decade
    return True


def lone_unit(passage: Passage, start: int) -> Reading | None:
    """A unit with no number before it: "el precio por m²", "en km/h"."""
    found = _SYMBOL.match(passage.text, start)
    if found is None or found[1] not in _units():
        return None
    simple = _simple_unit(passage, start)
    if simple is None or passage.character(simple.end).isdigit():
        return None
    has_power = simple.end > found.end(1) and found[1].islower()
    has_rate = passage.character(simple.end) == "/" and _simple_unit(passage, simple.end + 1) and found[1].islower()
    previous = passage.previous(start)
    after_scale = previous == "de" and passage.before(start, 2)[1] in word_class("scale")
    if not (has_power or has_rate or after_scale or len(_units()[found[1]]) > 4):
        return None
    unit = with_rate(passage, simple)
    singular = (
        previous in ("por", "el", "un", "una", "cada", "del", "al", "medio") or passage.following(unit.end).isdigit()
    )
    return Reading(unit.end, unit.singular if singular else unit.plural)
