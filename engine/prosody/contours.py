"""The N best pitch contours for a group, put together from the speaker's own accent groups."""

from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from engine.prosody.model import Segments
from engine.prosody.prosodemes import PROSODEME_NUMBER, PROSODEMES
from engine.prosody.segments import Place

POINTS = 7
_CANDIDATES = 10
# Target costs: for each syllable more before the stress, for a duration e times off, for the group's whole length.
_SHAPE_WEIGHTS = np.array([0.4, 1.5, 2.0], np.float32)
_AGREEMENT_WEIGHT = 0.6
# Join costs, for each semitone: of a step between two accent groups, and of a peak higher than the one before.
_STEP_WEIGHT, _RISING_PEAK_WEIGHT = 0.4, 0.15
# What the prosodeme's own curve costs for an accent group: about what a middling recorded contour does.
_CURVE_COST = 2.5


@dataclass(frozen=True)
class ContourModel:
    """The recorded accent groups, sorted by kind. `number` counts them in the order in which they were said."""

    kind: np.ndarray
    shape: np.ndarray
    pitch_st: np.ndarray
    number: np.ndarray


class AccentGroups(NamedTuple):
    """Weak words and the stressed word that they lean on, one row each."""

    # Prosodeme, place in the phonic group and place of the stress, as one number.
    kind: np.ndarray
    # Syllables before the stress, log duration, and how far through the phonic group it lies.
    shape: np.ndarray
    # When its pitch is sampled: twice before the stressed vowel, three times in it, twice after.
    times_s: np.ndarray


def edge_times(duration_s: np.ndarray) -> np.ndarray:
    """The time of each half-phone edge, given the phones' durations."""
    return np.concatenate([[0], np.cumsum(np.repeat(duration_s / 2, 2))])


def accent_groups(segments: Segments, edges_s: np.ndarray) -> AccentGroups:
    word, syllable, times = segments.word.tolist(), segments.syllable.tolist(), edges_s.tolist()
    peak_of = {word[at]: at for at in np.flatnonzero((segments.stressed > 0) & (segments.role == 1)).tolist()}
    peaks = list(peak_of.values()) or [len(word) - 1]
    ends = [*np.searchsorted(segments.word, list(peak_of), "right").tolist()[:-1], len(word)]
    kinds, shapes, points = [], [], []
    for start, peak, end in zip([0, *ends], peaks, ends, strict=False):
        ending = 2 if end == len(word) else int(segments.place[end - 1] == Place.PHRASE_END)
        place = (PROSODEME_NUMBER[segments.group.prosodeme] * 3 + ending) * 2 + (start == 0)
        kinds.append(place * 3 + min(syllable[end - 1] - syllable[peak], 2))
        begin, vowel, middle, after, finish = (
            times[at] for at in (2 * start, 2 * peak, 2 * peak + 1, 2 * peak + 2, 2 * end)
        )
        shapes.append((syllable[peak] - syllable[start], np.log(finish - begin + 0.01), middle / times[-1]))
        points.append((begin, (begin + vowel) / 2, vowel, middle, after, (after + finish) / 2, finish))
    return AccentGroups(np.array(kinds), np.array(shapes, np.float32), np.array(points))


class _Candidates(NamedTuple):
    pitch_st: np.ndarray
    cost: np.ndarray
    number: np.ndarray


def _candidates(
    model: ContourModel, rows: slice, shape: np.ndarray, curve_st: np.ndarray, agreement_st: float
) -> _Candidates:
    """The recorded contours of this kind that agree with the prosodeme; with none, the prosodeme's own."""
    gap = model.pitch_st[rows] - curve_st
    overall, at_end = np.sqrt(np.einsum("ij,ij->i", gap, gap) / POINTS), np.abs(gap[:, -2] + gap[:, -1]) / 2
    disagreement = np.maximum(overall, at_end) / agreement_st
    cost = np.abs(model.shape[rows] - shape) @ _SHAPE_WEIGHTS + _AGREEMENT_WEIGHT * disagreement
    agreeing = np.flatnonzero(disagreement <= 1)
    best = agreeing[np.argsort(cost[agreeing], kind="stable")[:_CANDIDATES]]
    if not len(best):
        return _Candidates(curve_st[None], np.array([_CURVE_COST]), np.array([-2]))
    return _Candidates(model.pitch_st[rows][best], cost[best], model.number[rows][best])


def _best_paths(steps: list[_Candidates], count: int) -> tuple[np.ndarray, np.ndarray]:
    """The cheapest path to each of the best last candidates: their points, and their costs."""
    total, pointers = steps[0].cost, []
    for before, step in pairwise(steps):
        join = _STEP_WEIGHT * np.abs(step.pitch_st[:, :1] - before.pitch_st[:, -1])
        join += _RISING_PEAK_WEIGHT * (step.pitch_st.max(axis=1)[:, None] - before.pitch_st.max(axis=1)).clip(0)
        paths = total + join * (step.number[:, None] != before.number + 1)
        pointers.append(paths.argmin(axis=1))
        total = paths.min(axis=1) + step.cost
    chosen = [np.argsort(total, kind="stable")[:count]]
    for pointer in reversed(pointers):
        chosen.append(pointer[chosen[-1]])
    points = [step.pitch_st[rows] for step, rows in zip(steps, reversed(chosen), strict=True)]
    return np.concatenate(points, axis=1), total[chosen[0]]


def best_contours(
    segments: Segments, duration_s: np.ndarray, curve_st: np.ndarray, model: ContourModel, count: int
) -> tuple[np.ndarray, np.ndarray]:
    """Up to `count` recorded contours and then the prosodeme's curve, at each half-phone edge, with their costs."""
    edges_s = edge_times(duration_s)
    groups = accent_groups(segments, edges_s)
    curves = np.interp(groups.times_s, edges_s, curve_st).astype(np.float32)
    agreement_st = PROSODEMES[segments.group.prosodeme].agreement_st
    bounds = np.searchsorted(model.kind, [groups.kind, groups.kind + 1]).T.tolist()
    steps = [
        _candidates(model, slice(*rows), shape, curve, agreement_st)
        for rows, shape, curve in zip(bounds, groups.shape, curves, strict=True)
    ]
    curve_cost = _CURVE_COST * len(steps)
    if all(step.number[0] < 0 for step in steps):
        return curve_st[None], np.array([curve_cost])
    points, costs = _best_paths(steps, count)
    meeting = (points[:, POINTS - 1 : -1 : POINTS] + points[:, POINTS::POINTS]) / 2
    points[:, POINTS - 1 : -1 : POINTS] = points[:, POINTS::POINTS] = meeting
    contours = [np.interp(edges_s, groups.times_s.ravel(), row) for row in points]
    return np.array([*contours, curve_st]), np.append(costs, curve_cost)
