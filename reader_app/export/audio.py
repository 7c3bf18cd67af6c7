"""Samples to a WAV, FLAC, Ogg or MP3 file, a block at a time."""

from __future__ import annotations

import errno
import os
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import TYPE_CHECKING

from reader_app.export.errors import ExportError

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

    Samples = NDArray[np.float32]

_FORMATS = {
    ".wav": ("WAV", "PCM_16"),
    ".flac": ("FLAC", "PCM_16"),
    ".ogg": ("OGG", "VORBIS"),
    ".mp3": ("MP3", "MPEG_LAYER_III"),
}
AUDIO_SUFFIXES = tuple(_FORMATS)

_MP3_RATES_HZ = (8000, 11025, 12000, 16000, 22050, 24000, 32000, 44100, 48000)
# libvorbis copies each block onto the stack, and a long one overflows it.
_BLOCK_FRAMES = 8192
# WAV counts its bytes in 32 bits. RF64 is the same file with longer counts, which fewer programs read.
WAV_MAX_FRAMES = (2**32 - 64) // 2
# More than a disk block, so that writing it needs new space.
_PROBE_BYTES = 1 << 16


def check_audio_name(path: Path) -> None:
    """Refuse a name whose suffix is not one of an audio format."""
    if path.suffix.lower() not in _FORMATS:
        raise ExportError("format", str(path))


def write_audio(path: Path, suffix: str, pieces: Iterable[Samples], sample_rate: int, expected_s: float = 0) -> None:
    """Write mono samples in the format of `suffix`. A failure of the disk is raised as OSError."""
    import soundfile

    container, subtype = _FORMATS[suffix.lower()]
    if container == "WAV" and expected_s * sample_rate > WAV_MAX_FRAMES:
        container = "RF64"
    if container == "MP3" and sample_rate not in _MP3_RATES_HZ:
        allowed = next((rate for rate in _MP3_RATES_HZ if rate > sample_rate), _MP3_RATES_HZ[-1])
        pieces, sample_rate = _resampled(pieces, sample_rate, allowed), allowed
    try:
        # Python opens the file, because libsndfile cannot take every name that a system allows.
        with (
            path.open("wb+", buffering=0) as file,
            soundfile.SoundFile(file.fileno(), "w", sample_rate, 1, subtype, format=container, closefd=False) as sound,
        ):
            frames = 0
            for samples in pieces:
                frames += len(samples)
                if container == "WAV" and frames > WAV_MAX_FRAMES:
                    raise ExportError("too_long")
                for start in range(0, len(samples), _BLOCK_FRAMES):
                    sound.write(samples[start : start + _BLOCK_FRAMES].clip(-1, 1))
    except soundfile.SoundFileError as error:
        _probe_disk(path)
        raise OSError(errno.EIO, str(error)) from error
    _probe_disk(path)


def _probe_disk(path: Path) -> None:
    """Raise what the system says to a longer file: libsndfile hides why a write failed, and on closing, that it did."""
    if path.is_file():
        size = path.stat().st_size
        with path.open("ab") as file:
            file.write(bytes(_PROBE_BYTES))
        os.truncate(path, size)


def _resampled(pieces: Iterable[Samples], rate: int, new_rate: int) -> Iterator[Samples]:
    import numpy as np
    import soxr

    stream = soxr.ResampleStream(rate, new_rate, 1, dtype="float32")
    for samples in pieces:
        yield stream.resample_chunk(samples)
    yield stream.resample_chunk(np.zeros(0, np.float32), last=True)
