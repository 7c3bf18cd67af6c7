"""A number as it is written: its groups, its decimals, and which separator is which."""

import re
from typing import NamedTuple

from engine.text.language import phrase
from engine.text.numerals import MILLION, MOST_DIGITS, Gender, cardinal, digit_by_digit, digit_group
from engine.text.passage import Passage

_GROUPED = re.compile(
    r"([1-9]\d{0,2}(?:['’]\d{3}(?=[.,]\d{3}))?([ .,'’])\d{3}(?:\2\d{3}){0,6})(?!\d)"
    r"(?:(?!\2)([.,'’])(\d{1,30}))?(?![.,]?\d)"
)
_PLAIN = re.compile(rf"(\d{{1,{MOST_DIGITS}}})(?!\d)(?:([.,]|['’](?=\d\d?(?![\d'’\"″])))(\d{{1,30}})(?![.,]?\d))?")
_SEPARATOR = re.compile(r"\D")
# More decimals than this are said one by one.
_DECIMALS_AS_NUMBER = 3


class Figure(NamedTuple):
    """A written number: where it ends, its whole digits, its decimal separator and its decimals."""

    end: int
    digits: str
    separator: str = ""
    decimals: str = ""

    @property
    def whole(self) -> int:
        return int(self.digits)

    @property
    def is_one(self) -> bool:
        return self.whole == 1 and not self.decimals

    @property
    def takes_of(self) -> bool:
        """Whether it ends in a noun, so that what it counts needs `de`: dos millones de euros."""
        return self.whole > 0 and self.whole % MILLION == 0 and not self.decimals

    def said(self, gender: Gender = "") -> str:
        """The number in words. Only a whole number agrees."""
        if not self.decimals:
            return cardinal(self.whole, gender)
        say = digit_group if len(self.decimals) <= _DECIMALS_AS_NUMBER else digit_by_digit
        return f"{cardinal(self.whole)} {phrase('point' if self.separator == '.' else 'comma')} {say(self.decimals)}"


def figure_at(passage: Passage, start: int, prefer_thousands: bool = False) -> Figure | None:
    """The number at `start`. Only one separator before exactly three digits is left to the locale."""
    grouped = _GROUPED.match(passage.text, start)
    if grouped:
        whole, group_separator, separator, decimals = grouped.groups("")
        ambiguous = not separator and len(whole) <= len("999.999") and not whole.endswith("000")
        if not (ambiguous and group_separator == passage.conventions.decimal and not prefer_thousands):
            digits = _SEPARATOR.sub("", whole)
            if len(digits) <= MOST_DIGITS:
                return Figure(grouped.end(), digits, separator, decimals)
    plain = _PLAIN.match(passage.text, start)
    return Figure(plain.end(), *plain.groups("")) if plain else None
