"""From a path to a Document."""

import os
import re
from pathlib import Path

from reader_app.documents.decoding import decode_text
from reader_app.documents.errors import DocumentError
from reader_app.documents.model import Document, Progress

EXTENSIONS = (".txt", ".md", ".markdown", ".html", ".htm", ".xhtml", ".epub", ".pdf", ".docx", ".odt", ".rtf")


def open_document(path: str | os.PathLike[str], progress: Progress | None = None) -> Document:
    """Read a file, or raise DocumentError."""
    path = Path(path)
    if not path.is_file():
        raise DocumentError("missing", name=str(path))
    blocks = [block.strip() for block in re.split(r"\n\s*\n", decode_text(path.read_bytes()).replace("\r\n", "\n"))]
    text = "\n\n".join(filter(None, blocks))
    if not text:
        raise DocumentError("empty", name=str(path))
    if progress:
        progress(1, 1)
    return Document(text, path.stem, (0, *(gap.end() for gap in re.finditer("\n\n", text))))
