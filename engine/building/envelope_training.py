"""How the speaker's phones sound in each context, learned from their units."""

import numpy as np

from engine.building.regression import fitted, summed, word_balance
from engine.phonetics.inventory import PAUSE
from engine.prosody.envelopes import POINTS, WEIGHT_COUNT, factors
from engine.voice.bands import ENVELOPE_SIZE
from engine.voice.model import Units, recorded_envelopes

# How many phones of the speaker's own it takes to outweigh no prior at all, and another voice's weights.
_PRIOR_PHONES, _BASE_PHONES = 15.0, 60.0
# With little speech, the map from another voice stays near the identity.
_MAP_RIDGE = 200.0
# Finer weights would change no band by a tenth of a decibel, and would not compress.
_WEIGHT_STEP = 1 / 32


def _mapped(base: np.ndarray, theirs: np.ndarray, ours: np.ndarray, counts_for: np.ndarray) -> np.ndarray:
    """Another voice's weights, through the one linear map that best turns its envelopes into this speaker's."""
    their_mean, our_mean = theirs.mean(axis=(0, 1)), ours.mean(axis=(0, 1))
    source, goal = (theirs - their_mean).reshape(-1, ENVELOPE_SIZE), (ours - our_mean).reshape(-1, ENVELOPE_SIZE)
    weighted, ridge = source.T * np.repeat(counts_for, POINTS), _MAP_RIDGE * np.eye(ENVELOPE_SIZE)
    linear_map = np.linalg.solve(weighted @ source + ridge, weighted @ goal + ridge)
    weights = base @ linear_map
    weights[0] += our_mean - their_mean @ linear_map
    return np.asarray(weights)


def train_envelopes(units: Units, base: np.ndarray | None) -> np.ndarray:
    """With another voice's weights to start from, the speaker gets even the transitions that they never recorded."""
    spoken = units.phone != PAUSE
    sound = spoken & ~units.outlier.reshape(-1, 2).any(axis=1)
    rows = np.flatnonzero(sound if sound.any() else spoken)
    ours = np.hstack([recorded_envelopes(units, 2 * rows), recorded_envelopes(units, 2 * rows + 1)[:, 1:]])
    levels, counts_for = factors(units)[:, rows], word_balance(units.word_key[rows])
    if base is None:
        prior = np.zeros((WEIGHT_COUNT, POINTS, ENVELOPE_SIZE))
        prior[0] = ours.mean(axis=0)
    else:
        prior = _mapped(base, summed(levels, base), ours, counts_for)
    weights = fitted(levels, ours, counts_for, prior, _PRIOR_PHONES if base is None else _BASE_PHONES)
    return np.asarray(np.rint(weights / _WEIGHT_STEP) * _WEIGHT_STEP + 0.0, np.float32)
