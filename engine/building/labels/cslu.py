"""The CSLU Toolkit's .wrd and .phn files: a header, then a start, an end and a label on each line."""

import re

from engine.building.labels.model import Label, LabelError, spoken, with_pauses

_NUMBER = r"\d+(?:[.,]\d*)?"
_ROW = re.compile(rf"({_NUMBER})\s+({_NUMBER})(?:\s+(.*))?")
_FRAME = re.compile(rf"MillisecondsPerFrame\s*:\s*({_NUMBER})", re.IGNORECASE)
_HEADER_END = "END OF HEADER"


def write_cslu(labels: list[Label], duration_s: float) -> str:
    rows = (
        f"{1000 * start:.0f} {1000 * end:.0f} {text or 'pau'}" for start, end, text in with_pauses(labels, duration_s)
    )
    return "\n".join(["MillisecondsPerFrame: 1.0", _HEADER_END, *rows, ""])


def read_cslu(text: str) -> list[Label]:
    """The labels that are not pauses. With no header, times are milliseconds. Raises LabelError."""
    lines = [line.strip() for line in text.splitlines()]
    body = next((at + 1 for at, line in enumerate(lines) if line.upper() == _HEADER_END), 0)
    frame_s, labels = 0.001, []
    for number, line in enumerate(lines, 1):
        if frame := _FRAME.fullmatch(line):
            frame_s = float(frame[1].replace(",", ".")) / 1000
        elif line and number > body:
            if not (row := _ROW.fullmatch(line)):
                raise LabelError(f"la línea {number} no es «principio fin etiqueta»")
            start, end = (float(row[at].replace(",", ".")) * frame_s for at in (1, 2))
            labels.append(Label(start, end, row[3] or ""))
    return spoken(labels)
