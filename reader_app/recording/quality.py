"""What is wrong with a take, told from its levels while the speaker can still redo it."""

from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

Samples = NDArray[np.float32]
Fault = Literal["silent", "short", "clipped", "noisy", "quiet", "cut", "gaps"]
# With one of these, the sentence is not in the take at all.
EMPTY: frozenset[Fault] = frozenset({"silent", "short"})

FRAME_S = 0.02
SILENCE_DB = -100.0
# A click is over sooner than this, and a vowel is not.
_VOWEL_FRAMES = 6
# Longer than the closure of a p or a t, so the quietest such stretch is the room's own sound.
_PAUSE_FRAMES = 10
# Levels are of the loudest vowels, which stand some 6 dB over the mean of speech; 0 dB is full scale.
_NO_VOICE_DB = -55.0
_QUIET_DB = -38.0
_NO_VOICE_OVER_NOISE_DB = 8.0
_CLEAN_OVER_NOISE_DB = 30.0
# The soft sounds of speech lie within this of its loudest vowels.
_SPEECH_RANGE_DB = 25.0
# Three times as fast as anybody reads.
_MOST_LETTERS_PER_S = 45
# Speech touches its peak for an instant. Clipped speech stays there, even if something has turned it down since.
_NEAR_PEAK = 0.98
_CLIPPED_S = 0.002
# Longer than the pause at a comma, even for a slow speaker.
_FINISHED_AFTER_S = 2.0


class _Levels(NamedTuple):
    voice_db: float
    noise_db: float
    is_speech: NDArray[np.bool_]

    @property
    def has_voice(self) -> bool:
        return self.voice_db > max(_NO_VOICE_DB, self.noise_db + _NO_VOICE_OVER_NOISE_DB)


def frame_levels(samples: Samples, sample_rate: int) -> Samples:
    """The level of each whole frame in dB, less any constant offset of the microphone."""
    size = round(FRAME_S * sample_rate)
    power = samples[: len(samples) // size * size].reshape(-1, size).var(axis=1)
    return np.asarray(10 * np.log10(np.maximum(power, 10 ** (SILENCE_DB / 10))), np.float32)


def find_faults(samples: Samples, sample_rate: int, line: str) -> list[Fault]:
    """The faults of a take of `line`, the gravest first."""
    levels = _measure(frame_levels(samples, sample_rate))
    if not levels.has_voice:
        return ["silent"]
    if not _is_long_enough(levels, line):
        return ["short"]
    size = np.abs(samples)
    found: dict[Fault, bool] = {
        "clipped": bool(np.count_nonzero(size >= _NEAR_PEAK * min(size.max(), 1)) > _CLIPPED_S * sample_rate),
        "noisy": levels.voice_db - levels.noise_db < _CLEAN_OVER_NOISE_DB,
        "quiet": levels.voice_db < _QUIET_DB,
        "cut": bool(levels.is_speech[-_VOWEL_FRAMES:].all()),
    }
    return [fault for fault, present in found.items() if present]


def has_finished(frames_db: Samples, line: str) -> bool:
    """Whether the speaker has said enough to be `line`, and has then been silent for a while."""
    levels = _measure(frames_db)
    lately = levels.is_speech[-round(_FINISHED_AFTER_S / FRAME_S) :]
    return levels.has_voice and _is_long_enough(levels, line) and lately.sum() < _VOWEL_FRAMES / 2


def _measure(frames_db: Samples) -> _Levels:
    if len(frames_db) < _PAUSE_FRAMES:
        return _Levels(SILENCE_DB, SILENCE_DB, np.zeros(0, np.bool_))
    voice_db = float(np.sort(frames_db)[-_VOWEL_FRAMES])
    noise_db = float(np.convolve(frames_db, np.full(_PAUSE_FRAMES, 1 / _PAUSE_FRAMES), "valid").min())
    threshold_db = max(voice_db - _SPEECH_RANGE_DB, noise_db + _NO_VOICE_OVER_NOISE_DB / 2)
    return _Levels(voice_db, noise_db, frames_db > threshold_db)


def _is_long_enough(levels: _Levels, line: str) -> bool:
    return bool(levels.is_speech.sum() * FRAME_S >= sum(map(str.isalpha, line)) / _MOST_LETTERS_PER_S)
