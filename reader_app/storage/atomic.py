"""Writing a file so that a crash or a power cut leaves either the old one or the new one, whole."""

import os
import time
from contextlib import suppress
from pathlib import Path

from reader_app.storage.errors import write_error

_DRAFT_SUFFIX = ".draft"
# No save takes this long, so an older draft belongs to a process that was killed.
_ABANDONED_AFTER_S = 600


def write_atomically(path: Path, content: bytes) -> None:
    """Replace `path` with `content`, readable by its owner alone, or raise StorageError and leave it as it was."""
    # A link into a synchronised folder stays a link.
    target = Path(os.path.realpath(path))
    draft = target.with_name(f"{_draft_prefix(target)}{os.urandom(4).hex()}{_DRAFT_SUFFIX}")
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        with open(draft, "xb", opener=lambda name, flags: os.open(name, flags, 0o600)) as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        draft.replace(target)
    except OSError as error:
        raise write_error(error, path) from error
    finally:
        with suppress(OSError):
            draft.unlink()
    _sync_folder(target.parent)
    _remove_abandoned_drafts(target)


def _draft_prefix(target: Path) -> str:
    # Cut short, so that the draft of a file with the longest legal name has a legal name too.
    return f".{target.name[:48]}."


def _sync_folder(folder: Path) -> None:
    # Windows and some network disks cannot sync a folder; the rename is still atomic there.
    with suppress(OSError):
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)


def _remove_abandoned_drafts(target: Path, older_than_s: float = _ABANDONED_AFTER_S) -> None:
    with suppress(OSError):
        for entry in target.parent.iterdir():
            is_draft = entry.name.startswith(_draft_prefix(target)) and entry.suffix == _DRAFT_SUFFIX
            if is_draft and time.time() - entry.stat().st_mtime >= older_than_s:
                entry.unlink()


def remove_drafts(path: Path) -> None:
    """Remove what interrupted saves of `path` left behind, for when its content must be gone for good."""
    _remove_abandoned_drafts(Path(os.path.realpath(path)), older_than_s=0)
