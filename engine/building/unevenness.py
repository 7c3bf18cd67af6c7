"""Extra care for recordings whose phones vary much, as a person's do.

There, a unit far from its phone's usual sound is often heard as another phone, and so is one from another context.
In even recordings the same care only adds joins.
"""

from dataclasses import replace

import numpy as np

from engine.phonetics.inventory import PAUSE
from engine.selection.weights import Weights
from engine.voice.model import CEPSTRUM_STEP, Units, Voice

# The mean flaw is 0.16 in the bundled voices, and 0.3 or more in Allison's and in noisy recordings.
_UNEVEN_FLAW = 0.22
_ODDNESS_COST, _MOST_ODDNESS = 0.4, 5.0
_ENERGY_SCALE = 0.5
_CAREFUL = Weights(near_context=8.0, far_context=1.5, flaw=4.0)


def _oddness(units: Units) -> np.ndarray:
    """For each phone row, its middle's squared distance from that phone's median, over the usual such distance."""
    middles = np.column_stack([units.edge_cepstrum[1::2] * CEPSTRUM_STEP, units.edge_energy_db[1::2] * _ENERGY_SCALE])
    oddness = np.zeros(len(middles))
    for phone in set(units.phone.tolist()) - {PAUSE}:
        rows = units.phone == phone
        distance = ((middles[rows] - np.median(middles[rows], axis=0)) ** 2).sum(axis=1)
        oddness[rows] = np.minimum(distance / (np.median(distance) + 1e-6), _MOST_ODDNESS)
    return oddness


def is_uneven(units: Units) -> bool:
    return bool(units.flaw[np.repeat(units.phone != PAUSE, 2)].mean() > _UNEVEN_FLAW)


def with_care_if_uneven(voice: Voice) -> Voice:
    """The voice as it is, or, if uneven, with odd units counted as flawed and more weight on flaws and context."""
    units = voice.units
    if not is_uneven(units):
        return voice
    flaw = (units.flaw + _ODDNESS_COST * np.repeat(_oddness(units), 2)).astype(np.float32)
    return replace(voice, units=replace(units, flaw=flaw), manifest=replace(voice.manifest, weights=_CAREFUL))
