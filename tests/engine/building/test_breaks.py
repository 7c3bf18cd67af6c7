"""Which gaps of a recording count as breaks, and what the model learns from them."""

from dataclasses import replace

import numpy as np
import pytest

from engine.building.alignment import Alignment
from engine.building.prosody_training import train_breaks
from engine.building.transcription import transcribe
from engine.building.utterances import utterance_of
from engine.prosody.breaks import PAUSE, PITCH, PRIOR_BREAKS

RATE, PHONE_S = 16_000, 0.08
TEXT = "la niña amable mira la luna desde la ventana de su casa"


def said(silence_after=(0, 0.0), high=None, drawn_out=None):
    """TEXT at an even pace and pitch, but for a silence after one word, one word high, and one word's end long."""
    transcript = transcribe(TEXT, "es-ES")
    word = transcript.word
    duration_s = np.where((word == drawn_out) & (np.diff(word, append=0) != 0), 2 * PHONE_S, PHONE_S)
    end_s = 0.1 + duration_s.cumsum() + (word > silence_after[0]) * silence_after[1]
    marks = [0]
    while marks[-1] < (end_s[-1] + 0.1) * RATE:
        marks.append(marks[-1] + (80 if word[np.searchsorted(end_s[:-1], marks[-1] / RATE)] == high else 100))
    alignment = Alignment(end_s - duration_s, end_s, np.zeros(len(word)), 0.0)
    pitch_marks = np.array(marks), np.ones(len(marks) - 1, bool)
    return utterance_of("take", np.zeros(marks[-1] + 1, np.int16), transcript, alignment, pitch_marks, RATE, 160)


@pytest.mark.parametrize(
    ("word", "silence_s", "pauses", "groups"),
    [(1, 0.08, set(), 2), (1, 0.2, {1}, 2), (2, 0.08, {2}, 2), (10, 0.08, set(), 1), (10, 0.2, {10}, 2)],
    ids=["glottal attack", "pause before a vowel", "pause before a nasal", "closure", "pause before a stop"],
)
def test_a_closure_or_a_glottal_attack_is_no_pause(word, silence_s, pauses, groups):
    utterance = said((word, silence_s))
    assert (utterance.pauses, len(utterance.groups)) == (pauses, groups)


def test_a_break_in_pitch_takes_both_a_fall_and_a_long_ending():
    assert said(high=2, drawn_out=2).pitch_breaks == {2}
    assert not said(high=2).pitch_breaks
    assert not said(drawn_out=2).pitch_breaks


def test_groups_are_as_long_as_the_speaker_makes_them():
    unbroken = said()
    halting = replace(unbroken, pauses=frozenset({2, 5}), pitch_breaks=frozenset({8}))
    long, short = train_breaks([unbroken] * 40), train_breaks([halting] * 40)
    assert (long.median_syllables > PRIOR_BREAKS.median_syllables).all()
    assert (short.median_syllables < PRIOR_BREAKS.median_syllables).all()
    for level in (PAUSE, PITCH):
        assert short.probability[:, level].sum() > long.probability[:, level].sum()
