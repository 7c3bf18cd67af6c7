"""Whether a voice's tables agree with each other, so that no voice, whoever made it, can make speaking fail."""

from collections.abc import Mapping

import numpy as np

from engine.phonetics.inventory import PAUSE, SYMBOLS
from engine.prosody import envelopes
from engine.prosody.contours import POINTS
from engine.prosody.durations import WEIGHT_COUNT
from engine.prosody.prosodemes import PROSODEMES
from engine.prosody.segments import Place
from engine.prosody.word_classes import LABELS
from engine.voice.bands import ENVELOPE_SIZE
from engine.voice.model import CEPSTRA

_LONGEST_PERIOD = 2000
# For each array: its type in memory, its shape, and its least and greatest value. Names in a shape are row counts.
LAYOUT: dict[str, tuple[str, tuple[str | int, ...], float, float]] = {
    "units.phone": ("u1", ("phones",), 0, len(SYMBOLS) - 1),
    "units.left": ("u1", ("phones",), 0, len(SYMBOLS) - 1),
    "units.right": ("u1", ("phones",), 0, len(SYMBOLS) - 1),
    "units.stressed": ("u1", ("phones",), 0, 1),
    "units.word_edge": ("u1", ("phones",), 0, 3),
    "units.place": ("u1", ("phones",), 0, len(Place) - 1),
    "units.prosodeme": ("u1", ("phones",), 0, len(PROSODEMES) - 1),
    "units.word_key": ("i4", ("phones",), 0, 2**31 - 1),
    "units.syllable_key": ("i4", ("phones",), 0, 2**31 - 1),
    "units.duration_s": ("f4", ("phones",), 0, 1000),
    "units.recording": ("i4", ("phones",), 0, 2**31 - 1),
    "units.flaw": ("f4", ("units",), 0, 100),
    "units.outlier": ("?", ("units",), 0, 1),
    "units.middle_envelope": ("i1", ("units", ENVELOPE_SIZE), -128, 127),
    "units.edge_mark": ("i4", ("edges",), 0, 2**31 - 1),
    "units.edge_cepstrum": ("i1", ("edges", CEPSTRA), -128, 127),
    "units.edge_energy_db": ("f4", ("edges",), -200, 20),
    "units.edge_envelope": ("i1", ("edges", ENVELOPE_SIZE), -128, 127),
    "units.mark_period": ("u2", ("marks",), 1, _LONGEST_PERIOD),
    "units.mark_voiced": ("?", ("marks",), 0, 1),
    "duration_weights": ("f4", (WEIGHT_COUNT,), -8, 8),
    "envelope_weights": ("f4", (envelopes.WEIGHT_COUNT, envelopes.POINTS, ENVELOPE_SIZE), -100, 100),
    "contours.kind": ("i4", ("contours",), 0, 10_000),
    "contours.shape": ("f4", ("contours", 3), -1000, 1000),
    "contours.pitch_st": ("f4", ("contours", POINTS), -48, 48),
    "contours.number": ("i4", ("contours",), 0, 2**31 - 2),
    "breaks.probability": ("f8", (len(LABELS), 2), 0, 0.999),
    "breaks.median_syllables": ("f8", (2,), 2, 100),
}
# A voice has all three of these or none. With none it gets zeros, which ask for no change in any unit's sound.
ENVELOPE_ARRAYS = ("units.middle_envelope", "units.edge_envelope", "envelope_weights")


def _require(holds: object, name: str) -> None:
    if not holds:
        raise ValueError(name)


def checked_arrays(arrays: Mapping[str, np.ndarray], sample_count: int) -> dict[str, np.ndarray]:
    """The arrays in the types that speaking expects. ValueError names the first that is missing or wrong."""
    absent = ENVELOPE_ARRAYS if arrays.keys().isdisjoint(ENVELOPE_ARRAYS) else ()
    for name in (*LAYOUT, "units.recording_name"):
        _require(name in absent or (name in arrays and arrays[name].ndim), name)
    phones = len(arrays["units.phone"])
    rows = {"phones": phones, "units": 2 * phones, "edges": 2 * phones + 1}
    rows |= {"marks": len(arrays["units.mark_period"]), "contours": len(arrays["contours.kind"])}
    names = arrays["units.recording_name"]
    _require(names.ndim == 1 and names.dtype.kind == "U", "units.recording_name")
    checked = {"units.recording_name": names}
    for name, (dtype, shape, least, greatest) in LAYOUT.items():
        sizes = tuple(rows[size] if isinstance(size, str) else size for size in shape)
        array = np.zeros(sizes, dtype) if name in absent else arrays[name]
        _require(array.shape == sizes, name)
        _require(array.dtype.kind in "buif", name)
        _require(not array.size or least <= float(array.min()) <= float(array.max()) <= greatest, name)
        checked[name] = array.astype(dtype)

    phone, edge_mark = checked["units.phone"], checked["units.edge_mark"]
    _require(phones > 2 and phone[0] == phone[-1] == PAUSE, "units.phone")
    _require((np.diff(edge_mark) >= 0).all() and edge_mark[-1] < rows["marks"], "units.edge_mark")
    sounding = (np.diff(edge_mark).reshape(-1, 2) > 0)[phone != PAUSE]
    _require(sounding.any(axis=0).all(), "units.edge_mark")
    _require(checked["units.mark_period"].sum(dtype=np.int64) <= sample_count, "units.mark_period")
    _require(checked["units.recording"].max() < len(names), "units.recording")
    _require((np.diff(checked["contours.kind"]) >= 0).all(), "contours.kind")
    return checked
