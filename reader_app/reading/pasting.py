"""Making pasted text fit to be read."""

from reader_app.documents import Document, DocumentError
from reader_app.documents.plain import read_plain


def tidy_paste(text: str) -> Document:
    """Hard-wrapped lines are joined, or the voice would stop at each, and chapters are found. The edges are kept."""
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    body = text.strip()
    if "\n" not in body:
        return Document(text)
    try:
        document = read_plain(body)
    except DocumentError as error:
        if error.kind != "empty":
            raise
        return Document(text)
    lead = len(text) - len(text.lstrip())
    headings = tuple(heading._replace(start=heading.start + lead) for heading in document.headings)
    return Document(text[:lead] + document.text + text[lead + len(body) :], headings=headings)
