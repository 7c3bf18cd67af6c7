"""The recordings in a folder and its subfolders, each with its text and its files of labels."""

import os
import re
from collections import defaultdict
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from engine.building.accents import with_accents
from engine.building.labels.files import LABEL_SUFFIXES, read_labels
from engine.building.labels.model import LabelError
from engine.building.metadata import AUDIO_SUFFIXES, name_key, read_metadata
from engine.building.report import LeftOut, nothing_usable
from engine.encoding import decode_text
from engine.errors import BuildError
from engine.voice.places import SPEECH_FILES

_TABLES = ("metadata.csv", "metadata.tsv", "metadata.txt")
# More than anyone says in two minutes, and more than the table of the longest voice holds.
_LONGEST_TEXT, _LARGEST_FILE = 6000, 1 << 24
# What a transcriber notes and nobody says: [ruido], <tos>.
_NOTE = re.compile(r"\[[^\[\]]*\]|</?[^\W\d][^<>]*>")


class Recording(NamedTuple):
    name: str
    path: Path
    text: str
    labels: tuple[Path, ...] = ()


def _files(folder: Path) -> list[Path]:
    """Every file below a folder, but for hidden ones and those of voices."""
    found, seen = [], set()
    for parent, folders, names in os.walk(folder, followlinks=True):
        real = Path(parent).resolve()
        if real in seen or set(SPEECH_FILES) <= set(names):
            folders.clear()
            continue
        seen.add(real)
        folders[:] = sorted(name for name in folders if not name.startswith((".", "__MACOSX")))
        found += [Path(parent, name) for name in names if not name.startswith(".")]
    return sorted(path for path in found if path.is_file())


def _read_text(path: Path) -> str:
    with suppress(OSError), path.open("rb") as file:
        return decode_text(file.read(_LARGEST_FILE))
    return ""


def _shown(path: Path) -> str:
    """A name that can be printed and stored, whatever bytes the file system has for it."""
    name = decode_text(os.fsencode(path.as_posix()))
    return "".join(letter if letter.isprintable() else "?" for letter in name)


def _table_texts(folder: Path, files: list[Path], keys: list[str]) -> tuple[dict[str, str], list[str]]:
    """The tables' texts by recording, and the names in them that no recording has."""
    by_stem = defaultdict(list)
    for key in keys:
        by_stem[key.rpartition("/")[2]].append(key)
    texts, orphans = {}, []
    # Deeper tables come later, and so decide for their own folder.
    for table in sorted((path for path in files if path.name.lower() in _TABLES), key=lambda path: len(path.parts)):
        home = name_key(_shown(table.relative_to(folder))).rpartition("/")[0]
        for name, text in read_metadata(_read_text(table), by_stem).items():
            named = [key for key in by_stem.get(name.rpartition("/")[2], []) if not home or key.startswith(f"{home}/")]
            exact = [key for key in named if key == f"{home}/{name}".lstrip("/")]
            named = exact or [key for key in named if f"/{key}".endswith(f"/{name}")] or named
            if len(named) == 1:
                texts[named[0]] = text
            elif not named:
                orphans.append(name)
    return texts, orphans


def _labelled_words(labels: tuple[Path, ...]) -> str:
    for path in labels:
        with suppress(LabelError):
            if words := read_labels(path).words:
                return " ".join(word.text.lower() for word in words)
    return ""


def find_recordings(folder: Path) -> tuple[list[Recording], list[LeftOut]]:
    """The recordings that have a text, in order of name, and those that have none.

    The text is that of x.txt, or else of a table, or else of the labels. Of x.wav and x.mp3, the better is taken.
    """
    if not folder.is_dir():
        raise BuildError("no_folder", folder)
    files = _files(folder)
    families: dict[str, dict[str, Path]] = defaultdict(dict)
    for path in files:
        families[name_key(_shown(path.relative_to(folder).with_suffix("")))][path.suffix.lower()] = path
    sounds = {
        key: [family[suffix] for suffix in AUDIO_SUFFIXES if suffix in family] for key, family in families.items()
    }
    table, orphans = _table_texts(folder, files, [key for key in sounds if sounds[key]])
    recordings, left_out = [], [LeftOut(name, "no_audio") for name in orphans]
    for key, family in families.items():
        for path in sounds[key][:1]:
            name = _shown(path.relative_to(folder).with_suffix(""))
            labels = tuple(family[suffix] for suffix in LABEL_SUFFIXES if suffix in family)
            text = _read_text(family[".txt"]).strip() if ".txt" in family else ""
            text = " ".join(_NOTE.sub(" ", text or table.get(key) or _labelled_words(labels)).split())
            if 0 < len(text) <= _LONGEST_TEXT:
                recordings.append(Recording(name, path, text, labels))
            else:
                left_out.append(LeftOut(name, "too_long" if text else "no_text"))
    if not recordings:
        if any(reason == "too_long" for _, reason in left_out):
            raise nothing_usable(folder, left_out)
        raise BuildError("no_recordings", folder)
    texts = with_accents([recording.text for recording in recordings])
    return [recording._replace(text=text) for recording, text in zip(recordings, texts, strict=True)], left_out
