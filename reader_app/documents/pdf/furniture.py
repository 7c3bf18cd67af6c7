"""Running heads, footers and page numbers: what stands at a page's edge, and repeats or counts the pages."""

import re
from collections import Counter, defaultdict
from itertools import pairwise
from statistics import median
from typing import NamedTuple

from reader_app.documents.headings import names_a_chapter
from reader_app.documents.lines import ends_sentence, starts_lower
from reader_app.documents.pdf.geometry import RAISED_START, Page, Span, rows_of

_MOST_ROWS = 3
# Furniture stands further from the text than this many times the usual step between lines.
_APART = 1.35
_LARGER = 1.12
# Scans wander by a few points from page to page.
_SAME_PLACE_POINTS = 8
_ROMAN = r"(?=[ivxl])l?x{0,3}(?:ix|iv|v?i{0,3})"
_BARE_NUMBER = re.compile(rf"[-–—\[(|· ]*(?:\d{{1,4}}(?: ?(?:/|de) ?\d{{1,4}})?|{_ROMAN})[-–—\])|· ]*")
_PAGE_LABEL = re.compile(r"(?i)(?:^|\t|[-–—|·] )(?:p[áa]g(?:ina|\.)?|page|hoja) ?\d+(?: ?(?:/|de|of) ?\d+)?(?:\t|\Z)")


class _Edge(NamedTuple):
    """The outermost row of a page. It is `apart` if a gap parts it, or it and the next few, from the text."""

    page: int
    text: str
    y: float
    apart: bool
    larger: bool
    bold: bool

    @property
    def pattern(self) -> str:
        return re.sub(r"\d+", "#", "".join(self.text.lower().split()))

    @property
    def page_offsets(self) -> set[int]:
        """How far the numbers at the ends of its spans are from the page's own."""
        return {int(n) - self.page for n in re.findall(r"(?:^|(?<=\t))\d{1,4}(?![\d.,])|\b\d{1,4}(?=\t|\Z)", self.text)}


def without_furniture(pages: list[Page], size: float) -> list[Page]:
    """Peel rows from the top and the bottom of the pages while they prove to be furniture."""
    rows = [rows_of(page.spans) for page in pages]
    step = _line_step(pages, size)
    for side in (0, -1):
        open_pages = [number for number, page in enumerate(rows) if page]
        for _ in range(_MOST_ROWS):
            edges = [_edge(number, rows[number], side, step, size) for number in open_pages if rows[number]]
            open_pages = [edge.page for edge in _furniture(edges, len(pages), is_top=side == 0)]
            for number in open_pages:
                rows[number].pop(side)
    if len(pages) == 1 and _has_lone_head(pages[0], rows[0], step, size):
        rows[0].pop(0)
    kept = [[span for row in page for span in row] for page in rows]
    # A page that only repeats another has no furniture: it would lose all that it says.
    return [
        page._replace(spans=spans) if spans or len(rows_of(page.spans)) < 3 else page
        for page, spans in zip(pages, kept, strict=True)
    ]


def _has_lone_head(page: Page, rows: list[list[Span]], step: float, size: float) -> bool:
    """One page repeats nothing. But if it has a footer, a label over its title, or in small print, is its head."""
    every = rows_of(page.spans)
    if len(rows) < 2 or rows[0] != every[0] or rows[-1] == every[-1]:
        return False
    top = _edge(0, rows, 0, step, size)
    stands_out = rows[1][0].size > _LARGER * size or rows[0][0].size * _LARGER < size
    return stands_out and top.apart and not (top.larger or top.bold or ends_sentence(top.text))


def _line_step(pages: list[Page], size: float) -> float:
    steps = [b.y - a.y for page in pages for a, b in pairwise(page.spans) if 0.8 * size < b.y - a.y < 2.6 * size]
    return median(steps) if steps else 1.2 * size


def _edge(number: int, rows: list[list[Span]], side: int, step: float, size: float) -> _Edge:
    inwards = rows[: _MOST_ROWS + 1] if side == 0 else rows[: -_MOST_ROWS - 2 : -1]
    row = inwards[0]
    gaps = [abs(a[0].y - b[0].y) > _APART * step for a, b in pairwise(inwards)]
    text = "\t".join(span.text for span in row)
    is_prose = row[0].size >= size / 1.03 and (starts_lower(text) or ends_sentence(text) or len(text) > 70)
    apart = not gaps or gaps[0] or (any(gaps) and not is_prose)
    larger = max(span.size for span in row) > _LARGER * size
    return _Edge(number, text, row[0].y, apart, larger, all(span.bold for span in row))


def _furniture(edges: list[_Edge], page_count: int, is_top: bool) -> list[_Edge]:
    patterns, offsets = defaultdict(list), defaultdict(list)
    for edge in edges:
        patterns[edge.pattern].append(edge)
        for offset in edge.page_offsets if edge.apart else ():
            offsets[offset].append(edge)
    texts = Counter(edge.text for edge in edges)
    first_with = {edge.text: edge.page for edge in reversed(edges)}

    def is_sure(edge: _Edge) -> bool:
        if edge.text.startswith(RAISED_START):
            return False
        if edge.larger:  # A title, unless it comes again.
            return first_with[edge.text] < edge.page and _count_near(edge, patterns[edge.pattern]) > page_count / 2
        if texts[edge.text] == 1 and is_top and names_a_chapter(edge.text) and "\t" not in edge.text:
            return False
        if _PAGE_LABEL.search(edge.text) or (edge.apart and _BARE_NUMBER.fullmatch(edge.text)):
            return True
        repeats = _count_near(edge, patterns[edge.pattern])
        counts_pages = any(_count_near(edge, offsets[offset]) >= 2 for offset in edge.page_offsets)
        counts_pages = counts_pages or (1 in edge.page_offsets and "\t" in edge.text and edge.page > 0)
        if not edge.apart:
            is_label = not (starts_lower(edge.text) or ends_sentence(edge.text))
            return is_label and repeats >= max(3, 0.4 * page_count)
        if texts[edge.text] > 1 and repeats >= 2:
            return repeats > page_count / 4 or not ends_sentence(edge.text)
        is_heading = edge.bold and "\t" not in edge.text
        return not is_heading and (counts_pages or (repeats >= 2 and _counts_up(edge, patterns[edge.pattern])))

    sure = {edge for edge in edges if is_sure(edge)}
    # A head that names its section may never repeat, but stands where the others do, and the text never does.
    places = Counter(round(edge.y) for edge in sure)
    text_places = Counter(round(edge.y) for edge in edges if edge not in sure and not edge.apart)
    return [
        edge
        for edge in edges
        if edge in sure
        or (edge.apart and not edge.larger and places[round(edge.y)] >= 2 and not text_places[round(edge.y)])
    ]


def _count_near(edge: _Edge, others: list[_Edge]) -> int:
    return sum(abs(other.y - edge.y) < _SAME_PLACE_POINTS for other in others)


def _counts_up(edge: _Edge, others: list[_Edge]) -> bool:
    """Whether a number inside the row follows the pages, as in "Informe, 3 de 12, borrador"."""

    def offsets(row: _Edge) -> set[int]:
        return {int(number) - row.page for number in re.findall(r"\d{1,4}", row.text)}

    own = offsets(edge)
    return not ends_sentence(edge.text) and any(other.page != edge.page and own & offsets(other) for other in others)
