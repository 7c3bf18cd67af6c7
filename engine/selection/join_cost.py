"""How badly one unit's end meets another's start."""

import numpy as np

from engine.selection.weights import Weights
from engine.voice.model import CEPSTRUM_STEP, Voice


def _saturated(ends: np.ndarray, starts: np.ndarray, weight: float) -> np.ndarray:
    """1 - exp(-d²), less its constant, between each end (rows) and each start (columns) of each join.

    It keeps a few wild distances from drowning the other costs. All the -d² are one product of matrices.
    """
    ones = np.ones((*starts.shape[:2], 1), np.float32)
    start_norm, end_norm = (np.einsum("ijk,ijk->ij", values, values)[:, :, None] for values in (starts, ends))
    left = np.concatenate([2 * ends, -end_norm, -ones], axis=2)
    right = np.concatenate([starts, ones, start_norm], axis=2)
    cost: np.ndarray = left @ np.ascontiguousarray(right.transpose(0, 2, 1))
    np.exp(cost, out=cost)
    cost *= -weight
    return cost


def join_costs(candidates: np.ndarray, phones: np.ndarray, voice: Voice, weights: Weights) -> np.ndarray:
    """For each join, the cost of each candidate before it (rows) being followed by each after it (columns).

    Pitch, energy and cepstrum are each measured against their spread in that phone. Units that follow each other
    in a recording join for nothing.
    """
    index, units = voice.index, voice.units
    edges = np.array([candidates[:-1] + 1, candidates[1:]])
    side = np.arange(1, len(candidates)) & 1
    spread = index.join_spread[np.repeat(phones, 2)[1:] * 2 + side].T[:, :, None, None]

    # A voiced edge and an unvoiced one count as far apart in pitch, and two unvoiced ones as alike.
    voiced = index.edge_voiced.take(edges).astype(np.float32)
    pitch = np.stack([index.edge_pitch_st.take(edges) * voiced / spread[0, :, :, 0], voiced], axis=3)
    energy = units.edge_energy_db.take(edges)[..., None] / spread[1]
    cepstrum = units.edge_cepstrum.take(edges, axis=0) * (CEPSTRUM_STEP / spread[2])

    cost = _saturated(cepstrum[0], cepstrum[1], weights.join_cepstrum)
    cost += _saturated(pitch[0], pitch[1], weights.join_pitch)
    cost += _saturated(energy[0], energy[1], weights.join_energy)
    constant = weights.join + weights.join_cepstrum + weights.join_pitch + weights.join_energy
    cost += (constant + weights.join_between_phones * (1 - side)).astype(np.float32)[:, None, None]
    ends, starts = edges.astype(np.int32)
    cost[ends[:, :, None] == starts[:, None, :]] = 0
    return cost
