"""Runs of letters that are not plain words: capitals, acronyms, lone letters, chat, and letters mixed with digits."""

import re
from functools import lru_cache

from engine.phonetics.lexicon import is_listed
from engine.text.language import LETTER, LONGEST_WORD, LOWER, UPPER, WORD_END, lookup, phrase, word_class
from engine.text.numerals import digit_group, long_code
from engine.text.passage import Passage, Reading
from engine.text.spelling import letter_names

_RUN = re.compile(rf"{LETTER}{{1,{LONGEST_WORD}}}")
_JOINED = re.compile(rf"({LETTER}{{1,20}})(?:['’]({LETTER}{{1,20}})|@(s?){WORD_END}(?!\.\w))")
_BOTH_GENDERS = re.compile(rf"({LETTER}{{2,20}}?)(os?|es|)(?:/(as?)|\((as?|e?s)\)){WORD_END}")
_CASED_PART = re.compile(rf"[{UPPER}]+(?![{LOWER}])|[{UPPER}]?[{LOWER}]+")
_DOTTED = re.compile(rf"(?:[{UPPER}]\.){{2,12}}(?:[{UPPER}]{WORD_END})?")
_SERIAL = re.compile(r"-?(\d{1,60})(?![.,:/]\d|\d|[ºª%])")
_VOWEL = re.compile("[aeiouáéíóúüy]")
_STRETCHED = re.compile(r"(.)\1{2,}")
_ONSET = "ch|ll|rr|qu|[pbcgfk][lr]|[td]r|tl|sh|[b-df-hj-np-tv-zñ]"
_SYLLABLES = re.compile(
    rf"(?:p[st]|gn|mn)?(?:(?:{_ONSET})?(?:[aeiouáéíóúü]|y(?![aeiou]))++(?:[nbrd]s|st|[b-dfgj-npr-txz](?![lr]))??)+[lr]?"
)
_SPANISH_ENDING = re.compile(r".*(?:[aeiouáéíóúy][dlnrszx]?)")
_UNSAYABLE = re.compile(
    r"[^aeiouáéíóúüy]{5}|^(?![sp]|ch|th|wh|kh|zh|mc|ll|[bcfgk][lr]|[dtw]r|tl|t[sxz]|gn|kn|mn)[^aeiouáéíóúüy]{2}"
)
# From this length, capitals with vowels are taken for a word unless they cannot be said at all.
_SHORTEST_SURE_WORD = 6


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
        return _lone_letter(passage, start)
    if serial and (written in ("GMT", "UTC") or (written in "xy" and "=" in passage.text[end : end + 20])):
        serial = None
    if serial is None:
        return Reading(end, _in_context(passage, start, written))
    said = (
        letter_names(written) if len(written) <= 2 and (written.isupper() or len(written) == 1) else word_said(written)
    )
    return Reading(serial.end(), f"{said} {serial_said(serial[1])}")


def serial_said(digits: str) -> str:
    """The digits of a name or a code: a number if they are few."""
    return (
        digit_group(digits)
        if len(digits) <= 3
        or (len(digits) == 4 and digits[:2] in ("19", "20"))
        or digits[1:] in ("000", "100", "200", "500")
        else long_code(digits)
    )


def _in_context(passage: Passage, start: int, written: str) -> str:
    lower = written.lower()
    if written == "tb":
        return word_said("tmb")
    if written.isupper() and len(written) <= 4:
        if passage.character(start - 1).isdigit() and len(written) <= 3:
            return letter_names(written)
        neighbours = (passage.before(start)[0], passage.after(start + len(written))[0])
        shouted = any(len(word) > 1 and word.isupper() and word.isalpha() for word in neighbours)
        if shouted and (lower in word_class("short_word") or lower == "sos"):
            return lookup("short-forms").get(lower, lower)
    return word_said(written)


@lru_cache(maxsize=4096)
def word_said(written: str) -> str:
    """A run of letters as it is said with no context: as a word, as several, or by its letters."""
    lower = written.lower()
    if lower in lookup("short-forms") and not (
        written.isupper() and len(written) == 2 and lower not in ("ok", "vs", "sr", "dr", "ud")
    ):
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
    if len(lower) <= 2 or not _VOWEL.search(lower) or capitals in word_class("spelled_capitals"):
        return False
    if len(lower) >= _SHORTEST_SURE_WORD or not lower.isascii():
        return not _UNSAYABLE.search(lower)
    if _SYLLABLES.fullmatch(lower):
        return len(lower) > 3 or bool(_SPANISH_ENDING.fullmatch(lower)) or lower[0] not in "aeiou"
    return (
        len(lower) == _SHORTEST_SURE_WORD - 1 and not _UNSAYABLE.search(lower) and not re.search("[^aeiouy]{4}", lower)
    )


def _lone_letter(passage: Passage, start: int) -> Reading:
    letter, end = passage.text[start], start + 1
    lower = letter.lower()
    previous, (following, further) = passage.previous(start), passage.after(end, 2)
    attached = passage.character(start - 1).isdigit() or passage.character(start - 1) in "ºª"
    if lower in "áéóú" and following.isalnum():
        return Reading(end, lookup("short-forms")[lower])
    if letter in "Cc" and passage.character(end) == "/" and further[:1].isalnum():
        return Reading(
            end + 1 + (passage.character(end + 1) == "."),
            phrase(
                "street"
                if further[0].isupper() or further in ("de", "del")
                else "each"
                if further.isdigit()
                else "with"
            ),
        )
    if letter.isupper() and passage.character(end) == "." and further[:1].isalpha():
        if letter == "V" and further.islower():
            return Reading(end + 1, lookup("short-forms")["vd"])
        return Reading(end + 1, letter_names(letter))
    if passage.character(end) in ")." and passage.starts_line(start) and further:
        return Reading(end + 1, letter_names(letter) + " ,")
    if lower in "aeouy" and not attached:
        labelled = letter.isupper() and previous in word_class("labelled") and not passage.before(start)[0].isupper()
        leads_on = following[:1].isalnum() or following in tuple("¿¡«\"“'(_*$€£-+#@…") or following > "☀"
        if (
            not labelled
            and (leads_on or (following in (",", ".", "?", "—") and (lower == "y" or not previous)))
            and passage.character(end) != "-"
        ):
            return Reading(end, lower)
    if letter in lookup("chat-letters") and _is_chat(letter, previous, following):
        return Reading(end, lookup("chat-letters")[letter])
    return Reading(end, letter_names(letter))


def _is_chat(letter: str, previous: str, following: str) -> bool:
    """Whether a lone consonant stands for a word, as in "creo q sí", and is not named, as in "la q y la k"."""
    if previous in word_class("labelled") or previous in ("la", "una", "=", "+", "-", "de") or previous.isdigit():
        return False
    return (
        following.isalpha()
        and following not in ("y", "e", "o")
        and (letter == "q" or following not in ("es", "de", "por"))
    )
