"""Fractions, mixed numbers, and the other things that two numbers with a slash can be."""

import re
import unicodedata

from engine.text.agreement import gender_of, noun_after
from engine.text.language import phrase, word_class
from engine.text.numerals import cardinal, digit_group, part_name
from engine.text.passage import Passage, Reading
from engine.text.rules.units import Unit, unit_after

_NUMBER = r"[1-9]\d{0,2}(?:\.\d{3}){1,5}|\d{1,12}"
_FRACTION = re.compile(rf"(?:(\d{{1,4}})(?: y | |(?=[¼-¾⅐-⅞])))?(?:([¼-¾⅐-⅞])|({_NUMBER})/({_NUMBER})(?![/\d]|[.,]\d))")
_PLURAL_ENDING = re.compile(r"(?<=[aeiou][lnrs])es$|(?<=\w\w[aeo])s$")
_YEARS = range(1900, 2100)
# Above this, a numerator no smaller than its denominator is a pair of readings, like 120/80.
_LARGEST_IMPROPER = 12


def fraction(passage: Passage, start: int) -> Reading | None:
    """3/4, ½ taza, 1 1/2 kg; and Ley 39/2015, 120/80, página 2/5."""
    found = _FRACTION.match(passage.text, start)
    if found is None or passage.character(start - 1) == "/":
        return None
    written = unicodedata.normalize("NFKC", found[2]).split("⁄") if found[2] else [found[3], found[4]]
    above, below = (int(part.replace(".", "")) for part in written)
    link = None if found[2] else _link(passage, start, above, below, written)
    name = part_name(below) if below > 1 else None
    if link is not None or name is None:
        if found[1]:
            return None
        first, second = (digit_group(part.replace(".", "")) for part in written)
        return Reading(found.end(), f"{first} {phrase('over') if link is None else link} {second}")
    if found[1] and above >= below:
        return None
    unit = unit_after(passage, start, found.end()) or _noun_as_unit(passage, found.end())
    end = unit.end if unit else found.end()
    parts = f"{cardinal(above, 'm')} {name}{'s' * (above != 1)}"
    half = phrase("half_feminine" if unit and unit.gender == "f" else "half") if (above, below) == (1, 2) else ""
    if found[1]:
        return Reading(end, _mixed(int(found[1]), half or (name if (above, below) == (1, 4) else parts), unit))
    if unit is None:
        return Reading(end, half if half and passage.previous(start) == "y" else parts)
    if unit.singular == phrase("part"):
        feminine = phrase("third_feminine") if below == 3 else name[:-1] + "a"
        return Reading(found.end(), f"{cardinal(above, 'f')} {feminine}{'s' * (above != 1)}")
    return Reading(end, f"{half or parts} {phrase('of') if unit.gender and not half else ''} {unit.singular}")


def _mixed(whole: int, parts: str, unit: Unit | None) -> str:
    """A whole number and a fraction, with the unit between them: dos horas y media."""
    if unit is None or not unit.gender:
        return f"{cardinal(whole)} {phrase('and')} {parts} {unit.plural if unit else ''}"
    return f"{cardinal(whole, unit.gender)} {unit.singular if whole == 1 else unit.plural} {phrase('and')} {parts}"


def _link(passage: Passage, start: int, above: int, below: int, written: list[str]) -> str | None:
    """The word for the slash where the two numbers are no fraction."""
    near = {word.lower() for word in passage.before(start, 4)}
    is_season = above in _YEARS or not word_class("season_cue").isdisjoint(near)
    if is_season and below in (above + 1, (above + 1) % 100):
        return ""
    if not word_class("law_cue").isdisjoint(near) or (below in _YEARS and above > 2) or written[1][0] == "0":
        return phrase("slash")
    if not word_class("page_cue").isdisjoint(word.lower() for word in passage.before(start, 2)):
        return phrase("of")
    if not word_class("score_cue").isdisjoint(near) or (
        above >= below and (above > _LARGEST_IMPROPER or above == below > 4)
    ):
        return phrase("over")
    return None


def _noun_as_unit(passage: Passage, position: int) -> Unit | None:
    noun = noun_after(passage, position)
    end = position + 1 + len(noun)
    if not noun or passage.text[position:end].lower() != " " + noun:
        return None
    singular = noun.removesuffix("ones") + "ón" if noun.endswith("ones") else _PLURAL_ENDING.sub("", noun)
    if singular != noun:
        return Unit(end, singular, noun, gender_of(noun))
    return Unit(end, noun, noun + "s" if noun[-1] in "aeo" else noun.replace("ón", "on") + "es", gender_of(noun))
