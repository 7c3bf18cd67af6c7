"""Where each phone lies in each recording: HMMs trained on the corpus itself, by aligning it again and again."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from engine.building.acoustic_model import STATES, AcousticModel, estimate, flat_model
from engine.building.forced_path import Chain, best_paths
from engine.building.spectra import FRAME_S
from engine.phonetics.inventory import PAUSE

# For each pass, whether the states share one covariance. The early passes need only part of a large corpus.
_FLAT_START_PASSES = (True,) * 7 + (False,) * 5
# With a covariance for each state, a small corpus's edges drift from where the other voice's model had put them.
_ADAPTING_PASSES = (True,) * 4
_FULL_PASSES = 2
_EARLY_FRAMES = 100_000
_BATCH_CELLS = 12_000_000
_SILENT_SHARE = 0.04
# A recording is mismatched when it fits this many robust deviations worse than the usual one, and this many nats.
_MISMATCH_DEVIATIONS, _MISMATCH_NATS = 4.0, 1.8
# Under another voice's model, the right text misfits about half as much as it does the recording played backwards,
# and a wrong one as much. A text of fewer phones is too much like itself reversed.
_BACKWARDS_SHARE, _TELLING_PHONES = 0.8, 12
# So is one doubted that misfits this many times more than most. With this share doubted, the rest passed by luck.
_DOUBTED_RATIO, _HOPELESS_SHARE = 2.2, 0.8


class Alignment(NamedTuple):
    """For each phone: its start and end, and by how much other sounds fit its frames better (log likelihood)."""

    start_s: np.ndarray
    end_s: np.ndarray
    misfit: np.ndarray
    # The same over the whole recording, its pauses too, for each frame of speech.
    overall_misfit: float


def standardised(features: Sequence[np.ndarray]) -> list[np.ndarray]:
    """Features less the speaker's mean and over their spread in the louder frames, as any voice's model expects."""
    frames = np.concatenate(features)
    speech = frames[frames[:, 0] > np.percentile(frames[:, 0], 90) - 22]
    mean, spread = speech.mean(axis=0, dtype=float), speech.std(axis=0, dtype=float) + 1e-3
    return [((values - mean) / spread).astype(np.float32) for values in features]


def _even_states(chain: Chain, frames: np.ndarray) -> np.ndarray:
    """The flat start: the phones share the recording evenly, between its quiet ends."""
    loud = np.flatnonzero(frames[:, 0] >= (frames[:, 0].min() * 2 + frames[:, 0].max()) / 3)
    states = np.full(len(frames), PAUSE * STATES + 1)
    spoken = chain.state[chain.position >= 0]
    count = loud[-1] + 1 - loud[0]
    states[loud[0] : loud[-1] + 1] = spoken[np.arange(count) * len(spoken) // count]
    return states


def _batches(chosen: Sequence[int], chains: Sequence[Chain], features: Sequence[np.ndarray]) -> Iterator[list[int]]:
    batch: list[int] = []
    links = 0
    for at in sorted(chosen, key=lambda at: len(features[at])):
        links += len(chains[at].state) + 400
        if batch and links * len(features[at]) > _BATCH_CELLS:
            yield batch
            batch, links = [], len(chains[at].state)
        batch.append(at)
    yield batch


def _read_path(chain: Chain, path: np.ndarray, log_likelihoods: np.ndarray) -> Alignment:
    position = chain.position[path]
    by_phone = log_likelihoods.reshape(len(path), -1, STATES).max(axis=2)
    misfit = np.minimum(by_phone.max(axis=1) - by_phone[np.arange(len(path)), chain.state[path] // STATES], 30)
    spoken = np.flatnonzero(position >= 0)
    counts = np.bincount(position[spoken])
    starts = spoken[np.cumsum(counts) - counts]
    phone_misfit = np.bincount(position[spoken], misfit[spoken]) / counts
    return Alignment(starts * FRAME_S, (starts + counts) * FRAME_S, phone_misfit, float(misfit.sum() / len(spoken)))


def misfit_limit(sound: np.ndarray) -> float:
    """The overall misfit past which a recording must say something else, given those of mostly sound ones."""
    if not len(sound):
        return -np.inf
    usual = np.median(sound)
    return float(usual + max(_MISMATCH_DEVIATIONS * 1.48 * np.median(np.abs(sound - usual)), _MISMATCH_NATS))


def _doubted(misfits: np.ndarray, backwards: np.ndarray) -> np.ndarray:
    """Which recordings to keep out of training, told before any: a small corpus would learn a wrong text by heart."""
    doubted = misfits > _BACKWARDS_SHARE * backwards
    if doubted.sum() >= _HOPELESS_SHARE * len(doubted):
        return np.ones(len(doubted), bool)
    return np.asarray(doubted | (misfits > _DOUBTED_RATIO * np.median(misfits[~doubted])))


def _aligned(chains: Sequence[Chain], scores: Sequence[np.ndarray]) -> list[tuple[np.ndarray, Alignment]]:
    """For each recording, the state of each frame and the alignment."""
    found = zip(chains, best_paths(chains, scores), scores, strict=True)
    return [(chain.state[path], _read_path(chain, path, values)) for chain, path, values in found]


def _with_own_silence(base: AcousticModel, features: Sequence[np.ndarray]) -> AcousticModel:
    """Another voice's model, with this room's silence."""
    frames = np.concatenate(features)
    quiet = frames[frames[:, 0] <= np.quantile(frames[:, 0], _SILENT_SHARE)]
    return estimate(quiet, np.full(len(quiet), PAUSE * STATES + 1), base)


def align(
    chains: Sequence[Chain],
    features: Sequence[np.ndarray],
    base: AcousticModel | None,
    progress: Callable[[int, int], None],
) -> tuple[list[Alignment], AcousticModel]:
    """Align every recording, starting from another voice's model, or with none from a flat start."""
    early = range(0, len(chains), -(-sum(map(len, features)) // _EARLY_FRAMES))
    prior = base or flat_model(features[0].shape[1])
    if base:
        model = _with_own_silence(base, features)
    else:
        even = np.concatenate([_even_states(chains[at], features[at]) for at in early])
        model = estimate(np.concatenate([features[at] for at in early]), even, prior, tied=True)
    passes = _ADAPTING_PASSES if base else _FLAT_START_PASSES
    alignments: dict[int, Alignment] = {}
    doubted, backwards = np.zeros(len(chains), bool), np.zeros(len(chains))
    for number, tied in enumerate(passes):
        chosen = np.array(range(len(chains)) if number >= len(passes) - _FULL_PASSES else early)
        states = {}
        for batch in _batches(chosen.tolist(), chains, features):
            progress(number, len(passes))
            own, scores = [chains[at] for at in batch], [model.log_likelihoods(features[at]) for at in batch]
            for at, found in zip(batch, _aligned(own, scores), strict=True):
                states[at], alignments[at] = found
            if base and not number:
                for at, (_, found_backwards) in zip(batch, _aligned(own, [rows[::-1] for rows in scores]), strict=True):
                    backwards[at] = found_backwards.overall_misfit
        misfits = np.array([alignments[at].overall_misfit for at in chosen])
        if base and not number:
            telling = np.array([len(alignments[at].misfit) >= _TELLING_PHONES for at in chosen])
            doubted[chosen[telling]] = _doubted(misfits[telling], backwards[chosen[telling]])
        sound = chosen[(misfits <= misfit_limit(misfits[~doubted[chosen]])) & ~doubted[chosen]]
        if not len(sound):
            continue
        frames = np.concatenate([features[at] for at in sound])
        model = estimate(frames, np.concatenate([states[at] for at in sound]), prior, tied)
    return [alignments[at] for at in range(len(chains))], model
