"""The rules that read whatever is not a plain word, in the order in which they are tried."""

import re

from engine.text.abbreviations import abbreviation_at
from engine.text.language import LETTER
from engine.text.numerals import cardinal
from engine.text.passage import Passage, Reading

_TOKEN = re.compile(rf"([0-9]{{1,18}})|{LETTER}{{1,40}}")


def read_token(passage: Passage, start: int) -> Reading | None:
    """The reading of the token at `start`, or None if it is punctuation."""
    if abbreviation := abbreviation_at(passage.text, start):
        return Reading(abbreviation.end, abbreviation.said)
    token = _TOKEN.match(passage.text, start)
    if token is None:
        return None
    return Reading(token.end(), cardinal(int(token[1])) if token[1] else token[0].lower())
