"""A recording read, trimmed and brought to the common level."""

from pathlib import Path

import numpy as np
import soundfile
import soxr
from scipy.signal import butter, sosfiltfilt

from engine.voice.model import SPEECH_LEVEL_DB

LONGEST_RECORDING_S = 120
# Silence kept at either end, for the aligner to learn from and for groups to start and end in.
MARGIN_S = 0.07
_FRAME_S = 0.01
_RUMBLE_HZ = 50
# Frames this far under the loud ones are not counted in the level, and this far under, are silence.
_ACTIVE_DB, _SILENCE_DB = 25, 42


class Unusable(Exception):
    """A recording is of no use. The argument is a key of report.REASONS."""


def clean(path: Path, sample_rate: int) -> np.ndarray:
    """The recording as 16-bit mono samples at the voice's rate."""
    try:
        with soundfile.SoundFile(path) as file:
            if file.frames > LONGEST_RECORDING_S * file.samplerate:
                raise Unusable("too_long")
            samples = soxr.resample(file.read(always_2d=True).mean(axis=1), file.samplerate, sample_rate)
    except soundfile.SoundFileError as error:
        raise Unusable("unreadable") from error
    frame = round(_FRAME_S * sample_rate)
    if len(samples) < 10 * frame or samples.std() < 1e-4:
        raise Unusable("silent")
    samples = sosfiltfilt(butter(2, _RUMBLE_HZ, "highpass", fs=sample_rate, output="sos"), samples)
    power = (samples[: len(samples) // frame * frame].reshape(-1, frame) ** 2).mean(axis=1)
    loud = np.percentile(power, 97)
    sounding = np.flatnonzero(power > loud * 10 ** (-_SILENCE_DB / 10))
    margin = round(MARGIN_S * sample_rate)
    samples = np.pad(samples, margin + frame)[sounding[0] * frame + frame : (sounding[-1] + 2) * frame + 2 * margin]
    gain = 10 ** (SPEECH_LEVEL_DB / 20) / np.sqrt(power[power > loud * 10 ** (-_ACTIVE_DB / 10)].mean())
    gain = min(gain, 0.97 / np.abs(samples).max())
    return np.asarray(np.rint(samples * gain * 32767), np.int16)
