"""Pronunciations written out for people."""

from collections.abc import Sequence
from itertools import accumulate

from engine.phonetics.letters import STRESS, sounds
from engine.phonetics.syllables import syllabify
from engine.phonetics.words import pronounce_phrase
from engine.text.model import Word


def show_syllables(words: Sequence[Word]) -> str:
    """Words in spelling, split and with their stress marked: `ven-ˈta-na`."""
    return " ".join(
        "-".join(STRESS * syllable.stressed + syllable.spelling for syllable in syllables)
        for syllables in pronounce_phrase(words)
    )


def show_phonemes(words: Sequence[Word], seseo: bool) -> str:
    """Words in broad IPA: `benˈtana`."""
    return " ".join(
        "".join(STRESS * syllable.stressed + "".join(syllable.phones) for syllable in syllables)
        for syllables in pronounce_phrase(words, seseo)
    )


def syllable_breaks(written_word: str) -> list[int]:
    """The offsets inside a word, in any letter case, at which a syllable begins."""
    lower = "".join(letter.lower()[0] for letter in written_word)
    return list(accumulate(len(syllable.spelling) for syllable in syllabify(sounds(lower))))[:-1]
