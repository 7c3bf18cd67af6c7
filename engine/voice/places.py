"""Which folders a voice may be written over, and getting back a voice that a killed process had set aside."""

from contextlib import suppress
from pathlib import Path

from engine.errors import VoiceError
from engine.voice.manifest import MANIFEST, read_manifest

ALIGNER, VOCABULARY, REPORT = "aligner.npz", "words.txt", "informe.txt"
SPEECH_FILES = (MANIFEST, "audio.ogg", "units.npz", "prosody.npz")
VOICE_FILES = (*SPEECH_FILES, ALIGNER, VOCABULARY, REPORT)
# What file managers leave in any folder that is looked at.
_LITTER = (".DS_Store", "Thumbs.db", "desktop.ini", ".directory")


def check_replaceable(folder: Path) -> None:
    """Raise unless `folder` is missing, empty or a voice and nothing more: replacing it must lose no one's files."""
    if not folder.exists():
        return
    if not folder.is_dir():
        raise VoiceError("not_a_voice", folder)
    entries = sorted(entry for entry in folder.iterdir() if entry.name not in _LITTER)
    for entry in entries:
        if entry.name not in VOICE_FILES or entry.is_dir():
            raise VoiceError("other_files", folder, entry.name)
    # A damaged voice is still known by its tables. A lone words.txt or manifest.json is somebody else's.
    if entries and not any(entry.suffix == ".npz" for entry in entries):
        try:
            read_manifest(folder)
        except VoiceError as error:
            raise VoiceError("other_files", folder, entries[0].name) from error


def set_aside(folder: Path) -> Path:
    """Where the voice in `folder` waits while a new one takes its place."""
    return folder.with_name(f".{folder.name}.old")


def bring_back(folder: Path) -> None:
    """Restore a voice that was set aside for another that never came."""
    with suppress(OSError, ValueError):
        if not folder.exists() and all((set_aside(folder) / name).is_file() for name in SPEECH_FILES):
            set_aside(folder).rename(folder)


def bring_back_all(home: Path) -> None:
    for old in home.glob(".?*.old"):
        bring_back(home / old.stem[1:])
