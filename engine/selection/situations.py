"""A phone's prosodic situation as one small number, and the cost of taking a unit from another situation."""

import numpy as np

from engine.prosody.prosodemes import PROSODEMES
from engine.selection.weights import Weights

# Kinds of proposition, as far as they change how a phone is said: statement, unfinished, question, exclamation.
_KINDS = {"statement": 0, "yes/no question": 2, "wh-question": 2, "exclamation": 3}
_PROPOSITION = np.array([_KINDS.get(name, 1) for name in PROSODEMES])
_SHAPE = (5, 2, 4, 4)
# Between the places of prosody.segments.Place. The end of a group, slow and fading, suits nowhere else.
_PLACE_GAP = np.array(
    [
        [0.0, 0.2, 0.3, 1.0, 2.0],
        [0.2, 0.0, 0.2, 0.7, 2.0],
        [0.3, 0.2, 0.0, 0.7, 1.5],
        [1.0, 0.7, 0.7, 0.0, 1.0],
        [1.5, 1.5, 1.0, 0.8, 0.0],
    ]
)


def situation(
    place: np.ndarray, stressed: np.ndarray, word_edge: np.ndarray, prosodeme: np.ndarray | int
) -> np.ndarray:
    return np.asarray(np.ravel_multi_index((place, stressed, word_edge, _PROPOSITION[prosodeme]), _SHAPE), np.uint8)


def situation_costs(weights: Weights) -> np.ndarray:
    """The cost for each wanted situation (rows) of each recorded one (columns)."""
    place, stressed, word_edge, proposition = np.unravel_index(np.arange(np.prod(_SHAPE)), _SHAPE)
    costs = weights.place * _PLACE_GAP[place[:, None], place]
    costs += weights.stress * (stressed[:, None] != stressed)
    costs += weights.word_edge * (word_edge[:, None] != word_edge)
    costs += weights.prosodeme * (proposition[:, None] != proposition)
    return np.asarray(costs, np.float32)
