"""A transcript through our own front end, and then regrouped as the speaker really said it."""

from collections.abc import Collection
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from engine.delivery import Delivery
from engine.phonetics import has_seseo
from engine.prosody.model import PhonicGroup, Segments
from engine.prosody.pauses import paced_groups
from engine.prosody.phrasing import leading_prosodeme
from engine.prosody.segments import segment
from engine.text.model import TextOptions, Word
from engine.text.reading import read_sentences


@dataclass(frozen=True)
class Transcript:
    """A recording's words in the groups that punctuation makes, and its phones with the word of each."""

    groups: tuple[PhonicGroup, ...]
    words: tuple[Word, ...]
    phone: np.ndarray
    word: np.ndarray
    seseo: bool


def transcribe(text: str, locale: str) -> Transcript | None:
    """None where the text has nothing to say."""
    groups = tuple(paced_groups(read_sentences(text, TextOptions(locale)), text, None, Delivery()))
    if not groups:
        return None
    tables = [segment(group, has_seseo(locale)) for group in groups]
    begins_word = np.concatenate([table.word_edge & 1 for table in tables])
    return Transcript(
        groups,
        tuple(word for group in groups for word in group.words),
        np.concatenate([table.phone for table in tables]),
        np.cumsum(begins_word) - 1,
        has_seseo(locale),
    )


def as_spoken(transcript: Transcript, pauses: Collection[int], pitch_breaks: Collection[int]) -> list[Segments]:
    """The groups between the pauses that the speaker made. Both collections hold the words that a break follows."""
    written = [(group, at) for group in transcript.groups for at in range(len(group.words))]
    closes = [at == len(group.words) - 1 for group, at in written]
    tables = []
    for start, end in pairwise([0, *(at + 1 for at in sorted(pauses)), len(written)]):
        group = written[end - 1][0]
        prosodeme = group.prosodeme if closes[end - 1] else leading_prosodeme(group.prosodeme, written[start][1] == 0)
        phrase_ends = tuple(at - start for at in range(start, end - 1) if closes[at] or at in pitch_breaks)
        spoken = PhonicGroup(transcript.words[start:end], prosodeme, 0.0, phrase_ends)
        tables.append(segment(spoken, transcript.seseo))
    return tables
