"""E-mail addresses, URLs, file names, handles and hashtags."""

import re

from engine.text.language import LETTER, LONGEST_WORD, lookup, phrase, word_class
from engine.text.numerals import digit_group, long_code
from engine.text.passage import Passage, Reading
from engine.text.rules.acronyms import part_said

_NAME = rf"(?:{LETTER}|[0-9])(?:{LETTER}|[0-9_+-]){{0,40}}+"
_PATH = r"[^\s<>\"«»“”()\[\]…]{0,500}"
_ADDRESS = re.compile(
    rf"(?P<sure>(?:[a-z]{{2,8}}://|www\.|mailto:|[A-Z]:\\)(?=\S){_PATH}|{_NAME}(?:\.{_NAME}){{0,4}}@{_NAME}(?:\.{_NAME}){{1,4}})"
    rf"|(?:{_NAME}\.){{1,4}}(?P<domain>[a-z][a-z0-9]{{1,5}}|[A-Z]{{2,4}})(?!\w)(?::\d{{2,5}})?(?:/{_PATH})?",
)
_TAG = re.compile(rf"([@#])(?={LETTER}|_\w)(\w{{1,60}}(?:\.\w{{1,20}})?)")
_PIECE = re.compile(rf"({LETTER}{{1,{LONGEST_WORD}}})|([0-9]+)|(.)")
_PLAIN = re.compile(rf"(?:{LETTER}|[!-~])*")
_CLOSING = ".,;:!?'*_"


def address(passage: Passage, start: int) -> Reading | None:
    """ana@correo.es, https://www.abc.es/hoy, informe.pdf."""
    found = _ADDRESS.match(passage.text, start)
    if found is None or not (found["sure"] or found["domain"].lower() in word_class("top_domain")):
        return None
    if found["domain"] and found["domain"].isupper() and not found[0].isupper():
        return None
    written = _plain_start(found[0]).rstrip(_CLOSING)
    return Reading(start + len(written), _said(written))


def tag(passage: Passage, start: int) -> Reading | None:
    """@usuario, #FelizLunes."""
    found = _TAG.match(passage.text, start)
    if found is None:
        return None
    name = _plain_start(found[2])
    return Reading(found.start(2) + len(name), f"{phrase('at_sign' if found[1] == '@' else 'hashtag')} {_said(name)}")


def _plain_start(written: str) -> str:
    found = _PLAIN.match(written)
    return found[0] if found else ""


def _said(written: str) -> str:
    said = []
    for letters, digits, sign in _PIECE.findall(written):
        if letters:
            said.append(part_said(letters))
        elif digits:
            is_number = len(digits) <= 2 or (len(digits) == 4 and digits[:2] in ("19", "20"))
            said.append(digit_group(digits) if is_number else long_code(digits))
        else:
            said.append(phrase("question_mark") if sign == "?" else lookup("signs").get(sign, ""))
    return " ".join(said)
