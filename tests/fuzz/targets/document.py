"""Any document is read, or refused with its own error. A ZIP format is fuzzed inside, past its checksums."""

import io
import zipfile
from contextlib import suppress
from pathlib import Path

from reader_app.documents.errors import DocumentError
from reader_app.documents.opening import read_document

SAMPLES = Path(__file__).parents[2] / "reader_app" / "documents" / "samples"
# The first byte of an input chooses one of these, and the rest takes the place of the file, or of that member of it.
PLACES = (
    ("faro.md", None),
    ("writer.html", None),
    ("writer.rtf", None),
    ("pandoc.docx", "word/document.xml"),
    ("pandoc.docx", "word/numbering.xml"),
    ("writer.odt", "content.xml"),
    ("pandoc-3.epub", "EPUB/content.opf"),
    ("pandoc-3.epub", "EPUB/nav.xhtml"),
)


def seeds():
    return [
        bytes([number]) + (zipfile.Path(SAMPLES / name, member) if member else SAMPLES / name).read_bytes()
        for number, (name, member) in enumerate(PLACES)
    ]


def with_member(path, member, content):
    packed = io.BytesIO()
    with zipfile.ZipFile(path) as old, zipfile.ZipFile(packed, "w") as new:
        for name in old.namelist():
            new.writestr(name, content if name == member else old.read(name))
    return packed.getvalue()


def check(data, folder):
    name, member = PLACES[sum(data[:1]) % len(PLACES)]
    with suppress(DocumentError):
        document = read_document(with_member(SAMPLES / name, member, data[1:]) if member else data[1:], name)
        starts = [*document.paragraphs, *(heading.start for heading in document.headings)]
        assert all(0 <= start < len(document.text) for start in starts)
