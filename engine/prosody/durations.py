"""Each phone's duration, by regression: its logarithm is a sum of one weight for each factor."""

import numpy as np

from engine.phonetics.inventory import IS_VOWEL, MANNER, MANNERS, SYMBOLS
from engine.prosody.model import Segments
from engine.prosody.segments import Place

_PHONES, _MANNERS = len(SYMBOLS), len(MANNERS)
_LENGTH_STEPS = (1, 2, 3, 5, 8, 13)
_LEVELS = (
    1,
    _PHONES,
    _PHONES * 2,
    _PHONES * _MANNERS,
    _PHONES * _MANNERS,
    _MANNERS * 3 * 2,
    _MANNERS * 4,
    len(Place) * 3 * 2,
    (len(_LENGTH_STEPS) + 1) * 2,
    _PHONES * 4,
)
_OFFSETS = np.cumsum([0, *_LEVELS[:-1]])[:, None]
WEIGHT_COUNT = sum(_LEVELS)
# A word said alone has no context to be guessed from, and readers draw it out: all but its last phone by this much
# at one or two syllables, less at three; and its stressed vowel to at least these seconds, within the word or last.
_CITATION = {1: 1.45, 2: 1.45, 3: 1.2}
_CITED_VOWEL_S = (0.15, 0.25)


def factors(segments: Segments) -> np.ndarray:
    """Which weights make up each phone's duration: one row a factor. Voices store weights in this order."""
    phone, stressed, role = segments.phone, segments.stressed, segments.role
    manner = MANNER[phone]
    length = np.searchsorted(_LENGTH_STEPS, segments.syllable[-1] + 1)
    levels = [
        0 * phone,
        phone,
        phone * 2 + stressed,
        phone * _MANNERS + MANNER[segments.left],
        phone * _MANNERS + MANNER[segments.right],
        (manner * 3 + role) * 2 + stressed,
        manner * 4 + segments.word_edge,
        (segments.place * 3 + role) * 2 + stressed,
        length * 2 + IS_VOWEL[phone],
        # The same sound twice, as in "la aldea" or "los sábados", merges into little more than one.
        phone * 4 + (phone == segments.left) + 2 * (phone == segments.right),
    ]
    return np.asarray(np.array(levels) + _OFFSETS)


def predict_durations(segments: Segments, weights: np.ndarray) -> np.ndarray:
    """Seconds for each phone, at normal speed."""
    return np.asarray(np.exp(weights[factors(segments)].sum(axis=0)).clip(0.015, 0.4))


def cited(duration_s: np.ndarray, segments: Segments) -> np.ndarray:
    """The durations, drawn out if the group is a letter, a digit or a short word standing alone."""
    lengthening = _CITATION.get(int(segments.syllable[-1]) + 1)
    if not (lengthening and segments.group.alone):
        return duration_s
    last = np.arange(len(duration_s)) == len(duration_s) - 1
    least_s = np.take(_CITED_VOWEL_S, last) * (IS_VOWEL[segments.phone] & (segments.stressed > 0))
    return np.asarray(np.maximum(duration_s * np.where(last, 1, lengthening), least_s * lengthening / _CITATION[1]))
