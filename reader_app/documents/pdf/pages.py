"""A PDF's pages, title and outline, through PDFium."""

import re
import threading
from contextlib import closing
from functools import partial
from typing import NamedTuple

import pypdfium2 as pdfium
import pypdfium2.raw as raw

from reader_app.documents import limits
from reader_app.documents.errors import DocumentError
from reader_app.documents.model import Progress
from reader_app.documents.pdf.geometry import Page
from reader_app.documents.pdf.glyphs import read_page
from reader_app.documents.pdf.ocr import find_tesseract, recognize
from reader_app.documents.pdf.outline import Bookmark

# PDFium is not thread-safe, even across documents.
_PDFIUM = threading.Lock()
# A scanner's stamp or a page number is not the page's text.
_STAMP_CHARACTERS = 80
_SCAN_COVERAGE = 0.4
# Fewer picture pages than this share are the covers and plates of a book that has its text.
_PLATES_SHARE = 0.1
_NO_TITLE = r"(?i)untitled.*|sin título.*|unknown|microsoft \w+ - .*|.*\.(?:docx?|odt|rtf|pdf|dvi|tex|indd|qx[dp]|txt)"


class Pdf(NamedTuple):
    """All that is taken from the file."""

    pages: list[Page]
    title: str
    outline: list[Bookmark]


def load_pdf(data: bytes, progress: Progress) -> Pdf:
    """Extract the text, and recognize that of scanned pages."""
    with _PDFIUM:
        try:
            with closing(pdfium.PdfDocument(data)) as document:
                limits.check_size(len(document), limits.MAX_PAGES, "páginas")
                return Pdf(_pages(document, progress), _title(document), _outline(document))
        except pdfium.PdfiumError as error:
            locked = getattr(error, "err_code", None) in (raw.FPDF_ERR_PASSWORD, raw.FPDF_ERR_SECURITY)
            raise DocumentError("protected" if locked else "damaged") from error


def _pages(document: pdfium.PdfDocument, progress: Progress) -> list[Page]:
    pages, drawn = [], []
    scans: list[int] = []
    characters = 0
    for number in range(len(document)):
        progress(number - len(scans), len(document))
        with closing(document[number]) as page:
            pages.append(read_page(page))
            count = sum(len(span.text) for span in pages[-1].spans)
            if count < _STAMP_CHARACTERS and _is_scan(page):
                scans.append(number)
            if raw.FPDFPage_CountObjects(page) > 0:
                drawn.append(number)
        characters += count
        limits.check_size(characters, limits.MAX_CHARACTERS, "caracteres")
    if not characters:  # Letters may also be drawn as curves, or in small pictures.
        scans = drawn
    if characters and len(scans) <= _PLATES_SHARE * len(pages):
        return pages
    if scans:
        _recognize_scans(document, pages, scans, progress)
    return pages


def _recognize_scans(document: pdfium.PdfDocument, pages: list[Page], scans: list[int], progress: Progress) -> None:
    tesseract = find_tesseract()
    if tesseract is None:
        scanned = set(scans)
        if not any(page.spans for number, page in enumerate(pages) if number not in scanned):
            raise DocumentError("scanned")
        for number in scans:
            pages[number].asides.append(f"La página {number + 1} es una imagen. Para leerla, instale Tesseract.")
        return
    for done, number in enumerate(scans, len(pages) - len(scans)):
        with closing(document[number]) as page:
            spans = recognize(tesseract, page, partial(progress, done, len(pages)))
        if sum(len(span.text) for span in spans) > sum(len(span.text) for span in pages[number].spans):
            pages[number] = Page(spans, [])
    if not any(page.spans for page in pages):
        raise DocumentError("ocr_failed")


def _is_scan(page: pdfium.PdfPage) -> bool:
    area = 0.0
    for picture in page.get_objects([raw.FPDF_PAGEOBJ_IMAGE]):
        left, bottom, right, top = picture.get_bounds()
        area += (right - left) * (top - bottom)
    return bool(area > _SCAN_COVERAGE * page.get_width() * page.get_height())


def _title(document: pdfium.PdfDocument) -> str:
    try:
        title: str = document.get_metadata_value("Title").strip()
    except UnicodeError:
        return ""
    return "" if re.fullmatch(_NO_TITLE, title) else title


def _outline(document: pdfium.PdfDocument) -> list[Bookmark]:
    outline = []
    try:
        for bookmark in document.get_toc():
            destination = bookmark.get_dest()
            if destination is not None and (page := destination.get_index()) is not None:
                outline.append(Bookmark(page, bookmark.level + 1, bookmark.get_title()))
    except UnicodeError:
        return []
    return outline
