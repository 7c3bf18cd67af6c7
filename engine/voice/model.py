"""A voice in memory."""

from collections.abc import Mapping
from dataclasses import dataclass, fields, replace

import numpy as np

from engine.prosody.breaks import BreakModel
from engine.prosody.contours import ContourModel
from engine.voice.bands import ENVELOPE_STEP
from engine.voice.manifest import Manifest

CEPSTRA = 12
# Cepstra are stored as 8-bit integers, in steps of this size.
CEPSTRUM_STEP = 0.25
# Every recording is brought to this level while it speaks, which leaves room for its peaks.
SPEECH_LEVEL_DB = -22.0


@dataclass(frozen=True)
class Units:
    """The recorded phones in the order of the audio, with a pause row wherever speech stops or is cut.

    Phone row r holds half-phones 2r and 2r + 1, the units. Unit u runs from edge u to edge u + 1, so units that
    follow each other share an edge. Each edge lies on a pitch mark.
    """

    # One row a phone; see prosody.model.Segments.
    phone: np.ndarray
    left: np.ndarray
    right: np.ndarray
    stressed: np.ndarray
    word_edge: np.ndarray
    place: np.ndarray
    prosodeme: np.ndarray
    word_key: np.ndarray
    syllable_key: np.ndarray
    duration_s: np.ndarray
    recording: np.ndarray
    # One row a unit: a cost for being unclear or rough, and whether it is on the blacklist.
    flaw: np.ndarray
    outlier: np.ndarray
    middle_envelope: np.ndarray
    # One row an edge.
    edge_mark: np.ndarray
    edge_cepstrum: np.ndarray
    edge_energy_db: np.ndarray
    edge_envelope: np.ndarray
    # One row a mark: the samples to the next one, and whether they are a pitch period. The first mark is sample 0.
    mark_period: np.ndarray
    mark_voiced: np.ndarray
    # One row a recording.
    recording_name: np.ndarray


@dataclass(frozen=True)
class Index:
    """What speaking needs beyond the units, worked out from them once, when the voice is unpacked."""

    # The units that have sound, sorted by half, phone and the neighbour on that side; and where each kind begins.
    by_context: np.ndarray
    context_start: np.ndarray
    # One row a unit: its neighbour on its own side and on the other, and its situation.
    near: np.ndarray
    far: np.ndarray
    situation: np.ndarray
    log_duration: np.ndarray
    edge_pitch_st: np.ndarray
    edge_voiced: np.ndarray
    # For each phone and half, the usual distance in pitch, energy and cepstrum between two units' first edges.
    join_spread: np.ndarray
    mark_sample: np.ndarray
    mark_pitch_st: np.ndarray
    # The usual energy in the middle of a vowel.
    vowel_energy_db: np.ndarray


@dataclass(frozen=True)
class Voice:
    manifest: Manifest
    audio: np.ndarray
    units: Units
    index: Index
    duration_weights: np.ndarray
    envelope_weights: np.ndarray
    contours: ContourModel
    breaks: BreakModel


def recorded_envelopes(units: Units, chosen: np.ndarray) -> np.ndarray:
    """For each of these units, its spectral envelope at its start, its middle and its end."""
    at_edge, at_middle = units.edge_envelope, units.middle_envelope
    points = at_edge.take(chosen, axis=0), at_middle.take(chosen, axis=0), at_edge.take(chosen + 1, axis=0)
    return np.asarray(np.stack(points, axis=-2) * np.float32(ENVELOPE_STEP))


def without_envelopes(voice: Voice) -> Voice:
    """The voice as one that has no model of envelopes: its units are chosen without them, and left uncoloured."""
    middle, edge = np.zeros_like(voice.units.middle_envelope), np.zeros_like(voice.units.edge_envelope)
    units = replace(voice.units, middle_envelope=middle, edge_envelope=edge)
    return replace(voice, units=units, envelope_weights=np.zeros_like(voice.envelope_weights))


def to_arrays(voice: Voice) -> dict[str, np.ndarray]:
    """Every table of a voice, under a name such as `units.phone`."""
    parts = {name: getattr(voice, name) for name in ("units", "index", "contours", "breaks")}
    arrays = {
        f"{name}.{column.name}": getattr(part, column.name) for name, part in parts.items() for column in fields(part)
    }
    return {"duration_weights": voice.duration_weights, "envelope_weights": voice.envelope_weights, **arrays}


def columns(arrays: Mapping[str, np.ndarray], part: str) -> dict[str, np.ndarray]:
    """The arrays of one table, under their own names."""
    return {name.removeprefix(f"{part}."): array for name, array in arrays.items() if name.startswith(f"{part}.")}


def from_arrays(manifest: Manifest, audio: np.ndarray, arrays: Mapping[str, np.ndarray], index: Index) -> Voice:
    units, contours = Units(**columns(arrays, "units")), ContourModel(**columns(arrays, "contours"))
    breaks = BreakModel(**columns(arrays, "breaks"))
    return Voice(
        manifest, audio, units, index, arrays["duration_weights"], arrays["envelope_weights"], contours, breaks
    )
