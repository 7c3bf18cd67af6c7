import itertools

import numpy as np
import pytest

from engine import Synthesizer
from engine.delivery import Delivery
from engine.pipeline import Pipeline, plan
from engine.prosody.model import PhonicGroup
from engine.prosody.prosodemes import PROSODEMES, tones
from engine.prosody.segments import segment
from engine.text.reading import read_sentences
from engine.waveform.render import render
from tests.engine.measures import ending_st, pitch_st, spoken

STATEMENTS = [
    "Mañana viene tu hermano",
    "La llave estaba en el cajón",
    "Hay sopa de verduras",
    "El tren sale a las diez",
    "Ya terminó la película",
    "Quieres más pan",
    "Esto es para mí",
    "Vive cerca del mar",
    "Llueve",
    "Tienen dos gatos",
]


def test_me_voy_a_casa_has_the_published_tones():
    units = ["ME", "E", "BO", "Ó", "OI", "I", "IA", "A", "KA", "Á", "S", "A"]
    curve = tones(PROSODEMES["statement"], np.array([unit in "ÓÁ" for unit in units]))
    assert curve.tolist() == [32, 40, 48, 56, 56, 50, 50, 50, 50, 56, 56, 41, 26]


def test_the_eight_tunes_differ_in_measured_pitch(voice):
    selector = Pipeline.of(voice, "es-ES").selector
    words = next(read_sentences("la nena mira la luna")).words
    shapes = {}
    for name in PROSODEMES:
        speech = render(selector.select(plan(segment(PhonicGroup(words, name, 0), False), voice)), voice, Delivery())
        parts = np.array_split(pitch_st(speech.samples, voice.manifest.sample_rate), 10)
        shapes[name] = np.array([np.median(part) for part in parts])
    assert len(shapes) == 8
    for one, other in itertools.combinations(shapes, 2):
        assert np.abs(shapes[one] - shapes[other]).max() > 2, (one, other)


def test_a_yes_no_question_ends_well_over_its_statement(synthesizer):
    rate = synthesizer.sample_rate
    for text in STATEMENTS:
        rise = ending_st(spoken(synthesizer, f"¿{text}?"), rate) - ending_st(spoken(synthesizer, f"{text}."), rate)
        assert rise >= 3, text


@pytest.mark.parametrize("name", ["dora", "alex"])
def test_the_last_vowel_carries_the_tune_where_recordings_whisper_it(name):
    synthesizer = Synthesizer(name)
    for text in (
        "Quiere salir de casa",
        "Se cierra la puerta",
        "Está en la base",
        "Es de oro",
        "Es muy rico",
        "Es de día",
    ):
        asked, said = (pitch_st(spoken(synthesizer, form), 24_000) for form in (f"¿{text}?", f"{text}."))
        assert np.median(asked[-10:]) - 2 > np.median(said) > np.median(said[-10:]) - 1, text


@pytest.mark.parametrize("text", ["¿Dónde vive tu hermana?", "¿Cuándo llega el avión?", "¿De quién es la maleta?"])
def test_a_wh_question_falls(synthesizer, text):
    pitch = pitch_st(spoken(synthesizer, text), synthesizer.sample_rate)
    assert np.median(pitch[: len(pitch) // 3]) - np.median(pitch[-10:]) > 5


def test_a_choice_rises_and_then_falls(synthesizer):
    tea, coffee = (pitch_st(chunk.samples, chunk.sample_rate) for chunk in synthesizer.stream("¿Té o café?"))
    assert np.median(tea[-4:]) - np.median(tea[:4]) > 2
    assert np.median(tea[-4:]) - np.median(coffee[-8:]) > 5


def levels(synthesizer, text):
    return [np.median(pitch_st(chunk.samples, chunk.sample_rate)) for chunk in synthesizer.stream(text)]


def test_an_aside_sits_lower(synthesizer):
    before, aside, after = levels(synthesizer, "La alumna nueva (una niña muy lista) ganó el primer premio de dibujo.")
    assert aside < min(before, after) - 1.5


def test_a_list_steps_along(synthesizer):
    first, second, third, _ = levels(synthesizer, "Una mano, una mano, una mano, una mano y ya.")
    assert first - 0.4 > second > third + 0.4
