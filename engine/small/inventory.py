"""Which units a smaller voice keeps: one of each transition first, then the stretches of speech that add most."""

import heapq
from typing import NamedTuple

import numpy as np

from engine.phonetics.inventory import IS_SONORANT, IS_VOCALIC, IS_VOWEL, PAUSE, SYMBOLS
from engine.prosody.segments import Place
from engine.voice.model import CEPSTRUM_STEP, Voice

_PHONES = len(SYMBOLS)
# What counts against a lone instance: each unit of cepstral distance and each decibel from the usual middle of its
# phone, where it will be joined; each semitone from the median; being e times shorter or longer than is best.
_CEPSTRUM_COST, _ENERGY_COST, _PITCH_COST, _DURATION_COST = 0.25, 0.06, 0.1, 1.2
_OUTLIER_COST, _FINAL_COST, _WEAK_VOWEL_COST = 10.0, 0.6, 0.3
# A little longer than usual is clearer, and TD-PSOLA shortens better than it stretches.
_BEST_LENGTHENING = 1.15
# A stretch is cut at the first word's end after this many phones.
_STRETCH_PHONES = 12


class Piece(NamedTuple):
    """Units that follow each other: the first, and the one after the last."""

    start: int
    end: int


def _unit_costs(voice: Voice) -> np.ndarray:
    """How poorly each half-phone would stand for all others of its kind."""
    units, index = voice.units, voice.index
    cost = _PITCH_COST * np.abs(index.edge_pitch_st[1::2]) * IS_SONORANT[units.phone]
    cost += _WEAK_VOWEL_COST * (IS_VOWEL[units.phone] & (units.stressed == 0))
    cost += _FINAL_COST * ((units.place == Place.FINAL) & (units.right != PAUSE))
    cepstra, energy_db, log_duration = units.edge_cepstrum[1::2], units.edge_energy_db[1::2], index.log_duration[::2]
    for phone in np.unique(units.phone):
        rows = units.phone == phone
        spectrum = (cepstra[rows] - np.median(cepstra[rows], axis=0)) * CEPSTRUM_STEP
        cost[rows] += _CEPSTRUM_COST * np.linalg.norm(spectrum, axis=1)
        cost[rows] += _ENERGY_COST * np.abs(energy_db[rows] - np.median(energy_db[rows]))
        lengthening = log_duration[rows] - np.median(log_duration[rows])
        cost[rows] += _DURATION_COST * np.abs(lengthening - np.log(_BEST_LENGTHENING))
    return np.asarray(np.repeat(cost, 2) + units.flaw + _OUTLIER_COST * units.outlier)


def transitions(voice: Voice) -> tuple[list[Piece], list[Piece]]:
    """The best instance of each transition between two phones, from the middle of one to the middle of the other.

    First the demisyllable inventory: those with a vowel, and each phone's start from silence and end in it, which
    together are the phone standing free. Then those between two consonants, the commonest first.
    """
    units = voice.units
    near = voice.index.near
    first, second = units.phone[:-1].astype(int), units.phone[1:].astype(int)
    ends = 2 * np.arange(len(first)) + 1
    sounding, cost = np.diff(units.edge_mark) > 0, _unit_costs(voice)
    # A pause row also stands where an earlier shrinking cut, and there the neighbours were never heard together.
    real = (first == PAUSE) | (sounding[ends] & (near[ends] == second))
    real &= (second == PAUSE) | (sounding[ends + 1] & (near[ends + 1] == first))
    total = cost[ends] * (first != PAUSE) + cost[ends + 1] * (second != PAUSE)
    ranked = np.flatnonzero(real & ((first != PAUSE) | (second != PAUSE)))
    ranked = ranked[np.argsort(total[ranked], kind="stable")]
    _, best, counts = np.unique((first * _PHONES + second)[ranked], return_index=True, return_counts=True)
    demisyllables: list[Piece] = []
    clusters: list[Piece] = []
    for row in ranked[best[np.argsort(-counts, kind="stable")]].tolist():
        pair = [first[row], second[row]]
        piece = Piece(2 * row + 1 + int(pair[0] == PAUSE), 2 * row + 3 - int(pair[1] == PAUSE))
        (demisyllables if PAUSE in pair or IS_VOCALIC[pair].any() else clusters).append(piece)
    return demisyllables, clusters


def _stretches(voice: Voice) -> list[Piece]:
    """The speech cut into a few words at a time. Each piece runs into the next word, so that no transition is lost."""
    units = voice.units
    pieces, start = [], 0
    for row, (phone, edge) in enumerate(zip(units.phone.tolist(), units.word_edge.tolist(), strict=True)):
        if phone == PAUSE:
            pieces += [Piece(start, 2 * row)] if 2 * row > start else []
            start = 2 * row + 2
        elif edge & 1 and 2 * row - start >= 2 * _STRETCH_PHONES:
            pieces.append(Piece(start, 2 * row + 1))
            start = 2 * row + 1
    return pieces


def richest_stretches(voice: Voice) -> list[Piece]:
    """All of the speech, in the order that adds most, for its length, of what is common and not yet had."""
    units = voice.units
    phone = units.phone.astype(np.int64)
    diphone = phone * _PHONES + units.right
    situated = (diphone * 2 + units.stressed) * len(Place) + units.place
    kinds = (diphone, situated, diphone * _PHONES + units.left, units.word_key.astype(np.int64))
    keys = np.stack([kind * len(kinds) + at for at, kind in enumerate(kinds)], axis=1)
    _, features, counts = np.unique(keys.ravel(), return_inverse=True, return_counts=True)
    features = features.reshape(keys.shape)
    worth = np.sqrt(counts)
    quality = np.exp(-units.flaw.reshape(-1, 2).mean(axis=1)) * ~units.outlier.reshape(-1, 2).any(axis=1)
    edge_sample = voice.index.mark_sample[units.edge_mark]
    had = np.zeros(len(counts))
    pieces = _stretches(voice)

    def rows_of(piece: Piece) -> slice:
        return slice(piece.start // 2, piece.end // 2)

    def gain(piece: Piece) -> float:
        own = features[rows_of(piece)]
        added = quality[rows_of(piece)] @ (worth[own] / (1 + had[own]) ** 1.5).sum(axis=1)
        return float(added / max(edge_sample[piece.end] - edge_sample[piece.start], 1))

    queue = [(-gain(piece), piece) for piece in pieces]
    heapq.heapify(queue)
    ordered = []
    while queue:
        _, piece = heapq.heappop(queue)
        # A gain only falls, so a piece that still beats the next one's old gain is the best.
        now = gain(piece)
        if queue and now < -queue[0][0]:
            heapq.heappush(queue, (-now, piece))
        else:
            ordered.append(piece)
            np.add.at(had, features[rows_of(piece)], quality[rows_of(piece), None])
    return ordered
