from dataclasses import replace

import numpy as np
import pytest

from engine.building.envelope_training import train_envelopes
from engine.building.regression import fitted, word_balance
from engine.phonetics.inventory import NUMBER
from engine.prosody.envelopes import predict_envelopes
from engine.voice.model import recorded_envelopes


def test_regression_finds_the_weights_that_made_the_data_and_keeps_the_prior_for_a_level_never_seen():
    random = np.random.default_rng(0)
    factors, weights = np.array([random.integers(3, size=900), 3 + random.integers(2, size=900)]), random.random(6)
    found = fitted(factors, weights[factors].sum(axis=0), np.ones(900), np.full(6, 0.5), 1e-6)
    assert found[factors].sum(axis=0) == pytest.approx(weights[factors].sum(axis=0))
    assert found[5] == 0.5


def test_a_word_said_a_hundred_times_counts_as_ten_words():
    assert word_balance(np.array([7] * 100 + [8])).sum() == pytest.approx(11)


def test_a_transition_never_recorded_is_learned_from_another_voice(voice):
    # A speaker with another tilt, who has said a few hundred phones, and never a `u` after a `k`.
    units = voice.units
    tilt = np.zeros(units.edge_envelope.shape[1], np.int8)
    tilt[1] = -12
    units = replace(units, edge_envelope=units.edge_envelope + tilt, middle_envelope=units.middle_envelope + tilt)
    unsaid = (units.phone == NUMBER["u"]) & (units.left == NUMBER["k"])
    little = replace(units, outlier=np.repeat(unsaid | (np.arange(len(unsaid)) > 600), 2))
    starts = 2 * np.flatnonzero(unsaid)

    def error(base):
        predicted = predict_envelopes(units, train_envelopes(little, base))[starts]
        return np.linalg.norm((predicted - recorded_envelopes(units, starts)).mean(axis=0))

    assert error(voice.envelope_weights) < 0.5 * error(None)
