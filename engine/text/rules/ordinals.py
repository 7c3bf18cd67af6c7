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
    rf"([1-9]\d{{0,2}}(?:[. ]\d{{3}})+|\d{{1,7}})(\.?)"
    rf"(?:([ºª°])(s{WORD_END})?|(er|e?r[oa]|[dtmvn][oa]|av[oa]|[oa])(s?){WORD_END})"
    r"(?:\.(?= [^\W\d]))?",
    re.IGNORECASE,
)
_RING = re.compile(r" ?[º°]")
_SCALE = re.compile(rf"( ?)([CFKc]){WORD_END}")
_BEARING = re.compile(
    rf" ?(?:(\d\d?(?:[.,]\d+)?) ?['’′] ?(?:(\d\d?(?:[.,]\d+)?) ?(?:''|[\"”″]))?)? ?([NSEOW]{WORD_END})?"
)
_RANGE_END = re.compile(r"(?: [ay] |[-–/])(\d\d)[º°]")
_POINTS = {"N": "north", "S": "south", "E": "east", "O": "west", "W": "west"}
# With nothing else to tell by, a larger number before a ring is a temperature or an angle.
_LARGEST_USUAL_ORDINAL = 20
# Above this, a ring and a letter are a temperature or a bearing rather than a floor and a door.
_HIGHEST_FLOOR = 12


def ordinal_number(passage: Passage, start: int) -> Reading | None:
    """1.º, 1ª, 1.er, 2do, 3ras."""
    found = _ORDINAL.match(passage.text, start)
    if found is None:
        return None
    number, end = int(re.sub(r"\D", "", found[1])), found.end()
    if found[5] and not _letters_fit(passage, found, number):
        return None
    gender = _gender(passage, found)
    if found[4] or found[6]:
        return Reading(end, ordinal(number, "f" if gender == "f" else "") + "s")
    if number == 11 and found[5] == "er":
        return Reading(end, phrase("eleventh_short"))
    numbers_an_item = passage.starts_line(start) and passage.after(end)[0].istitle() and not noun_after(passage, end)
    return Reading(end, ordinal(number, gender) + " ," * numbers_an_item)


def _letters_fit(passage: Passage, found: re.Match[str], number: int) -> bool:
    """Whether the letters after a number end its ordinal: 2do does, 2mo and the 2A of a door do not."""
    ending = found[5].lower()
    if found[5] in ("A", "O"):
        return False
    if len(ending) == 1 and not found[2]:
        agrees = gender_after(passage, found.end()) == ("f" if ending == "a" else "m")
        return agrees or (number == 1 and passage.following(found.end()) == "de")
    if len(ending) != 2 or ending == "er":
        return True
    return ordinal(number).endswith(ending[0] + "o") or (ending[0] in "vm" and number > 10)


def _gender(passage: Passage, found: re.Match[str]) -> Gender:
    ending = (found[3] or found[5]).lower()
    noun = noun_after(passage, found.end())
    noun_gender = gender_of(noun) if noun and noun not in word_class("after_floor") else ""
    if (
        passage.starts_line(found.start())
        and passage.after(found.end())[0].istitle()
        and noun not in word_class("event")
    ):
        # "1º Madrid", in a table of results, is no adjective.
        noun_gender = ""
    # Keyboards that lack ª make people write "la 3º edición".
    mistyped = bool(found[3]) and noun_gender == "f" and article_gender(passage, found.start()) == "f"
    if ending[-1] in "aª" or mistyped:
        return "f"
    return "m" if ending == "er" or noun_gender == "m" else ""


def degrees(passage: Passage, start: int) -> Reading | None:
    """31ºC, -4°, 40°25'N; but not the 4º or 4° of a floor."""
    figure = figure_at(passage, start)
    ring = _RING.match(passage.text, figure.end) if figure else None
    if figure is None or ring is None:
        return None
    bearing = _BEARING.match(passage.text, ring.end())
    is_bearing = bearing is not None and bool(
        bearing[1] or (bearing[3] and (figure.decimals or figure.whole > _HIGHEST_FLOOR))
    )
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
    in_address = not word_class("floor_cue").isdisjoint(near)
    signed = passage.character(start - 1) in "-+" and not passage.character(start - 2).isalnum()
    if figure.decimals or signed or figure.whole == 0 or ring[0][0] == " ":
        return True
    if scale := _SCALE.match(passage.text, ring.end()):
        is_door = in_address or (scale[1] and ring[0] == "º")
        return cued or figure.whole > _HIGHEST_FLOOR or not is_door
    following = passage.following(ring.end())
    noun = noun_after(passage, ring.end())
    if following in word_class("after_degrees"):
        return True
    if (noun and not noun.endswith("s")) or passage.previous(start) in ("el", "del", "al", "la", "artículo", "art"):
        return False
    if following == "de" and passage.after(ring.end(), 2)[1].lower() in word_class("month"):
        return False
    upper_end = _RANGE_END.match(passage.text, ring.end())
    if cued or passage.previous(start) in ("los", "unos") or (upper_end and int(upper_end[1]) > _HIGHEST_FLOOR):
        return True
    if ring[0] == "°":
        is_door = len(following) == 1 and following.isalpha() and following not in "ayo"
        return figure.whole > _HIGHEST_FLOOR or not (is_door or in_address or following == "de")
    after_preposition = passage.previous(start) in ("a", "de", "hasta", "con", "y", "entre")
    return figure.whole > _LARGEST_USUAL_ORDINAL and after_preposition
