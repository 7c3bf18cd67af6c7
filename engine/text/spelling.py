"""Characters by their names."""

import unicodedata

from engine.text.language import LETTER_MARK, lookup, phrase
from engine.text.numerals import digit_by_digit

_WHITE_SPACE = {"\n": "new_line", "\r": "new_line", "\t": "tab"}


def letter_names(letters: str) -> str:
    """Letters and digits one by one, with no word on case or accents, as an acronym is said."""
    names = lookup("letters")
    said = []
    for letter in letters.lower():
        if letter.isdecimal():
            said.append(digit_by_digit(letter))
        else:
            name = names.get(letter) or names.get(unicodedata.normalize("NFD", letter)[0], "")
            said += [LETTER_MARK + word for word in name.split()]
    return " ".join(said)


def character_name(character: str) -> str | None:
    """The full name of a letter, digit, sign or space, given with its combining marks; None if it has none here."""
    composed = unicodedata.normalize("NFC", character)
    parts = composed if composed[0].lower() in lookup("letters") else unicodedata.normalize("NFD", composed)
    base, marks = parts[0], parts[1:]
    if base.isspace():
        return phrase(_WHITE_SPACE.get(base, "space"))
    if base.isdecimal():
        return digit_by_digit(base)
    if composed in lookup("signs"):
        return lookup("signs")[composed]
    if base.lower() not in lookup("letters"):
        return None
    accents = [lookup("accents").get(f"{ord(mark):04X}", "") for mark in dict.fromkeys(marks)]
    return " ".join(filter(None, [letter_names(base), phrase("capital") * base.isupper(), *accents]))
