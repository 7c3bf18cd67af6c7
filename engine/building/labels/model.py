"""A stretch of a recording with its label."""

import math
from itertools import pairwise
from typing import NamedTuple

_PAUSES = ("", "pau", "sil", "sp", "#", "_")
# Editors round, so neighbours may overlap by this much.
_ROUNDING_S = 0.002


class Label(NamedTuple):
    """Seconds from the start of the user's file. A pause has no text."""

    start_s: float
    end_s: float
    text: str


class Tiers(NamedTuple):
    words: list[Label]
    phones: list[Label]


class LabelError(ValueError):
    """A file of labels cannot be understood. The message says why, in Spanish."""


def spoken(labels: list[Label]) -> list[Label]:
    """The labels less the pauses and noises, once their times are known to be in order."""
    for start_s, end_s, text in labels:
        if not (math.isfinite(end_s) and 0 <= start_s <= end_s):
            raise LabelError(f"los tiempos de «{text[:30]}» son imposibles")
    if any(after.start_s < before.start_s - _ROUNDING_S for before, after in pairwise(labels)):
        raise LabelError("los tiempos no están en orden")
    labels = [label._replace(text=label.text.strip()) for label in labels]
    return [label for label in labels if label.text.lower() not in _PAUSES and not label.text.startswith((".", "<"))]


def with_pauses(labels: list[Label], duration_s: float) -> list[Label]:
    """The labels to the millisecond, with a pause in each gap, so that they cover the whole recording."""
    filled, reached = [], 0.0
    for start_s, end_s, text in labels:
        start_s = max(round(start_s, 3), reached)
        if start_s > reached:
            filled.append(Label(reached, start_s, ""))
        reached = round(max(end_s, start_s + 0.001), 3)
        filled.append(Label(start_s, reached, text))
    return [*filled, Label(reached, round(duration_s, 3), "")] if round(duration_s, 3) > reached else filled
