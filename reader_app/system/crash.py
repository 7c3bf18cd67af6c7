"""The log of unexpected errors.

It holds where an error happened and of what class it was. A message, a local variable or a file's name could carry
what the user was reading, so none of them is written.
"""

import errno
import platform
import traceback
from collections.abc import Iterator
from datetime import UTC, datetime
from importlib.metadata import PackageNotFoundError, version
from pathlib import Path

from reader_app.storage.folders import log_folder

# Past this the log is set aside as errors.old.log, so that an error in a loop cannot fill the disk.
MAX_LOG_BYTES = 256_000
# The innermost ones; runaway recursion has a thousand.
MAX_FRAMES = 40


def log_file() -> Path:
    return log_folder() / "errors.log"


def report(error: BaseException) -> str:
    """Log the error, and return what to tell the user. It never raises, even with nowhere to write."""
    try:
        _append("\n".join([_heading(), *_describe(error, set()), "", ""]))
    except (OSError, RuntimeError):  # RuntimeError: the user has no home folder.
        return f"Ha ocurrido un error inesperado ({type(error).__name__}), y no se ha podido anotar."
    return f"Ha ocurrido un error inesperado. Queda anotado, sin su texto, en {log_file()}"


def _heading() -> str:
    try:
        release = version("vocero")
    except PackageNotFoundError:
        release = "unknown"
    moment = datetime.now(UTC).isoformat(timespec="seconds")
    return f"{moment} vocero {release}, Python {platform.python_version()}, {platform.system()} {platform.release()}"


def _describe(error: BaseException, seen: set[int]) -> Iterator[str]:
    """The error's class and frames, then those of the errors behind it."""
    seen.add(id(error))
    code = errno.errorcode.get(error.errno or 0, "") if isinstance(error, OSError) else ""
    yield f"{type(error).__module__}.{type(error).__qualname__} {code}".rstrip()
    for frame, line in list(traceback.walk_tb(error.__traceback__))[-MAX_FRAMES:]:
        yield f"  {frame.f_globals.get('__name__')}:{line} in {frame.f_code.co_qualname}"
    members = error.exceptions if isinstance(error, BaseExceptionGroup) else ()
    for other in (error.__cause__ or error.__context__, *members):
        if other is not None and id(other) not in seen:
            yield "which came from"
            yield from _describe(other, seen)


def _append(entry: str) -> None:
    path = log_file()
    path.parent.mkdir(parents=True, exist_ok=True)
    if path.exists() and path.stat().st_size > MAX_LOG_BYTES:
        path.replace(path.with_suffix(".old.log"))
    with path.open("a", encoding="utf-8") as log:
        log.write(entry)
