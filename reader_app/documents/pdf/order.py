"""A page's spans as lines in reading order.

Inside a column the file's own order is trusted for short stretches, which keeps the cells of a table whole, and
those stretches are read from the top.
"""

import re
from itertools import chain, pairwise

from reader_app.documents.blocks import join_cells
from reader_app.documents.lines import ends_in_hyphen, join_lines, starts_bulleted, starts_lower, starts_numbered
from reader_app.documents.pdf.columns import regions_in_order
from reader_app.documents.pdf.geometry import Line, Page, Span

# In ems: a gap that may part cells, and a step that ends a stretch.
_CELL_GAP = 0.95
_STRETCH_STEP = 2.5
# More lines than this are a column, not a cell.
_CELL_SPANS = 8
_FEW_LINES = 8


def lines_in_order(page: Page, number: int) -> list[Line]:
    """The lines, each knowing the margins of its stack."""
    lines: list[Line] = []
    for region in regions_in_order(page.spans):
        found = [_line(spans, number) for spans in _line_spans(region)]
        for stack in _stacks(found):
            left, right = min(line.left for line in stack), _right_margin(stack, page)
            first = len(lines)
            for line in stack:
                line.stack, line.margin_left, line.margin_right = first, left, right
            lines += stack
    return lines


def _line_spans(region: list[Span]) -> list[list[Span]]:
    stretches: list[list[Span]] = []
    for span in _with_cells_whole(sorted(region, key=lambda span: span.order)):
        if stretches and _goes_on(stretches[-1][-1], span):
            stretches[-1].append(span)
        else:
            stretches.append([span])
    # An ornate initial stands on a lower baseline than the line that it begins.
    stretches.sort(key=lambda stretch: (round(min(span.y for span in stretch[:2])), stretch[0].left))
    lines: list[list[Span]] = []
    for span in chain.from_iterable(stretches):
        last = lines[-1][-1] if lines else None
        if last and _is_initial(last, span):
            lines[-1][-1] = span._replace(text=last.text + span.text, left=last.left)
        elif last and abs(span.y - last.y) < 0.5 * max(span.size, last.size) and span.left > last.left:
            lines[-1].append(span)
        else:
            lines.append([span])
    return lines


def _with_cells_whole(spans: list[Span]) -> list[Span]:
    """Join the lines of a table's cell into one span, on the row's first line. Files fill a cell before the next."""
    whole: list[Span] = []
    for span in spans:
        if len(whole) > 1 and span.y < whole[-1].y - span.size / 2 and span.left > whole[-1].right:
            # Back up and to the right: a cell of several lines has just ended.
            recent = range(len(whole) - 2, max(len(whole) - _CELL_SPANS, 0) - 1, -1)
            on_row = (at for at in recent if abs(whole[at].y - span.y) < 1)
            first = next((at for at in on_row if abs(whole[at].left - whole[-1].left) < 2 * span.size), None)
            if first is not None and all(part.right < span.left for part in whole[first:]):
                whole[first:] = [_merged(whole[first:])]
        if len(whole) > 1 and _goes_on_last_cell(whole[-2], whole[-1], span):
            whole[-1] = _merged([whole[-1], span])
        else:
            whole.append(span)
    return whole


def _goes_on_last_cell(before: Span, cell: Span, span: Span) -> bool:
    is_cell = abs(before.y - cell.y) < 1 and cell.left - before.right > _CELL_GAP * cell.size
    is_under = abs(span.left - cell.left) < 1 and span.y > cell.y and span.size == cell.size
    return is_cell and is_under and starts_lower(span.text) and not _is_marker(before.text)


def _merged(parts: list[Span]) -> Span:
    return parts[0]._replace(text=join_lines([part.text for part in parts]), right=max(part.right for part in parts))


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
    is_stretched = all(" " not in span.text for span in spans) and any(map(starts_lower, cells))
    is_stretched = is_stretched and len(cells) > 1 and max(gaps) < 3.1 * min(gaps)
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


def _right_margin(stack: list[Line], page: Page) -> float:
    """Where the lines end, a few overfull ones aside. A few uneven lines with none beside had the whole page."""
    ends = sorted(line.right for line in stack)
    if len(ends) <= _FEW_LINES and ends[-1] - ends[len(ends) // 2 - 1] > 1:
        edge, top = max(span.right for span in page.spans), stack[0].y - stack[0].size
        is_alone = not any(top < span.y <= stack[-1].y + 1 and span.left > ends[-1] for span in page.spans)
        if is_alone and not any(ends_in_hyphen(line.text) for line in stack):
            return edge
    return ends[len(ends) * 19 // 20 if len(ends) > 20 else -1]
