"""How each phone should sound between its neighbours: its spectral envelope, as a sum of weights, one a factor."""

from dataclasses import replace
from typing import Protocol

import numpy as np

from engine.phonetics.inventory import MANNER, MANNERS, REGION, REGIONS, SYMBOLS
from engine.prosody.model import Segments
from engine.prosody.prosodemes import PROSODEMES
from engine.prosody.segments import Place

# A phone's envelope is given at its start, after each quarter, and at its end.
POINTS = 5
# The points at the start, the middle and the end of each half.
_OF_HALVES = np.array([[0, 1, 2], [2, 3, 4]])
_PHONES, _MANNERS = len(SYMBOLS), len(MANNERS)
# From the general to the particular, so that a pair of phones never recorded takes after the pairs most like it.
_NEIGHBOUR_LEVELS = (_PHONES, _MANNERS * _PHONES, _PHONES * REGIONS, _PHONES * _MANNERS, _PHONES * _PHONES)
_LEVELS = (1, _PHONES, _PHONES * 2, _MANNERS * len(Place), *_NEIGHBOUR_LEVELS, *_NEIGHBOUR_LEVELS)
_OFFSETS = np.cumsum([0, *_LEVELS[:-1]])[:, None]
WEIGHT_COUNT = sum(_LEVELS)


class Phones(Protocol):
    """The columns that the phones to be said share with the recorded ones."""

    @property
    def phone(self) -> np.ndarray: ...
    @property
    def left(self) -> np.ndarray: ...
    @property
    def right(self) -> np.ndarray: ...
    @property
    def stressed(self) -> np.ndarray: ...
    @property
    def place(self) -> np.ndarray: ...


def factors(phones: Phones) -> np.ndarray:
    """Which weights make up each phone's envelope: one row a factor. Voices store weights in this order."""
    phone = phones.phone.astype(np.intp)
    manner = MANNER[phone]
    levels = [0 * phone, phone, phone * 2 + phones.stressed, manner * len(Place) + phones.place]
    for other in (phones.left, phones.right):
        levels += [
            other,
            manner * _PHONES + other,
            phone * REGIONS + REGION[other],
            phone * _MANNERS + MANNER[other],
            phone * _PHONES + other,
        ]
    return np.asarray(np.array(levels) + _OFFSETS)


def sustained(segments: Segments) -> Segments:
    """The phones as they should sound: a last syllable that rises keeps its voice, where most recorded ones fade."""
    prosodeme = PROSODEMES[segments.group.prosodeme]
    if prosodeme.last <= prosodeme.last_stress:
        return segments
    return replace(segments, place=np.where(segments.place == Place.FINAL, Place.PHRASE_END, segments.place))


def predict_envelopes(phones: Phones, weights: np.ndarray) -> np.ndarray:
    """For each half-phone, the envelope at its start, its middle and its end."""
    return np.asarray(weights[factors(phones)].sum(axis=0)[:, _OF_HALVES].reshape(2 * len(phones.phone), 3, -1))
