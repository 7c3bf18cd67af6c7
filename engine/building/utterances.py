"""An aligned recording as the groups that were spoken, with their half-phone edges on pitch marks."""

from dataclasses import dataclass

import numpy as np

from engine.building.alignment import Alignment
from engine.building.spectra import frames_at
from engine.building.transcription import Transcript, as_spoken
from engine.phonetics.inventory import IS_STOP, IS_VOICED, IS_VOWEL
from engine.prosody.model import Segments
from engine.voice.indexing import mark_pitch_st

# A silence shorter than this, with no punctuation, is no pause: it is a stop's closure, or a vowel's glottal attack.
_LONGEST_CLOSURE_S = 0.14
# A word's last vowel this far above the next word's first has the pitch of a phrase's end. Many a plain accent has
# that too, so it is a break only if the end of the word is also drawn out so many times.
_PITCH_BREAK_ST, _PHRASE_LENGTHENING = 2.5, 1.3
_CLOSURE_WINDOW_S = 0.008
_CLOSURE_DB = 6


@dataclass(frozen=True)
class SpokenGroup:
    segments: Segments
    edge_mark: np.ndarray
    edge_s: np.ndarray
    misfit: np.ndarray


@dataclass(frozen=True)
class Utterance:
    name: str
    transcript: Transcript
    groups: tuple[SpokenGroup, ...]
    # The words that a pause follows, and those that a break in pitch follows.
    pauses: frozenset[int]
    pitch_breaks: frozenset[int]
    mark_sample: np.ndarray
    mark_voiced: np.ndarray
    mark_pitch_st: np.ndarray


def _pitch_falls(transcript: Transcript, middle_st: np.ndarray) -> frozenset[int]:
    vowels = np.flatnonzero(IS_VOWEL[transcript.phone])
    word, pitch = transcript.word[vowels], middle_st[vowels]
    return frozenset(word[:-1][(np.diff(word) == 1) & (np.diff(pitch) < -_PITCH_BREAK_ST)].tolist())


def _drawn_out(transcript: Transcript, duration_s: np.ndarray) -> set[int]:
    """The words whose phones are long from the last vowel on."""
    vowels = np.flatnonzero(IS_VOWEL[transcript.phone])
    last_vowels = dict(zip(transcript.word[vowels].tolist(), vowels.tolist(), strict=True))
    long_s = _PHRASE_LENGTHENING * np.median(duration_s)
    return {
        word
        for word, at in last_vowels.items()
        if duration_s[at : np.searchsorted(transcript.word, word, "right")].mean() > long_s
    }


def _edges(
    phones: np.ndarray, bounds_s: np.ndarray, marks_s: np.ndarray, loudness_db: np.ndarray, after_mark: int
) -> np.ndarray:
    """The mark at each half-phone edge. A voiceless stop is cut late in its closure, before the burst."""
    edges_s = np.interp(np.arange(2 * len(phones) + 1) / 2, np.arange(len(bounds_s)), bounds_s)
    edges = np.rint(np.interp(edges_s, marks_s, np.arange(len(marks_s)))).astype(int)
    for at in 2 * np.flatnonzero(IS_STOP[phones] & ~IS_VOICED[phones]):
        inside = loudness_db[edges[at] + 1 : edges[at + 2]]
        if len(inside):
            quiet = np.flatnonzero(inside <= inside.min() + _CLOSURE_DB)
            edges[at + 1] = edges[at] + 1 + quiet[len(quiet) * 2 // 3]
    # Every half-phone gets at least one period, as far as the recording has them.
    steps = np.arange(len(edges))
    edges = np.maximum.accumulate(np.maximum(edges - steps, after_mark + 1)) + steps
    return np.asarray(edges.clip(max=len(marks_s) - 2))


def utterance_of(
    name: str,
    samples: np.ndarray,
    transcript: Transcript,
    alignment: Alignment,
    marks: tuple[np.ndarray, np.ndarray],
    sample_rate: int,
    median_f0_hz: float,
) -> Utterance:
    mark_sample, voiced = marks
    marks_s = mark_sample / sample_rate
    pitch_st = mark_pitch_st(np.diff(mark_sample), voiced, sample_rate / median_f0_hz)
    frames = frames_at(samples, mark_sample, round(_CLOSURE_WINDOW_S * sample_rate)).astype(np.float32)
    loudness_db = 10 * np.log10((frames * frames).mean(axis=1) + 25)

    start_s, end_s, word = alignment.start_s.copy(), alignment.end_s, transcript.word
    cuts, attacks = [], set()
    for at in np.flatnonzero(start_s[1:] > end_s[:-1] + 1e-6) + 1:
        brief = start_s[at] - end_s[at - 1] < _LONGEST_CLOSURE_S and not transcript.words[word[at - 1]].after
        if word[at] == word[at - 1] or (brief and IS_STOP[transcript.phone[at]]):
            start_s[at] = end_s[at - 1]
        else:
            cuts.append(at)
            if brief and IS_VOWEL[transcript.phone[at]]:
                attacks.add(int(word[at - 1]))
    # Units are described by how they sound, so by every silence and fall; the speaker's habits, by true breaks alone.
    silences = frozenset(int(word[at - 1]) for at in cuts)
    falls = _pitch_falls(transcript, np.interp((start_s + end_s) / 2, marks_s[:-1], pitch_st)) - silences
    pauses, pitch_breaks = silences - attacks, falls & _drawn_out(transcript, end_s - start_s)

    groups: list[SpokenGroup] = []
    for segments, rows in zip(
        as_spoken(transcript, silences, falls), np.split(np.arange(len(word)), cuts), strict=True
    ):
        bounds_s = np.append(start_s[rows], end_s[rows[-1]])
        edges = _edges(segments.phone, bounds_s, marks_s, loudness_db, groups[-1].edge_mark[-1] if groups else 0)
        groups.append(SpokenGroup(segments, edges, marks_s[edges], alignment.misfit[rows]))
    return Utterance(name, transcript, tuple(groups), pauses, pitch_breaks, mark_sample, voiced, pitch_st)
