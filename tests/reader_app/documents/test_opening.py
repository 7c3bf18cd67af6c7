import random

import pytest

from reader_app.documents import DocumentError, limits, open_document
from reader_app.documents.errors import MESSAGES
from reader_app.documents.opening import read_document
from tests.reader_app.documents.building import SAMPLES, docx, epub, odt, pdf, zipped

FILES = ["faro.md", "writer.html", "pandoc-3.epub", "writer-ragged.pdf", "writer.docx", "writer.odt", "writer.rtf"]
COMPOUND = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(500)
LOCK = '<encryption><CipherReference URI="book/a.html"/></encryption>'
ENTITY = '<!DOCTYPE d [<!ENTITY e "eco">]><document><body><p><r><t>&e;</t></r></p></body></document>'

REFUSED = {
    "nothing.txt": (b"", "empty"),
    "spaces.txt": (b"\xef\xbb\xbf \r\n", "empty"),
    "blank.html": (b"<html><script>a()</script></html>", "empty"),
    "blank.pdf": (pdf([]), "empty"),
    "blank.docx": (docx("<p/>"), "empty"),
    "photo.txt": (b"\x89PNG\r\n\x1a\n" + random.Random(1).randbytes(900), "unknown"),
    "sheet.xlsx": (zipped({"[Content_Types].xml": "<a/>", "xl/workbook.xml": "<a/>"}), "unknown"),
    "noise.pdf": (random.Random(2).randbytes(900), "damaged"),
    "gap.epub": (epub({"a.html": "<p>Uno</p>", "b.html": None}), "damaged"),
    "entity.docx": (zipped({"word/document.xml": ENTITY}), "damaged"),
    "old.doc": (COMPOUND + "WordDocument".encode("utf-16-le"), "old_word"),
    "locked.docx": (COMPOUND + "EncryptedPackage".encode("utf-16-le"), "protected"),
    "locked.pdf": ((SAMPLES / "locked.pdf").read_bytes(), "protected"),
    "locked.epub": (epub({"a.html": "x"}, **{"META-INF/encryption.xml": LOCK}), "protected"),
    "locked.odt": (odt("", **{"META-INF/manifest.xml": "<m><f><encryption-data/></f></m>"}), "protected"),
    "deep.html": (b"<div>" * 600 + b"a", "too_deep"),
    "deeper.html": (b"<div>" * 500_000 + b"a", "too_deep"),
    "deep.md": (b">" * 500 + b" a", "too_deep"),
    "deep.docx": (docx("<sdt>" * 200 + "</sdt>" * 200), "too_deep"),
    "deep.rtf": (b"{\\rtf1" + b"{" * 200, "too_deep"),
}


def refusal(data, name):
    with pytest.raises(DocumentError) as raised:
        read_document(data, name)
    return raised.value


@pytest.mark.parametrize("name", REFUSED)
def test_a_file_that_cannot_be_read_gets_one_line_with_its_name_and_the_cause(name):
    data, kind = REFUSED[name]
    error = refusal(data, name)
    assert error.kind == kind
    assert name in str(error) and "\n" not in str(error)


@pytest.mark.parametrize("name", FILES)
def test_the_content_tells_the_format_whatever_the_name(name):
    data, expected = (SAMPLES / name).read_bytes(), open_document(SAMPLES / name).text
    assert [read_document(data, other).text for other in (name.upper(), "descarga", "a.doc")] == [expected] * 3


@pytest.mark.parametrize("name", FILES[2:])
def test_half_a_download_is_damaged(name):
    data = (SAMPLES / name).read_bytes()
    assert refusal(data[: len(data) // 2], name).kind == "damaged"


@pytest.mark.parametrize("name", FILES)
def test_corrupt_bytes_are_read_or_refused_and_never_crash(name):
    generator = random.Random(name)
    for _ in range(15):
        data = bytearray((SAMPLES / name).read_bytes())
        for _ in range(4):
            data[generator.randrange(len(data))] = generator.randrange(256)
        try:
            assert read_document(bytes(data), name).text
        except DocumentError as error:
            assert error.kind in MESSAGES


def test_a_missing_file_and_a_folder_are_named_as_such(tmp_path):
    for path, kind in ((tmp_path / "no.txt", "missing"), (tmp_path, "folder")):
        with pytest.raises(DocumentError) as raised:
            open_document(path)
        assert raised.value.kind == kind


def test_a_huge_file_is_refused_by_its_size(tmp_path):
    with (tmp_path / "a.txt").open("wb") as file:
        file.truncate(limits.MAX_FILE_BYTES + 1)
    with pytest.raises(DocumentError, match="500 MB"):
        open_document(tmp_path / "a.txt")


def test_a_small_archive_that_unpacks_hugely_is_refused():
    assert refusal(epub({"a.html": bytes(limits.MAX_MARKUP_BYTES + 1)}), "a.epub").kind == "too_large"


@pytest.mark.parametrize("name", [*FILES, "scan.pdf"])
def test_what_progress_raises_cancels_the_opening(name):
    def cancel(done, total):
        assert 0 <= done <= total
        raise InterruptedError

    with pytest.raises(InterruptedError):
        open_document(SAMPLES / name, cancel)
