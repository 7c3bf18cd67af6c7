"""Letters to sounds, by the ordered table of rules."""

import re
import unicodedata
from functools import cache
from typing import NamedTuple

from resources import read_table

STRESS = "ˈ"
_CLASSES = {"V": "[aeiouáéíóúü]", "E": "[eiéí]"}
# No rule looks further back, which keeps the time linear in a word's length.
_LOOK_BACK = 6


class Sound(NamedTuple):
    """One phone, and the letters that spell it: none for the first of two phones written with one letter."""

    letters: str
    phone: str
    accented: bool


class _Rule(NamedTuple):
    letters: str
    phones: tuple[str, ...]
    before: re.Pattern[str] | None
    after: re.Pattern[str] | None


@cache
def _rows() -> list[list[str]]:
    return read_table("phonetics/es/rules.tsv")


def _pattern(context: str, suffix: str = "") -> re.Pattern[str] | None:
    if context == "-":
        return None
    for name, letters in _CLASSES.items():
        context = context.replace(name, letters)
    return re.compile(context + suffix)


@cache
def _rules_for(letter: str) -> tuple[_Rule, ...]:
    return tuple(
        _Rule(letters, () if phones == "-" else tuple(phones.split()), _pattern(before, "$"), _pattern(after))
        for letters, phones, before, after in _rows()
        if letters[0] == letter
    )


def _nearest_letter(letter: str) -> str:
    """The letter itself where there are rules for it, else the plain letter under its marks, else a silent one."""
    for form in (letter, unicodedata.normalize("NFD", letter)[0]):
        if _rules_for(form):
            return form
    return "h"


def sounds(word: str) -> list[Sound]:
    """The sounds of a lower-case word. Silent letters go with the next sound, or with the last one."""
    plain = "".join(map(_nearest_letter, word))
    found: list[Sound] = []
    at = spelled_to = 0
    while at < len(plain):
        rule = next(
            rule
            for rule in _rules_for(plain[at])
            if plain.startswith(rule.letters, at)
            and (rule.before is None or rule.before.search(plain, max(0, at - _LOOK_BACK), at))
            and (rule.after is None or rule.after.match(plain, at + len(rule.letters)))
        )
        at += len(rule.letters)
        for count, phone in enumerate(rule.phones, 1):
            end = at if count == len(rule.phones) else spelled_to
            found.append(Sound(word[spelled_to:end], phone.removeprefix(STRESS), phone.startswith(STRESS)))
            spelled_to = end
    if found and spelled_to < len(word):
        found[-1] = found[-1]._replace(letters=found[-1].letters + word[spelled_to:])
    return found
