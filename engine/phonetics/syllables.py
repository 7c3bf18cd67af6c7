"""Sounds to syllables, and which of them is stressed."""

from itertools import pairwise
from typing import NamedTuple

from engine.phonetics.letters import Sound

VOWELS = frozenset("aeiou")
_ONSET_PAIRS = frozenset({(first, "ɾ") for first in "pbtdkɡf"} | {(first, "l") for first in "pbkɡf"})


class Syllable(NamedTuple):
    """A syllable as spelled, and in broad IPA."""

    spelling: str
    phones: tuple[str, ...]
    stressed: bool


def _onset(phones: list[str], previous: int, nucleus: int) -> int:
    """Where the syllable of a vowel begins, given the vowel before it."""
    at = nucleus
    while at - 1 > previous and phones[at - 1] in "jw":
        at -= 1
    if at - 1 > previous and phones[at - 1] not in "JW":
        at -= 1
        if at - 1 > previous and (phones[at - 1], phones[at]) in _ONSET_PAIRS:
            at -= 1
    return at


def _unwritten_stress(groups: list[list[Sound]]) -> int:
    """The next to last syllable after a vowel, or after a vowel and n or s; else the last."""
    ending = "".join(sound.letters for group in groups[-2:] for sound in group).rstrip("h")
    last = groups[-1][-1]
    if last.letters == "y":
        open_ending = last.phone == "i"
    else:
        open_ending = ending[-1] in VOWELS or (ending[-1] in "ns" and ending[-2:-1] in VOWELS)
    return max(0, len(groups) - 1 - open_ending)


def _spellings(groups: list[list[Sound]]) -> list[str]:
    """Each syllable's letters. A consonant before a silent h is written with the syllable before it: an-he-lo."""
    spellings = ["".join(sound.letters for sound in group) for group in groups]
    for index, group in enumerate(groups[1:], 1):
        if len(group) > 1 and group[0].phone not in VOWELS and group[1].letters.startswith("h"):
            spellings[index - 1] += group[0].letters
            spellings[index] = spellings[index].removeprefix(group[0].letters)
    return spellings


def syllabify(sounds: list[Sound]) -> tuple[Syllable, ...]:
    """The syllables of a word's sounds. Sounds with no vowel among them make one syllable."""
    if not sounds:
        return ()
    phones = [sound.phone for sound in sounds]
    nuclei = [at for at, phone in enumerate(phones) if phone in VOWELS]
    edges = [0, *(_onset(phones, *pair) for pair in pairwise(nuclei)), len(sounds)]
    groups = [sounds[start:end] for start, end in pairwise(edges)]
    accented = [index for index, group in enumerate(groups) if any(sound.accented for sound in group)]
    stressed = accented or [_unwritten_stress(groups)]
    return tuple(
        Syllable(spelling, tuple(sound.phone.lower() for sound in group), index in stressed)
        for index, (spelling, group) in enumerate(zip(_spellings(groups), groups, strict=True))
    )
