"""Files that take their final name only once they are whole."""

import errno
import os
import stat
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TextIO

from reader_app.export.errors import ExportError
from reader_app.os_errors import cause_of

# Leaves room for the ending within the 255 bytes of a name, at four bytes a character.
_NAME_CHARACTERS = 50


@contextmanager
def staged(path: Path) -> Iterator[Path]:
    """An empty file beside `path` that replaces it if the block succeeds, and is removed if it does not."""
    partial = None
    try:
        if path.is_char_device() or path.is_fifo():
            yield path
            return
        target = Path(os.path.realpath(path))
        _check_replaceable(target)
        candidate = target.with_name(f"{target.name[:_NAME_CHARACTERS]}.{os.urandom(4).hex()}.part")
        candidate.touch(exist_ok=False)
        partial = candidate
        yield partial
        with partial.open("rb+") as file:
            os.fsync(file.fileno())
        with suppress(OSError):  # There was no earlier file, or the disk keeps no permissions.
            partial.chmod(stat.S_IMODE(target.stat().st_mode))
        partial.replace(target)
    except OSError as error:
        raise write_error(path, error) from error
    finally:
        if partial is not None:
            partial.unlink(missing_ok=True)


@contextmanager
def staged_text(path: Path) -> Iterator[TextIO]:
    """The same, open for UTF-8 text. `/dev/stdout` is written to, not replaced, even when it leads to a file."""
    if _is_standard_output(path):
        yield sys.stdout
        return
    with staged(path) as partial, partial.open("w", encoding="utf-8", errors="replace", newline="\n") as file:
        yield file


def write_error(path: Path, error: OSError) -> ExportError:
    """The system's refusal to write `path`, as the user is told it."""
    if error.errno in (errno.ENOSPC, errno.EDQUOT):
        return ExportError("disk_full", str(path))
    cause = "la carpeta no existe" if error.errno == errno.ENOENT else cause_of(error)
    return ExportError("unwritable", str(path), cause)


def _is_standard_output(path: Path) -> bool:
    try:
        return os.path.samestat(path.stat(), os.fstat(sys.stdout.fileno()))
    except (OSError, ValueError, AttributeError):  # No such file, or no real standard output.
        return False


def _check_replaceable(target: Path) -> None:
    """Fail now, not after hours of synthesis; and respect a read-only file, which a rename would not."""
    if target.is_dir():
        raise OSError(errno.EISDIR, "")
    if target.exists() and not os.access(target, os.W_OK):
        raise OSError(errno.EACCES, "")
