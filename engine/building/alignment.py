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
_ADAPTING_PASSES = (True,) * 2 + (False,) * 5
_FULL_PASSES = 2
_EARLY_FRAMES = 100_000
_BATCH_CELLS = 12_000_000
_SILENT_SHARE = 0.04
# A recording is mismatched when it fits this many robust deviations worse than the usual one, and this many nats.
_MISMATCH_DEVIATIONS, _MISMATCH_NATS = 4.0, 1.8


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


def mismatched(misfits: np.ndarray) -> np.ndarray:
    """Which recordings fit their text so much worse than the rest that they must say something else."""
    usual = np.median(misfits)
    deviation = 1.48 * np.median(np.abs(misfits - usual))
    return np.asarray(misfits > usual + max(_MISMATCH_DEVIATIONS * deviation, _MISMATCH_NATS))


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
    for number, tied in enumerate(passes):
        chosen = range(len(chains)) if number >= len(passes) - _FULL_PASSES else early
        states = {}
        for batch in _batches(chosen, chains, features):
            progress(number, len(passes))
            scores = [model.log_likelihoods(features[at]) for at in batch]
            for at, path, values in zip(batch, best_paths([chains[at] for at in batch], scores), scores, strict=True):
                states[at], alignments[at] = chains[at].state[path], _read_path(chains[at], path, values)
        sound = np.array(chosen)[~mismatched(np.array([alignments[at].overall_misfit for at in chosen]))]
        frames = np.concatenate([features[at] for at in sound])
        model = estimate(frames, np.concatenate([states[at] for at in sound]), prior, tied)
    return [alignments[at] for at in range(len(chains))], model
