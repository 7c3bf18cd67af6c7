"""A voice as a folder of files: written whole or not at all, and checked as it is read."""

import hashlib
import shutil
import tempfile
import zipfile
import zlib
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

import numpy as np
import soundfile

from engine.errors import VoiceError
from engine.voice.checks import checked_arrays
from engine.voice.indexing import build_index
from engine.voice.manifest import Manifest, read_manifest, write_manifest
from engine.voice.model import Units, Voice, columns, from_arrays, to_arrays
from engine.voice.places import set_aside

AUDIO, UNITS, PROSODY = "audio.ogg", "units.npz", "prosody.npz"
# libsndfile's scale, from 0 (largest) to 1: this one takes about 28 MB an hour at 24 kHz.
COMPRESSION = 0.5
# libsndfile's Vorbis encoder overflows the stack when handed minutes of audio at once.
_BLOCK = 1 << 16
_LARGEST_TABLES = 1 << 30
# Held in fewer bits on disk than in memory; no one hears the difference.
_HALF_PRECISION = (
    "units.duration_s",
    "units.flaw",
    "units.edge_energy_db",
    "contours.shape",
    "contours.pitch_st",
    "envelope_weights",
)


def assemble(manifest: Manifest, audio: np.ndarray, arrays: Mapping[str, np.ndarray]) -> Voice:
    """A voice from its stored arrays, checked and indexed. ValueError names an array that is wrong."""
    checked = checked_arrays(arrays, len(audio))
    index = build_index(Units(**columns(checked, "units")), manifest.sample_rate / manifest.median_f0_hz)
    return from_arrays(manifest, audio, checked, index)


def _checksum(path: Path) -> int:
    checksum = 0
    with path.open("rb") as file:
        while block := file.read(1 << 20):
            checksum = zlib.crc32(block, checksum)
    return checksum


def read_arrays(path: Path) -> dict[str, np.ndarray]:
    """The arrays of an .npz file, never unpickled. ValueError names a file that is not one."""
    try:
        with zipfile.ZipFile(path) as archive:
            if sum(member.file_size for member in archive.infolist()) > _LARGEST_TABLES:
                raise ValueError
            return {
                name.removesuffix(".npy"): np.lib.format.read_array(archive.open(name), allow_pickle=False)
                for name in archive.namelist()
            }
    except Exception as error:  # zipfile, zlib and numpy each have several ways to refuse a damaged file.
        raise ValueError(path.name) from error


def _read_audio(path: Path, manifest: Manifest) -> np.ndarray:
    try:
        with path.open("rb") as stream, soundfile.SoundFile(stream) as file:
            if (file.samplerate, file.channels, file.frames) != (manifest.sample_rate, 1, manifest.sample_count):
                raise ValueError(AUDIO)
            audio = np.empty(file.frames, np.int16)
            for start in range(0, len(audio), _BLOCK):
                # Read as floats: libsndfile wraps a decoded peak that passes full scale when it makes integers.
                block = file.read(_BLOCK, "float32")
                if len(block) != len(audio[start : start + _BLOCK]):
                    raise ValueError(AUDIO)
                audio[start : start + _BLOCK] = np.rint(block * 32768).clip(-32768, 32767)
            return audio
    except soundfile.SoundFileError as error:
        raise ValueError(AUDIO) from error


def read_voice(folder: Path) -> Voice:
    """A voice with its audio decoded into memory, which takes about two seconds for each hour of it."""
    manifest = read_manifest(folder)
    try:
        for name in (AUDIO, UNITS, PROSODY):
            if not (folder / name).is_file() or _checksum(folder / name) != manifest.files.get(name):
                raise ValueError(name)
        arrays = read_arrays(folder / UNITS) | read_arrays(folder / PROSODY)
        return assemble(manifest, _read_audio(folder / AUDIO, manifest), arrays)
    except ValueError as error:
        raise VoiceError("damaged", folder, error) from error


def _write_audio(voice: Voice, folder: Path, earlier: Path, compression: float) -> str:
    """Compress the audio, unless the earlier voice has just the same. Returns its digest."""
    digest = hashlib.sha256(np.ascontiguousarray(voice.audio).data).hexdigest()[:32] + f"-{compression:g}"
    with suppress(VoiceError, OSError):
        manifest = read_manifest(earlier)
        if manifest.audio_digest == digest and manifest.files.get(AUDIO) == _checksum(earlier / AUDIO):
            shutil.copyfile(earlier / AUDIO, folder / AUDIO)
            return digest
    rate = voice.manifest.sample_rate
    try:
        with soundfile.SoundFile(folder / AUDIO, "w", rate, 1, "VORBIS", compression_level=compression) as file:
            for start in range(0, len(voice.audio), _BLOCK):
                file.write(voice.audio[start : start + _BLOCK])
        whole = soundfile.info(folder / AUDIO).frames == len(voice.audio)
    except soundfile.SoundFileError:
        whole = False
    if not whole:
        # libsndfile says nothing when the disk fills under an Ogg file.
        raise VoiceError("unwritten", earlier)
    return digest


def put_in_place(new: Path, folder: Path) -> None:
    """Make `new` the voice at `folder`. What was there is set aside first, and comes back if that fails."""
    old = set_aside(folder)
    if folder.exists():
        shutil.rmtree(old, ignore_errors=True)
        folder.rename(old)
    try:
        new.rename(folder)
    except BaseException:
        if old.exists():
            old.rename(folder)
        raise
    shutil.rmtree(old, ignore_errors=True)


def write_voice(
    voice: Voice,
    folder: Path,
    extras: Mapping[str, bytes] | None = None,
    compression: float = COMPRESSION,
) -> None:
    """Write a voice, with any further files by name, in place of the voice that `folder` may hold."""
    folder = folder.resolve()
    folder.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(prefix=f".{folder.name}.", dir=folder.parent) as scratch:
        new = Path(scratch) / "voice"
        new.mkdir()
        digest = _write_audio(voice, new, folder, compression)
        arrays = {name: array for name, array in to_arrays(voice).items() if not name.startswith("index.")}
        arrays |= {name: arrays[name].astype(np.float16) for name in _HALF_PRECISION}
        for file, wanted in ((UNITS, True), (PROSODY, False)):
            chosen = {name: array for name, array in arrays.items() if name.startswith("units.") == wanted}
            np.savez_compressed(new / file, allow_pickle=False, **chosen)
        for name, data in (extras or {}).items():
            (new / name).write_bytes(data)
        files = {path.name: _checksum(path) for path in sorted(new.iterdir())}
        write_manifest(replace(voice.manifest, sample_count=len(voice.audio), audio_digest=digest, files=files), new)
        put_in_place(new, folder)
