"""One reader a format, all returning one Document."""

from reader_app.documents.detection import EXTENSIONS
from reader_app.documents.errors import DocumentError
from reader_app.documents.model import Document, Heading
from reader_app.documents.opening import open_document

__all__ = ["EXTENSIONS", "Document", "DocumentError", "Heading", "open_document"]
