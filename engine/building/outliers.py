"""Which units are unclear or rough, and which so unlike their phone that they go on the blacklist."""

import numpy as np

from engine.building.utterances import SpokenGroup, Utterance
from engine.phonetics.inventory import IS_SONORANT, IS_VOICED
from engine.prosody.durations import predict_durations

# Costs: for each nat a frame by which another phone fits better; for each semitone between neighbouring periods
# beyond the usual; for a sound that should carry pitch and has none, or should have none and has.
_MISFIT_COST, _ROUGHNESS_COST, _DEVOICED_COST, _VOICED_COST = 0.06, 0.3, 0.8, 0.2
_USUAL_STEP_ST = 0.7
# The blacklist: times longer or shorter than expected, semitones from the median, misfit.
_DURATION_RATIO, _PITCH_ST, _MISFIT = 2.5, 12.0, 12.0


def judge_units(
    group: SpokenGroup, utterance: Utterance, duration_weights: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The flaw cost of each half-phone of a group, and whether it is an outlier."""
    phone, edges = np.repeat(group.segments.phone, 2), group.edge_mark
    voiced = utterance.mark_voiced
    step_st = np.abs(np.diff(12 * np.log2(np.diff(utterance.mark_sample)), prepend=0)) * (voiced & np.roll(voiced, 1))
    roughness = (np.maximum.reduceat(step_st, edges)[:-1] - _USUAL_STEP_ST).clip(0, 5)
    voiced_share = np.add.reduceat(voiced.astype(float), edges)[:-1] / np.diff(edges).clip(1)
    # A phone beside a badly placed one has a badly placed edge.
    misfit = np.repeat(np.convolve(group.misfit, [0.2, 0.6, 0.2])[1:-1], 2)
    flaw = _MISFIT_COST * misfit + _ROUGHNESS_COST * roughness
    flaw += _DEVOICED_COST * (1 - voiced_share) * IS_SONORANT[phone]
    flaw += _VOICED_COST * (voiced_share == 1) * ~IS_VOICED[phone]

    ratio = np.repeat(np.diff(group.edge_s[::2]) / predict_durations(group.segments, duration_weights), 2)
    outlier = (ratio > _DURATION_RATIO) | (ratio < 1 / _DURATION_RATIO) | (misfit > _MISFIT)
    outlier |= (np.abs(utterance.mark_pitch_st[edges[:-1]]) > _PITCH_ST) & (voiced_share > 0.5)
    return flaw, outlier
