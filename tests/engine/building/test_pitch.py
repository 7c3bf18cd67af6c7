import numpy as np
import pytest
from scipy.signal import lfilter

from engine.building.pitch import ANY_VOICE, speaker_range, track_pitch
from engine.building.pitch_marks import loudest_phase, pitch_marks

RATE = 16_000


def vowel(start_hz, end_hz):
    """Noise, half a second of glottal pulses through two formants, and noise; with the sample of each pulse."""
    cycles = np.cumsum(np.linspace(start_hz, end_hz, RATE // 2)) / RATE
    pulses = np.diff(np.floor(cycles), prepend=0)
    sound = lfilter([1, -1], np.poly([0.97, 0.9]), pulses)
    for formant_hz in (700, 1200):
        sound = lfilter([1], [1, -1.9 * np.cos(2 * np.pi * formant_hz / RATE), 0.9025], sound)
    noise = np.random.default_rng(0).normal(0, 500, RATE // 5)
    samples = np.concatenate([noise, 12_000 * sound / np.abs(sound).max(), noise]).astype(np.int16)
    return samples, np.flatnonzero(pulses) + len(noise)


@pytest.mark.parametrize(("start_hz", "end_hz"), [(80, 110), (150, 120), (220, 320)])
def test_pitch_is_tracked_and_noise_has_none(start_hz, end_hz):
    f0_hz = track_pitch(vowel(start_hz, end_hz)[0], RATE, ANY_VOICE)
    times_s = (np.arange(len(f0_hz)) + 0.5) * 0.008
    inside = (times_s > 0.24) & (times_s < 0.66)
    assert f0_hz[inside] == pytest.approx(np.interp(times_s[inside], [0.2, 0.7], [start_hz, end_hz]), rel=0.02)
    assert not f0_hz[(times_s < 0.16) | (times_s > 0.74)].any()


@pytest.mark.parametrize("f0_hz", [90, 260])
def test_the_speakers_range_is_found(f0_hz):
    floor_hz, ceiling_hz = speaker_range([vowel(0.9 * f0_hz, 1.1 * f0_hz)[0]], RATE)
    assert f0_hz / 2 < floor_hz < 0.8 * f0_hz < 1.5 * f0_hz < ceiling_hz < 2.1 * f0_hz


@pytest.mark.parametrize("polarity", [1, -1])
def test_each_period_gets_one_mark_just_after_its_pulse(polarity):
    samples, pulses = vowel(110, 150)
    samples = polarity * samples
    f0_hz = track_pitch(samples, RATE, ANY_VOICE)
    marks, voiced = pitch_marks(samples, f0_hz, RATE, loudest_phase([samples], [f0_hz], RATE))
    assert (marks[0], marks[-1]) == (0, len(samples))
    assert np.diff(marks).min() > 0
    inside = marks[:-1][voiced & (marks[:-1] > pulses[2]) & (marks[:-1] < pulses[-3])]
    lateness_ms = 1000 * (inside - pulses[2:-3]) / RATE
    assert 0 <= lateness_ms.min() <= lateness_ms.max() < 1.5
