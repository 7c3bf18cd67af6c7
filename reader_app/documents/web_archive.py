"""A web page saved as a single file (MHTML)."""

import email

from reader_app.documents.decoding import decode_text
from reader_app.documents.errors import DocumentError
from reader_app.documents.html import read_markup
from reader_app.documents.limits import MAX_DEPTH, MAX_MARKUP_BYTES, check_size
from reader_app.documents.model import Document, Progress


def read(data: bytes, progress: Progress) -> Document:
    """Read the archive's first page; the other parts are its pictures, styles and frames."""
    try:
        parts = list(email.message_from_bytes(data).walk())
    except RecursionError:
        raise DocumentError("too_deep", f"> {MAX_DEPTH}") from None
    for part in parts:
        if part.get_content_type() == "text/html" and isinstance(page := part.get_payload(decode=True), bytes):
            check_size(len(page), MAX_MARKUP_BYTES, "MB")
            return read_markup(decode_text(page, part.get_content_charset()), progress)
    raise DocumentError("damaged")
