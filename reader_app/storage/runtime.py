"""A folder for sockets and locks that no other user can enter."""

import os
import stat
import tempfile
import warnings
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

import platformdirs

from reader_app.storage.folders import APPLICATION, cache_folder

# A socket's path may have 104 bytes on macOS, and Qt binds it in a folder of its own under ours.
_MAX_PATH_BYTES = 88


def private_runtime_folder() -> Path | None:
    """The first usable place, made if need be, or None if there is none."""
    # Windows has no user numbers, and all three places lie inside the user's profile there.
    user = os.getuid() if hasattr(os, "getuid") else None
    for folder in _places(user):
        if user is not None and len(os.fsencode(folder)) > _MAX_PATH_BYTES:
            continue
        with suppress(OSError):
            folder.mkdir(mode=0o700, parents=True, exist_ok=True)
            found = folder.lstat()
            if stat.S_ISDIR(found.st_mode) and user in (None, found.st_uid):
                folder.chmod(0o700)
                return folder
    return None


def _places(user: int | None) -> Iterator[Path]:
    with suppress(OSError):
        # Outside a desktop session platformdirs warns that it falls back, which is nothing the user need hear.
        with warnings.catch_warnings(action="ignore"):
            usual = platformdirs.user_runtime_path(APPLICATION, appauthor=False)
        yield usual
    yield cache_folder() / "run"
    with suppress(OSError):
        yield Path(tempfile.gettempdir()) / f"{APPLICATION}-{user}"
