"""Where the next and the previous sentence, paragraph and heading begin. The work is local, whatever the length."""

import re
from typing import Literal

from engine.text.sentences import sentence_at, sentence_spans
from reader_app.reading.sheet import Sheet

Unit = Literal["sentence", "paragraph", "heading"]

# A blank line, or a line end after a full stop: people who type leave no blank line.
_PARAGRAPH_GAP = re.compile(r"(?:\n[^\S\n]*\n|[.!?…»”][^\S\n]{0,8}\n)\s*(?=\S)")
_WORD = re.compile(r"[^\W_](?:[^\W_]|[\u0300-\u036f])*")
_SPEAKABLE = re.compile(r"""[^\s.,;:!?…»”"')\]]""")
# Longer than any word or figure.
_TOKEN_REACH = 64
_FIRST_LOOK_BACK = 4096


def following(sheet: Sheet, unit: Unit) -> int | None:
    """The start of the unit after the reading position, if there is one."""
    text, position = sheet.text, sheet.position
    if unit == "heading":
        return next((heading.start for heading in sheet.headings if heading.start > position), None)
    if unit == "paragraph":
        gap = _PARAGRAPH_GAP.search(text, max(0, position - 1))
        if gap and gap.end() <= position:
            gap = _PARAGRAPH_GAP.search(text, gap.end())
        return gap.end() if gap else None
    start, end = sentence_at(text, position)
    if start > position:
        return start
    return next((start for start, _ in sentence_spans(text, end) if start > position), None)


def preceding(sheet: Sheet, unit: Unit) -> int | None:
    """The last start of a unit before the current sentence, if there is one."""
    text = sheet.text
    pivot = min(sentence_at(text, sheet.position)[0], sheet.position)
    if unit == "heading":
        return next((heading.start for heading in reversed(sheet.headings) if heading.start < pivot), None)
    while pivot > 0 and text[pivot - 1].isspace():
        pivot -= 1
    if pivot == 0:
        return None
    if unit == "sentence":
        return sentence_at(text, pivot - 1)[0]
    reach = _FIRST_LOOK_BACK
    while True:
        gaps = list(_PARAGRAPH_GAP.finditer(text, max(0, pivot - reach), pivot))
        if gaps or reach >= pivot:
            return gaps[-1].end() if gaps else 0
        reach *= 4


def token_start(text: str, offset: int) -> int:
    """Where to begin reading so as not to cut a word or a figure such as 12,50."""
    if not text[offset : offset + 1].isalnum():
        return offset
    lowest = max(0, offset - _TOKEN_REACH)
    return next((at for at in range(offset, lowest - 1, -1) if at == 0 or text[at - 1].isspace()), offset)


def word_at(text: str, offset: int) -> tuple[int, int] | None:
    """The word that touches `offset`; or else the next one, or the last."""
    words = [word.span() for word in _WORD.finditer(text, max(0, offset - _TOKEN_REACH), offset + _TOKEN_REACH)]
    return next((span for span in words if span[1] >= offset), words[-1] if words else None)


def has_more(text: str, offset: int) -> bool:
    """Whether anything but space and closing punctuation is left."""
    return _SPEAKABLE.search(text, offset) is not None
