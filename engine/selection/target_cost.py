"""How far a unit is from what is wanted, and the few best units for each half-phone."""

import numpy as np

from engine.phonetics.inventory import IS_SONORANT, IS_VOICED, PAUSE, UNLIKENESS
from engine.prosody.model import Target
from engine.prosody.prosodemes import PROSODEME_NUMBER, PROSODEMES
from engine.prosody.segments import last_sonorants
from engine.selection.candidates import Pools
from engine.selection.situations import situation
from engine.selection.weights import Weights
from engine.voice.model import Voice, recorded_envelopes

# Pitch matters fully in the sounds that carry the tune, less in other voiced ones, and not at all in the rest.
_CARRIES_PITCH = np.where(IS_SONORANT, 1.0, 0.4 * IS_VOICED).astype(np.float32)
_LOW_ENDING = PROSODEMES["statement"].last
# The squared distance from a human speaker's unit to the envelopes predicted for it, as it usually is.
_USUAL_GAP = 200.0
# Many recorded endings are creaky or whispered, and carry no tune: a flaw there counts so many times.
_ENDING_FLAW = 3.0


def _pitch_costs(
    start_st: np.ndarray, end_st: np.ndarray, wanted_start_st: np.ndarray, wanted_end_st: np.ndarray
) -> np.ndarray:
    return np.asarray(np.abs(start_st - wanted_start_st) + np.abs(end_st - wanted_end_st))


def _pools(target: Target, pools: Pools) -> list[np.ndarray]:
    phones = [PAUSE, *target.segments.phone.tolist()]
    # Speech recorded before a pause mostly ends low and creaky, so any other ending may borrow from mid-phrase.
    borrow = PROSODEMES[target.segments.group.prosodeme].last > _LOW_ENDING
    return [*map(pools.pool, phones, phones[1:]), pools.pool(phones[-1], PAUSE, borrow)]


def preselect(
    target: Target, voice: Voice, pools: Pools, weights: Weights, situation_costs: np.ndarray, width: int
) -> tuple[np.ndarray, np.ndarray]:
    """The `width` best units for each half-phone, and their target costs under each contour.

    The two halves of a diphone are ranked together, so that what was recorded together stays together.
    """
    segments, index, units = target.segments, voice.index, voice.units
    diphones = _pools(target, pools)
    sizes = np.array([pool.shape[1] for pool in diphones])
    pairs = np.concatenate(diphones, axis=1)
    rows = pairs >> 1
    # The half-phone that each row of each diphone's pool is meant for; at either end both rows mean the same one.
    half = (2 * np.arange(len(sizes)) + np.array([[-1], [0]])).clip(0, 2 * len(segments.phone) - 1)
    phone = half >> 1

    def spread(values: np.ndarray) -> np.ndarray:
        return np.repeat(values, sizes, axis=1)

    def looked_up(table: np.ndarray, wanted: np.ndarray, recorded: np.ndarray) -> np.ndarray:
        return np.asarray(table.take(spread(wanted * table.shape[1]) + recorded.take(pairs)))

    neighbours = np.array([segments.left, segments.right])
    prosodeme = PROSODEME_NUMBER[segments.group.prosodeme]
    situations = situation(segments.place, segments.stressed, segments.word_edge, prosodeme).astype(np.intp)
    log_duration = np.log(target.duration_s, dtype=np.float32)
    cost = looked_up(situation_costs, situations[phone], index.situation)
    cost += looked_up(weights.near_context * UNLIKENESS, neighbours[half & 1, phone], index.near)
    cost += looked_up(weights.far_context * UNLIKENESS, neighbours[~half & 1, phone], index.far)
    cost += np.float32(weights.word) * (units.word_key.take(rows) != spread(segments.word_key[phone]))
    cost += np.float32(weights.syllable) * (units.syllable_key.take(rows) != spread(segments.syllable_key[phone]))
    cost += weights.duration * np.abs(index.log_duration.take(pairs) - spread(log_duration[phone]))
    flaw_weight = weights.flaw * np.where(last_sonorants(segments), _ENDING_FLAW, 1).astype(np.float32)
    cost += spread(flaw_weight[phone]) * units.flaw.take(pairs)

    contours = target.contours.astype(np.float32)
    pitch_weight = weights.pitch * _CARRIES_PITCH[np.repeat(segments.phone, 2)]
    middle = contours.mean(axis=0)
    start_st, end_st = index.edge_pitch_st.take(pairs), index.edge_pitch_st[1:].take(pairs)
    pitch_cost = _pitch_costs(start_st, end_st, spread(middle[half]), spread(middle[half + 1]))
    rank = (cost + spread(pitch_weight[half]) * pitch_cost).sum(axis=0)

    best = np.empty((len(sizes), width), np.intp)
    start = 0
    for row, size in zip(best, sizes.tolist(), strict=True):
        if size > width:
            row[:] = rank[start : start + size].argpartition(width)[:width] + start
        else:
            row[:] = np.arange(width) % size + start
        start += size
    best.sort(axis=1)

    def by_half_phone(values: np.ndarray) -> np.ndarray:
        return np.asarray(values[:, best].transpose(1, 0, 2).reshape(-1, width)[1:-1])

    # The envelopes are too many numbers to compare for a whole pool.
    candidates = by_half_phone(pairs)
    gaps = (recorded_envelopes(units, candidates) - target.envelopes[:, None]).reshape(*candidates.shape, -1)
    cost = by_half_phone(cost) + np.float32(weights.envelope / _USUAL_GAP) * np.einsum("ijk,ijk->ij", gaps, gaps)
    wanted = contours.T[:, :, None]
    pitch_cost = _pitch_costs(by_half_phone(start_st)[:, None], by_half_phone(end_st)[:, None], wanted[:-1], wanted[1:])
    return candidates, cost[:, None] + pitch_weight[:, None, None] * pitch_cost
