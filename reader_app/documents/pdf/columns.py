"""A page's spans as lines in reading order.

The page is cut at the gutters between columns. Inside what is left, the file's own order is trusted for short
stretches, which keeps the cells of a table whole, and those stretches are read from the top.
"""

import re
from bisect import bisect_left
from collections import Counter
from collections.abc import Iterator
from itertools import groupby, pairwise
from statistics import median

from reader_app.documents.blocks import join_cells
from reader_app.documents.lines import starts_bulleted, starts_lower, starts_numbered
from reader_app.documents.pdf.geometry import Line, Page, Span, rows_of

Rows = list[list[Span]]

# In ems: the narrowest gutter, the narrowest column, a gap that may part cells, and a step that ends a stretch.
_GUTTER = 0.6
_COLUMN = 8
_CELL_GAP = 1.0
_STRETCH_STEP = 2.5
_CANDIDATE_GUTTERS = 6
_MOST_CUTS = 12
# Running text begins at least this share of its lines in lower case; a table's cells do not.
_RUN_ON_SHARE = 0.3


def lines_in_order(page: Page, number: int) -> list[Line]:
    """The lines, each knowing the margins of its stack."""
    lines: list[Line] = []
    for region in _regions(page.spans, 0):
        found = [_line(spans, number) for spans in _line_spans(region)]
        for stack in _stacks(found):
            left, right = min(line.left for line in stack), _right_margin(stack)
            first = len(lines)
            for line in stack:
                line.stack, line.margin_left, line.margin_right = first, left, right
            lines += stack
    return lines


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


def _line_spans(region: list[Span]) -> Rows:
    stretches: Rows = []
    for span in sorted(region, key=lambda span: span.order):
        if stretches and _goes_on(stretches[-1][-1], span):
            stretches[-1].append(span)
        else:
            stretches.append([span])
    # An ornate initial stands on a lower baseline than the line that it begins.
    stretches.sort(key=lambda stretch: (round(min(span.y for span in stretch[:2])), stretch[0].left))
    lines: Rows = []
    for span in _flat(stretches):
        last = lines[-1][-1] if lines else None
        if last and _is_initial(last, span):
            lines[-1][-1] = span._replace(text=last.text + span.text, left=last.left)
        elif last and abs(span.y - last.y) < 0.5 * max(span.size, last.size) and span.left > last.left:
            lines[-1].append(span)
        else:
            lines.append([span])
    return lines


def _is_initial(letter: Span, rest: Span) -> bool:
    beside = -rest.size < rest.left - letter.right < rest.size and -1 < letter.y - rest.y < letter.size
    return beside and letter.size > 2 * rest.size and re.fullmatch(r"\W?[^\W\d]", letter.text) is not None


def _goes_on(last: Span, span: Span) -> bool:
    return span.left > last.right - last.size or 0 < span.y - last.y < _STRETCH_STEP * last.size


def _line(spans: list[Span], page: int) -> Line:
    main = max(spans, key=lambda span: len(span.text))
    cells = [spans[0].text]
    for before, span in pairwise(spans):
        is_marker = len(cells) == 1 and _is_marker(cells[0])
        if span.left - before.right > _CELL_GAP * main.size and not is_marker:
            cells.append(span.text)
        else:
            cells[-1] += " " + span.text
    # Justifying a narrow column also leaves wide gaps, but all alike, between words that run on.
    gaps = [span.left - before.right for before, span in pairwise(spans)]
    is_stretched = len(cells) > 1 and max(gaps) < 1.5 * min(gaps) and all(" " not in span.text for span in spans)
    is_stretched = is_stretched and any(starts_lower(cell) for cell in cells)
    is_sentences = len(cells) > 1 and max(gaps) < 2 * main.size and all(cell[-1] in ".,:;?!" for cell in cells[:-1])
    is_row = len(cells) > 1 and not (is_stretched or is_sentences)
    text = join_cells(cells) if is_row else " ".join(cells)
    return Line(text, spans[0].left, spans[-1].right, main.y, main.size, all(s.bold for s in spans), page, is_row)


def _is_marker(text: str) -> bool:
    """Whether a line's first span is only its bullet or its number."""
    spaced = text + " "
    is_number = re.fullmatch(r"\x0e\w+\x0f|\d\.\d", text) is not None
    return " " not in text and (is_number or starts_bulleted(spaced) or starts_numbered(spaced))


def _stacks(lines: list[Line]) -> list[list[Line]]:
    """Runs of lines that stand under each other."""
    stacks: list[list[Line]] = []
    for line in lines:
        if stacks and line.y > stacks[-1][-1].y:
            stacks[-1].append(line)
        else:
            stacks.append([line])
    return stacks


def _right_margin(stack: list[Line]) -> float:
    """Where the lines end, a few overfull ones aside."""
    ends = sorted(line.right for line in stack)
    return ends[len(ends) * 19 // 20 if len(ends) > 20 else -1]
