"""Mel cepstra: of evenly spaced frames for the aligner, and of units for selection and colouring."""

import numpy as np
from scipy.fft import dct, next_fast_len, rfft

from engine.voice.bands import BANDS, ENVELOPE_STEP, TO_BANDS, bins_to_bands
from engine.voice.model import CEPSTRA, CEPSTRUM_STEP

FRAME_S = 0.008
# About 45 dB under speech. Whatever is quieter, a room's hiss or digital silence, all looks alike.
_FLOOR = 1e-8
# A band at this power counts as zero in an envelope, which centres the stored values.
_MIDDLING_POWER = 3e-6
_ALIGNER_WINDOW_S, _JOIN_WINDOW_S = 0.02, 0.025


def frames_at(samples: np.ndarray, centres: np.ndarray, length: int) -> np.ndarray:
    """One row of samples around each centre, with zeros beyond the recording."""
    padded = np.pad(samples, (length // 2, length))
    return np.asarray(np.lib.stride_tricks.sliding_window_view(padded, length)[centres])


def frame_centres(sample_count: int, sample_rate: int) -> np.ndarray:
    return np.arange(FRAME_S * sample_rate / 2, sample_count, FRAME_S * sample_rate).astype(int)


def _band_powers(samples: np.ndarray, centres: np.ndarray, sample_rate: int, window_s: float) -> np.ndarray:
    window = np.hanning(round(window_s * sample_rate)).astype(np.float32)
    size = next_fast_len(len(window), real=True)
    spectrum = rfft(frames_at(samples, centres, len(window)) * (window / 32768), size)
    return np.asarray(np.abs(spectrum) ** 2 @ bins_to_bands(size, sample_rate) * (2 / size / (window @ window)))


def _cepstra(powers: np.ndarray) -> np.ndarray:
    return np.asarray(dct(np.log(powers + _FLOOR), norm="ortho")[:, : CEPSTRA + 1])


def _slope(values: np.ndarray) -> np.ndarray:
    held = np.pad(values, ((2, 2), (0, 0)), "edge")
    return np.asarray((held[3:-1] - held[1:-3] + 2 * (held[4:] - held[:-4])) / 10)


def aligner_features(samples: np.ndarray, sample_rate: int) -> np.ndarray:
    """For each frame, 13 cepstra (the first is its loudness) with their first and second slopes."""
    cepstra = _cepstra(_band_powers(samples, frame_centres(len(samples), sample_rate), sample_rate, _ALIGNER_WINDOW_S))
    slopes = _slope(cepstra)
    return np.hstack([cepstra, slopes, _slope(slopes)]).astype(np.float32)


def _envelopes(powers: np.ndarray) -> np.ndarray:
    log_powers = np.log((powers + _FLOOR) / _MIDDLING_POWER)
    return np.asarray(np.rint(log_powers @ TO_BANDS.T / ENVELOPE_STEP).clip(-128, 127), np.int8)


def edge_features(
    samples: np.ndarray, centres: np.ndarray, sample_rate: int
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The stored cepstrum, the energy in decibels and the stored envelope around each centre."""
    powers = _band_powers(samples, centres, sample_rate, _JOIN_WINDOW_S)
    cepstrum = np.rint(_cepstra(powers)[:, 1:] / CEPSTRUM_STEP).clip(-128, 127).astype(np.int8)
    return cepstrum, 10 * np.log10(powers.sum(axis=1) + BANDS * _FLOOR), _envelopes(powers)


def envelopes_at(samples: np.ndarray, centres: np.ndarray, sample_rate: int) -> np.ndarray:
    """The stored envelope around each centre."""
    return _envelopes(_band_powers(samples, centres, sample_rate, _JOIN_WINDOW_S))
