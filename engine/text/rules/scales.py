"""Thousands and millions written in words or letters after a figure: 200 mil, 2,5 millones, 3 M€."""

import re

from engine.text.language import WORD_END, lookup, phrase
from engine.text.numerals import Gender, cardinal
from engine.text.passage import Passage, Reading
from engine.text.rules.figures import Figure

_WORDS = re.compile(rf" ((?:mil )?(?:mill|bill|trill)(?:[óo]n|ones)|mil){WORD_END}", re.IGNORECASE)
_LETTERS = re.compile(rf" ?(mill\.|MM|M(?!\. ?N)|[kK](?!\.? ?\d))(?:{WORD_END}|(?=EUR|USD))")
_THOUSAND = lookup("numbers")["1000"]
_MILLION = lookup("numbers")["1000000"]
_MILLIONS = cardinal(2_000_000).split()[1]


def scale_after(passage: Passage, position: int, of_money: bool = False) -> Reading | None:
    """The scale after a figure. Letters are one only for money, or before `de`."""
    if words := _WORDS.match(passage.text, position):
        return Reading(words.end(), words[1].lower())
    letters = _LETTERS.match(passage.text, position)
    if letters is None:
        return None
    following = passage.following(letters.end())
    thousands = letters[1] in "kK"
    counts = following == "de" or (len(following) > 4 and following.endswith("s")) or letters[1] == "mill."
    if of_money or (counts and not (letters[1] == "K" and passage.text[position - 1] in "48")):
        return Reading(letters.end(), _THOUSAND if thousands else _MILLIONS)
    return None


def scaled(figure: Figure, scale: str, gender: Gender, counts: bool) -> str:
    """A figure and its scale in words; with the `de` that millions need if it `counts` what is said next."""
    if scale == _THOUSAND:
        if figure.decimals or figure.whole >= 1000:
            return f"{figure.said()} {scale}"
        return cardinal(figure.whole * 1000, gender)
    if figure.is_one and scale == _MILLIONS:
        scale = _MILLION
    return f"{figure.said('m')} {scale} {phrase('of') * counts}"
