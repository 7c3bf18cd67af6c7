"""What the text stage is asked, and what it hands on."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

Mood = Literal["statement", "question", "exclamation"]
# The written break after a word: none, a comma, a clause's end (; : or a dash), an ellipsis, or a full stop.
Punctuation = Literal["", ",", ";", "…", "."]
PunctuationLevel = Literal["none", "some", "all"]


class Word(NamedTuple):
    """One spoken word, in lower-case Spanish letters, and the code points of the source that it came from."""

    text: str
    start: int
    end: int
    after: Punctuation = ""
    mood: Mood = "statement"
    aside: bool = False
    # A letter's name is stressed even where it is spelled like a weak word ("de", "te", "a"), and is no loan.
    letter: bool = False


@dataclass(frozen=True, slots=True)
class Sentence:
    """The words of one sentence, or of one piece of a sentence too long to wait for."""

    start: int
    end: int
    words: tuple[Word, ...]
    ends_paragraph: bool = False


@dataclass(frozen=True)
class TextOptions:
    """How a text is turned into words. The dictionary maps what is written to what is said."""

    locale: str = "es-ES"
    punctuation: PunctuationLevel = "none"
    spell: bool = False
    dictionary: Mapping[str, str] = field(default_factory=dict)
