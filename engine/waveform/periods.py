"""Chosen units laid end to end, as a row of pitch periods."""

from dataclasses import dataclass

import numpy as np

from engine.phonetics.inventory import PAUSE
from engine.voice.model import Voice

# Marks taken from the silence before and after a group, so that no onset or dying sound is cut.
LEAD_MARKS, TAIL_MARKS = 3, 6


@dataclass(frozen=True, slots=True)
class Periods:
    """One row for each recorded period, or for each few milliseconds where there is no pitch."""

    mark: np.ndarray
    sample: np.ndarray
    length: np.ndarray
    voiced: np.ndarray
    pitch_st: np.ndarray
    # The half-phone that each period belongs to, and the first period of each half-phone.
    half: np.ndarray
    first: np.ndarray
    # The half-phones that do not follow the one before in a recording.
    joins: np.ndarray


def lay_out(units: np.ndarray, voice: Voice) -> Periods:
    table, index = voice.units, voice.index
    start, end = table.edge_mark[units].astype(np.intp), table.edge_mark[units + 1].astype(np.intp)
    if table.left[units[0] >> 1] == PAUSE:
        start[0] = max(start[0] - LEAD_MARKS, table.edge_mark[units[0] - 1])
    if table.right[units[-1] >> 1] == PAUSE:
        end[-1] = min(end[-1] + TAIL_MARKS, table.edge_mark[units[-1] + 2])
    counts = end - start
    first = np.cumsum(counts) - counts
    half = np.repeat(np.arange(len(units)), counts)
    mark = np.arange(len(half)) + (start - first)[half]
    return Periods(
        mark=mark,
        sample=index.mark_sample[mark],
        length=table.mark_period[mark].astype(float),
        voiced=table.mark_voiced[mark],
        pitch_st=index.mark_pitch_st[mark].astype(float),
        half=half,
        first=first,
        joins=np.flatnonzero(units[1:] != units[:-1] + 1) + 1,
    )
