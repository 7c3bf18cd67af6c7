"""From the characters that PDFium finds on a page to spans of mended text."""

import ctypes
import math
import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterator
from contextlib import closing
from itertools import pairwise
from typing import NamedTuple

import pypdfium2 as pdfium
import pypdfium2.raw as raw

from reader_app.documents.pdf.geometry import RAISED_END, RAISED_START, Page, Span

# PDFium puts U+0002 or U+FFFE for a hyphen at a line's end, and no line end after it.
_WORD = re.compile(r"[^ \r\n\t\xa0\x02\ufffe]+[\x02\ufffe]?|[\x02\ufffe]")
# TeX's first fonts have no angle quotes, and borrow them from mathematics.
_SIGNS = str.maketrans("\x02\ufffe≪≫", "--«»")
_ACCENTS = {"´": "\u0301", "˜": "\u0303", "¨": "\u0308", "`": "\u0300", "ˆ": "\u0302", "¸": "\u0327"}
_DETACHED = re.compile("[´˜¨`ˆ¸]")
_BASES = {"´": "aeiouıyAEIOU", "˜": "nNaoAO", "¨": "uUaeioıAEIO", "`": "aeiouıAEIOU", "ˆ": "aeiouıAEIOU", "¸": "cC"}
# TeX's bitmap fonts have no name and no map to Unicode: their codes are those of the T1 encoding.
_T1 = str.maketrans(
    dict(zip("\x10\x11\x13\x14\x15\x16\x19\x88\xbd\xbe", "“”«»–—ı•¡¿", strict=True))
    | {"\x1b": "ff", "\x1c": "fi", "\x1d": "fl", "\x1e": "ffi", "\x1f": "ffl"}
)
_BOLD = re.compile(rb"(?i)bold|black|heavy|demi|cmbx|sfbx")
# In ems. Columns may be as close as 1; a span that is cut at a wide space is joined again later.
_SPAN_GAP = 0.8
_SPACE = 0.12
_USUAL_SIZE = 10.0
# Each stray accent is compared with every capital of its page.
_MOST_STRAYS = 100
# Superscript is smaller than this share of its line's size, and higher by more than this share.
_SMALLER, _HIGHER = 0.9, 0.15


class _Word(NamedTuple):
    text: str
    first: int
    left: float
    right: float
    y: float
    size: float
    turns: int


def read_page(page: pdfium.PdfPage) -> Page:
    """The spans of a page, turned so that most of its text is upright. Slanted text is a watermark."""
    rotation = page.get_rotation()
    found, turns = _read_as_shown(page)
    # PDFium sorts characters as the page is shown, which shuffles text that is shown on its side.
    if found.spans and 90 * turns != rotation:
        page.set_rotation(90 * turns)
        found, _ = _read_as_shown(page)
        page.set_rotation(rotation)
    return found


def _read_as_shown(page: pdfium.PdfPage) -> tuple[Page, int]:
    with closing(page.get_textpage()) as text_page:
        glyphs = _Glyphs(text_page.raw)
        by_direction = defaultdict(list)
        for word in glyphs.words():
            by_direction[word.turns].append(word)
        upright, *others = sorted(by_direction.values(), key=len, reverse=True) or [[]]
        asides = [" ".join(span.text for span in _spans(words, glyphs)) for words in others]
        return Page(list(_spans(upright, glyphs)), asides), upright[0].turns if upright else 0


class _Glyphs:
    """Each question to PDFium costs microseconds, so most words are asked only about their ends."""

    def __init__(self, handle: object) -> None:
        self._handle = handle
        self._x, self._y = ctypes.c_double(), ctypes.c_double()
        self._box, self._matrix = raw.FS_RECTF(), raw.FS_MATRIX()
        self._name = ctypes.create_string_buffer(256)

    def words(self) -> Iterator[_Word]:
        text = self._with_stray_accents_placed(self._text())
        for found in _WORD.finditer(text):
            first, end = found.span()
            cuts = [first, end]
            if not found[0].isalpha() and end - first > 1 and re.search(r"[\d*†‡]", found[0]):
                sizes = [self._size(index)[0] for index in range(first, end)]
                cuts[1:1] = [first + n for n in range(1, len(sizes)) if abs(sizes[n] - sizes[n - 1]) > 0.1 * sizes[n]]
            for start, stop in pairwise(cuts):
                if word := self._word(text[start:stop], start):
                    yield word

    def font(self, index: int) -> bytes:
        self._name.value = b""
        raw.FPDFText_GetFontInfo(self._handle, index, self._name, len(self._name), None)
        return self._name.value

    def _text(self) -> str:
        """One character for each of PDFium's indices."""
        count = max(raw.FPDFText_CountChars(self._handle), 0)
        units = (ctypes.c_ushort * (2 * count + 1))()
        written = raw.FPDFText_GetText(self._handle, 0, count, units) - 1
        text = bytes(units)[: 2 * count].decode("utf-16-le", "surrogatepass")
        if written == count == len(text):
            return text
        return "".join(chr(min(raw.FPDFText_GetUnicode(self._handle, index), 0x10FFFF)) for index in range(count))

    def _with_stray_accents_placed(self, text: str) -> str:
        """An accent over a capital is drawn higher than its line, and PDFium may list it far from its letter."""
        strays = [at.start() for at in _DETACHED.finditer(text) if not self._is_over(at.start(), at.end(), text)]
        if not strays or len(strays) > _MOST_STRAYS:
            return text
        characters = list(text)
        capitals = [found.start() for found in re.finditer("[AEIOUN]", text)]
        for stray in strays:
            if (base := next((at for at in capitals if self._is_over(stray, at, text)), None)) is not None:
                characters[base] = unicodedata.normalize("NFC", text[base] + _ACCENTS[text[stray]])[0]
                characters[stray] = " "
        return "".join(characters)

    def _is_over(self, accent: int, letter: int, text: str) -> bool:
        if letter >= len(text) or text[letter] not in _BASES[text[accent]]:
            return False
        box = self._box
        raw.FPDFText_GetLooseCharBox(self._handle, accent, box)
        x, y = (box.left + box.right) / 2, (box.top + box.bottom) / 2
        raw.FPDFText_GetLooseCharBox(self._handle, letter, box)
        return bool(box.left <= x <= box.right and box.bottom < y < box.top + (box.top - box.bottom) / 4)

    def _size(self, index: int) -> tuple[float, float]:
        """A character's size on the page, and its direction in quarter turns."""
        matrix = self._matrix
        raw.FPDFText_GetMatrix(self._handle, index, matrix)
        size = raw.FPDFText_GetFontSize(self._handle, index)
        scale = math.sqrt(abs(matrix.a * matrix.d - matrix.b * matrix.c))
        return abs(size) * scale, math.atan2(matrix.b, matrix.a) / (math.pi / 2) + (2 if size < 0 else 0)

    def _word(self, text: str, first: int) -> _Word | None:
        last = first + len(text) - 1
        # An accent over a capital is set higher than its word.
        base = first + 1 if text[0] in _ACCENTS and last > first else first
        size, turns = self._size(base)
        if not math.isfinite(size + turns) or abs(turns - round(turns)) > 0.15:
            return None
        raw.FPDFText_GetCharOrigin(self._handle, base, self._x, self._y)
        raw.FPDFText_GetLooseCharBox(self._handle, last, self._box)
        x, y, box, quarter = self._x.value, self._y.value, self._box, round(turns) % 4
        left, right, down = ((x, box.right, -y), (y, box.top, x), (-x, -box.left, y), (-y, -box.bottom, -x))[quarter]
        if not math.isfinite(left + right + down):
            return None
        if size < 1:  # A bitmap font that is scaled by its own matrix, which PDFium does not tell.
            size = _USUAL_SIZE
        return _Word(text, first, left, max(right, left), down, size, quarter)


def _spans(words: list[_Word], glyphs: _Glyphs) -> Iterator[Span]:
    run: list[_Word] = []
    main: _Word | None = None
    for word in words:
        if main and not _follows(run[-1], main, word):
            yield _span(run, main, glyphs)
            run, main = [], None
        run.append(word)
        if main is None or word.size * _SMALLER > main.size or main.text in _ACCENTS:
            main = word
    if main:
        yield _span(run, main, glyphs)


def _follows(last: _Word, main: _Word, word: _Word) -> bool:
    small, large = sorted((main.size, word.size))
    on_line = abs(word.y - main.y) < 0.6 * large and large < 2.1 * small
    return on_line and -large < word.left - last.right < _SPAN_GAP * large


def _span(run: list[_Word], main: _Word, glyphs: _Glyphs) -> Span:
    pieces = []
    previous = None
    for word in run:
        if previous:
            adjacent = word.first == previous.first + len(previous.text)
            gap = word.left - previous.right
            is_plain = word.size == previous.size and word.y == previous.y and gap > 0.02 * main.size
            if not adjacent and (is_plain or gap > _SPACE * main.size):
                pieces.append(" ")
        is_raised = word.size < _SMALLER * main.size and main.y - word.y > _HIGHER * main.size
        pieces.append(RAISED_START + word.text + RAISED_END if is_raised else word.text)
        previous = word
    fonts = [glyphs.font(word.first) for word in (main, run[-1])]
    text = "".join(pieces).translate(_SIGNS)
    text = mend_accents(text if fonts[0] else text.translate(_T1))
    bold = all(_BOLD.search(font) for font in fonts)
    return Span(text, run[0].left, run[-1].right, main.y, main.size, bold, run[0].first)


def mend_accents(text: str) -> str:
    """Put on its letter an accent that was drawn apart: before it, as TeX does, or else after it."""
    text = text.encode("utf-16", "surrogatepass").decode("utf-16", "ignore")
    if _DETACHED.search(text):
        for accent, combining in _ACCENTS.items():
            if accent in text:
                text = re.sub(f"{accent} ?([{_BASES[accent]}])", rf"\1{combining}", text)
                text = re.sub(f"([{_BASES[accent]}]){accent}", rf"\1{combining}", text)
    return unicodedata.normalize("NFC", re.sub("ı(?=[\u0300-\u0308])", "i", text))
