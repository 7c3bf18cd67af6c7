import itertools
from dataclasses import replace

import numpy as np
import pytest

from engine.phonetics.inventory import NUMBER
from engine.pipeline import plan
from engine.prosody.model import PhonicGroup
from engine.prosody.segments import segment
from engine.selection.candidates import Pools
from engine.selection.join_cost import join_costs
from engine.selection.search import Selector, viterbi
from engine.selection.weights import Weights
from engine.text.reading import read_sentences
from engine.voice.indexing import build_index
from engine.voice.model import recorded_envelopes


def choose(text, voice, barred, **weights):
    segments = segment(PhonicGroup(next(read_sentences(text)).words, "statement", 0), False)
    return Selector(voice, Weights(**weights), Pools(voice, barred)).select(plan(segments, voice))


@pytest.mark.parametrize("seed", range(5))
def test_viterbi_finds_what_trying_every_path_finds(seed):
    random = np.random.default_rng(seed)
    targets, joins, contours = random.random((5, 2, 3)), random.random((4, 3, 3)), random.random(2)

    def cost(choice):
        contour, path = choice
        steps = sum(joins[at, before, after] for at, (before, after) in enumerate(itertools.pairwise(path)))
        return contours[contour] + targets[range(5), contour, path].sum() + steps

    choices = itertools.product(range(2), map(list, itertools.product(range(3), repeat=5)))
    assert viterbi(targets, joins, contours) == min(choices, key=cost)


def test_units_recorded_together_join_for_nothing_and_others_do_not(voice):
    rows = np.flatnonzero(voice.units.phone == NUMBER["a"])[:20]
    (costs,) = join_costs(np.array([2 * rows, 2 * rows + 1]), np.array([NUMBER["a"]]), voice, Weights())
    assert np.array_equal(costs == 0, np.eye(20, dtype=bool))
    assert costs.min() == 0


def test_each_half_phone_gets_that_half_of_that_phone(voice):
    selection = choose("el zorro cruzó un riachuelo", voice, voice.units.outlier)
    assert np.array_equal(voice.units.phone[selection.units >> 1], np.repeat(selection.target.segments.phone, 2))
    assert np.array_equal(selection.units & 1, np.arange(len(selection.units)) & 1)


def test_the_envelope_cost_takes_units_that_sound_more_as_is_wanted(voice):
    def distance(weight):
        selection = choose("el zorro cruzó un riachuelo", voice, voice.units.outlier, envelope=weight)
        return np.square(recorded_envelopes(voice.units, selection.units) - selection.target.envelopes).sum()

    assert distance(6) < 0.8 * distance(0)


def test_barred_units_are_passed_over(voice):
    barred = np.zeros_like(voice.units.outlier)
    barred[choose("buenos días", voice, barred).units] = True
    assert not barred[choose("buenos días", voice, barred).units].any()


def test_a_sound_that_the_voice_lacks_falls_back_to_the_nearest(voice):
    units = replace(voice.units, phone=np.where(voice.units.phone == NUMBER["θ"], NUMBER["pau"], voice.units.phone))
    lacking = replace(voice, units=units, index=build_index(units, 140))
    assert units.phone[choose("zapato", lacking, units.outlier).units[0] >> 1] == NUMBER["s"]
