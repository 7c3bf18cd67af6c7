from dataclasses import replace

import numpy as np
import parselmouth
import pytest

from engine.building.script import script_lines
from engine.delivery import Delivery
from engine.inspection import speeches
from engine.phonetics.inventory import IS_VOWEL, NUMBER
from engine.waveform.periods import lay_out
from engine.waveform.psola import overlap_add
from engine.waveform.render import render
from tests.engine.measures import pitch_st, spoken

TEXT = "Una lluvia menuda moja la arena. El mono lame un limón amarillo. Ayer llovió en Lugo y en Almería. " * 2


def recorded_run(voice, symbol):
    """The longest recorded instance of a phone, as its two units."""
    rows = np.flatnonzero((voice.units.phone == NUMBER[symbol]) & (voice.units.right > 0) & (voice.units.left > 0))
    return 2 * rows[np.argsort(voice.units.duration_s[rows])[-len(rows) // 20]] + np.arange(2)


def test_with_nothing_changed_the_windows_add_up_to_the_recording(voice):
    periods = lay_out(recorded_run(voice, "a"), voice)
    ones = np.ones(len(periods.mark))
    samples, _ = overlap_add(periods, ones, ones, ones, voice)
    inside = slice(int(periods.length[0]), len(samples) - int(periods.length[-1]))
    assert np.allclose(samples[inside], voice.audio[periods.sample[0] :][inside] / 32768, atol=0.002)


def test_a_change_of_pitch_leaves_the_formants(synthesizer):
    def centre_hz(pitch):
        samples = spoken(synthesizer, "la mamá amaba a la rana", pitch=pitch)
        power, hz = np.abs(np.fft.rfft(samples)) ** 2, np.fft.rfftfreq(len(samples), 1 / synthesizer.sample_rate)
        band = (hz > 500) & (hz < 3500)
        return np.average(hz[band], weights=power[band])

    # Resampling would put these a whole octave apart.
    assert centre_hz(6) == pytest.approx(centre_hz(-6), rel=0.15)


def test_stretched_noise_does_not_buzz(voice):
    periods = lay_out(recorded_run(voice, "s"), voice)
    ones = np.ones(len(periods.mark))
    samples, _ = overlap_add(periods, 4 * ones, ones, ones, voice)
    middle = np.diff(samples[len(samples) // 4 : -len(samples) // 4]).astype(float)
    assert not parselmouth.Sound(middle, voice.manifest.sample_rate).to_pitch().count_voiced_frames()
    likeness = np.correlate(middle, middle, "full")[len(middle) - 1 :]
    assert likeness[60:400].max() < 0.25 * likeness[0]


@pytest.mark.parametrize("waveform", ["auto", "psola", "raw"])
def test_joins_do_not_click(synthesizer, waveform):
    at_joins, elsewhere = [], []
    for speech in speeches(synthesizer, TEXT, waveform=waveform):
        assert abs(speech.samples[0]) + abs(speech.samples[speech.edge_sample[-1] - 1]) < 0.002
        sharpness = np.abs(np.diff(speech.samples, 2))
        for at, joined in zip(speech.edge_sample[1:-1], np.diff(speech.selection.units) != 1, strict=True):
            if at > 500:
                around = max(sharpness[at - 500 : at - 170].max(), sharpness[at + 30 : at + 360].max())
                (at_joins if joined else elsewhere).append(sharpness[at - 170 : at + 30].max() / around)
    assert len(at_joins) > 20
    assert np.percentile(at_joins, 95) < 1.2 * np.percentile(elsewhere, 95)


def test_auto_has_far_fewer_pitch_steps_at_joins_than_raw(synthesizer):
    def steps(waveform):
        return np.abs(np.diff(pitch_st(spoken(synthesizer, TEXT, waveform=waveform), synthesizer.sample_rate)))

    assert np.mean(steps("psola") > 1) < np.mean(steps("auto") > 1) < 0.9 * np.mean(steps("raw") > 1)


def test_speed_is_taken_from_pauses_and_vowels_before_bursts(synthesizer, voice):
    speech = next(speeches(synthesizer, "Paco toca poco tu tapa que te capta."))
    usual, fast = (render(speech.selection, voice, Delivery(rate)) for rate in (1, 3))
    phones = np.repeat(speech.selection.target.segments.phone, 2)
    bursts = np.isin(phones, [NUMBER[stop] for stop in "ptk"]) & (np.arange(len(phones)) % 2 == 1)

    def kept(halves):
        return np.diff(fast.edge_sample)[halves].sum() / np.diff(usual.edge_sample)[halves].sum()

    pause = (len(fast.samples) - fast.edge_sample[-1]) / (len(usual.samples) - usual.edge_sample[-1])
    assert pause < kept(IS_VOWEL[phones]) < kept(bursts) / 1.3


def test_loudness_is_even_from_single_letters_to_sentences(synthesizer):
    def level_db(text):
        samples = spoken(synthesizer, text)
        power = (samples[: len(samples) // 480 * 480].reshape(-1, 480) ** 2).mean(axis=1)
        return 10 * np.log10(power[power > power.max() / 20].mean())

    levels = np.array([level_db(text) for text in [*"abefiosuz137", "Sí.", "¿No?", *script_lines()[:10]]])
    assert np.abs(levels - np.median(levels)).max() < 4


def test_a_voice_tuned_by_psola_takes_that_for_auto(synthesizer, voice):
    speech = next(speeches(synthesizer, "Buenos días."))
    small = replace(voice, manifest=replace(voice.manifest, waveform="psola"))
    forced = render(speech.selection, voice, Delivery(waveform="psola"))
    assert np.array_equal(render(speech.selection, small, Delivery()).samples, forced.samples)
