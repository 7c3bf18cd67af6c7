"""The most that a document may be. Don Quijote has 2.1 million characters, on about 1,000 pages."""

from reader_app.documents.errors import DocumentError

MEGABYTE = 1_000_000
# Pictures make a file large, and are never unpacked.
MAX_FILE_BYTES = 500 * MEGABYTE
# Text and its markup, unpacked.
MAX_MARKUP_BYTES = 100 * MEGABYTE
MAX_CHARACTERS = 50_000_000
MAX_TAGS = 3_000_000
MAX_PAGES = 20_000
MAX_ARCHIVE_MEMBERS = 50_000
# Browsers stop at 512 levels, as careless HTML leaves tags open. No program writes XML, RTF or Markdown that way.
MAX_HTML_DEPTH = 512
MAX_DEPTH = 100


def check_size(amount: int, limit: int, unit: str) -> None:
    """Refuse an amount past its limit. With the unit "MB", both are in bytes."""
    if amount > limit:
        shown = limit // MEGABYTE if unit == "MB" else limit
        raise DocumentError("too_large", f"> {shown:,} {unit}".replace(",", " "))


def check_depth(depth: int, limit: int = MAX_DEPTH) -> None:
    """Refuse nesting past its limit."""
    if depth > limit:
        raise DocumentError("too_deep", f"> {limit}")
