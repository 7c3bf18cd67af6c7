"""Faults in a recording's peaks: clicks, which can be mended, and clipping, which cannot."""

import numpy as np
from scipy.ndimage import binary_dilation, maximum_filter

_BLOCK_S = 0.001
# A click is this many times sharper than all that lies from 3 to 20 ms away, which no glottal pulse is.
_CLICK_RATIO, _CLICK_BLOCKS, _AROUND_BLOCKS = 10, 2, 20
# The burst of a stop stands alone too, but is softer than this share of the peaks of vowels.
_CLICK_HEIGHT = 0.4
# How near the top, and the share of the loud samples that speech never has there, even through a limiter.
_PILES = ((0.999, 0.025), (0.9, 0.13), (0.75, 0.32))
_LEAST_LOUD_SAMPLES = 200


def without_clicks(samples: np.ndarray, sample_rate: int) -> np.ndarray:
    """With a straight line drawn across each click."""
    size = round(_BLOCK_S * sample_rate)

    def peaks(values: np.ndarray) -> np.ndarray:
        return np.asarray(np.abs(np.pad(values, (0, -len(values) % size))).reshape(-1, size).max(axis=1))

    sharpness = peaks(np.diff(samples, prepend=samples[0]))
    around = np.abs(np.arange(-_AROUND_BLOCKS, _AROUND_BLOCKS + 1)) > _CLICK_BLOCKS
    clicks = sharpness > _CLICK_RATIO * maximum_filter(sharpness, footprint=around)
    clicks &= sharpness > _CLICK_HEIGHT * np.percentile(peaks(samples), 98)
    spoiled = np.repeat(binary_dilation(clicks), size)[: len(samples)]
    if not spoiled.any() or spoiled.all():
        return samples
    mended = samples.copy()
    mended[spoiled] = np.interp(np.flatnonzero(spoiled), np.flatnonzero(~spoiled), samples[~spoiled])
    return mended


def is_clipped(samples: np.ndarray) -> bool:
    """Whether the loud samples pile up at the top, wherever the top has been moved to since."""
    for side in (samples, -samples):
        loud = side[side > 0.1 * side.max()]
        # Not the very peak: a lossy format or a change of rate makes a flat top ripple.
        top = np.percentile(loud, 99.5) if len(loud) >= _LEAST_LOUD_SAMPLES else np.inf
        if any(np.count_nonzero(loud > near * top) > share * len(loud) for near, share in _PILES):
            return True
    return False
