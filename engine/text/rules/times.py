"""Times of day, lengths of time, and the other things that numbers with a colon can be."""

import re

from engine.text.language import WORD_END, phrase, word_class
from engine.text.numerals import cardinal, digit_group
from engine.text.passage import Passage, Reading
from engine.text.rules.figures import Figure, figure_at
from engine.text.rules.quantities import measured
from engine.text.rules.units import unit_named

# The stop of "a. m." and "h." is left to the sentence when it is the last character.
_STOP = r"(?:\.(?!$))?"
_TIME = re.compile(
    rf"([01]?\d|2[0-4])(?:([:.h])([0-5]\d)(?::([0-5]\d)(?:\.\d{{1,6}}(?=Z))?Z?)?)?(?![\d:]\d|\d|[.,]\d)"
    rf"(?: ?(?:([ap])\.? ?m{WORD_END}{_STOP}|(h|hs|hrs?){WORD_END}{_STOP}))?",
    re.IGNORECASE,
)
_BEFORE_COLON = re.compile(r"(\d{1,9}):")
_LENGTH = re.compile(r"(\d{1,3}):([0-5]\d)(?::([0-5]\d))?(?:[.,](\d{1,3}))?(?![\d:])")
_RANGE_START = re.compile(r"(?: a | ?[-–] ?| y )(?:las )?\d\d?[.:][0-5]\d ?(?:h\b|horas)")
_NOT_A_TIME = re.compile(r" ?(?:[%€$]|euros|pesos|dólares|k?m\b|kg|puntos|min)")


def time_of_day(passage: Passage, start: int) -> Reading | None:
    """16:45, 9.30 h, 14h30, 5 p. m."""
    found = _TIME.match(passage.text, start)
    if found is None or not _is_time(passage, start, found):
        return None
    hour, minutes, seconds = int(found[1]), int(found[3] or 0), int(found[4] or 0)
    end = found.end()
    if seconds:
        return Reading(end, _length(hour, minutes, seconds))
    half = (found[5] or "").lower()
    if half and (hour > 12 or hour == 0):
        hour, half = hour % 12 or 12, "p" if hour else "a"
    said = cardinal(hour, "f")
    if minutes:
        said += f" {phrase('and') * (minutes < 10)} {cardinal(minutes)}"
    following = [word.lower() for word in passage.after(end, 3)]
    says_more = following[0] in ("horas", "hora", "en") or following[:2] in (["de", "la"], ["del", "mediodía"])
    if half and following[:2] != ["de", "la"]:
        said += " " + phrase(_part_of_day(hour, half))
    elif hour != 1 and (found[6] or not (hour or minutes or says_more)):
        said += " " + unit_named("h").plural
    return Reading(end, said)


def colon_pair(passage: Passage, start: int) -> Reading | None:
    """What is no time of day: 1:50.000, 16:9, 43:12, Juan 3:16."""
    found = _BEFORE_COLON.match(passage.text, start)
    first = Figure(found.end(1), found[1]) if found else None
    second = figure_at(passage, found.end(), prefer_thousands=True) if found else None
    if first is None or second is None or passage.following(second.end) == "=":
        return None
    near = {word.lower() for word in passage.before(start, 3)}
    length = _LENGTH.match(passage.text, start)
    if length and length.end() >= second.end and word_class("ratio_cue").isdisjoint(near):
        if length[3]:
            said = _length(int(length[1]), int(length[2]), int(length[3]))
        else:
            said = f"{first.said()} , {digit_group(length[2])}"
        return Reading(length.end(), f"{said} {phrase('with')} {digit_group(length[4])}" if length[4] else said)
    link = "," if not word_class("verse_cue").isdisjoint(near) else phrase("to")
    return Reading(second.end, f"{first.said()} {link} {second.said()}")


def _is_time(passage: Passage, start: int, found: re.Match[str]) -> bool:
    if found[5]:
        return int(found[1]) <= 12 or bool(found[2])
    if not found[2]:
        return False
    previous = passage.before(start)[0]
    if found[2] == ":":
        is_verse = previous.istitle() and previous.lower() in word_class("verse_cue")
        return not is_verse and word_class("ratio_cue").isdisjoint(word.lower() for word in passage.before(start, 2))
    if found[2] == ".":
        if _NOT_A_TIME.match(passage.text, found.end()):
            return False
        cued = previous.lower() in word_class("before_time") or _RANGE_START.match(passage.text, found.end())
        return bool(cued or found[6]) or (passage.following(found.end()) == "horas" and previous in ("a", "y", "-"))
    return not passage.character(found.end()).isalpha()


def _part_of_day(hour: int, half: str) -> str:
    if hour == 12:
        return "night" if half == "a" else "noon"
    return "morning" if half == "a" else "afternoon" if hour < 8 else "night"


def _length(hours: int, minutes: int, seconds: int) -> str:
    counts = zip((hours, minutes, seconds), ("h", "min", "s"), strict=True)
    *first, last = [measured(Figure(0, str(count)), unit_named(unit)) for count, unit in counts if count or unit == "s"]
    return f"{' '.join(first)} {phrase('and') * bool(first)} {last}"
