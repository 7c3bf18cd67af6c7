"""Word classes by rule, and the label that they give each possible break."""

from collections.abc import Sequence
from functools import cache, lru_cache

from engine.text.model import Word
from resources import read_table

_LONGEST_ENDING = 7
_RULES = read_table("prosody/es/breaks.tsv")

LABELS = tuple(row[0] for row in _RULES)
PRIORS = tuple((float(row[4]), float(row[5])) for row in _RULES)


@cache
def _classes() -> dict[str, str]:
    return {entry: name for name, entries in read_table("prosody/es/word-classes.tsv") for entry in entries.split()}


@lru_cache(maxsize=20_000)
def word_class(text: str) -> str:
    """The class of a word: from the list, else by its longest known ending."""
    classes = _classes()
    endings = ("-" + text[-length:] for length in range(min(_LONGEST_ENDING, len(text) - 1), 0, -1))
    return next((classes[key] for key in (text, *endings) if key in classes), "nominal")


def word_classes(words: Sequence[Word]) -> list[str]:
    """The class of each word, mended by its neighbour: a clitic leads a verb, and an article a noun."""
    classes = ["nominal" if word.letter else word_class(word.text) for word in words]
    for at in range(1, len(classes)):
        if classes[at - 1] in ("clitic", "auxiliary") and classes[at] == "nominal":
            classes[at] = "verb"
        elif classes[at - 1] in ("determiner", "of", "preposition") and classes[at] == "verb":
            classes[at] = "nominal"
    return classes


@cache
def _label(*classes: str) -> int:
    return next(
        number
        for number, row in enumerate(_RULES)
        if all(allowed == "-" or name in allowed.split() for name, allowed in zip(classes, row[1:4], strict=True))
    )


def break_labels(words: Sequence[Word]) -> list[int]:
    """The label, as a place in LABELS, of the gap after each word but the last."""
    classes = [*word_classes(words), "nominal"]
    return [_label(*classes[at : at + 3]) for at in range(len(words) - 1)]
