"""Each voice unpacked once into one file in the user's cache, and mapped into memory from then on.

The file is the arrays one after another, then a JSON table of them, then that table's length. It is written under
another name and renamed, so a reader sees all of it or none. Whatever is wrong with it, it is made again.
"""

import json
import mmap
import os
import time
import zlib
from contextlib import suppress
from pathlib import Path
from typing import Any

import numpy as np
from platformdirs import user_cache_path

from engine.voice.manifest import MANIFEST, Manifest, read_manifest
from engine.voice.model import Index, Voice, columns, from_arrays, to_arrays

# Raise this when the index changes, so that older caches are made again.
_LAYOUT = 2
_ALIGNMENT = 64
_FOOTER = 8
_ABANDONED_S = 600


def cache_file(folder: Path) -> Path:
    name = f"{zlib.crc32(os.fsencode(folder)):08x}.voice"
    return user_cache_path("vocero", appauthor=False) / "voices" / name


def _stamp(folder: Path) -> list[Any]:
    """What changes whenever the voice's files do."""
    files = sorted((entry.name, entry.stat().st_size, entry.stat().st_mtime_ns) for entry in os.scandir(folder))
    return [str(folder), _LAYOUT, [list(file) for file in files], zlib.crc32((folder / MANIFEST).read_bytes())]


def _open(path: Path) -> tuple[mmap.mmap, dict[str, Any]]:
    with path.open("rb") as file:
        memory = mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)
    length = int.from_bytes(memory[-_FOOTER:], "little")
    if length > 1 << 20:
        raise ValueError("not a whole cache")
    return memory, dict(json.loads(memory[-_FOOTER - length : -_FOOTER]))


def _mapped(path: Path, stamp: list[Any], manifest: Manifest) -> Voice | None:
    try:
        memory, table = _open(path)
        if table["stamp"] != stamp:
            return None
        arrays = {name: np.ndarray(shape, dtype, memory, start) for name, dtype, shape, start in table["arrays"]}
        # The tables come before the audio, and are few enough to check at every start.
        if zlib.crc32(memoryview(memory)[: table["arrays"][-1][-1]]) != table["checksum"]:
            return None
        return from_arrays(manifest, arrays["audio"], arrays, Index(**columns(arrays, "index")))
    except (OSError, ValueError, TypeError, KeyError):
        return None


def _sweep(cache: Path) -> None:
    """Remove the caches of voices that are gone, and what a killed unpacking left."""
    for path in cache.iterdir():
        with suppress(OSError, ValueError, TypeError, KeyError):
            if path.suffix == ".part":
                stale = time.time() - path.stat().st_mtime > _ABANDONED_S
            else:
                stale = not Path(_open(path)[1]["stamp"][0]).exists()
            if stale:
                path.unlink()


def _store(voice: Voice, path: Path, stamp: list[Any]) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    _sweep(path.parent)
    part = path.with_suffix(f".{os.urandom(4).hex()}.part")
    try:
        with part.open("wb") as file:
            places, checksum = [], 0
            for name, array in to_arrays(voice).items():
                places.append([name, array.dtype.str, array.shape, file.tell()])
                data = array.tobytes() + bytes(-array.nbytes % _ALIGNMENT)
                checksum = zlib.crc32(data, checksum)
                file.write(data)
            places.append(["audio", voice.audio.dtype.str, voice.audio.shape, file.tell()])
            file.write(voice.audio.data)
            table = json.dumps({"stamp": stamp, "checksum": checksum, "arrays": places}).encode()
            file.write(table + len(table).to_bytes(_FOOTER, "little"))
            file.flush()
            os.fsync(file.fileno())
        part.replace(path)
    finally:
        part.unlink(missing_ok=True)


def load_voice(folder: Path) -> Voice:
    """The voice in a folder. Where the cache cannot be written, it is unpacked into memory each time instead."""
    manifest = read_manifest(folder)
    folder = folder.resolve()
    path, stamp = cache_file(folder), _stamp(folder)
    if cached := _mapped(path, stamp, manifest):
        return cached
    # Only unpacking needs the decoder and the checks.
    from engine.voice.folder import read_voice

    voice = read_voice(folder)
    with suppress(OSError):
        _store(voice, path, stamp)
    return _mapped(path, stamp, manifest) or voice
