"""One value kept in one JSON file, as `{"version": N, "data": ...}`, never at the cost of what the file held."""

import json
import sys
from collections.abc import Callable, Mapping
from itertools import count
from pathlib import Path
from typing import Any, Generic, TypeVar

from engine.encoding import decode_text
from reader_app.os_errors import cause_of
from reader_app.storage.atomic import remove_drafts, write_atomically
from reader_app.storage.errors import StorageError, write_error

T = TypeVar("T")
Report = Callable[[StorageError], None]

# What the JSON reader, a migration or a `parse` raises when the data has not the shape that it expects.
_DAMAGE = (ValueError, TypeError, LookupError, AttributeError, ArithmeticError, RecursionError)


def print_problem(problem: StorageError) -> None:
    print(f"vocero: {problem}", file=sys.stderr)


def checked(value: object, kind: type[T]) -> T:
    """`value`, if it is exactly of that type; otherwise the file that it came from counts as damaged."""
    if type(value) is not kind:
        raise TypeError(f"expected {kind.__name__}, found {type(value).__name__}")
    return value


class Store(Generic[T]):
    """A versioned file.

    `parse` turns the JSON data of the current version into a value, and `dump` does the reverse. `migrations[n]`
    turns the data of version n into that of n + 1. `report` is told of a file that could not be used.
    """

    def __init__(
        self,
        path: Path,
        *,
        version: int,
        parse: Callable[[Any], T],
        default: Callable[[], T],
        dump: Callable[[T], object] = lambda value: value,
        migrations: Mapping[int, Callable[[Any], Any]] | None = None,
        report: Report = print_problem,
    ) -> None:
        self.path = path
        self._version = version
        self._parse = parse
        self._default = default
        self._dump = dump
        self._migrations = migrations or {}
        self._report = report
        self._unread: StorageError | None = None
        self._sound_content: bytes | None = None

    def load(self) -> T:
        """The stored value, or the default where there is none to be had. It never raises."""
        self._unread = None
        try:
            content = self._read()
            return self._default() if content is None else self._decode(content)
        except StorageError as problem:
            # The caller now holds the default, and saving that would wipe a file that may be perfectly good.
            self._unread = problem
            self._report(problem)
            return self._default()

    def save(self, value: T) -> None:
        """Write the value, or raise StorageError and leave the file as it was."""
        content = self._read()
        if content is not None and self._unread is not None:
            raise self._unread
        if content is not None and content != self._sound_content:
            # Another program, perhaps a newer release, has written since we last looked.
            self._decode(content)
        text = json.dumps({"version": self._version, "data": self._dump(value)}, ensure_ascii=False, indent=1)
        # A lone surrogate has no UTF-8 form, and its backslash form is its JSON escape.
        content = f"{text}\n".encode(errors="backslashreplace")
        write_atomically(self.path, content)
        self._sound_content = content
        self._unread = None

    def erase(self) -> None:
        """Delete the file, and the damaged copies and drafts of it, because the user wants the content gone."""
        try:
            for path in [self.path.resolve(), *self.path.parent.glob(f"{self.path.name}.damaged-*")]:
                path.unlink(missing_ok=True)
        except OSError as error:
            raise write_error(error, self.path) from error
        remove_drafts(self.path)
        self._unread = None

    def _read(self) -> bytes | None:
        try:
            return self.path.read_bytes()
        except (FileNotFoundError, NotADirectoryError):
            return None
        except OSError as error:
            raise StorageError("unreadable", self.path, cause_of(error)) from error

    def _decode(self, content: bytes) -> T:
        try:
            envelope = json.loads(decode_text(content))
            version = checked(envelope["version"], int)
            if version > self._version:
                raise StorageError("newer", self.path)
            data = envelope["data"]
            for step in range(version, self._version):
                data = self._migrations[step](data)
            value = self._parse(data)
        except _DAMAGE:
            self._set_aside()
            return self._default()
        self._sound_content = content
        return value

    def _set_aside(self) -> None:
        names = (self.path.with_name(f"{self.path.name}.damaged-{number}") for number in count(1))
        aside = next(name for name in names if not name.exists())
        try:
            self.path.rename(aside)
        except FileNotFoundError:
            return  # Another process has just set it aside, and reports it.
        except OSError as error:
            raise write_error(error, aside) from error
        self._report(StorageError("damaged", self.path, aside.name))
