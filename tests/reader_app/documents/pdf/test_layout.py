"""Pages drawn in ways that the programs behind the samples do not draw them."""

import io
import textwrap

import pypdfium2
import pytest

from reader_app.documents import DocumentError, open_document
from reader_app.documents.pdf import pages
from reader_app.documents.pdf.glyphs import mend_accents
from tests.reader_app.documents.building import SAMPLES, paragraphs, pdf

PROSE = (SAMPLES / "faro.md").read_text(encoding="utf-8").splitlines()[2]


def column(lines, x, top=100):
    return [(x, top + 12 * number, line) for number, line in enumerate(lines)]


def saved(document):
    buffer = io.BytesIO()
    document.save(buffer)
    return buffer.getvalue()


@pytest.mark.parametrize("order", [lambda span: (span[1], span[0]), lambda span: (-span[0], span[1])])
def test_columns_drawn_row_by_row_or_right_first_are_read_in_order(order):
    lines = textwrap.wrap(PROSE, 36)
    assert paragraphs(pdf(sorted(column(lines[:6], 50) + column(lines[6:], 300), key=order)), "a.pdf") == [PROSE]


def test_a_table_is_not_taken_for_columns():
    rows = [("Ana Ruiz Gil", "Vive en Soria"), ("Luis Paz Rey", "Vive en Lugo"), ("Eva Sanz Mas", "Vive en Jaén")]
    page = [span for n, (a, b) in enumerate(rows) for span in ((50, 100 + 12 * n, a), (300, 100 + 12 * n, b))]
    assert paragraphs(pdf(page), "a.pdf") == ["; ".join(row) for row in rows]


def test_heads_that_alternate_and_page_numbers_do_not_break_a_sentence():
    lines = textwrap.wrap(PROSE, 34)
    heads = ["El faro", "Inés Peñalver"] * 2
    book = [[(50, 40, heads[n]), (150, 760, f"- {n + 7} -"), *column(lines[3 * n : 3 * n + 3], 50)] for n in range(4)]
    assert " ".join(paragraphs(pdf(*book), "a.pdf")[0].split()) == " ".join(lines[:12])


def test_chapter_titles_at_the_top_of_each_page_are_kept():
    bodies = ["Llegó de noche.", "Contó las cosas.", "Vino la tormenta."]
    book = [[(50, 60, f"Capítulo {n}"), (50, 100, body)] for n, body in enumerate(bodies, 1)]
    assert paragraphs(pdf(*book), "a.pdf") == [p for n, b in enumerate(bodies, 1) for p in (f"Capítulo {n}", b)]


def test_a_single_page_loses_its_head_only_if_it_also_has_a_footer():
    page = [
        (50, 40, "Revista del puerto"),
        (50, 100, "El faro", 16),
        (50, 130, "Llegó de noche, en el último autobús."),
    ]
    assert paragraphs(pdf([*page, (300, 760, "1")]), "a.pdf") == [span[2] for span in page[1:]]
    assert paragraphs(pdf(page), "a.pdf") == [span[2] for span in page]


def test_an_ornate_initial_joins_its_word():
    page = [(50, 112, "E", 28), (68, 100, "rase una vez un faro en"), (68, 112, "lo alto de una colina.")]
    assert paragraphs(pdf(page), "a.pdf") == ["Erase una vez un faro en lo alto de una colina."]


def test_a_page_shown_on_its_side_reads_the_same():
    document = pypdfium2.PdfDocument(SAMPLES / "latex-ot1-columns.pdf")
    for page in document:
        page.set_rotation(90)
    assert "\n\n".join(paragraphs(saved(document), "a.pdf")) == open_document(SAMPLES / "latex-ot1-columns.pdf").text


def test_detached_accents_are_mended():
    assert mend_accents("aqu´ı, a˜no, ping¨uino, ´El, caf´ e") == "aquí, año, pingüino, Él, café"


def test_without_tesseract_a_scan_says_what_to_install(monkeypatch):
    monkeypatch.setattr(pages, "find_tesseract", lambda: None)
    with pytest.raises(DocumentError, match=r"no tiene texto.*tesseract-ocr-spa"):
        open_document(SAMPLES / "scan.pdf")
    mixed = pypdfium2.PdfDocument(pdf([(50, 100, "Portada.")]))
    mixed.import_pages(pypdfium2.PdfDocument(SAMPLES / "scan.pdf"), [0])
    assert paragraphs(saved(mixed), "a.pdf") == [
        "Portada.",
        "La página 2 es una imagen. Para leerla, instale Tesseract.",
    ]
