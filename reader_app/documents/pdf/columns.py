"""The columns of a page, found by the gutters between them."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Iterator
from itertools import groupby, pairwise
from statistics import median

from reader_app.documents.lines import starts_lower
from reader_app.documents.pdf.geometry import Span, rows_of

Rows = list[list[Span]]

# In ems: the narrowest gutter, and the narrowest column.
_GUTTER = 0.6
_COLUMN = 8
_CANDIDATE_GUTTERS = 6
_MOST_CUTS = 12
# Running text begins at least this share of its lines in lower case; a table's cells do not.
_RUN_ON_SHARE = 0.3


def regions_in_order(spans: list[Span]) -> list[list[Span]]:
    """The columns of a page, and the stretches above, between and below them."""
    return list(_regions(spans, 0))


def _regions(spans: list[Span], depth: int) -> Iterator[list[Span]]:
    rows = rows_of(spans)
    cut = _best_cut(rows) if depth < _MOST_CUTS else None
    if cut is None:
        yield spans
        return
    first, end, x = cut
    left, right = _sides(rows[first:end], x)
    for part in (_flat(rows[:first]), left, right, _flat(rows[end:])):
        if part:
            yield from _regions(part, depth + 1)


def _flat(rows: Rows) -> list[Span]:
    return [span for row in rows for span in row]


def _sides(rows: Rows, x: float) -> tuple[list[Span], list[Span]]:
    spans = _flat(rows)
    return [span for span in spans if span.left < x], [span for span in spans if span.left >= x]


def _best_cut(rows: Rows) -> tuple[int, int, float] | None:
    """The tallest run of rows that a gutter parts into columns: its first row, its end, and the gutter's place."""
    spans = _flat(rows)
    if len(rows) < 3:
        return None
    size, leftmost = median(span.size for span in spans), min(span.left for span in spans)
    starts = Counter(round(span.left / 3) * 3 for span in spans if span.left > leftmost + _COLUMN * size)
    best = None
    for x in sorted(start - 2.0 for start, count in starts.most_common(_CANDIDATE_GUTTERS) if count >= 2):
        clear = [not any(span.left < x and span.right > x + 2 - _GUTTER * size for span in row) for row in rows]
        for is_clear, group in groupby(range(len(rows)), clear.__getitem__):
            run = list(group)
            if not is_clear or len(run) < 3:
                continue
            first = run[0]
            end = first + _end_of_section(rows[first : run[-1] + 1], x)
            if (best is None or end - first > best[1] - best[0]) and _are_columns(*_sides(rows[first:end], x)):
                best = (first, end, x)
    return best


def _end_of_section(rows: Rows, x: float) -> int:
    """How many rows the file fills, one column and then the other, before it goes on below them."""
    left, right = (sorted(side, key=lambda span: span.order) for side in _sides(rows, x))
    if not left or not right:
        return len(rows)
    turn = bisect_left(left, right[0].order, key=lambda span: span.order)
    if turn == len(left) or len(rows_of(left[:turn])) < 3:
        return len(rows)
    above = [*left[:turn], *(span for span in right if span.order < left[turn].order)]
    bottom = max(span.y for span in above)
    if left[turn].y <= bottom or len(rows_of(above[turn:])) < 2:
        return len(rows)
    return sum(row[0].y <= bottom for row in rows)


def _are_columns(left: list[Span], right: list[Span]) -> bool:
    sides = rows_of(left), rows_of(right)
    if len(sides[0]) < 3 or len(sides[1]) < 2:
        return False
    if right and min(span.y for span in right) > max(span.y for span in left):
        return False
    turns = sum(a != b for a, b in pairwise(is_left for _, is_left in sorted(_orders(left, right))))
    if turns == 1 and len(sides[1]) >= 4:
        return True
    return all(_is_prose(rows) for rows in sides)


def _orders(left: list[Span], right: list[Span]) -> list[tuple[int, bool]]:
    return [(span.order, True) for span in left] + [(span.order, False) for span in right]


def _is_prose(rows: Rows) -> bool:
    words = median(sum(len(span.text.split()) for span in row) for row in rows)
    return words >= 3 and sum(starts_lower(row[0].text) for row in rows) >= _RUN_ON_SHARE * len(rows)
