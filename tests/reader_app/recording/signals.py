"""Sound with the levels of speech, where the words do not matter."""

import numpy as np

RATE = 16_000


def babble(seconds=2.0, peak=0.5, noise=1e-4, lead_s=0.4, tail_s=0.4):
    """Four syllables a second on a falling pitch, between two silences, in white noise of a given RMS."""
    time = np.arange(round(seconds * RATE)) / RATE
    phase = 2 * np.pi * np.cumsum(180 - 40 * time / seconds) / RATE
    voice = sum(np.cos(harmonic * phase) / harmonic for harmonic in range(1, 12))
    voice *= np.abs(np.sin(4 * np.pi * time)) ** 0.5 * (1 - 0.3 * time / seconds)
    samples = np.pad(voice * peak / np.abs(voice).max(), (round(lead_s * RATE), round(tail_s * RATE)))
    return (samples + np.random.default_rng(1).normal(0, noise, len(samples))).astype(np.float32)
