"""A table of transcripts, such as metadata.csv: a recording's name and its text in each row."""

import csv
import io
import re
import unicodedata
from collections.abc import Container
from pathlib import PurePosixPath

AUDIO_SUFFIXES = (".wav", ".flac", ".aiff", ".aif", ".ogg", ".oga", ".opus", ".mp3", ".m4a", ".aac", ".wma", ".amr")
_SEPARATORS = "|\t;,"
_TEXT_HEADINGS = ("text", "texto", "sentence", "frase", "transcript", "transcription", "transcripción")
_QUOTED = re.compile(r'"((?:[^"]|"")*)"')


def name_key(name: str) -> str:
    """A recording's name, however its letter case, accents, slashes and suffix are written."""
    path = PurePosixPath(unicodedata.normalize("NFC", name).strip().casefold().replace("\\", "/"))
    return str(path.with_suffix("") if path.suffix in AUDIO_SUFFIXES else path)


def _unquoted(cell: str) -> str:
    quoted = _QUOTED.fullmatch(cell.strip())
    return quoted[1].replace('""', '"').strip() if quoted else cell.strip()


def _rows(text: str, separator: str) -> list[list[str]]:
    """As a spreadsheet writes them if they can be read so. Otherwise a quotation mark is part of a text."""
    try:
        return list(csv.reader(io.StringIO(text, newline=""), delimiter=separator, strict=True))
    except csv.Error:
        return [[_unquoted(cell) for cell in line.split(separator)] for line in re.split(r"\r\n?|\n", text)]


def _text_of(cells: list[str], separator: str) -> str:
    if separator in ",;":
        # Unquoted, the text's own commas have cut it up.
        return separator.join(cells).strip(separator + " ")
    # A further column is the text with its numbers spelled out, or else a speaker or a duration.
    return max(cells, key=lambda cell: sum(map(str.isalpha, cell)), default="").strip()


def read_metadata(text: str, stems: Container[str]) -> dict[str, str]:
    """Each row's text by its name. `stems` holds the recordings' names, by which the separator and columns are told.

    The rows before the first that names a recording are a title or headings.
    """

    def is_name(cell: str) -> bool:
        return name_key(cell).rpartition("/")[2] in stems

    tables = {separator: _rows(text, separator) for separator in _SEPARATORS}
    separator = max(tables, key=lambda key: sum(len(row) > 1 and any(map(is_name, row)) for row in tables[key]))
    rows = [row for row in tables[separator] if len(row) > 1]
    first = next((at for at, row in enumerate(rows) if any(map(is_name, row))), None)
    if first is None:
        return {}
    name_at = max(range(len(rows[first])), key=lambda at: sum(at < len(row) and is_name(row[at]) for row in rows))
    headings = [cell.strip().casefold() for cell in rows[first - 1]] if first else []
    text_at = next((at for at, heading in enumerate(headings) if heading in _TEXT_HEADINGS), None)
    texts = {}
    for row in rows[first:]:
        if name_at < len(row) and row[name_at].strip():
            cells = row[name_at + 1 :] if any(map(str.strip, row[name_at + 1 :])) else row[:name_at]
            if text_at is not None and len(row) == len(headings) > 2:
                cells = [row[text_at]]
            texts[name_key(row[name_at])] = _text_of(cells, separator)
    return texts
