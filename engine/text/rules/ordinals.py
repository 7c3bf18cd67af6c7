"""Ordinals, and degrees, whose signs people type for each other."""

import re

from engine.text.agreement import article_gender, gender_after, gender_of, noun_after
from engine.text.language import WORD_END, phrase, word_class
from engine.text.numerals import Gender, ordinal
from engine.text.passage import Passage, Reading
from engine.text.rules.figures import Figure, figure_at
from engine.text.rules.quantities import measured
from engine.text.rules.units import unit_after, unit_named

_ORDINAL = re.compile(
    rf"([1-9]\d{{0,2}}(?:[. ]\d{{3}})+|\d{{1,7}})(\.?)(?:([ºª°])(s{WORD_END})?|(er|e?r[oa]|[dtmvn][oa]|av[oa]|[oa])(s?){WORD_END})",
    re.IGNORECASE,
)
_RING = re.compile(r" ?[º°]")
_SCALE = re.compile(rf"( ?)([CFKc]){WORD_END}")
_BEARING = re.compile(
    rf" ?(?:(\d\d?(?:[.,]\d+)?) ?['’′] ?(?:(\d\d?(?:[.,]\d+)?) ?(?:''|[\"”″]))?)? ?([NSEOW]{WORD_END})?"
)
_POINTS = {"N": "north", "S": "south", "E": "east", "O": "west", "W": "west"}
# With nothing else to tell by, a larger number before a ring is a temperature or an angle.
_LARGEST_USUAL_ORDINAL = 20


def ordinal_number(passage: Passage, start: int) -> Reading | None:
    """1.º, 1ª, 1.er, 2do, 3ras."""
    found = _ORDINAL.match(passage.text, start)
    if found is None:
        return None
    number = int(re.sub(r"\D", "", found[1]))
    ending = (found[3] or found[5]).lower()
    noun = noun_after(passage, found.end())
    if ending in ("a", "o") and not found[2]:
        # "2a" is as often a door or an exercise.
        agrees = gender_after(passage, found.end()) == ("f" if ending == "a" else "m")
        if found[5].isupper() or not (agrees or (number == 1 and passage.following(found.end()) == "de")):
            return None
    elif found[5] and len(ending) == 2 and ending != "er" and not ordinal(number).endswith(ending[0] + "o"):
        if not (ending[0] == "v" and number > 10) and not (ending[0] == "m" and number > 10):
            return None
    gender: Gender = ""
    if ending[-1] in "aª" or (found[3] and noun and article_gender(passage, start) == "f" == gender_of(noun)):
        gender = "f"
    elif ending == "er" or (
        noun
        and gender_of(noun) == "m"
        and noun
        not in ("izq", "izquierdo", "derecho", "centro", "dcho", "interior", "exterior", "der", "eso", "bachillerato")
    ):
        gender = "m"
    if found[4] or found[6]:
        return Reading(found.end(), ordinal(number, "f" if gender == "f" else "") + "s")
    said = ordinal(number, gender)
    if ending == "er" and number == 11:
        said = ordinal(13).removesuffix(ordinal(3)) + ordinal(1, "m")
    return Reading(
        found.end(), said + " ," * (passage.starts_line(start) and not noun and passage.after(found.end())[0].istitle())
    )


def degrees(passage: Passage, start: int) -> Reading | None:
    """31ºC, -4°, 40°25'N; but not the 4º or 4° of a floor."""
    figure = figure_at(passage, start)
    ring = _RING.match(passage.text, figure.end) if figure else None
    if figure is None or ring is None:
        return None
    bearing = _BEARING.match(passage.text, ring.end())
    is_bearing = bearing is not None and bool(bearing[1] or (bearing[3] and (figure.decimals or figure.whole > 12)))
    if bearing and is_bearing:
        said = [measured(figure, unit_named("°"))]
        for group, symbol in ((1, "min"), (2, "s")):
            if bearing[group] and (part := figure_at(passage, bearing.start(group))):
                said.append(measured(part, unit_named(symbol)))
        return Reading(bearing.end(), " ".join([*said, phrase(_POINTS[bearing[3]]) if bearing[3] else ""]))
    if not _is_degrees(passage, start, figure, ring):
        return None
    unit = unit_after(passage, start, figure.end) or unit_named("°")._replace(end=ring.end())
    if passage.following(unit.end) == "grados":
        return Reading(unit.end, figure.said("m"))
    return Reading(unit.end, measured(figure, unit))


def _is_degrees(passage: Passage, start: int, figure: Figure, ring: re.Match[str]) -> bool:
    near = {word.lower() for word in passage.before(start, 7) + passage.after(ring.end(), 3)}
    cued = not word_class("degree_cue").isdisjoint(near)
    signed = passage.character(start - 1) in "-+" and not passage.character(start - 2).isalnum()
    if figure.decimals or signed or figure.whole == 0 or ring[0][0] == " ":
        return True
    if scale := _SCALE.match(passage.text, ring.end()):
        is_door = not word_class("floor_cue").isdisjoint(near) or (scale[1] and ring[0] == "º")
        return cued or figure.whole > 12 or not is_door
    following = passage.following(ring.end())
    noun = noun_after(passage, ring.end())
    if following in ("grados", "centígrados", "celsius", "fahrenheit", "bajo", "norte", "sur", "latitud", "longitud"):
        return True
    if (noun and not noun.endswith("s")) or passage.previous(start) in ("el", "del", "al", "la", "artículo", "art"):
        return False
    if following == "de" and passage.after(ring.end(), 2)[1].lower() in word_class("month"):
        return False
    if cued or passage.previous(start) in ("los", "unos"):
        return True
    if ring[0] == "°":
        return figure.whole > 12 or (
            word_class("floor_cue").isdisjoint(near) and following != "de" and len(following) != 1 + (following in ".,")
        )
    return figure.whole > _LARGEST_USUAL_ORDINAL and passage.previous(start) in (
        "a",
        "de",
        "hasta",
        "con",
        "y",
        "entre",
    )
