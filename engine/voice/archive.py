"""A voice as one file, to be moved between computers: a ZIP archive of the files of its folder."""

import errno
import re
import shutil
import tempfile
import unicodedata
import zipfile
from contextlib import suppress
from dataclasses import replace as changed
from os import PathLike
from pathlib import Path

from engine.errors import VoiceError
from engine.voice.cache import cache_file
from engine.voice.catalog import BUNDLED_VOICES, VoiceInfo, describe_voice, find_voice, list_voices, voices_folder
from engine.voice.folder import put_in_place, read_voice
from engine.voice.manifest import MANIFEST, read_manifest, write_manifest
from engine.voice.places import REPORT, VOICE_FILES, bring_back_all, check_replaceable, set_aside

SUFFIX = ".vocero"
# Several times what the longest voice that a manifest allows would take.
LARGEST_BYTES = 2_000_000_000
_LARGEST_MANIFEST = 1 << 20
# A voice's files are compressed already, so only the small ones of text shrink in an archive.
_MOST_EXPANSION, _TEXT_BYTES = 4, 1 << 22
_LONGEST_NAME = 50
_FIRST_HEADER_BYTES = 30 + len(MANIFEST)
_WINDOWS_DEVICE = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\.|$)", re.IGNORECASE)


def _portable(name: str) -> str:
    """The nearest name that every file system takes for one visible folder."""
    name = re.sub(r"[^\w .()+-]+", "-", unicodedata.normalize("NFC", name))[:_LONGEST_NAME].strip(" .-")
    return f"voz-{name}"[:_LONGEST_NAME].strip(" .-") if _WINDOWS_DEVICE.match(name) else name or "voz"


def pack_voice(voice: str | PathLike[str] | None, file: str | PathLike[str]) -> None:
    """Write a voice, given by name or folder, as one file. It is checked first, and its build report stays behind."""
    folder, target = find_voice(voice).resolve(), Path(file).resolve()
    if target.parent == folder:
        raise VoiceError("in_place", folder)
    manifest = read_voice(folder).manifest
    files = {name: checksum for name, checksum in manifest.files.items() if name in VOICE_FILES and name != REPORT}
    files = {name: checksum for name, checksum in files.items() if name != MANIFEST and (folder / name).is_file()}
    target.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(prefix=".vocero.", dir=target.parent) as temporary:
        scratch = Path(temporary)
        write_manifest(changed(manifest, name=_portable(folder.name), files=files), scratch)
        with zipfile.ZipFile(scratch / "packed", "w", strict_timestamps=False) as archive:
            archive.write(scratch / MANIFEST, MANIFEST)
            for name in files:
                archive.write(folder / name, name)
        (scratch / "packed").replace(target)


def _extract(archive: zipfile.ZipFile, file: Path, folder: Path) -> None:
    """Only a voice's own file names are ever written, and as plain files, so no member can lead outside."""
    members = archive.infolist()
    size = sum(member.file_size for member in members)
    if MANIFEST not in archive.namelist() or archive.getinfo(MANIFEST).file_size > _LARGEST_MANIFEST:
        raise VoiceError("not_a_voice", file)
    if size > LARGEST_BYTES:
        raise VoiceError("too_large", file)
    if size > _MOST_EXPANSION * file.stat().st_size + _TEXT_BYTES:
        raise VoiceError("not_a_voice", file)
    for member in sorted(members, key=lambda member: member.filename != MANIFEST):
        if member.filename not in VOICE_FILES or member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise VoiceError("not_a_voice", file)
        with (folder / member.filename).open("wb") as target, archive.open(member) as source:
            shutil.copyfileobj(source, target)
        if member.filename == MANIFEST:
            # Before the rest, which in a newer format may have other names.
            try:
                read_manifest(folder)
            except VoiceError as error:
                raise VoiceError("newer" if error.kind == "newer" else "not_a_voice", file) from error


def _unpack(file: Path, folder: Path) -> None:
    with file.open("rb") as stream:
        head = stream.read(_FIRST_HEADER_BYTES)
        if not head.startswith(b"PK"):
            raise VoiceError("not_a_voice", file)
        try:
            with zipfile.ZipFile(stream) as archive:
                # Cut short, the file passes for the last .npz in it, which is a ZIP archive too.
                if MANIFEST.encode() in head and MANIFEST not in archive.namelist():
                    raise zipfile.BadZipFile
                _extract(archive, file, folder)
        except VoiceError:
            raise
        except Exception as error:  # zipfile and zlib have many ways to refuse a damaged file.
            if isinstance(error, OSError) and error.errno not in (None, errno.EINVAL):
                raise
            raise VoiceError("damaged_file", file) from error
    try:
        read_voice(folder)
    except VoiceError as error:
        raise VoiceError("damaged_file", file) from error


def _own_folder(name: str) -> Path | None:
    """The user's voice of that name, in any letter case, even if it is damaged."""
    home = voices_folder()
    folders = sorted(home.glob("[!.]*"), key=lambda folder: folder.name != name)
    wanted = unicodedata.normalize("NFC", name).casefold()
    return next((found for found in folders if unicodedata.normalize("NFC", found.name).casefold() == wanted), None)


def _is_bundled(name: str) -> bool:
    return any(folder.name.casefold() == name.casefold() for folder in BUNDLED_VOICES.glob("[!.]*"))


def install_voice(file: str | PathLike[str], replace: bool = False) -> VoiceInfo:
    """Check a packed voice and add it to the user's. One named as a bundled voice gets `-2` after its name."""
    home = voices_folder()
    home.mkdir(parents=True, exist_ok=True)
    bring_back_all(home)
    with tempfile.TemporaryDirectory(prefix=".installing.", dir=home) as scratch:
        new = Path(scratch) / "voice"
        new.mkdir()
        _unpack(Path(file), new)
        manifest = read_manifest(new)
        if manifest.name != _portable(manifest.name):
            raise VoiceError("not_a_voice", file)
        name = f"{manifest.name}-2" if _is_bundled(manifest.name) else manifest.name
        folder = _own_folder(name) or home / name
        if folder.exists() and not replace:
            raise VoiceError("exists", folder.name)
        write_manifest(changed(manifest, name=folder.name), new)
        if folder.is_symlink():
            folder.unlink()
        check_replaceable(folder)
        put_in_place(new, folder)
    return describe_voice(folder)


def remove_voice(name: str) -> None:
    """Delete one of the user's voices, and its unpacked copy in the cache. Of a link, only the link goes."""
    bring_back_all(voices_folder())
    folder = _own_folder(name)
    if folder is None:
        if _is_bundled(name):
            raise VoiceError("bundled", name)
        raise VoiceError("unknown", name, ", ".join(voice.name for voice in list_voices()))
    cached = cache_file(folder.resolve())
    if folder.is_symlink():
        folder.unlink()
    else:
        check_replaceable(folder)
        shutil.rmtree(set_aside(folder), ignore_errors=True)
        shutil.rmtree(folder)
    # Windows keeps a file that is mapped. The cache's next sweep takes it.
    with suppress(OSError):
        cached.unlink()
