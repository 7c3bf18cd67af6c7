"""Steady noise taken out of a recording: the hum of the mains, and a room's hiss. A quiet room's is left alone."""

from typing import NamedTuple

import numpy as np
from scipy.fft import irfft, rfft
from scipy.ndimage import gaussian_filter1d, uniform_filter, uniform_filter1d

# Noise this far under the loud frames is not worth the risk of removing. Nearer than the other, it may be speech.
_HARMLESS_DB, _NEAREST_DB = 45, 10
_HOP_S = 0.016
# The room is heard in the quietest stretch of this many hops, and in all that is within a few decibels of it.
_QUIET_HOPS, _QUIET_DB = 6, 3
# Fewer hops than this, or levels that vary more, are a stop's closure or a dying sound, not a room.
_LEAST_HOPS, _STEADY_DB = 9, 2.5
# Subtracting more than the mean noise keeps its peaks from ringing through. Cutting deeper dulls soft consonants.
_OVERSUBTRACTION, _DEEPEST_CUT_DB = 1.5, 15
# A tenth of a second holds whole cycles of both 50 and 60 Hz, so each harmonic of either has a bin of its own.
_BLOCKS_A_SECOND = 10
_HUM_BINS = np.array(sorted({*range(5, 100, 5), *range(6, 100, 6)}))
_HUM_OVER_NEIGHBOURS, _HUM_MEMORY_BLOCKS, _LEAST_BLOCKS = 8, 4, 3


class Denoised(NamedTuple):
    samples: np.ndarray
    # The mean power of the noise that is left, or 0 where none was found.
    floor: float


def _ratio(decibels: float) -> float:
    return float(10 ** (decibels / 10))


def without_hum(samples: np.ndarray, sample_rate: int) -> np.ndarray:
    """Less each mains harmonic that stands out in the pauses, followed in phase wherever speech does not hide it."""
    size = sample_rate // _BLOCKS_A_SECOND
    blocks = samples[: len(samples) // size * size].reshape(-1, size)
    power = blocks.var(axis=1)
    heard = power[power > 0]
    if len(heard) < _LEAST_BLOCKS or heard.min() < heard.max() / _ratio(_HARMLESS_DB + 5):
        return samples
    quiet = (power > 0) & (power < min(heard.min() * _ratio(_QUIET_DB), heard.max() / _ratio(_NEAREST_DB)))
    if quiet.sum() < _LEAST_BLOCKS:
        return samples
    spectra = rfft(blocks)
    around = np.mean(np.abs(spectra[:, _HUM_BINS[:, None] + [-3, -2, 2, 3]]) ** 2, axis=2) + 1e-12
    lines = spectra[:, _HUM_BINS]
    humming = np.mean(np.abs(lines[quiet]) ** 2, axis=0) > _HUM_OVER_NEIGHBOURS * around[quiet].mean(axis=0)
    if not humming.any():
        return samples
    trust = (power > 0)[:, None] / around
    total, weight = (gaussian_filter1d(values, _HUM_MEMORY_BLOCKS, axis=0) for values in (lines * trust, trust))
    hum = np.zeros_like(spectra)
    hum[:, _HUM_BINS] = humming * (power > 0)[:, None] * total / (weight + 1e-12)
    waves = irfft(hum, size)
    return np.asarray(samples - np.append(waves, waves[-1])[: len(samples)])


def _room_hops(power: np.ndarray) -> np.ndarray | None:
    """Which hops hold the room alone, if it is loud enough to matter. Digital silence is no part of a room."""
    loud = np.percentile(power, 97)
    stretches = np.lib.stride_tricks.sliding_window_view(power, min(_QUIET_HOPS, len(power)))
    level = np.where(stretches.min(axis=1) > loud * 1e-9, stretches.mean(axis=1), np.inf)
    if not loud / _ratio(_HARMLESS_DB) < level.min() < loud / _ratio(_NEAREST_DB):
        return None
    room = np.convolve(level < level.min() * _ratio(_QUIET_DB), np.ones(stretches.shape[1])) > 0
    room &= power > 0
    # Where there is true silence too, a faint stretch is more likely a breath, unless there is much of it.
    least = _LEAST_HOPS * (3 if np.isinf(level).any() else 1)
    return room if room.sum() >= least and np.std(10 * np.log10(power[room])) < _STEADY_DB else None


def without_hiss(samples: np.ndarray, sample_rate: int) -> Denoised:
    """Less the spectrum that the pauses have, by a Wiener filter."""
    hop = round(_HOP_S * sample_rate)
    window = np.sin(np.pi * (np.arange(2 * hop) + 0.5) / (2 * hop))
    frames = np.lib.stride_tricks.sliding_window_view(np.pad(samples, (hop, 2 * hop), "reflect"), 2 * hop)[::hop]
    room = _room_hops(np.einsum("ij,ij,j->i", frames, frames, window**2))
    if room is None:
        return Denoised(samples, 0.0)
    spectra = rfft((frames * window).astype(np.float32))
    power = np.abs(spectra) ** 2
    noise = uniform_filter1d(power[room].mean(axis=0), 3)
    gain = 1 - _OVERSUBTRACTION * noise / (uniform_filter(power, 3).clip(0) + 1e-20)
    halves = (irfft(spectra * gain.clip(10 ** (-_DEEPEST_CUT_DB / 20))) * window).reshape(-1, 2, hop)
    cleaned = halves[1:, 0] + halves[:-1, 1]
    return Denoised(cleaned.ravel()[: len(samples)], float(np.mean(cleaned[room[1:] | room[:-1]] ** 2)))
