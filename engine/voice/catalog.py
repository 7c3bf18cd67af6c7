"""Which voices there are, and where."""

from contextlib import suppress
from os import PathLike
from pathlib import Path
from typing import NamedTuple

from platformdirs import user_data_path

from engine.errors import VoiceError
from engine.voice.manifest import MANIFEST, read_manifest
from engine.voice.places import bring_back, bring_back_all
from resources import ROOT

DEFAULT_VOICE = "dora"
BUNDLED_VOICES = ROOT / "voices"


class VoiceInfo(NamedTuple):
    """A voice, under the name of its folder."""

    name: str
    locale: str
    gender: str
    source: str
    licence: str
    folder: Path
    bundled: bool


def voices_folder() -> Path:
    """Where the user's own voices are kept."""
    return user_data_path("vocero", appauthor=False) / "voices"


def _folders() -> dict[str, Path]:
    """Each voice's folder by name. A bundled voice keeps its name; a hidden folder is work in progress."""
    found: dict[str, Path] = {}
    for home in (BUNDLED_VOICES, voices_folder()):
        with suppress(OSError):
            bring_back_all(home)
            for folder in sorted(home.iterdir(), key=lambda folder: (folder.name != DEFAULT_VOICE, folder.name)):
                if not folder.name.startswith(".") and folder.is_dir():
                    found.setdefault(folder.name, folder)
    return found


def describe_voice(folder: Path) -> VoiceInfo:
    manifest = read_manifest(folder)
    bundled = folder.parent == BUNDLED_VOICES
    return VoiceInfo(folder.name, manifest.locale, manifest.gender, manifest.source, manifest.licence, folder, bundled)


def list_voices() -> list[VoiceInfo]:
    """The bundled voices, the default first, and then the user's. One whose manifest cannot be read is left out."""
    voices = []
    for folder in _folders().values():
        with suppress(VoiceError, OSError):
            voices.append(describe_voice(folder))
    return voices


def find_voice(voice: str | PathLike[str] | None) -> Path:
    """The folder of a voice given by name, in any letter case, or by its path."""
    folders = _folders()
    if voice is None:
        voice = DEFAULT_VOICE
    if isinstance(voice, str):
        by_any_case = {name.casefold(): folder for name, folder in folders.items()}
        if folder := folders.get(voice) or by_any_case.get(voice.casefold()):
            return folder
    with suppress(OSError, ValueError):
        bring_back(Path(voice))
        if voice and Path(voice).exists():
            return Path(voice).parent if Path(voice).name == MANIFEST else Path(voice)
    raise VoiceError("unknown", voice, ", ".join(folders))
