"""A recording read, mended, trimmed and brought to the common level."""

from pathlib import Path
from typing import NamedTuple

import numpy as np
import soundfile
import soxr
from scipy.signal import butter, sosfiltfilt

from engine.building.noise import without_hiss, without_hum
from engine.building.peaks import is_clipped, without_clicks
from engine.voice.model import SPEECH_LEVEL_DB

# The longest that a recording may be once its long silences are cut, and the most samples that are read to find out.
LONGEST_RECORDING_S = 120
_MOST_SAMPLES = 30_000_000
_LOWEST_RATE = 4000
# Silence kept at either end, for the aligner to learn from and for groups to start and end in.
MARGIN_S = 0.07
_FRAME_S = 0.01
_RUMBLE_HZ = 50
# Frames this far under the loud ones are not counted in the level, and this far under, are silence.
_ACTIVE_DB, _SILENCE_DB = 25, 42
# In a noisy room, sound must also stand this far over the noise. With no more than the other, nobody spoke.
_OVER_NOISE_DB, _LEAST_CONTRAST_DB = 7, 6
# In frames: a sound this brief and this far from any other is a knock or a key, and a longer pause is shortened.
_KNOCK, _APART, _LONGEST_PAUSE = 8, 25, 70


class Unusable(Exception):
    """A recording is of no use. The argument is a key of report.REASONS."""


class Cleaned(NamedTuple):
    """16-bit mono samples, and for each stretch that was kept, its first and last second here and in the file."""

    samples: np.ndarray
    kept_s: np.ndarray
    file_s: np.ndarray
    duration_s: float

    def to_file_s(self, seconds: np.ndarray) -> np.ndarray:
        return np.asarray(np.interp(seconds, self.kept_s, self.file_s).clip(0, self.duration_s))

    def from_file_s(self, seconds: np.ndarray) -> np.ndarray:
        return np.asarray(np.interp(seconds, self.file_s, self.kept_s))


def _mono(channels: np.ndarray) -> np.ndarray:
    """The mean of the channels, or the loudest alone where another is dead, inverted or out of step."""
    mixed = channels.mean(axis=1)
    if channels.shape[1] == 1:
        return np.asarray(mixed)
    power = channels.var(axis=0)
    # The first of those that are about equal, so that all of a session's recordings have the same polarity.
    loudest = np.argmax(power >= 0.5 * power.max())
    return np.asarray(mixed if mixed.var() > 0.8 * power.max() else channels[:, loudest])


def _read(path: Path) -> tuple[np.ndarray, int]:
    try:
        with path.open("rb") as stream, soundfile.SoundFile(stream) as file:
            channels, rate = file.read(_MOST_SAMPLES // file.channels, always_2d=True), file.samplerate
            if len(file.read(1)):
                raise Unusable("too_long")
    except (soundfile.SoundFileError, OSError, ValueError) as error:
        raise Unusable("unreadable") from error
    if rate < _LOWEST_RATE:
        raise Unusable("unreadable")
    if len(channels) < 10 * _FRAME_S * rate:
        raise Unusable("silent")
    # Floating-point files may hold anything. Some hold 16-bit values unscaled, so only the absurd is dropped.
    channels[~(np.abs(channels) < 2.0**32)] = 0
    return _mono(channels), rate


def _stretches(sounding: np.ndarray) -> np.ndarray:
    """The first frame, and the one after the last, of each stretch of speech between long pauses."""

    def split(frames: np.ndarray, gap: int) -> list[np.ndarray]:
        return np.split(frames, np.flatnonzero(np.diff(frames) > gap) + 1)

    sounds = [frames for frames in split(np.flatnonzero(sounding), _APART) if len(frames) > _KNOCK]
    if not sounds:
        raise Unusable("silent")
    return np.array([(frames[0], frames[-1] + 1) for frames in split(np.concatenate(sounds), _LONGEST_PAUSE)])


def _loud(power: np.ndarray) -> float:
    """The power of the loud frames. Where they are a small part of a long silence, that silence does not count."""
    loud = np.percentile(power, 97)
    vowels = power[power > np.sort(power)[-_KNOCK] * 10 ** (-_ACTIVE_DB / 10)]
    return float(max(loud, np.median(vowels)) if len(vowels) else loud)


def _frame_power(samples: np.ndarray, frame: int) -> np.ndarray:
    return np.asarray((samples[: len(samples) // frame * frame].reshape(-1, frame) ** 2).mean(axis=1))


def clean(path: Path, sample_rate: int) -> Cleaned:
    """The recording at the voice's rate. Each remedy leaves a recording that does not need it exactly as it is."""
    samples, file_rate = _read(path)
    duration_s = len(samples) / file_rate
    if duration_s > 5 * LONGEST_RECORDING_S:
        raise Unusable("too_long")
    samples = without_clicks(samples, file_rate)
    clipped = is_clipped(samples)
    samples = soxr.resample(samples, file_rate, sample_rate)
    if samples.std() < 1e-4:
        raise Unusable("silent")
    frame = round(_FRAME_S * sample_rate)
    samples = without_hum(samples, sample_rate)
    samples = sosfiltfilt(butter(2, _RUMBLE_HZ, "highpass", fs=sample_rate, output="sos"), samples)
    power = _frame_power(samples, frame)
    if _loud(power) <= np.percentile(power, 5) * 10 ** (_LEAST_CONTRAST_DB / 10):
        raise Unusable("silent")
    if clipped:
        raise Unusable("clipped")
    samples, floor = without_hiss(samples, sample_rate)

    power = _frame_power(samples, frame)
    loud = _loud(power)
    stretches = _stretches(power > max(loud * 10 ** (-_SILENCE_DB / 10), floor * 10 ** (_OVER_NOISE_DB / 10)))
    margin = round(MARGIN_S * sample_rate)
    spans = stretches * frame + np.array([-1, 1]) * (_LONGEST_PAUSE // 3 * frame)
    spans[0, 0], spans[-1, 1] = stretches[0, 0] * frame - margin, stretches[-1, 1] * frame + margin
    lengths = spans[:, 1] - spans[:, 0]
    if lengths.sum() > LONGEST_RECORDING_S * sample_rate:
        raise Unusable("too_long")
    padded = np.pad(samples, margin)
    samples = np.concatenate([padded[start:end] for start, end in spans + margin])

    speech = np.concatenate([power[start:end] for start, end in stretches])
    gain = 10 ** (SPEECH_LEVEL_DB / 20) / np.sqrt(
        speech[speech >= min(loud * 10 ** (-_ACTIVE_DB / 10), speech.max())].mean()
    )
    gain = min(gain, 0.97 / np.abs(samples).max())
    kept = np.cumsum(lengths)[:, None] - np.stack([lengths, 0 * lengths], axis=1)
    return Cleaned(
        np.asarray(np.rint(samples * gain * 32767), np.int16),
        kept.ravel() / sample_rate,
        spans.ravel() / sample_rate,
        duration_s,
    )
