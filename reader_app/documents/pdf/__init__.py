"""PDF: words with their places, less running heads, in reading order, to paragraphs."""

from reader_app.documents.assembly import assemble
from reader_app.documents.model import Document, Progress
from reader_app.documents.pdf.furniture import without_furniture
from reader_app.documents.pdf.geometry import body_size
from reader_app.documents.pdf.order import lines_in_order
from reader_app.documents.pdf.outline import anchor_outline
from reader_app.documents.pdf.pages import load_pdf
from reader_app.documents.pdf.paragraphs import paragraph_blocks


def read(data: bytes, progress: Progress) -> Document:
    """Read a PDF."""
    pdf = load_pdf(data, progress)
    size = body_size(span for page in pdf.pages for span in page.spans)
    pages = without_furniture(pdf.pages, size)
    blocks = paragraph_blocks([lines_in_order(page, number) for number, page in enumerate(pages)], pages, size)
    blocks, contents = anchor_outline(blocks, pdf.outline)
    return assemble(blocks, pdf.title, contents)
