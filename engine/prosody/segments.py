"""A phonic group's words as a table of phones."""

import zlib
from enum import IntEnum
from functools import lru_cache

import numpy as np

from engine.phonetics import Syllable, pronounce_phrase
from engine.phonetics.allophones import allophones, nucleus
from engine.phonetics.inventory import IS_SONORANT, NUMBER, PAUSE
from engine.prosody.model import PhonicGroup, Segments


class Place(IntEnum):
    """Where a syllable stands in its group."""

    INITIAL = 0  # up to the first stress
    MEDIAL = 1
    PHRASE_END = 2  # the last before a break made by pitch
    NUCLEAR = 3  # from the last stress on
    FINAL = 4  # the very last


def _key(phones: tuple[str, ...], stress: int) -> int:
    # Kept to 30 bits, so that a phone's place in the word can be added and still fit a signed 32.
    return zlib.crc32("".join(phones).encode(), stress) >> 2


@lru_cache(maxsize=8_000)
def _word_rows(syllables: tuple[Syllable, ...]) -> np.ndarray:
    """For each phone of a word: syllable, stress, role, word edge, word key and syllable key."""
    phones = tuple(phone for syllable in syllables for phone in syllable.phones)
    word_key = _key(phones, max((at + 1 for at, syllable in enumerate(syllables) if syllable.stressed), default=0))
    rows: list[tuple[int, ...]] = []
    for number, syllable in enumerate(syllables):
        peak, syllable_key = nucleus(syllable), _key(syllable.phones, syllable.stressed)
        for at in range(len(syllable.phones)):
            edge = (len(rows) == 0) + 2 * (len(rows) == len(phones) - 1)
            role = (at >= peak) + (at > peak)
            rows.append((number, syllable.stressed, role, edge, word_key + len(rows), syllable_key + at))
    return np.array(rows, np.int32).reshape(-1, 6)


def segment(group: PhonicGroup, seseo: bool) -> Segments:
    """The phones of a group, every word of which has at least one."""
    phrase = pronounce_phrase(group.words, seseo)
    tables = [_word_rows(syllables) for syllables in phrase]
    syllable, stressed, role, word_edge, word_key, syllable_key = np.concatenate(tables).T.copy()
    word = np.repeat(np.arange(len(tables)), [len(table) for table in tables])
    syllables_before = np.cumsum([0, *map(len, phrase)])
    syllable += syllables_before[word]

    stresses = syllable[stressed > 0].tolist() or [syllable[-1]]
    places = np.full(syllable[-1] + 1, Place.MEDIAL)
    places[: stresses[0] + 1] = Place.INITIAL
    places[[syllables_before[at + 1] - 1 for at in group.phrase_ends]] = Place.PHRASE_END
    places[stresses[-1] :] = Place.NUCLEAR
    places[-1] = Place.FINAL

    phones = np.array([PAUSE, *(NUMBER[symbol] for symbol in allophones(phrase)), PAUSE])
    return Segments(
        group=group,
        phone=phones[1:-1],
        left=phones[:-2],
        right=phones[2:],
        word=word,
        syllable=syllable,
        stressed=stressed,
        role=role,
        word_edge=word_edge,
        place=places[syllable],
        word_key=word_key,
        syllable_key=syllable_key,
    )


def last_sonorants(segments: Segments) -> np.ndarray:
    """Which phones carry the end of the tune."""
    return np.asarray((segments.place == Place.FINAL) & IS_SONORANT[segments.phone])
