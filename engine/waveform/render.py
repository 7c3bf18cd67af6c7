"""Chosen units to samples, by one of three methods."""

from dataclasses import dataclass

import numpy as np

from engine.delivery import Delivery
from engine.selection.search import Selection
from engine.voice.model import Voice
from engine.waveform import smoothing, timing
from engine.waveform.colouring import band_changes, coloured
from engine.waveform.periods import Periods, lay_out
from engine.waveform.psola import overlap_add

# A sound cut from mid-phrase is let die away over this many periods.
_FADE_OUT = np.linspace(1, 0, 7)[1:-1]
# Peaks above this are bent, so that none reaches full scale.
_KNEE = 0.8
_WIDEST_SHIFT_ST = 20


@dataclass(frozen=True, slots=True)
class Speech:
    """A group's samples with its pause, and the sample and the pitch aimed for at each half-phone edge."""

    selection: Selection
    samples: np.ndarray
    edge_sample: np.ndarray
    contour_st: np.ndarray


def _pitch_st(selection: Selection, periods: Periods, voice: Voice, waveform: str) -> np.ndarray:
    if waveform == "raw":
        return periods.pitch_st
    if waveform == "psola":
        return smoothing.forced_pitch_st(selection, periods, voice)
    joined = smoothing.joined_pitch_st(selection, periods, voice)
    return smoothing.steadied_pitch_st(smoothing.tuned_pitch_st(joined, selection, periods, voice), periods, voice)


def _limit(samples: np.ndarray) -> None:
    if samples.max() > _KNEE or samples.min() < -_KNEE:
        loud = np.abs(samples) > _KNEE
        room = 0.99 - _KNEE
        samples[loud] = np.sign(samples[loud]) * (_KNEE + room * np.tanh((np.abs(samples[loud]) - _KNEE) / room))


def render(selection: Selection, voice: Voice, delivery: Delivery) -> Speech:
    """`raw` leaves the units as recorded, `psola` forces them onto the target, `auto` mends only what needs it.

    The listener's rate, pitch and expressiveness apply under all three.
    """
    waveform = voice.manifest.waveform if delivery.waveform == "auto" else delivery.waveform
    periods = lay_out(selection.units, voice)
    stretch, gain_db, changes = np.ones(len(periods.mark)), np.zeros(len(periods.mark)), np.zeros(0)
    energy_db = voice.units.edge_energy_db[selection.units[:, None] + [0, 1]]
    if waveform != "raw":
        tolerance = timing.DURATION_TOLERANCE if waveform == "auto" else (1.0, 1.0)
        stretch = timing.duration_stretch(selection, periods, voice, tolerance)
        changes, louder_db = band_changes(selection, voice)
        energy_db += louder_db[:, ::2]
        gain_db = smoothing.join_gains_db(energy_db, periods, voice)
    gain = 10 ** ((gain_db + smoothing.levelling_db(energy_db, selection, voice)) / 20)
    gain[-len(_FADE_OUT) :] *= _FADE_OUT[-len(gain) :]

    pitch_st = _pitch_st(selection, periods, voice, waveform) * delivery.expressiveness + delivery.pitch
    shift_st = (pitch_st - periods.pitch_st).clip(-_WIDEST_SHIFT_ST, _WIDEST_SHIFT_ST) * periods.voiced
    pause = selection.target.segments.group.pause_s * voice.manifest.sample_rate
    stretch, pause = timing.at_rate(stretch, pause, selection, periods, delivery.rate)
    samples, starts = overlap_add(periods, stretch, 2 ** (shift_st / 12), gain, voice)
    edge_sample = np.append(starts, len(samples))
    if changes.any():
        samples = coloured(samples, edge_sample, changes, voice.manifest.sample_rate)
    _limit(samples)
    with_pause = np.concatenate([samples, np.zeros(round(pause), np.float32)])
    contour_st = selection.contour_st * delivery.expressiveness + delivery.pitch
    return Speech(selection, with_pause, edge_sample, contour_st)
