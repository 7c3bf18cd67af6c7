"""The index of a voice, from its units."""

import numpy as np

from engine.phonetics.inventory import IS_VOWEL, PAUSE, SYMBOLS
from engine.selection.situations import situation
from engine.voice.model import CEPSTRUM_STEP, Index, Units

_PHONES = len(SYMBOLS)
# For a phone with too few units to measure: semitones, decibels, cepstral distance. Also the least that is believed.
_LEAST_SPREAD = (2.0, 3.0, 4.0)


def mark_pitch_st(period: np.ndarray, voiced: np.ndarray, median_period: float) -> np.ndarray:
    """The pitch at each mark in semitones from the median, lightly smoothed and carried across unvoiced stretches."""
    at = np.flatnonzero(voiced)
    if not len(at):
        return np.zeros(len(period), np.float32)
    pitch = np.zeros(len(period))
    pitch[at] = 12 * np.log2(median_period / period[at])
    kernel = np.array([1.0, 2, 3, 2, 1])
    total, weight = (np.convolve(values, kernel)[2:-2] for values in (pitch, voiced.astype(float)))
    return np.asarray(np.interp(np.arange(len(period)), at, total[at] / weight[at]), np.float32)


def _join_spread(units: Units, edge_pitch_st: np.ndarray, sounding: np.ndarray) -> np.ndarray:
    spread = np.tile(np.array(_LEAST_SPREAD, np.float32), (_PHONES * 2, 1))
    kind = units.phone[sounding >> 1].astype(int) * 2 + (sounding & 1)
    for number in np.unique(kind):
        edges = sounding[kind == number]
        features = (edge_pitch_st[edges], units.edge_energy_db[edges], units.edge_cepstrum[edges] * CEPSTRUM_STEP)
        measured = [np.sqrt(np.var(values.astype(float), axis=0).sum()) for values in features]
        spread[number] = np.maximum(measured, _LEAST_SPREAD)
    return spread


def build_index(units: Units, median_period: float) -> Index:
    phone = np.repeat(units.phone, 2).astype(np.int32)
    near = np.stack([units.left, units.right], axis=1).ravel()
    sounding = np.flatnonzero((phone != PAUSE) & (np.diff(units.edge_mark) > 0))
    context = ((sounding & 1) * _PHONES + phone[sounding]) * _PHONES + near[sounding]
    order = np.argsort(context, kind="stable")
    pitch_st = mark_pitch_st(units.mark_period, units.mark_voiced, median_period)
    edge_pitch_st = pitch_st[units.edge_mark]
    vowel_middles = sounding[IS_VOWEL[phone[sounding]]] | 1
    return Index(
        by_context=sounding[order].astype(np.int32),
        context_start=np.searchsorted(context[order], np.arange(2 * _PHONES * _PHONES + 1)),
        near=near.astype(np.uint8),
        far=np.stack([units.right, units.left], axis=1).ravel().astype(np.uint8),
        situation=np.repeat(situation(units.place, units.stressed, units.word_edge, units.prosodeme), 2),
        log_duration=np.repeat(np.log(units.duration_s.astype(np.float32) + 1e-4), 2),
        edge_pitch_st=edge_pitch_st,
        edge_voiced=units.mark_voiced[units.edge_mark] & units.mark_voiced[units.edge_mark - 1],
        join_spread=_join_spread(units, edge_pitch_st, sounding),
        mark_sample=np.concatenate([[0], np.cumsum(units.mark_period, dtype=np.int64)]).astype(np.int32),
        mark_pitch_st=pitch_st,
        vowel_energy_db=np.array([np.mean(units.edge_energy_db[vowel_middles], dtype=float)]),
    )
