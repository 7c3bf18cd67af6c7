"""The eight tunes, and the curve that each draws over a phonic group."""

from typing import NamedTuple

import numpy as np

from engine.phonetics.inventory import IS_SONORANT
from engine.prosody.model import Segments
from engine.prosody.segments import Place
from resources import read_table

MIDDLE_TONE = 50
# From the middle of a speaker's range to its floor, or to its ceiling.
HALF_RANGE_TONES = 24
# How far unstressed units lie under stressed ones: 50 against 56 in the method's own example.
_ACCENT_TONES = 6
_PHRASE_END_TONES = 12
# Each item of a list starts a step under the one before, and the fourth starts over.
_LIST_STEP_TONES, _LIST_STEPS = 5, 3


class Prosodeme(NamedTuple):
    first: float
    first_stress: float
    last_stress: float
    last: float
    agreement_st: float
    tolerance_st: float


PROSODEMES = {row[0]: Prosodeme(*map(float, row[1:])) for row in read_table("prosody/es/prosodemes.tsv")}
PROSODEME_NUMBER = {name: number for number, name in enumerate(PROSODEMES)}


def tones(prosodeme: Prosodeme, stressed: np.ndarray) -> np.ndarray:
    """The tone at each edge of a row of units: straight lines between the four anchors, dipping between stresses."""
    count = len(stressed)
    stresses = np.flatnonzero(stressed).tolist() or [0]
    first, last = stresses[0], stresses[-1]
    first_tone, last_tone = prosodeme.first_stress, prosodeme.last_stress
    if last - first <= 1:
        # One stress serves as both anchors, and takes the tone from which the end moves furthest.
        first_tone = last_tone = max(first_tone, last_tone, key=lambda tone: abs(tone - prosodeme.last))
    curve = np.interp(
        np.arange(count + 1),
        [-1e-9, first, first + 1, max(last, first + 1), last + 1, count + 1e-9],
        [prosodeme.first, first_tone, first_tone, last_tone, last_tone, prosodeme.last],
    )
    curve[first + 1 : last + 1] -= _ACCENT_TONES * ~(stressed[first:last] | stressed[first + 1 : last + 1])
    return np.asarray(curve.round(6))


def prosodeme_curve(segments: Segments, range_st: np.ndarray) -> np.ndarray:
    """A group's prosodeme in semitones at each half-phone edge, given how far the speaker goes down and up."""
    group = segments.group
    # The tune must be over in the last sound that can carry it: by its middle, as it then fades, unless stressed.
    sonorants = np.flatnonzero(IS_SONORANT[segments.phone])
    carrier = sonorants[-1] if len(sonorants) else len(segments.phone) - 1
    peaks = (segments.stressed > 0) & (segments.role == 1)
    carried = 2 * carrier + 1 + peaks[carrier]
    stressed = np.repeat(peaks, 2)
    # A stress on the last syllable is reached as its vowel begins, which leaves the vowel for the ending.
    for at in np.flatnonzero(peaks & (segments.place == Place.FINAL)).tolist():
        stressed[2 * at : 2 * at + 2] = False
        stressed[max(2 * at - 1, 0)] = True
    curve = np.empty(len(stressed) + 1)
    curve[: carried + 1] = tones(PROSODEMES[group.prosodeme], stressed[:carried])
    curve[carried:] = curve[carried]
    for at in np.flatnonzero((segments.place == Place.PHRASE_END) & (segments.role == 1)).tolist():
        curve[2 * at + 1 : 2 * at + 3] += _PHRASE_END_TONES
    curve = (curve - MIDDLE_TONE - _LIST_STEP_TONES * (group.list_step % _LIST_STEPS)) / HALF_RANGE_TONES
    return np.asarray(curve * np.where(curve < 0, range_st[0], range_st[1]))
