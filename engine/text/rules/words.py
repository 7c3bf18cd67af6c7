"""Runs of letters that are not plain words, read with the signs and digits that belong to them."""

import re

from engine.text.language import LETTER, LONGEST_WORD, UPPER, WORD_END, lookup, phrase, word_class
from engine.text.numerals import digit_group, long_code
from engine.text.passage import Passage, Reading
from engine.text.rules.acronyms import word_said
from engine.text.rules.lone_letters import lone_letter
from engine.text.spelling import letter_names

_RUN = re.compile(rf"{LETTER}{{1,{LONGEST_WORD}}}")
_JOINED = re.compile(rf"({LETTER}{{1,20}})(?:['’]({LETTER}{{1,20}})|@(s?){WORD_END}(?!\.\w))")
_BOTH_GENDERS = re.compile(rf"({LETTER}{{2,20}}?)(os?|es|)(?:/(as?)|\((as?|e?s)\)){WORD_END}")
_DOTTED = re.compile(rf"(?:[{UPPER}]\.){{2,12}}(?:[{UPPER}]{WORD_END})?")
_SERIAL = re.compile(r"-?(\d{1,60})(?![.,:/]\d|\d|[ºª%])")


def joined_word(passage: Passage, start: int) -> Reading | None:
    """O'Donnell, McDonald's, amig@s, señor/a, alumno(s)."""
    if found := _JOINED.match(passage.text, start):
        if found[2] is None:
            return Reading(found.end(), f"{found[1].lower()}o{found[3]}") if len(found[1]) > 1 else None
        return Reading(found.end(), word_said((found[1] + found[2]).lower()))
    if found := _BOTH_GENDERS.match(passage.text, start):
        first, ending = (found[1] + found[2]).lower(), found[3] or found[4]
        second = first + ending if ending[0] != "a" else found[1].lower() + ending
        return Reading(found.end(), f"{word_said(first)} {phrase('or')} {word_said(second)}")
    return None


def dotted_acronym(passage: Passage, start: int) -> Reading | None:
    """D.N.I., O.N.U., J.R.R."""
    found = _DOTTED.match(passage.text, start)
    if found is None:
        return None
    letters = found[0].replace(".", "")
    return Reading(found.end(), word_said(letters) if len(letters) > 2 else letter_names(letters))


def letters(passage: Passage, start: int) -> Reading | None:
    """Any run of letters, with the digits that belong to it: ONU, DNI, iPhone, MP3, COVID-19."""
    found = _RUN.match(passage.text, start)
    if found is None:
        return None
    written, end = found[0], found.end()
    serial = _SERIAL.match(passage.text, end)
    if len(written) == 1 and not serial:
        return lone_letter(passage, start)
    if serial and (
        written.lower() in word_class("time_zone") or (written in "xy" and "=" in passage.text[end : end + 20])
    ):
        serial = None
    if serial is None:
        return Reading(end, _in_context(passage, start, written))
    said = (
        letter_names(written) if len(written) <= 2 and (written.isupper() or len(written) == 1) else word_said(written)
    )
    return Reading(serial.end(), f"{said} {serial_said(serial[1])}")


def serial_said(digits: str) -> str:
    """The digits of a name or a code: a number if they are few."""
    is_year_or_round = len(digits) == 4 and (digits[:2] in ("19", "20") or digits.endswith("00"))
    return digit_group(digits) if len(digits) <= 3 or is_year_or_round else long_code(digits)


def _in_context(passage: Passage, start: int, written: str) -> str:
    lower = written.lower()
    if written in lookup("chat-letters"):
        return lookup("chat-letters")[written]
    if written.isupper() and len(written) <= 4:
        if passage.character(start - 1).isdigit() and len(written) <= 3:
            return letter_names(written)
        neighbours = (passage.before(start)[0], passage.after(start + len(written))[0])
        shouted = any(len(word) > 1 and word.isupper() and word.isalpha() for word in neighbours)
        is_word = lower in word_class("short_word") or lower == "sos"
        if shouted and is_word:
            return lookup("short-forms").get(lower, lower)
    return word_said(written)
