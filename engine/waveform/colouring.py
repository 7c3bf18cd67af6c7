"""A filter that moves each unit's spectrum towards the envelope wanted for it.

A unit taken from beside other sounds carries their colour, and is heard as another phone. The filter gives it the
transitions of its new neighbours, and brings the two sides of a join together. Pulses and noise stay the recording's.
"""

from functools import cache

import numpy as np

from engine.prosody.segments import last_sonorants
from engine.selection.search import Selection
from engine.voice.bands import TO_BANDS, bands_to_bins
from engine.voice.model import Voice, recorded_envelopes

# How much of the way to the wanted envelope a unit is moved.
_SHARE = 0.8
# A predicted envelope is a mean, and duller than any real one: its peaks and dips are deepened by this share.
_SHARPENING = 0.4
_DB_A_NAT = 10 / np.log(10)
_LARGEST_CHANGE_DB = 15.0
_HOP_S = 0.008


def _level(log_powers: np.ndarray) -> np.ndarray:
    return np.asarray(np.log(np.exp(log_powers).sum(axis=-1, keepdims=True)))


def _whispered(selection: Selection, voice: Voice) -> np.ndarray:
    """The units of the last syllable that lose their pitch. Sharpened, their first formant would ring as a whistle."""
    voiced = voice.index.edge_voiced[selection.units] & voice.index.edge_voiced[selection.units + 1]
    return np.asarray(np.repeat(last_sonorants(selection.target.segments), 2) & ~voiced)


def band_changes(selection: Selection, voice: Voice) -> tuple[np.ndarray, np.ndarray]:
    """At the start, middle and end of each unit: the change in each band's log power, and in loudness in decibels."""
    wanted, recorded = selection.target.envelopes, recorded_envelopes(voice.units, selection.units) @ TO_BANDS
    moved = recorded + _SHARE * (wanted @ TO_BANDS - recorded)
    # The first two cepstra are level and tilt.
    sharpened = moved + _SHARPENING * wanted[..., 2:] @ TO_BANDS[2:] * ~_whispered(selection, voice)[:, None, None]
    largest = _LARGEST_CHANGE_DB / _DB_A_NAT
    changes = (sharpened - _level(sharpened) + _level(moved) - recorded).clip(-largest, largest)
    return changes, _DB_A_NAT * (_level(recorded + changes) - _level(recorded))[..., 0]


@cache
def _window(hop: int) -> np.ndarray:
    """Applied before the filter and after it. Its squares, a hop apart, add up to one."""
    return np.sin(np.pi * np.arange(2 * hop) / (2 * hop)).astype(np.float32)


def _at_frames(changes: np.ndarray, edge_sample: np.ndarray, centres: np.ndarray) -> np.ndarray:
    """The changes at each frame's centre, on a line between the two nearest points of the unit that it lies in."""
    halves = np.interp(centres, edge_sample, np.arange(len(edge_sample))).clip(max=len(changes) - 1e-6)
    unit, through = np.divmod(halves, 1)
    point, share = np.divmod(2 * through, 1)
    unit, point = unit.astype(np.intp), point.astype(np.intp)
    before = changes[unit, point]
    return np.asarray(before + share[:, None] * (changes[unit, point + 1] - before), np.float32)


def coloured(samples: np.ndarray, edge_sample: np.ndarray, changes: np.ndarray, sample_rate: int) -> np.ndarray:
    """The samples with the changes made, frame by frame. `edge_sample` has the edges of the units."""
    hop = round(_HOP_S * sample_rate)
    padded = np.zeros((len(samples) // hop + 3, hop), np.float32)
    padded.ravel()[hop : hop + len(samples)] = samples
    # With no scaling, numpy would work in double precision, at a quarter of the speed.
    spectra = np.fft.rfft(np.hstack([padded[:-1], padded[1:]]) * _window(hop), norm="ortho")
    at_frames = _at_frames(changes, edge_sample, hop * np.arange(len(spectra)))
    spectra *= np.exp(at_frames / 2 @ bands_to_bins(2 * hop, sample_rate))
    frames = np.fft.irfft(spectra, norm="ortho") * _window(hop)
    return np.asarray((frames[:-1, hop:] + frames[1:, :hop]).ravel()[: len(samples)], np.float32)
