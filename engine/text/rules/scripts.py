"""Letters of other scripts, which are announced since they cannot be read."""

import re
import unicodedata

from engine.text.language import LETTER, lookup, phrase
from engine.text.passage import Passage, Reading
from engine.text.spelling import letter_names

_SPANISH = re.compile(f"{LETTER}|[0-9ºª]")
# A foreign stretch goes on over this many spaces and signs.
_WIDEST_GAP = 3


def script_name(letter: str) -> str:
    """What the script of a letter is called."""
    first_word = unicodedata.name(letter, "?").removeprefix("HALFWIDTH ").split()[0]
    return lookup("scripts").get(first_word) or phrase("unknown_script")


def other_script(passage: Passage, start: int) -> Reading | None:
    """A stretch in another script; a Greek letter on its own is said by its name."""
    text = passage.text
    if not text[start].isalpha():
        return None
    names = [script_name(text[start])]
    end = position = start + 1
    while position < len(text) and position - end <= _WIDEST_GAP and not _SPANISH.match(text, position):
        character = text[position]
        position += 1
        if character.isalpha():
            name = script_name(character)
            if name != names[-1] and {name, names[-1]} != {lookup("scripts")["CJK"], lookup("scripts")["HIRAGANA"]}:
                break
            names = names if name in names else [*names, name]
            end = position
        elif unicodedata.category(character)[0] == "M":
            end = position
        elif unicodedata.category(character)[0] in "SN":
            break
    if text[start].lower() in lookup("letters") and not passage.character(start + 1).isalpha():
        is_word = end > start + 3 and any(text[at : at + 2].isalpha() for at in range(start, min(end, start + 8) - 1))
        if not is_word:
            return Reading(start + 1, letter_names(text[start]))
    # Japanese is written with Chinese characters too.
    name = lookup("scripts")["HIRAGANA"] if len(names) > 1 else names[0]
    return Reading(end, f", {phrase('script')} {name} ,")
