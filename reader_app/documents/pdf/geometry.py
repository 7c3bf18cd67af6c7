"""Text with its place on a page. Lengths are in points, and y grows downwards."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

# Around superscript in a span's text, until it is known whether it calls a note.
RAISED_START, RAISED_END = "\x0e", "\x0f"


class Span(NamedTuple):
    """Words that follow each other on a baseline. `order` is their turn in the file."""

    text: str
    left: float
    right: float
    y: float
    size: float
    bold: bool
    order: int


class Page(NamedTuple):
    """`asides` is what has no place in the flow, such as text that runs up the margin."""

    spans: list[Span]
    asides: list[str]


@dataclass(slots=True)
class Line:
    """A line, the lines of each note that it calls, and the margins of the stack of lines that it stands in."""

    text: str
    left: float
    right: float
    y: float
    size: float
    bold: bool
    page: int
    is_row: bool = False
    notes: list[list["Line"]] = field(default_factory=list, kw_only=True)
    stack: int = field(default=0, kw_only=True)
    margin_left: float = field(default=0, kw_only=True)
    margin_right: float = field(default=0, kw_only=True)


def body_size(spans: Iterable[Span]) -> float:
    """The size of most of the text."""
    sizes: Counter[float] = Counter()
    for span in spans:
        sizes[round(span.size, 1)] += len(span.text)
    return (sizes.most_common(1)[0][0] if sizes else 0) or 10


def rows_of(spans: Iterable[Span]) -> list[list[Span]]:
    """Spans grouped by baseline, from the top, each row from the left."""
    rows: list[list[Span]] = []
    for span in sorted(spans, key=lambda span: span.y):
        if rows and span.y - rows[-1][0].y < 0.4 * min(span.size, rows[-1][0].size):
            rows[-1].append(span)
        else:
            rows.append([span])
    return [sorted(row, key=lambda span: span.left) for row in rows]
