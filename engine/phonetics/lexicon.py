"""The exception lexicon: words that the rules would misread, respelled so that they read them right."""

import re
from functools import cache

from resources import read_table

_TABLES = ("lexicon", "loans", "names")


@cache
def _respellings() -> dict[str, str]:
    return {row[0]: row[1] for table in _TABLES for row in read_table(f"phonetics/es/{table}.tsv")}


@cache
def _families() -> list[tuple[re.Pattern[str], str]]:
    return [(re.compile(pattern), new) for pattern, new in read_table("phonetics/es/respellings.tsv")]


def is_listed(word: str) -> bool:
    """Whether the lexicon has a lower-case word, or its singular."""
    return word in _respellings() or (len(word) > 3 and word.endswith("s") and word[:-1] in _respellings())


def respelling(word: str) -> str:
    """A lower-case word as Spanish would spell its sound."""
    listed = _respellings()
    if word in listed:
        return listed[word]
    if is_listed(word):
        singular = listed[word[:-1]]
        return singular if singular.endswith(("s", "x")) else singular + "s"
    for pattern, new in _families():
        word = pattern.sub(new, word)
    return word
