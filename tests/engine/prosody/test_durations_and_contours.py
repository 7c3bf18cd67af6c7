from dataclasses import replace

import numpy as np

from engine.pipeline import RECORDED_CONTOURS, plan
from engine.prosody.contours import ContourModel
from engine.prosody.durations import predict_durations
from engine.prosody.model import PhonicGroup
from engine.prosody.phrasing import phonic_groups
from engine.prosody.segments import segment
from engine.text.reading import read_sentences


def target(text, voice, prosodeme="statement"):
    return plan(segment(PhonicGroup(next(read_sentences(text)).words, prosodeme, 0), False), voice)


def test_stress_and_the_end_of_a_group_lengthen_a_vowel(voice):
    stressed, weak = (target(f"la {word} sola", voice).duration_s[3] for word in ("papa", "papá"))
    assert stressed > 1.1 * weak
    assert target("la papá", voice).duration_s[5] > 1.2 * target("la papá sola", voice).duration_s[5]


def test_a_tap_is_shorter_than_a_trill(voice):
    assert target("el pero", voice).duration_s[4] < 0.7 * target("el perro", voice).duration_s[4]


def test_a_statement_is_offered_the_best_recorded_contours_and_the_curve(voice):
    contours = target("la nena mira la luna", voice).contours
    assert len(np.unique(contours, axis=0)) == RECORDED_CONTOURS + 1
    assert (contours[:, -1] < -1).all()


def test_a_corpus_with_no_contours_leaves_the_curve_alone(voice):
    empty = ContourModel(*(column[:0] for column in vars(voice.contours).values()))
    (only,) = target("la nena mira la luna", replace(voice, contours=empty)).contours
    assert np.array_equal(only, target("la nena mira la luna", voice).contours[-1])


def test_recorded_questions_that_fall_are_not_offered(voice):
    assert (target("viene mañana", voice, "yes/no question").contours[:, -1] > 4).all()


def test_only_a_short_word_that_stands_alone_is_drawn_out(voice):
    def lengthening(text):
        segments = segment(next(phonic_groups(next(read_sentences(text)), None)), False)
        return plan(segments, voice).duration_s.sum() / predict_durations(segments, voice.duration_weights).sum()

    assert lengthening("Eme.") > lengthening("Ventana.") > 1.1
    assert lengthening("Sí.") > 1.1
    assert lengthening("Configuración.") == lengthening("Sí, claro.") == lengthening("La mesa.") == 1
