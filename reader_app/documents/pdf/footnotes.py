"""The notes at the foot of a column, and the superscript that calls them."""

import re
from collections.abc import Container
from itertools import groupby

from reader_app.documents.blocks import raised
from reader_app.documents.lines import ends_sentence, starts_lower
from reader_app.documents.pdf.geometry import RAISED_END, RAISED_START, Line

_RAISED = re.compile(f" ?{RAISED_START}([^{RAISED_END}]*){RAISED_END}")
_MARKER = re.compile(rf"{RAISED_START}([^{RAISED_END}]{{1,4}}){RAISED_END}[.;)]? ?|(\d{{1,3}}|[*†‡]+)[.;)]? ?(?=\D)")
_SMALLER = 0.95


def fold_notes(lines: list[Line], size: float, earlier: list[list[Line]]) -> list[Line]:
    """A page's lines, with each note moved into the line that calls it, or else into the last.

    `earlier` holds the document's notes so far, since the last may go on at the foot of this page. It is added to.
    """
    callers = {call: line for line in reversed(lines) for call in _RAISED.findall(line.text[1:])}
    body: list[Line] = []
    notes: list[tuple[str, list[Line]]] = []
    for _, group in groupby(lines, lambda line: line.stack):
        stack = list(group)
        first = _first_note(stack, callers, size, earlier[-1][-1] if earlier else None)
        body += stack[:first]
        for line in stack[first:]:
            if marker := _marker(line, callers):
                line.text = line.text[marker.end() :]
                notes.append((marker[1] or marker[2], []))
                earlier.append(notes[-1][1])
            earlier[-1].append(line)
    numbers = {number for number, _ in notes}
    for line in lines:
        if RAISED_START in line.text:
            line.text = _lowered(line.text, numbers)
    body = [line for line in body if line.text.strip()]
    if not body:
        return [line for line in lines if line.text.strip()]
    for number, note in notes:
        caller = callers.get(number)
        (caller if any(caller is line for line in body) and caller else body[-1]).notes.append(note)
    return body


def _first_note(stack: list[Line], calls: Container[str], size: float, last_note: Line | None) -> int:
    """Notes are the small print that ends a stack, from its first numbered line on."""
    small = len(stack)
    while small and (stack[small - 1].size < _SMALLER * size or stack[small - 1].text.startswith(RAISED_START)):
        small -= 1
    is_open = last_note is not None and not ends_sentence(last_note.text) and stack[0].page - last_note.page <= 1
    if is_open and 0 < small < len(stack) and starts_lower(stack[small].text):
        return small
    return next((index for index in range(small, len(stack)) if _marker(stack[index], calls)), len(stack))


def _marker(line: Line, calls: Container[str]) -> re.Match[str] | None:
    """A note's number: raised, or called from the page, or bare before a sentence, as in a scan."""
    marker = _MARKER.match(line.text)
    is_bare = not line.is_row and re.match(r"\d{1,2} [A-ZÁÉÍÓÚ¿¡«]", line.text)
    return marker if marker and (marker[1] or marker[2] in calls or is_bare) else None


def _lowered(text: str, note_numbers: set[str]) -> str:
    def lower(found: re.Match[str]) -> str:
        before = text[: found.start()]
        is_unit = re.search(r"\b[kcdmh]?m\Z", before) is not None
        if found[1] in note_numbers and not is_unit:
            return ""
        return raised(before, found[0].replace(RAISED_START, "").replace(RAISED_END, ""))

    return _RAISED.sub(lower, text)
