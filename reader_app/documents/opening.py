"""From a path to a Document."""

import os
from dataclasses import replace
from importlib import import_module
from pathlib import Path, PurePath
from typing import BinaryIO

from reader_app.documents.detection import detect_format
from reader_app.documents.errors import DocumentError
from reader_app.documents.limits import MAX_FILE_BYTES, MAX_MARKUP_BYTES, MEGABYTE, check_size
from reader_app.documents.model import Document, Progress

# These hold pictures too, so their size says nothing about their text.
_ILLUSTRATED = ("epub", "pdf", "docx", "odt", "rtf", "web_archive")


def open_document(path: str | os.PathLike[str], progress: Progress | None = None) -> Document:
    """Read a file, or raise DocumentError. What `progress` raises, to cancel, passes through."""
    return read_document(load_bytes(Path(path)), os.fspath(path), progress)


def read_document(data: bytes, name: str, progress: Progress | None = None) -> Document:
    """Read a file's bytes. Each format is a module with `read(data, progress)`, imported only when needed."""
    report = progress or (lambda done, total: None)
    try:
        kind = detect_format(data, name)
        if kind not in _ILLUSTRATED:
            check_size(len(data), MAX_MARKUP_BYTES, "MB")
        document: Document = import_module(f"reader_app.documents.{kind}").read(data, report)
    except DocumentError as error:
        raise DocumentError(error.kind, error.detail, name) from error.__cause__
    if not document.text:
        raise DocumentError("empty", name=name)
    report(1, 1)
    return document if document.title else replace(document, title=PurePath(name).stem)


def load_bytes(path: Path) -> bytes:
    """A file's bytes, if they are within the limit."""
    try:
        if path.is_dir():
            raise DocumentError("folder")
        with path.open("rb") as file:
            size = os.fstat(file.fileno()).st_size
            check_size(size, MAX_FILE_BYTES, "MB")
            return file.read() if size else load_stream(file)
    except DocumentError as error:
        raise DocumentError(error.kind, error.detail, str(path)) from None
    except (FileNotFoundError, NotADirectoryError, ValueError) as error:
        raise DocumentError("missing", name=str(path)) from error
    except OSError as error:
        raise DocumentError("unreadable", name=str(path)) from error


def load_stream(stream: BinaryIO) -> bytes:
    """The bytes of a pipe, which has no size to ask for and may never end."""
    data = bytearray()
    while block := stream.read(MEGABYTE):
        data += block
        check_size(len(data), MAX_MARKUP_BYTES, "MB")
        if len(block) < MEGABYTE and stream.isatty():
            break
    return bytes(data)
