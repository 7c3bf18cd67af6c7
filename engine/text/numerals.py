"""Whole numbers, ordinals and fractions in words."""

from functools import lru_cache
from typing import Literal

from engine.text.language import rows

# How a number agrees: counted alone (veintiuno), or before a masculine (veintiún) or feminine noun (veintiuna).
Gender = Literal["", "m", "f"]

MILLION = 10**6
# Numbers have names up to a million trillions, less one.
MOST_DIGITS = 24
_SCALES = (10**18, 10**12, MILLION)
_NAMES = {int(row[0]): row[1:] for row in rows("numbers")}
_WITHOUT_ACCENT = str.maketrans("áéíóú", "aeiou")


@lru_cache(maxsize=4096)
def cardinal(number: int, gender: Gender = "") -> str:
    """A number of at most MOST_DIGITS digits, agreeing with the noun that it counts."""
    if number == 0:
        return _NAMES[0][0]
    parts = []
    for scale in _SCALES:
        count, number = divmod(number, scale)
        if count:
            name = _NAMES[scale][0]
            parts += [cardinal(count, "m"), name if count == 1 else name.replace("ón", "ones")]
    thousands, number = divmod(number, 1000)
    if thousands > 1:
        # "doscientas mil personas", but "veintiún mil personas".
        parts.append(_below_thousand(thousands, gender, last="m"))
    if thousands:
        parts.append(_NAMES[1000][0])
    if number:
        parts.append(_below_thousand(number, gender, last=gender))
    return " ".join(parts)


def _below_thousand(number: int, gender: Gender, last: Gender) -> str:
    if number == 100:
        return "cien"
    rest = number % 100
    parts = [_agreeing(number - rest, gender)] if number > rest else []
    if rest in _NAMES and rest:
        parts.append(_agreeing(rest, last))
    elif rest:
        parts += [_NAMES[rest - rest % 10][0], "y", _agreeing(rest % 10, last)]
    return " ".join(parts)


def _agreeing(number: int, gender: Gender) -> str:
    names = _NAMES[number]
    return names[2 if gender == "m" else 3] if gender and len(names) > 2 else names[0]


def ordinal(number: int, gender: Gender = "") -> str:
    """An ordinal: tercero, or before a noun tercer and tercera."""
    parts = []
    for scale in (*_SCALES, 1000):
        count, number = divmod(number, scale)
        if count:
            parts.append((_fused(count) if count > 1 else "") + _NAMES[scale][1])
    rest = number % 100
    steps = (number - rest, rest) if rest in _NAMES else (number - rest, rest - rest % 10, rest % 10)
    parts += [_NAMES[step][1] for step in steps if step]
    if not parts:
        return _NAMES[0][1]
    if gender == "f":
        return " ".join(part[:-1] + "a" for part in parts)
    said = " ".join(parts)
    return said[:-1] if gender == "m" and said.endswith("ero") else said


def _fused(number: int) -> str:
    """A cardinal as the first part of one word: treintaidós, unstressed."""
    return cardinal(number, "m").replace(" y ", "i").replace(" ", "").translate(_WITHOUT_ACCENT)


def part_name(denominator: int) -> str | None:
    """The name of one of so many equal parts (tercio, onceavo, milésimo), if people use one."""
    if denominator in (2, 3):
        return "medio" if denominator == 2 else "tercio"
    if 10 < denominator < 100:
        stem = _fused(denominator)
        return stem.removesuffix("a") + "avo"
    name = ordinal(denominator)
    return name if denominator > 3 and " " not in name else None


def digit_by_digit(digits: str) -> str:
    """Each digit by its name."""
    return " ".join(_NAMES[int(digit)][0] for digit in digits)


def digit_group(digits: str) -> str:
    """A few digits as one number, with each leading zero said: 007 is cero cero siete."""
    rest = digits.lstrip("0")
    zeros = digit_by_digit(digits[: len(digits) - len(rest)])
    return f"{zeros} {cardinal(int(rest))}".strip() if rest else zeros


def long_code(digits: str) -> str:
    """Digits one by one, with a breath after every three or four."""
    size = 4 if len(digits) % 3 and len(digits) % 4 != 1 else 3
    starts = list(range(0, max(1, len(digits) - 1), size))
    return " , ".join(digit_by_digit(digits[a:b]) for a, b in zip(starts, [*starts[1:], len(digits)], strict=True))
