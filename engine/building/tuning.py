"""The selection weights, tuned by a genetic algorithm with tournaments.

Some recordings are barred from the inventory and said again from the rest. A set of weights is as fit as the
result is near the real recording, in spectrum, pitch, energy and duration, and as its units and joins are smooth.
"""

from collections.abc import Callable

import numpy as np

from engine.building.utterances import Utterance
from engine.phonetics.inventory import IS_SONORANT, PAUSE
from engine.pipeline import plan
from engine.prosody.model import Target
from engine.selection.candidates import Pools
from engine.selection.search import Selector
from engine.selection.weights import Weights
from engine.voice.model import CEPSTRUM_STEP, Voice

_POPULATION, _GENERATIONS, _TOURNAMENT = 14, 9, 3
_MUTATION = 0.2
# No weight ends more than this many times from where it started: a small sample cannot justify more.
_REACH = 1.4
_HELD_OUT_SHARE, _MOST_HELD_OUT_S, _LEAST_HELD_OUT_S = 0.04, 60.0, 15.0
# What one unit of each distance counts for: cepstrum, semitone, decibel; then of log duration, a join and a flaw.
# A join counts half, since smoothing and colouring take away much of its step.
_SCALES = np.array([1.0, 1.0, 0.15])
_DURATION_SCALE, _JOIN_SCALE, _FLAW_SCALE = 3.0, 0.5, 3.0


def _distances(voice: Voice, first: np.ndarray, second: np.ndarray, pitched: np.ndarray) -> np.ndarray:
    """Between two rows of edges."""
    units, pitch_st = voice.units, voice.index.edge_pitch_st
    cepstra = (units.edge_cepstrum[first].astype(float) - units.edge_cepstrum[second]) * CEPSTRUM_STEP
    gaps = [
        np.linalg.norm(cepstra, axis=1),
        np.abs(pitch_st[first] - pitch_st[second]) * pitched,
        np.abs(units.edge_energy_db[first] - units.edge_energy_db[second]),
    ]
    return np.asarray(_SCALES @ gaps)


def resynthesis_error(voice: Voice, chosen: np.ndarray, real: np.ndarray) -> float:
    """How far chosen units are from the real ones, for each half-phone on average."""
    pitched = IS_SONORANT[voice.units.phone[real >> 1]]
    error = (_distances(voice, chosen, real, pitched) + _distances(voice, chosen + 1, real + 1, pitched)).sum() / 2
    error += _DURATION_SCALE * np.abs(voice.index.log_duration[chosen] - voice.index.log_duration[real]).sum()
    error += _JOIN_SCALE * _distances(voice, chosen[:-1] + 1, chosen[1:], pitched[1:]).sum()
    return float(error + _FLAW_SCALE * voice.units.flaw[chosen].sum())


def _held_out(voice: Voice, utterances: list[Utterance]) -> tuple[list[tuple[Target, np.ndarray]], np.ndarray]:
    """Targets with the units that really filled them, and which units are theirs."""
    lengths_s = [sum(group.edge_s[-1] - group.edge_s[0] for group in utterance.groups) for utterance in utterances]
    room_s = min(_HELD_OUT_SHARE * sum(lengths_s), _MOST_HELD_OUT_S)
    trials, barred = [], np.zeros(len(voice.units.flaw), bool)
    for number in np.random.default_rng(0).permutation(len(utterances)) if room_s >= _LEAST_HELD_OUT_S else []:
        if 0 < lengths_s[number] <= min(room_s, _MOST_HELD_OUT_S / 8):
            room_s -= lengths_s[number]
            real = np.flatnonzero(np.repeat((voice.units.recording == number) & (voice.units.phone != PAUSE), 2))
            barred[real] = True
            for group in utterances[number].groups:
                own, real = np.split(real, [2 * len(group.segments.phone)])
                trials.append((plan(group.segments, voice), own))
    return trials, barred


def tune_weights(voice: Voice, utterances: list[Utterance], progress: Callable[[int, int], None]) -> Weights:
    """The fittest weights found; the voice's own, from which it starts, where too little can be held out."""
    trials, barred = _held_out(voice, utterances)
    if not trials:
        return voice.manifest.weights
    pools = Pools(voice, barred | voice.units.outlier)

    def weights_of(genes: np.ndarray) -> Weights:
        return Weights(*(np.array(voice.manifest.weights) * np.exp(genes)).round(4).tolist())

    def error(genes: np.ndarray) -> float:
        selector = Selector(voice, weights_of(genes), pools)
        return sum(resynthesis_error(voice, selector.select(target).units, real) for target, real in trials)

    random = np.random.default_rng(0)
    bounds = -np.log(_REACH), np.log(_REACH)
    population = random.normal(0, _MUTATION, (_POPULATION, len(Weights._fields)))
    np.clip(population, *bounds, out=population)
    population[0] = 0
    errors = np.array([error(genes) for genes in population])
    for generation in range(_GENERATIONS):
        progress(generation, _GENERATIONS)
        entrants = random.integers(_POPULATION, size=(2, _POPULATION - 1, _TOURNAMENT))
        mothers, fathers = population[
            np.take_along_axis(entrants, errors[entrants].argmin(axis=2)[..., None], 2)[..., 0]
        ]
        children = np.where(random.random(mothers.shape) < 0.5, mothers, fathers)
        children += random.normal(0, _MUTATION, children.shape) * (random.random(children.shape) < 0.3)
        children = children.clip(*bounds)
        population = np.vstack([population[errors.argmin()], children])
        errors = np.array([errors.min(), *map(error, children)])
    return weights_of(population[errors.argmin()])
