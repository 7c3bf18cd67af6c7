"""What the prosody stages hand on."""

from dataclasses import dataclass

import numpy as np

from engine.text.model import Word


@dataclass(frozen=True, slots=True)
class PhonicGroup:
    """Words said in one breath, their tune, and the pause after them."""

    words: tuple[Word, ...]
    prosodeme: str
    pause_s: float
    # The words after which there is a break made by pitch alone.
    phrase_ends: tuple[int, ...] = ()
    # How many items of the same list came before this one.
    list_step: int = 0
    # A sentence of one word, or a letter between pauses.
    alone: bool = False


@dataclass(frozen=True, slots=True)
class Segments:
    """A group's phones, as columns with one row a phone. The builder describes recordings in the same terms."""

    group: PhonicGroup
    phone: np.ndarray
    left: np.ndarray
    right: np.ndarray
    word: np.ndarray
    syllable: np.ndarray
    stressed: np.ndarray
    # 0 before the syllable's nucleus, 1 the nucleus, 2 after it.
    role: np.ndarray
    # 1 for a word's first phone, plus 2 for its last.
    word_edge: np.ndarray
    # See segments.Place.
    place: np.ndarray
    # Equal keys mean the same phone of the same word, or of the same syllable.
    word_key: np.ndarray
    syllable_key: np.ndarray


@dataclass(frozen=True, slots=True)
class Target:
    """What selection should look for: a duration for each phone, its envelopes, and the contours to choose among.

    A contour has a pitch at each edge of each half-phone, in semitones from the speaker's median.
    """

    segments: Segments
    duration_s: np.ndarray
    # For each half-phone, the spectral envelope at its start, its middle and its end.
    envelopes: np.ndarray
    contours: np.ndarray
    contour_costs: np.ndarray
