"""The exception lexicon: words that the rules would misread, respelled so that they read them right."""

from functools import cache

from resources import read_table

_TABLES = ("lexicon", "loans", "names")


@cache
def _respellings() -> dict[str, str]:
    return {row[0]: row[1] for table in _TABLES for row in read_table(f"phonetics/es/{table}.tsv")}


def is_listed(word: str) -> bool:
    """Whether the lexicon has a lower-case word."""
    return word in _respellings()


def respelling(word: str) -> str | None:
    """A lower-case word, or the plural of one, as Spanish would spell its sound."""
    listed = _respellings()
    if word in listed:
        return listed[word]
    if len(word) > 4 and word.endswith("s") and word[:-1] in listed and word[-2] not in "sx":
        singular = listed[word[:-1]]
        return singular if singular.endswith("s") else singular + "s"
    return None
