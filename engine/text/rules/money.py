"""Amounts of money, with the sign before or after the number."""

import re

from engine.text.language import phrase, word_class
from engine.text.numerals import cardinal
from engine.text.passage import Passage, Reading
from engine.text.rules.currencies import Currency, currency_at
from engine.text.rules.figures import Figure, figure_at
from engine.text.rules.scales import scale_after, scaled
from engine.text.rules.units import Unit, with_rate

_GAP = re.compile(r"[*_]{0,3} ?\n?(?:de )?")
_SIGN_GAP = re.compile(r" {0,3}(-)?(?=\d)")
# "M.N." is moneda nacional, and ".-" closes an amount on a bill.
_BILL_ENDING = re.compile(r"\.-(?!\w)| M\. ?N(?:\.(?= [a-z])|\b)")
_RANGE = re.compile(r"[-–](?=\d)")


def sign_first(passage: Passage, start: int) -> Reading | None:
    """$3,200.50, US$ 5 millones, EUR 20, $500 pesos."""
    currency = currency_at(passage, start)
    gap = _SIGN_GAP.match(passage.text, currency.end) if currency else None
    if currency is None or gap is None:
        return None
    sign = passage.text[start : currency.end]
    figure = figure_at(passage, gap.end(), prefer_thousands=True)
    if figure is None or (sign.isalpha() and sign.islower() and len(sign) > 3) or sign == "pta":
        return None
    if sign in word_class("doubtful_currency") and not _is_amount(passage, figure, sign):
        return None
    lower_end = ""
    if _RANGE.match(passage.text, figure.end) and (upper := figure_at(passage, figure.end + 1, True)):
        lower_end, figure = f"{figure.said()} {phrase('to')} ", upper
    scale = scale_after(passage, figure.end, of_money=True)
    end = scale.end if scale else figure.end
    named_again = _currency_after(passage, end)
    if named_again and not _SIGN_GAP.match(passage.text, named_again.end):
        local = sign == "$" and named_again.plural.startswith(currency.plural)
        currency, end = currency if local else named_again, named_again.end
    if ending := _BILL_ENDING.match(passage.text, end):
        end = ending.end()
    end, said = _amount(passage, figure, scale, currency._replace(end=end))
    return Reading(end, f"{phrase('minus') if gap[1] else ''} {lower_end}{said}")


def sign_last(passage: Passage, start: int) -> Reading | None:
    """12,50 €, 16 USD, 3 M€, 9,99 euros."""
    figure = figure_at(passage, start)
    if figure is None:
        return None
    scale = scale_after(passage, figure.end, of_money=True)
    position = scale.end if scale else figure.end
    currency = _currency_after(passage, position)
    if currency is None:
        return None
    sign = passage.text[position : currency.end].strip("*_ \n")
    is_word = sign.removeprefix("de ") in (currency.singular, currency.plural)
    if is_word and (scale or len(figure.decimals) != 2):
        return None
    opens_next_amount = passage.character(currency.end).isdigit() and passage.character(position) == " "
    if sign in ("L", "Q", "B/", "S/") or opens_next_amount or (sign.startswith("de ") and not scale):
        return None
    if figure.separator == "." and sign == "€" and not scale:
        # Nobody writes euros with three decimals after a point.
        figure = figure_at(passage, start, prefer_thousands=True) or figure
    return _amount(passage, figure, scale, currency)


def lone_currency(passage: Passage, start: int) -> Reading | None:
    """A currency's sign with no amount: "precios en €"."""
    currency = currency_at(passage, start)
    if currency is None or not any(sign in "$€£¥฿" or sign >= "₠" for sign in passage.text[start : currency.end]):
        return None
    unit = with_rate(passage, Unit(*currency[:4]))
    singular = passage.previous(start) in ("el", "del", "al", "un", "la", "una", "por", "cada")
    return Reading(unit.end, unit.singular if singular else unit.plural)


def _currency_after(passage: Passage, position: int) -> Currency | None:
    gap = _GAP.match(passage.text, position)
    return currency_at(passage, gap.end() if gap else position)


def _is_amount(passage: Passage, figure: Figure, sign: str) -> bool:
    local = {"Q": "GTQ", "L": "HNL"}.get(sign, sign) == passage.conventions.currency
    if len(sign) == 1:
        return len(figure.decimals) == 2 or (local and figure.whole > 4)
    return bool(figure.decimals) or len(figure.digits) > 2 or sign.lower() == "fr" or sign == "UF"


def _amount(passage: Passage, figure: Figure, scale: Reading | None, currency: Currency) -> Reading:
    plain = Unit(*currency[:4])
    unit = with_rate(passage, plain)
    rate = unit.plural.removeprefix(plain.plural)
    if scale:
        return Reading(unit.end, f"{scaled(figure, scale.said, unit.gender, counts=True)} {unit.plural}")
    if figure.decimals and not figure.decimals.strip("0"):
        figure = figure._replace(decimals="")
    cents = ""
    if currency.cents and 0 < len(figure.decimals) <= 2:
        count = int(figure.decimals.ljust(2, "0"))
        cents = f"{cardinal(count, 'm')} {currency.cents[count != 1]}"
        figure = figure._replace(decimals="")
        if not figure.whole:
            return Reading(unit.end, cents + rate)
    name = plain.singular if figure.is_one else plain.plural
    said = f"{figure.said(unit.gender)} {phrase('of') * figure.takes_of} {name}"
    return Reading(unit.end, f"{said} {phrase('with')} {cents}{rate}" if cents else said + rate)
