"""Pitch by autocorrelation, with a Viterbi pass over each frame's candidates (Boersma's method)."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import soxr
from scipy.fft import irfft, next_fast_len, rfft

from engine.building.spectra import FRAME_S, frame_centres, frames_at

_RATE = 8000
_PERIODS_IN_WINDOW = 2.6
_CANDIDATES = 5
_VOICING, _SILENCE = 0.42, 0.015
_OCTAVE_COST, _JUMP_COST, _SWITCH_COST = 0.02, 0.6, 0.2


class PitchRange(NamedTuple):
    floor_hz: float
    ceiling_hz: float


ANY_VOICE = PitchRange(55, 600)


def _autocorrelation(frames: np.ndarray, lags: int) -> np.ndarray:
    size = next_fast_len(frames.shape[-1] + lags, real=True)
    values = irfft(np.abs(rfft(frames, size)) ** 2, size)[..., :lags]
    return np.asarray(values / (values[..., :1] + 1e-9))


def _candidates(signal: np.ndarray, centres: np.ndarray, limits: PitchRange) -> tuple[np.ndarray, np.ndarray]:
    """Each frame's likeliest frequencies and their strengths. The first is 0: no pitch."""
    window = np.hanning(round(_PERIODS_IN_WINDOW * _RATE / limits.floor_hz)).astype(np.float32)
    shortest, longest = int(_RATE / limits.ceiling_hz), int(_RATE / limits.floor_hz) + 2
    frames = frames_at(signal, centres, len(window)) * window
    likeness = _autocorrelation(frames, longest + 1) / _autocorrelation(window, longest + 1)
    before, here, after = (likeness[:, shortest + step : longest + step] for step in (-1, 0, 1))
    shift = (0.5 * (after - before) / np.maximum(2 * here - before - after, 1e-6)).clip(-0.5, 0.5)
    f0_hz = _RATE / (np.arange(shortest, longest) + shift)
    strength = np.minimum(here + 0.25 * (after - before) * shift, 1) + _OCTAVE_COST * np.log2(f0_hz / limits.ceiling_hz)
    strength[(here < before) | (here <= after)] = -10
    best = np.argsort(-strength, axis=1)[:, :_CANDIDATES]
    loudness = np.abs(frames).max(axis=1) / (np.abs(signal).max() + 1e-9)
    unvoiced = _VOICING + (2 - loudness / _SILENCE * (1 + _VOICING)).clip(0)
    return (
        np.column_stack([np.zeros(len(frames)), np.take_along_axis(f0_hz, best, 1)]),
        np.column_stack([unvoiced, np.take_along_axis(strength, best, 1)]),
    )


def track_pitch(samples: np.ndarray, sample_rate: int, limits: PitchRange) -> np.ndarray:
    """Hertz in each frame, or 0."""
    signal = soxr.resample(samples.astype(np.float32), sample_rate, _RATE)
    centres = (frame_centres(len(samples), sample_rate) * _RATE // sample_rate).clip(max=len(signal) - 1)
    f0_hz, totals = _candidates(signal, centres, limits)
    octaves = np.log2(f0_hz.clip(1))
    steps = _JUMP_COST * np.abs(octaves[1:, :, None] - octaves[:-1, None, :])
    steps[:, 0, 1:] = steps[:, 1:, 0] = _SWITCH_COST
    for frame, step in enumerate(steps):
        totals[frame + 1] += (totals[frame] - step).max(axis=1)
    path = [totals[-1].argmax()]
    for total, step in zip(totals[-2::-1], steps[::-1], strict=True):
        path.append((total - step[path[-1]]).argmax())
    return np.asarray(f0_hz[np.arange(len(path)), path[::-1]])


def speaker_range(recordings: Sequence[np.ndarray], sample_rate: int) -> PitchRange:
    """Limits that hold this speaker's pitch and little else, which keeps octave errors out."""
    f0_hz = np.concatenate([track_pitch(samples, sample_rate, ANY_VOICE) for samples in recordings])
    if np.count_nonzero(f0_hz) * FRAME_S < 0.2:
        return ANY_VOICE
    low, high = np.percentile(f0_hz[f0_hz > 0], [25, 75])
    return PitchRange(round(0.65 * low), round(1.9 * high))
