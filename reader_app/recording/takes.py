"""The takes on disk: numbered pairs of `.wav` and `.txt`, which is the corpus that `vocero voice build` reads."""

import io
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

import numpy as np
import soundfile

from engine.encoding import decode_text
from reader_app.recording.errors import RecordingError
from reader_app.recording.quality import Samples
from reader_app.storage.atomic import write_atomically


class Take(NamedTuple):
    audio: Path
    duration_s: float


def find_takes(folder: Path) -> dict[str, Take]:
    """Each line's take, oldest first. Half a pair, or one that cannot be read, is as good as not recorded."""
    takes = {}
    for audio in sorted(folder.glob("*.wav")):
        with suppress(OSError, soundfile.SoundFileError):
            line = decode_text(audio.with_suffix(".txt").read_bytes()).strip()
            takes[line] = Take(audio, soundfile.info(audio).duration)
    return takes


def unused_path(folder: Path) -> Path:
    numbers = [int(path.stem) for path in folder.glob("*.wav") if path.stem.isdecimal()]
    return folder / f"{max(numbers, default=0) + 1:04}.wav"


def write_take(audio: Path, line: str, samples: Samples, sample_rate: int) -> Take:
    """Store a take, or raise StorageError. The text goes first, so that no audio is ever without its own."""
    content = io.BytesIO()
    soundfile.write(content, np.clip(samples, -1, 1), sample_rate, "PCM_16", format="WAV")
    write_atomically(audio.with_suffix(".txt"), f"{line}\n".encode())
    write_atomically(audio, content.getvalue())
    return Take(audio, len(samples) / sample_rate)


def read_take(take: Take) -> tuple[Samples, int]:
    try:
        samples, sample_rate = soundfile.read(take.audio, dtype="float32", always_2d=True)
    except (OSError, soundfile.SoundFileError) as error:
        raise RecordingError("damaged_take") from error
    return samples.mean(axis=1), sample_rate
