"""Currencies by their signs and codes."""

import re
from functools import cache
from typing import NamedTuple

from engine.text.agreement import gender_of
from engine.text.cleaning import clean
from engine.text.language import LETTER, rows, word_class
from engine.text.numerals import Gender
from engine.text.passage import Passage

_SIGN = re.compile(
    rf"U\$[SD]|u\$s|\$US?(?![A-Z])|[A-Za-z]{{0,3}}[$¥]|[€£₠-₿฿]|[SB]/\.?|Bs\.[SF](?!{LETTER})|(?:Bs|Gs|Lps)\.(?= ?\d)"
    rf"|{LETTER}{{1,9}}(?!{LETTER})"
)


class Currency(NamedTuple):
    """A currency's names, the names of its hundredth part if it has one, and where its sign ends."""

    end: int
    singular: str
    plural: str
    gender: Gender
    cents: tuple[str, ...] = ()


@cache
def _currencies() -> dict[str, list[str]]:
    return {sign: row for row in rows("currencies") for sign in row[0].split()}


@cache
def _from_cldr(code: str) -> list[str]:
    # Babel takes longer to load than a sentence takes to speak, so only a rare currency pays for it.
    from babel.numbers import get_currency_name

    names = [clean(get_currency_name(code, count, locale="es")).text.lower() for count in (1, 2)]
    singular, plural = (" ".join(re.findall(f"{LETTER}+", name)) for name in names)
    return [code, singular, plural, gender_of(singular.split()[0])]


def currency_at(passage: Passage, start: int) -> Currency | None:
    """The currency whose sign, code or name begins at `start`."""
    found = _SIGN.match(passage.text, start)
    if found is None:
        return None
    sign = found[0]
    if sign == "$":
        sign = passage.conventions.dollar
    elif sign in ("Bs", "Bs.") and passage.conventions.currency == "VES":
        sign = "VES"
    row = _currencies().get(sign)
    if row is None and sign in word_class("currency_code"):
        row = _from_cldr(sign)
    return Currency(found.end(), row[1], row[2], "f" if row[3] == "f" else "m", tuple(row[4:])) if row else None
