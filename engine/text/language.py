"""The facts of the language, read from resources/text when they are first needed."""

from functools import cache

from resources import read_table

LOWER = "a-záéíóúüñ"
UPPER = "A-ZÁÉÍÓÚÜÑ"
# Any letter of a cleaned text, for use in patterns.
LETTER = f"[{LOWER}{UPPER}]"
WORD_END = f"(?![{LOWER}{UPPER}0-9])"
# Longer runs of letters are cut, so that no word is too long to speak.
LONGEST_WORD = 40
# Put before a word of a reading to say that it is a letter's name.
LETTER_MARK = "^"


@cache
def rows(name: str) -> list[list[str]]:
    """The rows of one table."""
    return read_table(f"text/es/{name}.tsv")


@cache
def lookup(name: str) -> dict[str, str]:
    """A table's second column by its first."""
    return {row[0]: row[1] for row in rows(name)}


@cache
def word_class(name: str) -> frozenset[str]:
    """The members of one class of word-classes.tsv."""
    return frozenset(word for kind, words in rows("word-classes") if kind == name for word in words.split())


def phrase(key: str) -> str:
    """The words that stand for one of the reader's own notions, such as `minus` or `per`."""
    return lookup("phrases")[key]
