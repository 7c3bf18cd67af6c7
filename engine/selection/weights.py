"""How much each cost counts. The builder tunes these for each voice, starting from the values here."""

from typing import NamedTuple


class Weights(NamedTuple):
    """Set by a recognizer's likelihood for the text, on sentences apart from those of the published figures."""

    # Target costs. Pitch, duration and stress weigh much because they tell where one word ends and the next begins.
    word: float = 0.7
    syllable: float = 0.3
    near_context: float = 3.5
    far_context: float = 0.6
    stress: float = 1.0
    place: float = 0.45
    word_edge: float = 0.15
    prosodeme: float = 0.05
    duration: float = 2.2
    pitch: float = 0.35
    envelope: float = 2.2
    flaw: float = 1.5
    contour: float = 0.3
    # Join costs.
    join: float = 0.25
    join_between_phones: float = 0.5
    join_pitch: float = 1.5
    join_energy: float = 1.2
    join_cepstrum: float = 8.0
