"""The speaker's durations, contours and breaks, learned from their utterances."""

from collections.abc import Sequence

import numpy as np

from engine.building.regression import fitted, summed, word_balance
from engine.building.utterances import Utterance
from engine.prosody.breaks import PRIOR_BREAKS, BreakModel, syllable_counts
from engine.prosody.contours import POINTS, ContourModel, accent_groups
from engine.prosody.durations import WEIGHT_COUNT, factors
from engine.prosody.word_classes import break_labels

# How many phones, gaps or groups of the speaker's own it takes to outweigh the prior.
_PRIOR_PHONES, _PRIOR_GAPS, _PRIOR_GROUPS = 12.0, 60.0, 30.0
# And to outweigh another voice's durations: a few minutes of lists or prompts say little about the rhythm of prose.
_BASE_PHONES = 150.0
# A shorter stretch needs no break, so says nothing about where the speaker would put one.
_SHORTEST_TELLING_STRETCH = 14
# A speaker's groups, over the prior's. A listener needs pauses even from a speaker who makes none.
_LENGTH_LIMITS = (0.9, (1.1, 1.25))
# Syllables a second, pauses aside. A speaker who is faster is slowed, by so much at most: it measures clearer.
_READING_PACE, _MOST_SLOWING = 5.3, 1.1
# Breaks are found by machine, and some are closures or hesitations: no label moves more than so many times.
_TRUST, _SUREST = 2.5, 0.9
_LEAST_VOICED_SHARE = 0.4
_CONTOUR_REACH_S = 0.05
_ENOUGH_CONTOURS = 600
# A range narrower than this could not tell a question from a statement.
_RANGE_LIMITS_ST = (4.0, 8.0)


def pitch_range_st(utterances: Sequence[Utterance]) -> tuple[float, float]:
    """How far under and over their median the speaker goes, leaving out the last 3 % each way."""
    pitch_st = np.concatenate([[0], *(utterance.mark_pitch_st[utterance.mark_voiced] for utterance in utterances)])
    low, high = np.abs(np.percentile(pitch_st, [3, 97])).clip(*_RANGE_LIMITS_ST).round(2).tolist()
    return low, high


def train_durations(utterances: Sequence[Utterance], prior: np.ndarray | None) -> np.ndarray:
    """Ridge regression of log durations, drawn towards another voice's weights if there are any."""
    groups = [group for utterance in utterances for group in utterance.groups]
    levels = np.concatenate([factors(group.segments) for group in groups], axis=1)
    wanted = np.log(np.concatenate([np.diff(group.edge_s[::2]) for group in groups]).clip(0.015, 0.4))
    counts_for = word_balance(np.concatenate([group.segments.word_key for group in groups]))
    weights = np.zeros(WEIGHT_COUNT) if prior is None else prior.astype(float)
    weights[0] += np.average(wanted - summed(levels, weights), weights=counts_for)
    weights = fitted(levels, wanted, counts_for, weights, _PRIOR_PHONES if prior is None else _BASE_PHONES)
    # The mean of logarithms falls short of the mean, and the voice would speak faster than its speaker.
    weights[0] += np.log(np.exp(wanted).sum() / np.exp(summed(levels, weights)).sum())
    pace = sum(group.segments.syllable[-1] + 1 for group in groups) / np.exp(wanted).sum()
    weights[0] += np.log(np.clip(pace / _READING_PACE, 1, _MOST_SLOWING))
    return weights


def _smooth_pitch(utterance: Utterance, times_s: np.ndarray, marks_s: np.ndarray) -> np.ndarray:
    offsets = np.linspace(-_CONTOUR_REACH_S, _CONTOUR_REACH_S, 9)
    inside = (times_s[..., None] + offsets).clip(times_s.min(), times_s.max())
    return np.asarray(
        np.average(np.interp(inside, marks_s, utterance.mark_pitch_st), axis=-1, weights=np.hanning(11)[1:-1])
    )


def train_contours(utterances: Sequence[Utterance], base: ContourModel | None) -> ContourModel:
    """Every well-voiced accent group, with another voice's added where there are few."""
    kinds, shapes, pitches = [np.zeros(0, int)], [np.zeros((0, 3))], [np.zeros((0, POINTS))]
    for utterance in utterances:
        for group in utterance.groups:
            first, last = group.edge_mark[[0, -1]]
            if last > first and utterance.mark_voiced[first:last].mean() >= _LEAST_VOICED_SHARE:
                seconds_a_sample = group.edge_s[-1] / utterance.mark_sample[last]
                found = accent_groups(group.segments, group.edge_s - group.edge_s[0])
                marks_s = utterance.mark_sample[:-1] * seconds_a_sample - group.edge_s[0]
                kinds.append(found.kind)
                shapes.append(found.shape)
                pitches.append(_smooth_pitch(utterance, found.times_s, marks_s))
    if base and sum(map(len, kinds)) < _ENOUGH_CONTOURS:
        said = np.argsort(base.number)
        kinds.append(base.kind[said])
        shapes.append(base.shape[said])
        pitches.append(base.pitch_st[said])
    kind = np.concatenate(kinds)
    order = np.argsort(kind, kind="stable")
    return ContourModel(kind[order], np.concatenate(shapes)[order], np.concatenate(pitches)[order], order)


def train_breaks(utterances: Sequence[Utterance]) -> BreakModel:
    """How often the speaker breaks at each label, and after how many syllables, where nothing is written."""
    made, chances = np.zeros_like(PRIOR_BREAKS.probability), np.zeros_like(PRIOR_BREAKS.probability)
    said = 0
    for utterance in utterances:
        first = 0
        for group in utterance.transcript.groups:
            syllables = sum(syllable_counts(group.words))
            if syllables >= _SHORTEST_TELLING_STRETCH:
                said += syllables
                for at, label in enumerate(break_labels(group.words), first):
                    paused = at in utterance.pauses
                    chances[label] += (1, not paused)
                    made[label] += (paused, at in utterance.pitch_breaks)
            first += len(group.words)
    prior, prior_lengths = PRIOR_BREAKS.probability, PRIOR_BREAKS.median_syllables
    probability = (made + _PRIOR_GAPS * prior) / (chances + _PRIOR_GAPS)
    probability = probability.clip(prior / _TRUST, np.minimum(prior * _TRUST, _SUREST))
    # Syllables that no break follows count too, or every speaker would seem short of breath. A pause ends both levels.
    ratio = (said / prior_lengths + _PRIOR_GROUPS) / (made.sum(axis=0).cumsum() + _PRIOR_GROUPS)
    return BreakModel(probability, prior_lengths * ratio.clip(*_LENGTH_LIMITS))
