import itertools
import subprocess
import sys

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from engine import Synthesizer, VoceroError
from engine.phonetics.inventory import SYMBOLS
from engine.voice.catalog import list_voices
from tests.engine.measures import pitch_st, spoken

PASSAGE = "El faro guía a los barcos que vuelven de noche. Nadie recuerda quién lo pintó de rojo, ni cuándo."


def test_the_same_input_gives_the_same_samples(synthesizer):
    spoken(synthesizer, "Otra frase antes.")
    assert np.array_equal(spoken(synthesizer, PASSAGE), spoken(Synthesizer(), PASSAGE))


def test_a_chunk_is_a_phonic_group_with_a_mark_for_each_word(synthesizer):
    text = "😀 Hola, buenos días."
    chunks = list(synthesizer.stream(text, start=2))
    assert [[text[mark.start : mark.end] for mark in chunk.marks] for chunk in chunks] == [["Hola"], ["buenos", "días"]]
    for chunk in chunks:
        times = [mark.time for mark in chunk.marks]
        assert times == sorted(set(times))
        assert 0 <= times[0] <= times[-1] < len(chunk.samples) / chunk.sample_rate
        assert chunk.samples.dtype == np.float32


@pytest.mark.parametrize("rate", [0.5, 1, 2.5])
def test_a_mark_falls_where_its_word_begins_to_sound(synthesizer, rate):
    (chunk,) = synthesizer.stream("la mano suave", rate)
    frames = chunk.samples[: len(chunk.samples) // 120 * 120].reshape(-1, 120)
    hiss = (np.diff(frames) ** 2).sum(axis=1) > (frames**2).sum(axis=1) + 1e-4
    assert np.argmax(hiss) * 120 / chunk.sample_rate == pytest.approx(chunk.marks[2].time, abs=0.04 / rate)


def test_nothing_is_worked_out_beyond_the_chunk_asked_for(synthesizer, monkeypatch):
    from engine import pipeline

    planned, plan = [], pipeline.plan
    monkeypatch.setattr(pipeline, "plan", lambda *arguments: planned.append(1) or plan(*arguments))
    next(synthesizer.stream("Una frase más. " * 100_000))
    assert len(planned) == 1


@pytest.mark.parametrize("text", ["", "  \n", "… ,,, ;"])
def test_text_with_no_word_gives_no_chunk(synthesizer, text):
    assert list(synthesizer.stream(text)) == []


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"rate": 0.4}, "velocidad"),
        ({"rate": float("nan")}, "velocidad"),
        ({"pitch": 13}, "tono"),
        ({"expressiveness": -1}, "expresividad"),
        ({"waveform": "lpc"}, "lpc"),
        ({"punctuation": "much"}, "much"),
    ],
)
def test_a_bad_option_is_refused_at_the_call(synthesizer, options, cause):
    with pytest.raises(VoceroError, match=cause):
        synthesizer.stream("Hola", **options)


@pytest.mark.parametrize(("rate", "pitch"), [(0.5, 0), (2, 0), (4, 0), (1, -6), (1, 6), (2, 6)])
def test_rate_and_pitch_are_as_asked_and_neither_moves_the_other(synthesizer, rate, pitch):
    plain, changed = spoken(synthesizer, PASSAGE * 2), spoken(synthesizer, PASSAGE * 2, rate=rate, pitch=pitch)
    assert len(changed) * rate == pytest.approx(len(plain), rel=0.05)
    before, after = (np.median(pitch_st(samples, synthesizer.sample_rate)) for samples in (plain, changed))
    assert after - before == pytest.approx(pitch, abs=0.7)


def test_expressiveness_scales_the_range(synthesizer):
    flat, usual, lively = (
        np.ptp(
            np.percentile(pitch_st(spoken(synthesizer, PASSAGE, expressiveness=e), synthesizer.sample_rate), [10, 90])
        )
        for e in (0, 1, 1.6)
    )
    assert flat < 1
    assert lively / usual == pytest.approx(1.6, abs=0.25)


@pytest.mark.parametrize("rate", [1, 2])
def test_extra_pauses_last_as_asked_at_any_rate(synthesizer, rate):
    def seconds(**options):
        return len(spoken(synthesizer, "Uno más. Dos más. Tres más.", rate=rate, **options)) / synthesizer.sample_rate

    assert seconds(sentence_pause_s=1) - seconds() == pytest.approx(2, abs=0.03)
    assert seconds(word_pause_s=1.5) - seconds(word_pause_s=0.5) == pytest.approx(6, abs=0.03)


def test_seseo_follows_the_locale(synthesizer):
    mexican = Synthesizer(locale="es-MX")
    assert np.array_equal(spoken(mexican, "la caza"), spoken(mexican, "la casa"))
    assert not np.array_equal(spoken(synthesizer, "la caza")[:20_000], spoken(synthesizer, "la casa")[:20_000])


@pytest.mark.parametrize("name", [voice.name for voice in list_voices() if voice.bundled])
def test_every_pair_of_sounds_can_be_said(name):
    letters = [*"aeiouptkbdgfzsjymnñlr", "ch", "sh", "rr", "hu"]
    text = ". ".join(" ".join(a + b for b in letters) for a in letters)
    for chunk in Synthesizer(name).stream(text):
        assert 0.02 < np.abs(chunk.samples).max() < 1


@settings(max_examples=60, derandomize=True, deadline=None)
@given(
    st.text(st.sampled_from("aeiouáübcdfghjklmnñpqrstvwxyz  ,.¿?¡!()…1"), max_size=60) | st.text(max_size=12),
    st.sampled_from([0.5, 1, 4]),
    st.sampled_from([-12, 0, 12]),
    st.sampled_from(["auto", "psola", "raw"]),
)
def test_no_text_makes_it_fail(synthesizer, text, rate, pitch, waveform):
    for chunk in synthesizer.stream(text, rate, pitch, waveform=waveform, expressiveness=2):
        assert np.abs(chunk.samples).max() < 1
        assert all(0 <= mark.start < mark.end <= len(text) for mark in chunk.marks)


@pytest.mark.parametrize(
    "text", ["a" * 100_000, "de la " * 20_000, "mesa " * 20_000], ids=["word", "articles", "nouns"]
)
def test_text_with_nowhere_to_breathe_still_comes_in_short_chunks(synthesizer, text):
    for chunk in itertools.islice(synthesizer.stream(text), 3):
        assert len(chunk.samples) / chunk.sample_rate < 15


def test_speaking_imports_no_toolkit_and_none_of_the_builder(voice):
    program = "import engine, sys; list(engine.Synthesizer().stream('Hola')); print(*sys.modules)"
    modules = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, check=True).stdout.split()
    assert not {"PySide6", "sounddevice", "scipy", "engine.building", "onnxruntime"} & set(modules)


def test_the_default_voice_has_every_phone(voice):
    assert np.bincount(voice.units.phone, minlength=len(SYMBOLS)).min() >= 20
