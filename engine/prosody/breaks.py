"""Where to pause, and where to break by pitch alone, in a stretch of words with no punctuation."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise

import numpy as np

from engine.phonetics import pronounce
from engine.prosody.word_classes import PRIORS, break_labels
from engine.text.model import Word

PAUSE, PITCH = 0, 1
# For each level, the length in syllables that half of all groups reach: reading aloud, and before any training.
PRIOR_LENGTHS = (19.0, 12.0)
# The spread of those lengths, as a share of the median.
_SPREAD = 0.14
# Groups under this share of the median length are penalised, the more the shorter.
_SHORT = 0.4
_SHORT_PENALTY = 4.0
_INCENTIVE = 1.5
# Any reader says this many syllables in one breath.
_ONE_BREATH = 21


@dataclass(frozen=True)
class BreakModel:
    """A speaker's probability of each level of break at each label, and their median length of group."""

    probability: np.ndarray
    median_syllables: np.ndarray


PRIOR_BREAKS = BreakModel(np.array(PRIORS), np.array(PRIOR_LENGTHS))


def _log_survival(syllables: int, median: float) -> float:
    """The log probability that a group is longer than this."""
    excess = (syllables - median) / (_SPREAD * median)
    return -max(excess, 0) - math.log1p(math.exp(-abs(excess)))


def _gains(probabilities: list[float], ends: list[int], median: float) -> list[float]:
    """Each gap's log odds, raised where no likelier gap is near and lowered where one is."""
    gains = []
    for at, probability in enumerate(probabilities):
        before = next((ends[gap] for gap in range(at - 1, -1, -1) if probabilities[gap] > probability), 0)
        after = next((ends[gap] for gap in range(at + 1, len(probabilities)) if probabilities[gap] > probability), None)
        reach = (ends[-1] if after is None else after) - before
        incentive = _INCENTIVE * (0.5 - math.exp(_log_survival(reach, median)))
        gains.append(math.log(probability / (1 - probability)) + incentive if probability else -math.inf)
    return gains


def _best_breaks(probabilities: list[float], syllables: list[int], median: float) -> list[int]:
    """The Viterbi path through the gaps: the words after which to break."""
    ends = list(accumulate(syllables))
    shortest = _SHORT * median
    if ends[-1] < 1.5 * shortest:
        return []
    paths: list[tuple[float, int, list[int]]] = [(0.0, 0, [])]

    def length_score(length: int) -> float:
        return _log_survival(length, median) - _SHORT_PENALTY * max(0.0, math.log(shortest / max(length, 1)))

    for at, gain in enumerate([*_gains(probabilities, ends, median), 0.0]):
        if gain > -math.inf:
            score, breaks = max((score + length_score(ends[at] - start), breaks) for score, start, breaks in paths)
            paths.append((score + gain, ends[at], [*breaks, at]))
    return paths[-1][2][:-1]


def syllable_counts(words: Sequence[Word]) -> list[int]:
    return [len(pronounce(word.text)) for word in words]


def find_breaks(words: Sequence[Word], model: BreakModel, rate: float = 1.0) -> tuple[list[int], list[int]]:
    """The words that a pause follows, and those that a break in pitch follows. Faster speech has fewer of both."""
    pause_odds, pitch_odds = model.probability[break_labels(words)].T.tolist()
    syllables = syllable_counts(words)
    medians = (model.median_syllables * rate**0.25).tolist()
    pauses = _best_breaks(pause_odds, syllables, medians[PAUSE]) if sum(syllables) > _ONE_BREATH else []
    edges = [0, *(at + 1 for at in pauses), len(words)]
    pitch_breaks = [
        start + at
        for start, end in pairwise(edges)
        for at in _best_breaks(pitch_odds[start : end - 1], syllables[start:end], medians[PITCH])
    ]
    return pauses, pitch_breaks
