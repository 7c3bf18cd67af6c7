"""One Viterbi search over half-phones, which chooses the contour together with the units."""

from dataclasses import dataclass

import numpy as np

from engine.prosody.model import Target
from engine.selection.candidates import Pools
from engine.selection.join_cost import join_costs
from engine.selection.situations import situation_costs
from engine.selection.target_cost import preselect
from engine.selection.weights import Weights
from engine.voice.model import Voice

# Candidates kept for each half-phone. The search takes the square of this in time.
WIDTH = 40


@dataclass(frozen=True, slots=True)
class Selection:
    """A unit for each half-phone of a target, and the contour that they were chosen for."""

    target: Target
    units: np.ndarray
    contour_st: np.ndarray


def viterbi(target_costs: np.ndarray, joins: np.ndarray, contour_costs: np.ndarray) -> tuple[int, list[int]]:
    """The cheapest contour, and the candidate at each step of its cheapest path.

    Target costs are by step, contour and candidate. All contours are searched at once, over the same join costs.
    """
    totals = target_costs.copy()
    for join, before, after in zip(joins[:, :, None], totals.transpose(0, 2, 1)[..., None], totals[1:], strict=False):
        after += np.minimum.reduce(join + before)
    contour = int((totals[-1].min(axis=1) + contour_costs).argmin())
    path = [int(totals[-1, contour].argmin())]
    for total, join in zip(totals[-2::-1, contour], joins[::-1], strict=True):
        path.append(int((total + join[:, path[-1]]).argmin()))
    return contour, path[::-1]


class Selector:
    """Chooses units from one voice, leaving out the barred ones while any other will do."""

    def __init__(self, voice: Voice, weights: Weights, pools: Pools) -> None:
        self._voice, self._weights, self._pools = voice, weights, pools
        self._situation_costs = situation_costs(weights)

    def select(self, target: Target) -> Selection:
        voice, weights = self._voice, self._weights
        candidates, target_costs = preselect(target, voice, self._pools, weights, self._situation_costs, WIDTH)
        joins = join_costs(candidates, target.segments.phone, voice, weights)
        contour, path = viterbi(target_costs, joins, weights.contour * target.contour_costs)
        return Selection(target, candidates[np.arange(len(path)), path], target.contours[contour])
