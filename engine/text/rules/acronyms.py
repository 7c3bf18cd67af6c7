"""Whether a run of letters is said as a word or spelled, judged by the letters alone."""

import re
from functools import lru_cache

from engine.phonetics.lexicon import is_listed
from engine.text.language import LOWER, UPPER, lookup, word_class
from engine.text.spelling import letter_names

_CASED_PART = re.compile(rf"[{UPPER}]+(?![{LOWER}])|[{UPPER}]?[{LOWER}]+")
_VOWEL = re.compile("[aeiouáéíóúüy]")
_STRETCHED = re.compile(r"(.)\1{2,}")
_ONSET = "ch|ll|rr|qu|[pbcgfk][lr]|[td]r|tl|sh|[b-df-hj-np-tv-zñ]"
_SYLLABLES = re.compile(
    rf"(?:p[st]|gn|mn)?(?:(?:{_ONSET})?(?:[aeiouáéíóúü]|y(?![aeiou]))++(?:[nbrd]s|st|[b-dfgj-npr-txz])??)+"
)
_ONE_SYLLABLE = re.compile(
    rf"(?:{_ONSET}|[tw]h|s[ptkclmn])[aeiou]{{1,2}}(?:[b-df-hj-np-tv-z]|[lnr][cdfgkmnstxz]|rl|mp|[fx]t|wn|ch|ck|s[hkt]|ll|ss|th)"
)
_SPANISH_ENDING = re.compile(r".*(?:[aeiouáéíóúy][dlnrszx]?)")
_UNSAYABLE = re.compile(
    r"[^aeiouáéíóúüy]{5}|^(?![sp]|ch|th|wh|kh|zh|mc|ll|[bcfgk][lr]|[dtw]r|tl|t[sxz]|gn|kn|mn)[^aeiouáéíóúüy]{2}"
)
# From this length, capitals with vowels are taken for a word unless they cannot be said at all.
_SHORTEST_SURE_WORD = 6


@lru_cache(maxsize=4096)
def word_said(written: str) -> str:
    """A run of letters as it is said with no context: as a word, as several, or by its letters."""
    lower = written.lower()
    if lower in lookup("short-forms") and written not in word_class("spelled_capitals"):
        return lookup("short-forms")[lower]
    if lower in word_class("spelled") or written in word_class("spelled_capitals"):
        return letter_names(written)
    if len(written) > 2 and is_listed(lower):
        return lower
    if written.isupper():
        return _calmed(lower) if len(written) > 1 and _is_said(written) else letter_names(written)
    if len(written) > 2 and written[:-1].isupper() and written[-1] == "s":
        said = word_said(written[:-1])
        return said + "s"
    parts = _CASED_PART.findall(written)
    if len(parts) > 1:
        if parts[0] in ("Mc", "Mac"):
            return "mac" + "".join(parts[1:]).lower()
        if len(parts) > 2 and len(parts) * 2 >= len(written) and _SYLLABLES.fullmatch(lower):
            return lower
        return " ".join(letter_names(part) if len(part) == 1 else word_said(part) for part in parts)
    if lower.endswith("xs") and len(lower) > 2 and lower[-3] not in "aeiou":
        return lower[:-2] + "es"
    return _calmed(lower) if _VOWEL.search(lower) else letter_names(lower)


def part_said(written: str) -> str:
    """A piece of an address, where small letters too may be initials."""
    lower = written.lower()
    if len(lower) > 1 and (is_listed(lower) or lower in word_class("address_word")):
        return lower
    if written.islower() and (len(written) < _SHORTEST_SURE_WORD - 2) and not _is_said(written.upper()):
        return letter_names(written)
    if len(written) == 1 or not _VOWEL.search(lower):
        return letter_names(written)
    return word_said(written) if lower not in lookup("short-forms") else lower


def _calmed(word: str) -> str:
    """A word less the letters that were repeated for emphasis: holaaa."""
    return _STRETCHED.sub(lambda run: run[1] * (2 if run[1] in "lr" and run.end() < len(word) else 1), word)


def _is_said(capitals: str) -> bool:
    lower = _calmed(capitals.lower())
    if (
        capitals in word_class("said_capitals")
        or lower in word_class("english_word")
        or lower in word_class("short_word")
    ):
        return True
    if (len(lower) <= 2 and lower.isascii()) or not _VOWEL.search(lower) or capitals in word_class("spelled_capitals"):
        return False
    if len(lower) >= _SHORTEST_SURE_WORD or not lower.isascii():
        return not _UNSAYABLE.search(lower)
    if len(lower) > 3 and _ONE_SYLLABLE.fullmatch(lower):
        return True
    if _SYLLABLES.fullmatch(lower):
        return len(lower) > 3 or bool(_SPANISH_ENDING.fullmatch(lower)) or lower[0] not in "aeiou"
    return (
        len(lower) == _SHORTEST_SURE_WORD - 1 and not _UNSAYABLE.search(lower) and not re.search("[^aeiouy]{4}", lower)
    )
