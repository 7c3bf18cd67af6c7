"""A word's pronunciation: the lexicon first, then the rules."""

from collections.abc import Sequence
from functools import cache, lru_cache
from itertools import zip_longest

from engine.phonetics.letters import sounds
from engine.phonetics.lexicon import respelling
from engine.phonetics.syllables import Syllable, syllabify
from engine.text.model import Word
from resources import read_table

_ADVERB = "mente"
_ADJECTIVE_ENDINGS = tuple("aelrzns")
_SHORTEST_ADJECTIVE = 3


@cache
def _word_list(name: str) -> frozenset[str]:
    return frozenset(row[0] for row in read_table(f"phonetics/es/{name}.tsv"))


def has_seseo(locale: str) -> bool:
    """Whether z, and c before e or i, sound as s there."""
    return locale not in ("es", "es-ES", "es-EA", "es-GQ", "es-PH")


def _by_rule(word: str) -> tuple[Syllable, ...]:
    stem = word.removesuffix(_ADVERB)
    adjective = stem != word and len(stem) >= _SHORTEST_ADJECTIVE and stem.endswith(_ADJECTIVE_ENDINGS)
    if adjective and word not in _word_list("not-adverbs"):
        return syllabify(sounds(stem)) + syllabify(sounds(_ADVERB))
    return syllabify(sounds(word))


def _as_loan(respelled: str) -> tuple[Syllable, ...]:
    """A plural in -ns keeps the stress of its singular, which a Spanish word so spelled would not."""
    if not respelled.endswith("ns"):
        return _by_rule(respelled)
    *first, last = _by_rule(respelled[:-1])
    return (*first, Syllable(last.spelling + "s", (*last.phones, "s"), last.stressed))


def _with_seseo(syllables: tuple[Syllable, ...]) -> tuple[Syllable, ...]:
    """Every θ as s, into which an s before it merges: piscina is pi-si-na."""
    said = []
    for syllable, following in zip_longest(syllables, syllables[1:]):
        merges = following is not None and (syllable.phones[-1], following.phones[0]) == ("s", "θ")
        phones = syllable.phones[:-1] if merges else syllable.phones
        said.append(syllable._replace(phones=tuple("s" if phone == "θ" else phone for phone in phones)))
    return tuple(said)


@lru_cache(maxsize=20_000)
def pronounce(word: str, seseo: bool = False) -> tuple[Syllable, ...]:
    """The syllables of a lower-case word said alone."""
    syllables = _by_rule(word)
    if (respelled := respelling(word)) != word:
        said = _as_loan(respelled)
        if len(said) == len(syllables):
            said = tuple(new._replace(spelling=old.spelling) for new, old in zip(said, syllables, strict=True))
        syllables = said
    return _with_seseo(syllables) if seseo else syllables


def pronounce_phrase(words: Sequence[Word], seseo: bool = False) -> list[tuple[Syllable, ...]]:
    """The syllables of each word in running speech, where a weak word has no stress unless nothing follows it."""
    weak = _word_list("weak-words")
    phrase = []
    for count, word in enumerate(words, 1):
        syllables = pronounce(word.text, seseo)
        if word.text in weak and not (word.letter or word.after or count == len(words)):
            syllables = tuple(syllable._replace(stressed=False) for syllable in syllables)
        phrase.append(syllables)
    return phrase
