"""The rules that read whatever is not a plain word, in the order in which they are tried."""

import re
from functools import cache

from engine.text.abbreviations import abbreviation_at
from engine.text.language import LETTER
from engine.text.passage import Passage, Reading, Rule

_LETTERS = re.compile(f"{LETTER}{{1,8}}")
_LETTER_CONTEXT = re.compile(rf"{LETTER}{{1,5}}+(?:[$¥/²³^]|\.? {{0,3}}-?\d)|[kcmµKCMGTHh]")
_ADDRESS_AHEAD = re.compile(r"[\w+-]{1,41}+(?:[.@]\w|:[/\\\w])")


def read_token(passage: Passage, start: int) -> Reading | None:
    """The reading of the token at `start`, or None if it is punctuation."""
    character = passage.text[start]
    if "0" <= character <= "9":
        rules = _for_digits()
    elif _LETTERS.match(character):
        rules = _for_letters()
    else:
        rules = _for_signs()
    for rule in rules:
        if reading := rule(passage, start):
            return reading
    return None


# Each kind of token loads only its own rules, since compiling their patterns is most of the time to first sound.


@cache
def _for_digits() -> tuple[Rule, ...]:
    from engine.text.rules import codes, dates, fractions, money, ordinals, quantities, symbols, times

    return (
        symbols.set_phrase,
        _address,
        dates.date,
        times.time_of_day,
        times.colon_pair,
        dates.named_date,
        codes.code,
        ordinals.degrees,
        ordinals.ordinal_number,
        fractions.fraction,
        quantities.series,
        money.sign_last,
        quantities.quantity,
    )


@cache
def _for_letters() -> tuple[Rule, ...]:
    from engine.text.rules import operators, romans, symbols, words

    return (
        symbols.set_phrase,
        _address,
        romans.century_mark,
        _measure,
        _abbreviation,
        operators.operator,
        romans.roman,
        words.dotted_acronym,
        words.joined_word,
        words.letters,
    )


@cache
def _for_signs() -> tuple[Rule, ...]:
    from engine.text.rules import operators, symbols

    return (symbols.set_phrase, operators.operator, operators.superscript, _rare_sign, symbols.symbol, _rare_character)


def _abbreviation(passage: Passage, start: int) -> Reading | None:
    found = abbreviation_at(passage.text, start)
    return Reading(found.end, found.said) if found else None


def _address(passage: Passage, start: int) -> Reading | None:
    if not _ADDRESS_AHEAD.match(passage.text, start):
        return None
    from engine.text.rules import addresses

    return addresses.address(passage, start)


def _measure(passage: Passage, start: int) -> Reading | None:
    if not _LETTER_CONTEXT.match(passage.text, start):
        return None
    from engine.text.rules import codes, money, units

    for rule in (codes.account, money.sign_first, money.lone_currency, units.lone_unit):
        if reading := rule(passage, start):
            return reading
    return None


def _rare_sign(passage: Passage, start: int) -> Reading | None:
    sign = passage.text[start]
    if sign in "@#":
        from engine.text.rules import addresses

        return addresses.tag(passage, start)
    if sign in "+(" and passage.text[start + 1 : start + 3].strip("+ ").isdigit():
        from engine.text.rules import codes

        return codes.code(passage, start)
    if sign in "$€£¥฿" or "₠" <= sign <= "₿":
        from engine.text.rules import money

        return money.sign_first(passage, start) or money.lone_currency(passage, start)
    if sign in "°ºµ":
        from engine.text.rules import units

        return units.lone_unit(passage, start)
    return None


def _rare_character(passage: Passage, start: int) -> Reading | None:
    if passage.text[start].isascii() or passage.text[start] in "—–…‘’":
        return None
    from engine.text.rules import fractions, pictographs, romans, scripts, symbols

    for rule in (fractions.fraction, romans.roman, symbols.other_digit, pictographs.pictograph, scripts.other_script):
        if reading := rule(passage, start):
            return reading
    return None
