"""Lines in reading order to paragraphs and headings."""

import re
from collections import Counter
from dataclasses import dataclass, field
from itertools import pairwise

from reader_app.documents import lines as shape
from reader_app.documents.blocks import BULLET, Block, note
from reader_app.documents.headings import names_a_chapter
from reader_app.documents.pdf.footnotes import fold_notes
from reader_app.documents.pdf.geometry import Line, Page

# Ratios: sizes that differ, a heading's size to the text's, and a gap between paragraphs to the step between lines.
_OTHER_SIZE = 1.08
_HEADING_SIZE = 1.12
_PARAGRAPH_GAP = 1.18
_INDENT_EMS = 0.7
# Double spacing, in ems.
_WIDEST_STEP = 2.6
_LONGEST_HEADING = 200
# How many captions, rows and labels may stand between the halves of a sentence.
_LONGEST_FLOAT = 40
_CAPTION = re.compile(r"(?i)(?:figura|fig\.|tabla|cuadro|gráfic[oa]|ilustración|imagen) \d+(?:\.\d+)?[.:]")
_DOT_LEADER = re.compile(r"(?:[.·] ?){5,};?")


@dataclass
class _Paragraph:
    """Runs of wrapped lines, with a deliberate line end between runs, and what is read after them."""

    runs: list[list[Line]]
    after: list[Block] = field(default_factory=list)

    @property
    def first(self) -> Line:
        return self.runs[0][0]

    @property
    def last(self) -> Line:
        return self.runs[-1][-1]


def paragraph_blocks(lines_by_page: list[list[Line]], pages: list[Page], size: float) -> list[Block]:
    """The document's blocks, each with the number of the page where it begins as its anchor."""
    compounds = shape.find_compounds(" ".join(line.text for lines in lines_by_page for line in lines))
    step = _usual_step(lines_by_page)
    paragraphs: list[_Paragraph] = []
    opening: list[Block] = []
    notes: list[list[Line]] = []
    for lines, page in zip(lines_by_page, pages, strict=True):
        for line in fold_notes(lines, size, notes):
            joint = _joint(paragraphs[-1], line, step, size) if paragraphs else "paragraph"
            if joint == "paragraph":
                paragraphs.append(_Paragraph([[line]]))
            elif joint == "line":
                paragraphs[-1].runs.append([line])
            else:
                paragraphs[-1].runs[-1].append(line)
        after = paragraphs[-1].after if paragraphs else opening
        after += (Block(text, aside=True) for text in page.asides)
    return opening + _blocks(_rejoined(paragraphs, size), compounds, size)


def _usual_step(lines_by_page: list[list[Line]]) -> float:
    """The step from a line to the next of its paragraph, in ems."""
    pairs = [(a, b) for lines in lines_by_page for a, b in pairwise(lines) if a.stack == b.stack and a.size == b.size]
    running = [(a, b) for a, b in pairs if shape.starts_lower(b.text)] or pairs
    steps = Counter(round((b.y - a.y) / a.size, 1) for a, b in running if b.y - a.y < _WIDEST_STEP * a.size)
    return max(steps.most_common(1)[0][0], 1.0) if steps else 1.2


def _is_full(line: Line, following: Line) -> bool:
    """Whether the next line's first word had no room on this one."""
    letter = (following.right - following.left) / max(len(following.text), 1)
    word = len(following.text.split(" ", 1)[0]) + 1
    return line.right + 1.15 * letter * word + 0.3 * line.size > line.margin_right


def _same_style(a: Line, b: Line) -> bool:
    return max(a.size, b.size) < _OTHER_SIZE * min(a.size, b.size)


def _joint(paragraph: _Paragraph, line: Line, step: float, size: float) -> str:
    """How a line follows a paragraph: as a "wrap", as a "line" of its own, or as another "paragraph"."""
    last, first = paragraph.last, paragraph.runs[-1][0]
    is_below = (last.page, last.stack) == (line.page, line.stack)
    is_far = is_below and line.y - last.y > _PARAGRAPH_GAP * step * max(last.size, line.size)
    is_closed, is_lower, is_full = shape.ends_sentence(last.text), shape.starts_lower(line.text), _is_full(last, line)
    if last.size > _HEADING_SIZE * size and line.size > _HEADING_SIZE * size and is_below:
        is_label = len(last.text.split()) == 2 and last is paragraph.first and names_a_chapter(last.text)
        if is_label or (_same_style(last, line) and not is_far and not shape.starts_numbered(line.text)):
            return "line" if is_label else "wrap"
    if not _same_style(last, line) or shape.starts_bulleted(line.text):
        return "paragraph"
    if is_lower and not is_closed and (shape.ends_in_hyphen(last.text) or (is_full and not last.is_row)):
        return "paragraph" if _CAPTION.match(first.text) and is_far else "wrap"
    if is_far or last.is_row or line.is_row or (last.bold != line.bold and (is_closed or not is_full)):
        return "paragraph"
    in_list = shape.starts_bulleted(first.text) or shape.starts_numbered(first.text)
    if shape.starts_numbered(line.text) and (in_list or is_closed or not is_full):
        return "paragraph"
    if not is_below and (_CAPTION.match(line.text) or line.bold or (is_closed and names_a_chapter(line.text))):
        return "paragraph"
    if not is_full:
        is_verse = len(paragraph.runs) > 1 and is_below and last is first
        if is_closed and not is_lower and not is_verse:
            return "paragraph"
        reaches = last.right - last.margin_left > 0.8 * (last.margin_right - last.margin_left)
        return "wrap" if is_lower and reaches else "line"
    indent = (line.left - last.left) if is_below else (line.left - line.margin_left) - (last.left - last.margin_left)
    is_indented = indent > _INDENT_EMS * line.size and not (in_list and last is first)
    both_indented = last is first and min(last.left - last.margin_left, line.left - line.margin_left) > line.size
    return "paragraph" if is_closed and (is_indented or both_indented or shape.opens_speech(line.text)) else "wrap"


def _rejoined(paragraphs: list[_Paragraph], size: float) -> list[_Paragraph]:
    """Make whole the sentences that a figure, a table or the rest of a long note broke into."""
    index = 0
    while index < len(paragraphs):
        paragraph = paragraphs[index]
        last = paragraph.last
        is_open = not (shape.ends_sentence(last.text) or last.is_row) and last.right > last.margin_right - 3 * last.size
        rest = None
        for later in range(index + 1, min(index + _LONGEST_FLOAT, len(paragraphs))) if is_open else ():
            first = paragraphs[later].first
            if _same_style(last, first) and not first.is_row and not _CAPTION.match(first.text):
                rest = later if later > index + 1 and shape.starts_lower(first.text) else None
                break
            if first.size > _HEADING_SIZE * size:
                break
        if rest is None:
            index += 1
            continue
        tail = paragraphs.pop(rest)
        paragraph.runs[-1] += tail.runs[0]
        paragraph.runs += tail.runs[1:]
        paragraph.after += tail.after
    return paragraphs


def _text(runs: list[list[Line]], compounds: set[str]) -> str:
    text = "\n".join(shape.join_lines([line.text.strip() for line in run], compounds) for run in runs)
    return re.sub(r"^[\uf000-\uf8ff◦▪●■∙] ?", BULLET + " ", _DOT_LEADER.sub(" ", text))


def _blocks(paragraphs: list[_Paragraph], compounds: set[str], size: float) -> list[Block]:
    texts = [_text(paragraph.runs, compounds) for paragraph in paragraphs]
    ranks = [_heading_rank(paragraph, text, size) for paragraph, text in zip(paragraphs, texts, strict=True)]
    levels = {rank: level for level, rank in enumerate(sorted(set(ranks) - {0}, reverse=True), 1)}
    blocks = []
    for paragraph, text, rank in zip(paragraphs, texts, ranks, strict=True):
        blocks.append(Block(text, levels.get(rank, 0), anchors=(str(paragraph.first.page),)))
        for called in (called for run in paragraph.runs for line in run for called in line.notes):
            blocks += note([Block(_text([called], compounds))])
        blocks += paragraph.after
    return blocks


def _heading_rank(paragraph: _Paragraph, text: str, size: float) -> int:
    """The size of a heading, in whole points, or 0 for a paragraph that is none."""
    last = paragraph.last
    if len(text) > _LONGEST_HEADING or not any(map(str.isalpha, text)) or shape.starts_lower(text):
        return 0
    is_bold = paragraph.first.bold and last.bold and last.size > size / _OTHER_SIZE and text[-1] not in ".,;:"
    return round(last.size) if last.size > _HEADING_SIZE * size or (is_bold and not last.is_row) else 0
