"""What can go wrong with a stored file, in a form that the window can translate."""

import errno
from pathlib import Path
from typing import Literal

from engine.errors import VoceroError
from reader_app.os_errors import cause_of

Kind = Literal["damaged", "newer", "unreadable", "full", "read_only", "unwritable"]

MESSAGES: dict[Kind, str] = {
    "damaged": "El archivo {path} estaba dañado. Se ha apartado como {detail}.",
    "newer": "El archivo {path} es de una versión más reciente de Vocero. No se usará ni se cambiará.",
    "unreadable": "No se puede leer {path}: {detail}. No se cambiará.",
    "full": "No se ha podido guardar {path}: el disco está lleno.",
    "read_only": "No se ha podido guardar {path}: la carpeta es de solo lectura.",
    "unwritable": "No se ha podido guardar {path}: {detail}.",
}

_WRITE_FAULTS: dict[int | None, Kind] = {
    errno.ENOSPC: "full",
    errno.EDQUOT: "full",
    errno.EFBIG: "full",
    errno.EROFS: "read_only",
    errno.EACCES: "read_only",
    errno.EPERM: "read_only",
}


class StorageError(VoceroError):
    """A file could not be used or saved. `MESSAGES[kind]`, filled with `path` and `detail`, is its text."""

    def __init__(self, kind: Kind, path: Path, detail: str = "") -> None:
        super().__init__(MESSAGES[kind].format(path=path, detail=detail))
        self.kind = kind
        self.path = path
        self.detail = detail


def write_error(error: OSError, path: Path) -> StorageError:
    """The system's refusal to write `path`, in the user's terms."""
    return StorageError(_WRITE_FAULTS.get(error.errno, "unwritable"), path, cause_of(error))
