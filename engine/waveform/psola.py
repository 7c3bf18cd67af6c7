"""TD-PSOLA: a window around each pitch mark, laid down again at new marks and added.

Each half of a window spans one period, the recorded or the new, whichever is shorter. So where nothing is
stretched or moved, the windows add up to the recording itself, and a join is a crossfade of one period.
"""

import numpy as np

from engine.voice.model import Voice
from engine.waveform.periods import Periods

_FADE_STEPS = 1024
# Half a Hann window, falling, then nothing.
_FADE = np.append(0.5 + 0.5 * np.cos(np.pi * np.arange(_FADE_STEPS) / _FADE_STEPS), 0).astype(np.float32)
_FULL_SCALE = 32768
# Irrational, so that the offsets of repeated noise never fall into a pattern.
_GOLDEN_RATIO = 0.6180339887


def _sources(cycles: np.ndarray) -> np.ndarray:
    """The recorded period behind each new one, given how many new periods each recorded one is worth."""
    reached = np.cumsum(cycles)
    return np.searchsorted(reached, np.arange(0.5, max(reached[-1], 1))).clip(max=len(cycles) - 1)


def _half_windows(
    audio: np.ndarray,
    centre: np.ndarray,
    direction: np.ndarray,
    reach: np.ndarray,
    gain: np.ndarray,
    spacing: np.ndarray,
    distance: np.ndarray,
) -> np.ndarray:
    """One side of every window, over samples that lie `distance` from their window's centre."""
    source = np.repeat(direction, spacing) * distance
    source += np.repeat(centre, spacing)
    fade = np.repeat((_FADE_STEPS / reach).astype(np.float32), spacing)
    fade *= distance.astype(np.float32)
    samples: np.ndarray = _FADE.take(fade.astype(np.intp), mode="clip")
    samples *= np.repeat(gain, spacing)
    samples *= audio.take(source, mode="clip")
    return samples


def overlap_add(
    periods: Periods, stretch: np.ndarray, pitch_factor: np.ndarray, gain: np.ndarray, voice: Voice
) -> tuple[np.ndarray, np.ndarray]:
    """The samples, and the sample at which each half-phone begins. The arguments hold a value for each period."""
    source = _sources(stretch * pitch_factor)
    factor = pitch_factor[source]
    length = periods.length[source]
    marks = np.concatenate([[0], np.cumsum(np.maximum(length / factor, 1)) + 0.5]).astype(np.intp)
    spacing = np.diff(marks)

    # Noise laid down twice would hum at the rate of its windows: read a repeat backwards, from a shifted place.
    count = np.arange(len(source))
    repeat = (count - np.searchsorted(source, source)) * ~periods.voiced[source]
    direction = 1 - 2 * (repeat & 1)
    centre = periods.sample[source] + ((repeat > 0) * length * (count * _GOLDEN_RATIO % 1)).astype(np.intp)
    # Fewer pulses a second would be quieter.
    gain = (gain[source] / np.sqrt(np.minimum(factor, 1)) / _FULL_SCALE).astype(np.float32)
    gain[0] = 0
    length_before = voice.units.mark_period[periods.mark[source] - 1]

    def following(values: np.ndarray, last: int) -> np.ndarray:
        return np.append(values[1:], np.array(last, values.dtype))

    since = np.arange(marks[-1]) - np.repeat(marks[:-1], spacing)
    until = np.repeat(spacing, spacing) - since
    samples = _half_windows(voice.audio, centre, direction, np.minimum(spacing, length), gain, spacing, since)
    reach = np.minimum(spacing, following(length_before, 1))
    samples += _half_windows(
        voice.audio, following(centre, 0), -following(direction, 0), reach, following(gain, 0), spacing, until
    )
    return samples, marks[np.searchsorted(source, periods.first)]
