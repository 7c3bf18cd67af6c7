"""The recordings in a folder, each with its text."""

from pathlib import Path
from typing import NamedTuple

from engine.building.report import LeftOut
from engine.encoding import decode_text
from engine.errors import BuildError

AUDIO_SUFFIXES = (".wav", ".flac", ".ogg", ".mp3")


class Recording(NamedTuple):
    name: str
    path: Path
    text: str


def find_recordings(folder: Path) -> tuple[list[Recording], list[LeftOut]]:
    """The recordings that have a transcript, in order of name, and those that have none."""
    if not folder.is_dir():
        raise BuildError("no_folder", folder)
    recordings, left_out = [], []
    for path in sorted(folder.iterdir()):
        if path.suffix.lower() in AUDIO_SUFFIXES:
            if path.with_suffix(".txt").is_file():
                recordings.append(Recording(path.stem, path, decode_text(path.with_suffix(".txt").read_bytes())))
            else:
                left_out.append(LeftOut(path.stem, "no_text"))
    if not recordings:
        raise BuildError("no_recordings", folder)
    return recordings, left_out
