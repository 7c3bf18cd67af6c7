"""The mel bands in which a sound's spectrum is measured, and the envelopes that sum them up."""

from functools import cache

import numpy as np

BANDS = 26
_LOWEST_HZ, _HIGHEST_HZ = 70, 7600
# An envelope is this many cepstra of the bands' log powers, the first being its level. More measured no clearer.
ENVELOPE_SIZE = 20
# Envelopes are stored as 8-bit integers, in steps of this size.
ENVELOPE_STEP = 1 / 3
# An envelope times this matrix gives the natural logarithm of each band's power.
TO_BANDS = np.cos(np.pi * np.outer(np.arange(ENVELOPE_SIZE), np.arange(BANDS) + 0.5) / BANDS).astype(np.float32)
TO_BANDS /= np.linalg.norm(TO_BANDS, axis=1, keepdims=True)


def _band_at(size: int, sample_rate: int) -> np.ndarray:
    """Where each bin of a transform of this size lies, counted in bands from the centre of the first."""
    mel = np.log1p(np.fft.rfftfreq(size, 1 / sample_rate) / 700)
    lowest, highest = np.log1p(_LOWEST_HZ / 700), np.log1p(_HIGHEST_HZ / 700)
    return np.asarray((mel - lowest) / (highest - lowest) * (BANDS + 1) - 1)


def _triangles(band: np.ndarray) -> np.ndarray:
    return np.asarray((1 - np.abs(band[:, None] - np.arange(BANDS))).clip(0), np.float32)


@cache
def bins_to_bands(size: int, sample_rate: int) -> np.ndarray:
    """Each bin's share in each band."""
    return _triangles(_band_at(size, sample_rate))


@cache
def bands_to_bins(size: int, sample_rate: int) -> np.ndarray:
    """Weights that draw a line through the bands' values, level beyond the first and the last."""
    return np.ascontiguousarray(_triangles(_band_at(size, sample_rate).clip(0, BANDS - 1)).T)
