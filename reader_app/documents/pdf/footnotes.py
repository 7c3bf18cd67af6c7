"""The notes at the foot of a column, and the superscript that calls them."""

import re
from itertools import groupby

from reader_app.documents.blocks import raised
from reader_app.documents.pdf.geometry import RAISED_END, RAISED_START, Line

_RAISED = re.compile(f" ?{RAISED_START}([^{RAISED_END}]*){RAISED_END}")
_MARKER = re.compile(rf"{RAISED_START}([^{RAISED_END}]{{1,4}}){RAISED_END}[.;)]? ?|(\d{{1,3}}|[*†‡]+)[.;)]? ?(?=\D)")
_SMALLER = 0.95


def split_notes(lines: list[Line], size: float) -> tuple[list[Line], list[list[Line]]]:
    """A page's lines less its notes, and the lines of each note less its number. The calls are taken out."""
    calls = {call for line in lines for call in _RAISED.findall(line.text[1:])}
    body: list[Line] = []
    notes: list[list[Line]] = []
    numbers = set()
    for _, group in groupby(lines, lambda line: line.stack):
        stack = list(group)
        small = len(stack)
        while small and (stack[small - 1].size < _SMALLER * size or _is_called(stack[small - 1], calls, True)):
            small -= 1
        first = next((index for index in range(small, len(stack)) if _is_called(stack[index], calls)), len(stack))
        body += stack[:first]
        for line in stack[first:]:
            if _is_called(line, calls) and (marker := _MARKER.match(line.text)):
                numbers.add(marker[1] or marker[2])
                line.text = line.text[marker.end() :]
                notes.append([])
            notes[-1].append(line)
    for line in lines:
        if RAISED_START in line.text:
            line.text = _lowered(line.text, numbers)
    return [line for line in body if line.text.strip()], notes


def _is_called(line: Line, calls: set[str], only_raised: bool = False) -> bool:
    marker = _MARKER.match(line.text)
    return marker is not None and (marker[1] is not None or (marker[2] in calls and not only_raised))


def _lowered(text: str, note_numbers: set[str]) -> str:
    def lower(found: re.Match[str]) -> str:
        before = text[: found.start()]
        is_unit = re.search(r"\b[kcdmh]?m\Z", before) is not None
        if found[1] in note_numbers and not is_unit:
            return ""
        return raised(before, found[0].replace(RAISED_START, "").replace(RAISED_END, ""))

    return _RAISED.sub(lower, text)
