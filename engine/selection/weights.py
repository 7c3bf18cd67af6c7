"""How much each cost counts. The builder tunes these for each voice, starting from the values here."""

from typing import NamedTuple


class Weights(NamedTuple):
    # Target costs.
    word: float = 0.25
    syllable: float = 0.15
    near_context: float = 3.0
    far_context: float = 0.7
    stress: float = 0.3
    place: float = 0.3
    word_edge: float = 0.08
    prosodeme: float = 0.05
    duration: float = 1.0
    pitch: float = 0.14
    flaw: float = 2.0
    contour: float = 0.3
    # Join costs.
    join: float = 0.3
    join_between_phones: float = 0.6
    join_pitch: float = 1.5
    join_energy: float = 0.8
    join_cepstrum: float = 5.0
