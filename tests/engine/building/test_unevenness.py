from dataclasses import replace

import numpy as np

from engine.building.unevenness import with_care_if_uneven
from engine.phonetics.inventory import NUMBER


def test_even_recordings_are_left_as_they_are(voice):
    assert with_care_if_uneven(voice) is voice


def test_in_uneven_recordings_an_i_labelled_as_a_costs_more_than_a_real_a(voice):
    phone = voice.units.phone.copy()
    real, wrong = np.flatnonzero(phone == NUMBER["a"]), np.flatnonzero(phone == NUMBER["i"])[:50]
    phone[wrong] = NUMBER["a"]
    uneven = replace(voice, units=replace(voice.units, phone=phone, flaw=np.full_like(voice.units.flaw, 0.3)))
    careful = with_care_if_uneven(uneven)
    assert np.median(careful.units.flaw[2 * wrong]) > 2 * np.median(careful.units.flaw[2 * real])
    assert careful.manifest.weights.near_context > voice.manifest.weights.near_context
