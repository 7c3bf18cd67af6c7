"""The input of `say` and `show`: an argument, a file or standard input."""

import os
import re
import sys
from argparse import Namespace
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from engine.encoding import decode_text
from engine.errors import VoceroError
from reader_app.commands.parsing import UsageError
from reader_app.commands.progress import terminal_progress
from reader_app.documents.limits import MAX_MARKUP_BYTES, check_size
from reader_app.documents.model import Document

_STANDARD_INPUT = "entrada estándar"


class Source(NamedTuple):
    """What is to be read. `original` is the decoded plain text that the document was laid out from, if any."""

    document: Document
    original: str | None = None
    path: Path | None = None

    def lines(self) -> Iterator[tuple[int, str]]:
        """Each line with its offset. Only LF, CR LF and CR end a line, as for `wc` and for an editor."""
        for line in re.finditer(r"(?!\Z)([^\r\n]*)(?:\r\n?|\n|\Z)", self.document.text):
            yield line.start(), line[1]

    def refuse_overwriting(self, outputs: Iterable[Path]) -> None:
        """Refuse outputs that are the input under any name, or each other."""
        seen = set()
        for output in outputs:
            if self.path and os.path.isfile(output) and output.samefile(self.path):  # noqa: PTH113 (never raises)
                raise UsageError(f"«{output}» es el archivo de entrada, y no se sobrescribe")
            if (real := os.path.realpath(output)) in seen:
                raise UsageError(f"«{output}» no puede recibir dos resultados distintos")
            seen.add(real)


def read_source(arguments: Namespace) -> Source:
    """The input that the command line names."""
    if arguments.text is not None and arguments.file is not None:
        raise UsageError("indique un texto o --file, pero no los dos")
    if arguments.text not in (None, "-"):
        source = Source(Document(_repaired(arguments.text)))
    elif arguments.file not in (None, "-"):
        source = _read_file(Path(arguments.file), arguments.each_line)
    elif sys.stdin is None or (arguments.text is None and arguments.file is None and sys.stdin.isatty()):
        raise UsageError("falta el texto: escríbalo, o use --file ARCHIVO, o - para la entrada estándar")
    else:
        source = _read_file(None, arguments.each_line)
    text = source.document.text
    if not text or (text.isspace() and not arguments.each_line):
        raise VoceroError("el texto está vacío")
    return source


def _repaired(text: str) -> str:
    """An argument typed in a terminal whose encoding is not the locale's reaches Python as surrogates."""
    return decode_text(os.fsencode(text)) if re.search("[\udc80-\udcff]", text) else text


def _read_file(path: Path | None, each_line: bool) -> Source:
    from reader_app.documents.detection import detect_format
    from reader_app.documents.opening import load_bytes, load_stream, read_document

    data, name = (load_bytes(path), str(path)) if path else (load_stream(sys.stdin.buffer), _STANDARD_INPUT)
    kind = detect_format(data, name)
    if each_line and kind in ("plain", "markdown"):
        check_size(len(data), MAX_MARKUP_BYTES, "MB")
        return Source(Document(decode_text(data)), path=path)
    with terminal_progress("Abriendo") as progress:
        document = read_document(data, name, progress)
    return Source(document, decode_text(data) if kind == "plain" else None, path)
