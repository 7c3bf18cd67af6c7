"""How much to stretch each period: towards the target durations, and for the listener's rate."""

import numpy as np

from engine.phonetics.inventory import MANNER, MANNERS
from engine.selection.search import Selection
from engine.voice.model import Voice
from engine.waveform.periods import Periods

# A phone keeps its own duration from this many times shorter than its target to this many times longer: cutting a
# sound short costs more clarity than drawing it out. None is stretched or squeezed beyond the limit.
DURATION_TOLERANCE = (1.08, 1.5)
_DURATION_LIMIT = 1.6
# How readily each half of a phone gives way to a change of rate. A stop's second half is its burst.
_GIVE_BY_MANNER = {
    "pause": (2.2, 2.2),
    "vowel": (1.0, 1.0),
    "glide": (0.8, 0.8),
    "stop": (1.0, 0.45),
    "approximant": (0.7, 0.7),
    "fricative": (1.0, 1.0),
    "nasal": (0.9, 0.9),
    "lateral": (0.8, 0.8),
    "rhotic": (0.5, 0.5),
}
_GIVE = np.array([_GIVE_BY_MANNER[name] for name in MANNERS])[MANNER]
_PAUSE_GIVE = _GIVE_BY_MANNER["pause"][0]
# The middle of a phone is steady, and gives this much more than the transitions at its ends.
_STEADY_BIAS = 0.5
# A long phone gives more than a short one, by this power of their lengths.
_LENGTH_BIAS = 0.4


def duration_stretch(
    selection: Selection, periods: Periods, voice: Voice, tolerance: tuple[float, float]
) -> np.ndarray:
    """For each period, the stretch that brings its phone to within the tolerance of the target duration."""
    gap = np.repeat(np.log(selection.target.duration_s), 2) - voice.index.log_duration[selection.units]
    gap -= gap.clip(-np.log(tolerance[1]), np.log(tolerance[0]))
    gap *= _GIVE[selection.target.segments.phone].ravel()
    return np.asarray(np.exp(gap).clip(1 / _DURATION_LIMIT, _DURATION_LIMIT)[periods.half])


def at_rate(
    stretch: np.ndarray, pause_samples: float, selection: Selection, periods: Periods, rate: float
) -> tuple[np.ndarray, float]:
    """The stretches and the pause that make the whole `rate` times shorter, each part giving as it can."""
    if rate == 1:
        return stretch, pause_samples
    counts = np.diff(periods.first, append=len(periods.half))
    through = (np.arange(len(periods.half)) - periods.first[periods.half] + 0.5) / counts[periods.half]
    steadiness = np.where(periods.half & 1, 1 - through, through)
    give = _GIVE[selection.target.segments.phone].ravel()[periods.half] * (1 + _STEADY_BIAS * (steadiness - 0.5))
    phone_samples = np.bincount(periods.half >> 1, stretch * periods.length)
    give *= ((phone_samples / phone_samples.mean()) ** _LENGTH_BIAS)[periods.half >> 1]
    scale = rate ** -np.append(give, _PAUSE_GIVE if rate > 1 else 1.0)
    lengths = np.append(stretch * periods.length, pause_samples)
    scale *= lengths.sum() / rate / (lengths @ scale)
    return stretch * scale[:-1], pause_samples * float(scale[-1])
