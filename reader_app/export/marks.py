"""The JSON list of word marks, written as the speech goes by."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, TextIO

from reader_app.export.staging import staged_text

if TYPE_CHECKING:
    from engine.chunk import Chunk

# From a span of the text that is spoken to the span of the input that it came from.
Locate = Callable[[int, int], tuple[int, int]]


class MarksWriter:
    """Writes the entries of the list."""

    def __init__(self, file: TextIO, locate: Locate | None) -> None:
        self._file, self._locate = file, locate
        self._separator = "\n"

    def add(self, chunk: Chunk, time_s: float, offset: int = 0, file_index: int | None = None) -> None:
        """Take a chunk that begins at `time_s` of its audio, and whose text begins at `offset` of the input."""
        which = "" if file_index is None else f', "file": {file_index}'
        for mark in chunk.marks:
            start, end = mark.start + offset, mark.end + offset
            if self._locate:
                start, end = self._locate(start, end)
            time = f"{time_s + mark.time:.4f}"
            self._file.write(f'{self._separator}{{"start": {start}, "end": {end}, "time": {time}{which}}}')
            self._separator = ",\n"


@contextmanager
def open_marks(path: Path, locate: Locate | None = None) -> Iterator[MarksWriter]:
    """A marks file that appears under its name when the block succeeds."""
    with staged_text(path) as file:
        file.write("[")
        yield MarksWriter(file, locate)
        file.write("\n]\n")
