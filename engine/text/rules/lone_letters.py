"""A letter on its own: a word (y, á), an initial, a shortening (c/, q), or just a letter."""

from engine.text.language import lookup, phrase, word_class
from engine.text.passage import Passage, Reading
from engine.text.spelling import letter_names

_OPENING_SIGNS = tuple("¿¡«\"“'(_*$€£-+#@…")
_FIRST_PICTOGRAPH = "☀"


def lone_letter(passage: Passage, start: int) -> Reading:
    """The reading of a letter with no other beside it."""
    letter, end = passage.text[start], start + 1
    following, further = passage.after(end, 2)
    if letter.lower() in "áéóú" and following.isalnum():
        return Reading(end, lookup("short-forms")[letter.lower()])
    if letter in "Cc" and passage.character(end) == "/" and (further[:1].isalnum() or further == "."):
        meaning = (
            "each" if further.isdigit() else "with" if further.islower() and further not in ("de", "del") else "street"
        )
        return Reading(end + 1 + (passage.character(end + 1) == "."), phrase(meaning))
    if letter == "V" and following == "." and further.islower():
        return Reading(end + 1, lookup("short-forms")["vd"])
    if letter.isupper() and passage.character(end) == "." and further[:1].isalpha():
        return Reading(end + 1, letter_names(letter))
    if passage.character(end) in ")." and further and passage.starts_line(start):
        return Reading(end + 1, letter_names(letter) + " ,")
    if letter.lower() in "aeouy" and _is_word(passage, start):
        return Reading(end, letter.lower())
    if letter in lookup("chat-letters") and _is_chat(letter, passage.previous(start), following):
        return Reading(end, lookup("chat-letters")[letter])
    return Reading(end, letter_names(letter))


def _is_word(passage: Passage, start: int) -> bool:
    """Whether a, e, o, u or y is the preposition or the conjunction."""
    letter, previous, following = passage.text[start], passage.before(start)[0], passage.following(start + 1)
    before, after = passage.character(start - 1), passage.character(start + 1)
    if before.isdigit() or before in "ºª" or after in "-²³" or "=" in (previous, following) or previous == "+":
        return False
    if letter.isupper() and not previous.isupper() and previous.lower() in word_class("labelled") | {"la"}:
        return False
    if letter == "y" and following == "+":
        return after == " " and passage.character(start + 3) != " "
    if following in (",", ".", "?", "—"):
        return (letter in "yYoO" and previous.lower() != "la") or not previous
    return following[:1].isalnum() or following in _OPENING_SIGNS or following >= _FIRST_PICTOGRAPH


def _is_chat(letter: str, previous: str, following: str) -> bool:
    """Whether a lone consonant stands for a word, as in "creo q sí", and is not named, as in "la q y la k"."""
    if previous in word_class("labelled") or previous in ("la", "una", "=", "+", "-", "de") or previous.isdigit():
        return False
    is_named = following in ("y", "e", "o") or (letter != "q" and following in ("es", "de", "por"))
    return following.isalpha() and not is_named
