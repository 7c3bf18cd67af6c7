"""One story, as LibreOffice, pdflatex and pandoc wrote it (see make_samples.py)."""

import re

import pytest

from reader_app.documents import open_document
from tests.reader_app.documents.building import SAMPLES

HEADINGS = [(1, "La llegada"), (1, "El inventario"), (2, "Las instrucciones"), (1, "La tormenta")]
TITLE = "El faro de las cigüeñas"


def story():
    """The paragraphs that are to be read, taken from the Markdown source by no code of the product."""
    source = (SAMPLES / "faro.md").read_text(encoding="utf-8")
    notes = dict(re.findall(r"(?m)^\[\^(\d)\]: (.*)", source))
    expected = []
    for line in source.splitlines():
        if line and not line.startswith(("[^", "|--")):
            expected.append(re.sub(r"^#+ |\[\^\d\]", "", re.sub("^- ", "• ", line)).strip("| ").replace(" | ", "; "))
            expected += [f"Nota: {notes[call]}" for call in re.findall(r"\[\^(\d)\]", line)]
    return expected


def read(name):
    document = open_document(SAMPLES / name)
    return document, [paragraph for paragraph in document.text.split("\n\n") if paragraph != TITLE]


@pytest.mark.parametrize(
    "name",
    ["faro.md", "writer.docx", "writer.odt", "writer.rtf", "pandoc.docx", "writer-columns.pdf", "writer-ragged.pdf"],
)
def test_the_story_is_read_exactly(name):
    document, paragraphs = read(name)
    assert paragraphs == story()
    assert [(heading.level, heading.title) for heading in document.headings] == HEADINGS


@pytest.mark.parametrize("name", ["latex-ot1-columns.pdf", "latex-t1-outline.pdf", "latex-bitmap-fonts.pdf"])
def test_latex_is_read_exactly_but_for_its_bullets_which_are_drawings(name):
    document, paragraphs = read(name)
    assert paragraphs == [paragraph.removeprefix("• ") for paragraph in story()]
    assert [heading.title for heading in document.headings if heading.level == 1] == [t for n, t in HEADINGS if n == 1]


@pytest.mark.parametrize("name", ["pandoc-2.epub", "pandoc-3.epub", "writer.html"])
def test_markup_keeps_its_notes_where_the_file_has_them(name):
    document, paragraphs = read(name)
    notes = [paragraph.removeprefix("Nota: ") for paragraph in story() if paragraph.startswith("Nota: ")]
    assert [p for p in paragraphs if not p.endswith(tuple(notes))] == [p for p in story() if not p.startswith("Nota")]
    assert all(note in document.text for note in notes)
    assert [(heading.level, heading.title) for heading in document.headings if heading.title != TITLE] == HEADINGS


@pytest.mark.parametrize("name", ["pandoc-3.epub", "latex-t1-outline.pdf", "writer.odt", "writer.rtf"])
def test_offsets_point_at_paragraphs_and_headings(name):
    document, _ = read(name)
    assert document.paragraphs == (0, *(gap.end() for gap in re.finditer("\n\n", document.text)))
    assert all(document.text.startswith(heading.title, heading.start) for heading in document.headings)


def test_the_title_is_the_files_own_or_its_name():
    assert [read(name)[0].title for name in ("pandoc-2.epub", "pandoc.docx", "writer.rtf")] == [TITLE, TITLE, "writer"]


def test_an_article_with_mixed_columns_a_float_verse_and_a_table():
    paragraphs = read("article.pdf")[1]
    assert [" ".join(paragraph.split()[:3]) for paragraph in paragraphs] == [
        *("El riego en", "Este resumen ocupa", "1. Las acequias", "El agua baja", "Cuando el río", "2. Los cultivos"),
        *("Entre las dos", "En invierno se", "Agua que vas", "La limpieza de", "Figura 1: Plano"),
        *("Brazo; Cultivo; Turno", "Norte; Alcachofas y", "Sur; Tomates; Martes", "El curso es"),
    ]
    assert "300 m² de" in paragraphs[3]
    assert paragraphs[8].count("\n") == 3
    assert paragraphs[9].endswith("los domingos por la mañana.")
    assert paragraphs[12] == "Norte; Alcachofas y habas en las parcelas más altas; Lunes por la mañana, si hay agua"
    assert "teórico-práctico" in paragraphs[14]


def test_a_tilted_scan_in_two_columns_is_recognized_in_order():
    text = read("scan.pdf")[0].text
    places = [text.index(paragraph[:40]) for paragraph in story()[:8] if not paragraph.startswith("Nota")]
    assert places == sorted(places)
    assert story()[1] in text
    assert "Biblioteca" not in text and "Página" not in text
