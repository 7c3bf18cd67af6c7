"""Which recorded units could fill each place, and the tier in which each comes."""

import numpy as np

from engine.phonetics.inventory import PAUSE, STAND_INS, SYMBOLS, UNLIKENESS
from engine.prosody.model import Segments
from engine.voice.model import Voice

TIERS = ("word", "syllable", "run", "phone")
_PHONES = len(SYMBOLS)
# A diphone with fewer units than this is made up with half-phones from the most similar contexts.
_ENOUGH = 40
_MOST_BORROWED = 300


def _among(values: np.ndarray, others: np.ndarray) -> np.ndarray:
    # np.isin would import numpy.ma, which takes as long as saying a sentence.
    ordered = np.sort(others)
    return np.asarray(ordered.take(np.searchsorted(ordered, values), mode="clip") == values)


class Pools:
    """For each diphone, the units that could be its two halves.

    Every instance of a word or a syllable is among its diphones' units, so the tiers need no index of their own:
    the target cost ranks whole words first, then syllables, then runs of phones, then borrowed single phones.
    """

    def __init__(self, voice: Voice, barred: np.ndarray) -> None:
        self._index = voice.index
        self._barred = barred
        self._pools: dict[tuple[int, int, bool], np.ndarray] = {}

    def _contexts(self, side: int, phone: int) -> np.ndarray:
        first = (side * _PHONES + phone) * _PHONES
        return self._index.context_start[first : first + _PHONES + 1]

    def _recorded(self, side: int, phone: int) -> int:
        """The phone itself, or the nearest one that the voice has."""
        for other in (phone, *STAND_INS[phone], *np.argsort(UNLIKENESS[phone], kind="stable").tolist()):
            starts = self._contexts(side, other)
            if starts[-1] > starts[0]:
                return other
        raise AssertionError("a voice is checked to have both halves of some phone")

    def _halves(self, side: int, phone: int, neighbour: int, borrow: bool) -> np.ndarray:
        starts = self._contexts(side, self._recorded(side, phone)).tolist()
        found: list[np.ndarray] = []
        count = 0
        for context in np.argsort(UNLIKENESS[neighbour], kind="stable").tolist():
            units = self._index.by_context[starts[context] : starts[context + 1]]
            units = units[~self._barred[units]][: _MOST_BORROWED if found else None]
            found.append(units)
            count += len(units)
            if count >= (len(found[0]) + _MOST_BORROWED if borrow else _ENOUGH):
                break
        return np.concatenate(found) if count else self._index.by_context[starts[0] : starts[-1]]

    def _pair_up(self, first: int, second: int, borrow: bool) -> np.ndarray:
        if PAUSE in (first, second):
            alone = self._halves(0, second, first, borrow) if first == PAUSE else self._halves(1, first, second, borrow)
            return np.array([alone, alone], np.intp)
        ends, starts = self._halves(1, first, second, borrow), self._halves(0, second, first, borrow)
        joined, followed = _among(ends + 1, starts), _among(starts - 1, ends)
        loose_ends, loose_starts = ends[~joined], starts[~followed]
        extra = max(len(loose_ends), len(loose_starts))
        return np.array(
            [
                np.concatenate([ends[joined], np.resize(loose_ends if len(loose_ends) else ends, extra)]),
                np.concatenate([ends[joined] + 1, np.resize(loose_starts if len(loose_starts) else starts, extra)]),
            ],
            np.intp,
        )

    def pool(self, first: int, second: int, borrow: bool = False) -> np.ndarray:
        """Two rows: second halves of `first`, over the first halves of `second` that follow them where any does.

        Beside a pause there is one half only, given in both rows. `borrow` adds other contexts however many there are.
        """
        key = (first, second, borrow)
        if key not in self._pools:
            self._pools[key] = self._pair_up(*key)
        return self._pools[key]


def tiers(units: np.ndarray, segments: Segments, voice: Voice) -> np.ndarray:
    """For each chosen unit, its place in TIERS."""
    rows = units >> 1
    follows = units[1:] == units[:-1] + 1
    # A run reaches across the edge between two phones.
    follows[::2] = False
    in_run = np.append(follows, False) | np.append(False, follows)
    same_word = voice.units.word_key[rows] == np.repeat(segments.word_key, 2)
    same_syllable = voice.units.syllable_key[rows] == np.repeat(segments.syllable_key, 2)
    return np.select([same_word, same_syllable, in_run], [0, 1, 2], 3)
