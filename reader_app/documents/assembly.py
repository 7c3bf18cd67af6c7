"""From a reader's blocks to a Document: clean text, and the offsets of its paragraphs and headings."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from reader_app.documents.blocks import Block
from reader_app.documents.headings import guess_headings
from reader_app.documents.limits import MAX_CHARACTERS, check_size
from reader_app.documents.model import Document, Heading

# Controls, soft hyphens, zero-width spaces, direction marks, surrogates, and the private glyphs of symbol fonts.
_INVISIBLE = (
    r"\x00-\x08\x0e-\x1f\x7f-\x9f\xad\u200b\u200e\u200f\u202a-\u202e\u2060\ud800-\uf8ff\ufeff\ufffc\ufffe\uffff"
)
_UNUSUAL = re.compile(rf"[{_INVISIBLE}\ufb00-\ufb06\r\v\f\u2028\u2029]")
# The colours in what a terminal program prints.
TERMINAL_CODE = re.compile(r"\x1b\[[0-9;?]{0,40}[A-Za-z]")
# A lone no-break space stays, for it binds "10 000" and "5 km".
_SPACES = re.compile(r"[^\S\n]{2,}|\t")
_MARK = "[\u0300-\u036f\u1ab0-\u1aff\u1dc0-\u1dff\u20d0-\u20ff]"
_PILE = re.compile(f"({_MARK}{{30}}){_MARK}+")
_TITLE_CHARACTERS = 200
# A table of contents with fewer entries is a converter's "Start", and the headings say more.
_USEFUL_CONTENTS = 3


class Entry(NamedTuple):
    """A line of the file's own table of contents, with the anchors that it may point at, best first."""

    anchors: tuple[str, ...]
    level: int
    title: str


def assemble(blocks: Iterable[Block], title: str = "", contents: Sequence[Entry] = ()) -> Document:
    """Headings come from `contents`, or else from the blocks, or else from the look of the paragraphs."""
    texts: list[str] = []
    starts: list[int] = []
    headings: list[Heading] = []
    anchors: dict[str, int] = {}
    offset = 0
    for block in blocks:
        for anchor in block.anchors:
            anchors.setdefault(anchor, offset)
        text = clean(block.text)
        if not text:
            continue
        if block.level:
            headings.append(Heading(offset, block.level, _one_line(text)))
        for paragraph in text.split("\n\n"):
            texts.append(paragraph)
            starts.append(offset)
            offset += len(paragraph) + 2
        check_size(offset, MAX_CHARACTERS, "caracteres")
    listed = []
    for entry in contents:
        start = next((anchors[anchor] for anchor in entry.anchors if anchor in anchors), offset)
        if start < offset and (name := _one_line(clean(entry.title))):
            listed.append(Heading(start, entry.level, name))
    if len(listed) >= min(_USEFUL_CONTENTS, len(headings)):
        headings = sorted(listed, key=lambda heading: heading.start)
    headings = headings or guess_headings(texts, starts)
    return Document("\n\n".join(texts), _one_line(clean(title)), tuple(starts), tuple(headings))


def clean(text: str) -> str:
    """Composed accents, single spaces, no ligatures and nothing invisible."""
    if "\x1b" in text:
        text = TERMINAL_CODE.sub("", text)
    text = composed(_UNUSUAL.sub(_replacement, text.replace("\r\n", "\n")))
    if "  " in text or not text.isprintable():
        text = _SPACES.sub(" ", text)
    if "\n" in text:
        text = re.sub(r"\n{3,}", "\n\n", "\n".join(line.strip() for line in text.split("\n")))
    return text.strip()


def composed(text: str) -> str:
    """Accents on their letters. Sorting a pile of marks takes quadratic time, so piles are cut first."""
    if unicodedata.is_normalized("NFC", text):
        return text
    return unicodedata.normalize("NFC", _PILE.sub(r"\1", text))


def _replacement(found: re.Match[str]) -> str:
    if found[0] in "\r\v\f\u2028\u2029":
        return "\n"
    return unicodedata.normalize("NFKC", found[0]) if "\ufb00" <= found[0] <= "\ufb06" else ""


def _one_line(text: str) -> str:
    return " ".join(text[:_TITLE_CHARACTERS].split())
