"""A number and what it counts: a unit, a noun, or nothing."""

import re

from engine.text.agreement import counted_gender, gender_after, noun_after
from engine.text.language import phrase
from engine.text.numerals import cardinal, digit_by_digit
from engine.text.passage import Passage, Reading
from engine.text.rules.figures import Figure, figure_at
from engine.text.rules.scales import scale_after, scaled
from engine.text.rules.units import Unit, rate_at, unit_after, unit_named

_SERIES = re.compile(r"\d{1,4}(?:([.,])\d{1,4})(?:\1\d{1,4}){1,20}")
_MINUTE_MARK = re.compile(r"['’](?![\w'’])(?!.{0,2}$)|['’](?=\d\d?(?:\"|''|″))")
_SECOND_MARK = re.compile(r"''|[\"”″]")
_DECADE = re.compile(r"(?<=0)['’]?s\b")
# How far back an opening quotation mark is looked for.
_QUOTE_REACH = 80
_ITEM_STOP = re.compile(r"(?:\.-|[.)])(?= )")


def quantity(passage: Passage, start: int) -> Reading | None:
    """Any number, agreeing with its unit or noun."""
    figure = figure_at(passage, start)
    if figure is None:
        return None
    if scale := scale_after(passage, figure.end):
        unit = unit_after(passage, start, scale.end)
        if unit:
            return Reading(unit.end, f"{scaled(figure, scale.said, unit.gender, counts=True)} {unit.plural}")
        shortened = not passage.text[figure.end : scale.end].strip().lower().startswith(scale.said)
        counts = shortened and bool(noun_after(passage, scale.end))
        return Reading(scale.end, scaled(figure, scale.said, gender_after(passage, scale.end), counts))
    if unit := unit_after(passage, start, figure.end) or _marked_unit(passage, start, figure.end):
        return Reading(unit.end, measured(figure, unit))
    if (
        len(figure.digits) > 1
        and figure.digits[0] == "0"
        and not figure.decimals
        and not noun_after(passage, figure.end)
    ):
        return Reading(figure.end, digit_by_digit(figure.digits))
    if decade := _DECADE.match(passage.text, figure.end):
        return Reading(decade.end(), figure.said())
    if (stop := _ITEM_STOP.match(passage.text, figure.end)) and passage.starts_line(start):
        return Reading(stop.end(), f"{figure.said()} ,")
    gender = counted_gender(passage, start, figure.end, figure.whole)
    said = figure.said(gender)
    if figure.takes_of and noun_after(passage, figure.end).endswith("s"):
        said += " " + phrase("of")
    rate = rate_at(passage, figure.end)
    return Reading(rate.end, said + rate.said)


def measured(figure: Figure, unit: Unit) -> str:
    """A figure and its unit in words."""
    of = phrase("of") if figure.takes_of and unit.gender else ""
    return f"{figure.said(unit.gender)} {of} {unit.singular if figure.is_one else unit.plural}"


def series(passage: Passage, start: int) -> Reading | None:
    """Numbers joined by stops (a version, a section, a network address), or listed with commas and no spaces."""
    found = _SERIES.match(passage.text, start)
    if found is None or ((figure := figure_at(passage, start)) and figure.end >= found.end()):
        return None
    link = f" {phrase('point')} " if found[1] == "." else " , "
    groups = found[0].split(found[1])
    return Reading(found.end(), link.join(digit_by_digit(g) if g[0] == "0" else cardinal(int(g)) for g in groups))


def _marked_unit(passage: Passage, start: int, end: int) -> Unit | None:
    """Minutes, seconds and inches typed as quotation marks, where no quotation is open."""
    if passage.character(end) not in "'’\"”″":
        return None
    before = passage.text[max(0, start - _QUOTE_REACH) : start]
    if mark := _SECOND_MARK.match(passage.text, end):
        if before.rstrip().endswith(("'", "’", "′")) and before.rstrip()[-2:-1].isdigit():
            return unit_named("s")._replace(end=mark.end())
        if start <= _QUOTE_REACH and not any(quote in before for quote in '"“') and passage.previous(start) == "de":
            return unit_named("″")._replace(end=mark.end())
        return None
    is_minutes = _MINUTE_MARK.match(passage.text, end) or (passage.character(end) in "'’" and "°" in before[-4:])
    if not is_minutes or "‘" in before or " '" in " " + before:
        return None
    # A match's "en el 45'" names the minute and counts none.
    is_named = passage.previous(start) in ("el", "al", "minuto", "+")
    return Unit(end + 1, "", "", "") if is_named else unit_named("min")._replace(end=end + 1)
