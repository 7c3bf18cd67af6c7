"""Pitch marks, each on the same phase of its period.

The phase is that of the fundamental, measured against the pitch track and filtered over three periods, so no mark
is skipped or doubled. The one phase used for a whole corpus is that at which its periods have most energy.
"""

from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from engine.building.spectra import FRAME_S

# Marks with no pitch are unevenly spaced, so that stretched noise takes on no pitch of theirs.
_UNVOICED_SPACING_S = (0.0035, 0.0065)
_SHORTEST_RUN_FRAMES = 3
_FILTER_PASSES = 3
_STEPS_A_PERIOD = 16


def _voiced_runs(f0_hz: np.ndarray) -> list[tuple[int, int]]:
    edges = np.flatnonzero(np.diff(f0_hz > 0, prepend=False, append=False)).reshape(-1, 2)
    return [(start, end) for start, end in edges.tolist() if end - start >= _SHORTEST_RUN_FRAMES]


def _phases(samples: np.ndarray, f0_hz: np.ndarray, sample_rate: int) -> Iterator[tuple[int, np.ndarray]]:
    """For each voiced run, its first sample and the fundamental's phase at each sample, in cycles."""
    hop = FRAME_S * sample_rate
    for first, last in _voiced_runs(f0_hz):
        start, end = max(0, int((first - 0.5) * hop)), min(len(samples), int((last + 0.5) * hop))
        at = np.arange(start, end)
        cycles = np.cumsum(np.interp(at, (np.arange(first, last) + 0.5) * hop, f0_hz[first:last] / sample_rate))
        grid = np.arange(0, cycles[-1], 1 / _STEPS_A_PERIOD)
        summed = np.cumsum(samples[start:end] * np.exp(-2j * np.pi * (cycles % 1).astype(np.float32)), dtype=complex)
        # Means over exactly one period cancel every other harmonic.
        fundamental = np.interp(grid + 0.5, cycles, summed) - np.interp(grid - 0.5, cycles, summed)
        for _ in range(_FILTER_PASSES - 1):
            fundamental = np.convolve(fundamental, np.ones(_STEPS_A_PERIOD + 1))
            fundamental = fundamental[_STEPS_A_PERIOD // 2 : -_STEPS_A_PERIOD // 2]
        # Where the fundamental fades, its phase means little and may not run away from the track.
        drift = np.diff(np.unwrap(np.angle(fundamental)), prepend=0) / (2 * np.pi)
        drift[1:] = drift[1:].clip(-0.25 / _STEPS_A_PERIOD, 0.25 / _STEPS_A_PERIOD)
        drift = np.cumsum(drift)
        drift += np.angle((fundamental * np.exp(-2j * np.pi * drift)).sum()) / (2 * np.pi)
        yield start, cycles + np.interp(cycles, grid, drift)


def loudest_phase(recordings: Sequence[np.ndarray], tracks: Sequence[np.ndarray], sample_rate: int) -> float:
    """The phase, in cycles, at which the glottis closes, taken as that of most energy above the fundamental."""
    total = 0j
    for samples, f0_hz in zip(recordings, tracks, strict=True):
        energy = np.diff(samples.astype(float), prepend=0) ** 2
        for start, phase in _phases(samples, f0_hz, sample_rate):
            total += energy[start : start + len(phase)] @ np.exp(2j * np.pi * phase)
    return float(np.angle(total) / (2 * np.pi))


def pitch_marks(
    samples: np.ndarray, f0_hz: np.ndarray, sample_rate: int, mark_phase: float
) -> tuple[np.ndarray, np.ndarray]:
    """The marks, from sample 0 to the end of the recording, and whether each but the last begins a pitch period."""
    shortest, longest = (seconds * sample_rate for seconds in _UNVOICED_SPACING_S)
    runs = [np.array([0])]
    for start, phase in _phases(samples, f0_hz, sample_rate):
        wanted = np.arange(np.ceil(phase[0] - mark_phase), phase[-1] - mark_phase) + mark_phase
        run = start + np.rint(np.interp(wanted, phase, np.arange(len(phase)))).astype(int)
        run = run[(run > runs[-1][-1] + shortest) & (run < len(samples) - shortest)]
        if len(run) > 2:
            runs.append(run)
    runs.append(np.array([len(samples)]))
    random = np.random.default_rng(len(samples))
    marks, voiced = [], []
    for run, following in pairwise(runs):
        gap = following[0] - run[-1]
        spacing = random.uniform(shortest, longest, max(1, round(2 * gap / (shortest + longest))))
        marks += [run[:-1], run[-1] + ((np.cumsum(spacing) - spacing) * gap / spacing.sum()).astype(int)]
        voiced += [np.ones(len(run) - 1, bool), np.zeros(len(spacing), bool)]
    return np.concatenate([*marks, runs[-1]]), np.concatenate(voiced)
