"""How far to move each period's pitch and loudness: near joins, and where the tune demands it."""

from functools import cache

import numpy as np

from engine.phonetics.inventory import IS_VOWEL
from engine.prosody.prosodemes import PROSODEMES
from engine.prosody.segments import Place
from engine.selection.search import Selection
from engine.voice.model import Voice
from engine.waveform.periods import Periods

# How far to each side of a join its step is spread, and how slowly the tune is corrected.
_PITCH_REACH_S, _ENERGY_REACH_S, _TUNE_REACH_S = 0.08, 0.03, 0.1
# Tighter than this, DNSMOS falls faster than the pitch jumps do.
_STRAY_REACH_S, _LARGEST_STRAY_ST = 0.025, 0.55
# The ending tells one tune from another, and loses this share of the tolerance.
_ENDING_STRICTNESS = 0.5
_LARGEST_ENERGY_STEP_DB = 9.0
# How much of a group's difference from the voice's usual loudness is made good, and up to how much.
_LEVELLING, _LARGEST_LEVELLING_DB = 0.7, 6.0
# A word alone is all ending, and would otherwise be said as faintly as one.
_LEVELLING_ALONE = 1.0, 10.0


@cache
def _window(reach: int) -> np.ndarray:
    window = np.hanning(2 * reach + 3)[1:-1]
    return np.asarray(window / window.sum())


def _smooth(values: np.ndarray, reach_s: float, voice: Voice) -> np.ndarray:
    reach = max(1, round(reach_s * voice.manifest.median_f0_hz))
    held = np.concatenate([np.full(reach, values[0]), values, np.full(reach, values[-1])])
    return np.convolve(held, _window(reach), "valid")


def _smooth_voiced(values: np.ndarray, periods: Periods, reach_s: float, voice: Voice) -> np.ndarray:
    weight = periods.voiced + 1e-3
    return np.asarray(_smooth(values * weight, reach_s, voice) / _smooth(weight, reach_s, voice))


def _spread_steps(periods: Periods, steps: np.ndarray, reach_s: float, voice: Voice) -> np.ndarray:
    """What to add so that the step at each join becomes a slope. It is nothing further than the reach from one."""
    stairs = np.zeros(len(periods.mark))
    stairs[periods.first[periods.joins]] = steps
    stairs = np.cumsum(stairs)
    return np.asarray(_smooth(stairs, reach_s, voice) - stairs)


def wanted_pitch_st(selection: Selection, periods: Periods) -> np.ndarray:
    """The chosen contour at each period."""
    count = len(periods.mark)
    return np.asarray(np.interp(np.arange(count) + 0.5, np.append(periods.first, count), selection.contour_st))


def joined_pitch_st(selection: Selection, periods: Periods, voice: Voice) -> np.ndarray:
    """The recorded pitch, with its steps at joins smoothed away."""
    before, after = selection.units[periods.joins - 1] + 1, selection.units[periods.joins]
    at = periods.first[periods.joins]
    pitch = voice.index.edge_pitch_st
    steps = (pitch[after] - pitch[before]) * (periods.voiced[at] & periods.voiced[at - 1])
    return np.asarray(periods.pitch_st + _spread_steps(periods, steps, _PITCH_REACH_S, voice))


def tuned_pitch_st(pitch_st: np.ndarray, selection: Selection, periods: Periods, voice: Voice) -> np.ndarray:
    """A pitch, brought back to the contour where it strays beyond the prosodeme's tolerance."""
    tolerance = PROSODEMES[selection.target.segments.group.prosodeme].tolerance_st
    ending = selection.target.segments.place[periods.half >> 1] >= Place.NUCLEAR
    tolerance = tolerance * (1 - _ENDING_STRICTNESS * _smooth(ending, _TUNE_REACH_S, voice))
    error = _smooth_voiced(wanted_pitch_st(selection, periods) - pitch_st, periods, _TUNE_REACH_S, voice)
    return np.asarray(pitch_st + error - error.clip(-tolerance, tolerance))


def steadied_pitch_st(pitch_st: np.ndarray, periods: Periods, voice: Voice) -> np.ndarray:
    """A pitch in which no single period strays far from its neighbours, as some do at consonants and in creak."""
    own_st = 12 * np.log2(voice.manifest.sample_rate / voice.manifest.median_f0_hz / periods.length)
    stray = pitch_st + own_st - periods.pitch_st - _smooth_voiced(pitch_st, periods, _STRAY_REACH_S, voice)
    return np.asarray(pitch_st - stray + stray.clip(-_LARGEST_STRAY_ST, _LARGEST_STRAY_ST))


def forced_pitch_st(selection: Selection, periods: Periods, voice: Voice) -> np.ndarray:
    """The contour itself, with its corners rounded."""
    return _smooth(wanted_pitch_st(selection, periods), _PITCH_REACH_S, voice)


def join_gains_db(energy_db: np.ndarray, periods: Periods, voice: Voice) -> np.ndarray:
    """The gain that smooths away the steps at joins, given the energy at each unit's start and end."""
    steps = energy_db[periods.joins, 0] - energy_db[periods.joins - 1, 1]
    steps = steps.clip(-_LARGEST_ENERGY_STEP_DB, _LARGEST_ENERGY_STEP_DB)
    return _spread_steps(periods, steps, _ENERGY_REACH_S, voice)


def levelling_db(energy_db: np.ndarray, selection: Selection, voice: Voice) -> float:
    """The gain that keeps a group as loud as the others, even one made of the fading ends of sentences."""
    middles = energy_db[1::2, 0][IS_VOWEL[selection.target.segments.phone]]
    if not len(middles):
        return 0.0
    gap = float(voice.index.vowel_energy_db[0] - middles.mean())
    share, largest = _LEVELLING_ALONE if selection.target.segments.group.alone else (_LEVELLING, _LARGEST_LEVELLING_DB)
    return max(-largest, min(share * gap, largest))
