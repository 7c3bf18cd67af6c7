"""Speech as a judge outside the engine finds it."""

import numpy as np
import parselmouth

# The stretch of voiced speech that counts as an ending.
ENDING_FRAMES = 10


def spoken(synthesizer, text, **options):
    return np.concatenate([chunk.samples for chunk in synthesizer.stream(text, **options)])


def pitch_st(samples, sample_rate, floor_hz=60, ceiling_hz=600):
    """Praat's pitch of each voiced 10 ms, in semitones over 100 Hz."""
    padded = np.pad(samples.astype(float), sample_rate // 20)
    f0_hz = parselmouth.Sound(padded, sample_rate).to_pitch(0.01, floor_hz, ceiling_hz).selected_array["frequency"]
    return 12 * np.log2(f0_hz[f0_hz > 0] / 100)


def ending_st(samples, sample_rate):
    return np.median(pitch_st(samples, sample_rate)[-ENDING_FRAMES:])
