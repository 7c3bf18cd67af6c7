"""Phrases to and from the files that people share: a spreadsheet's table, or a plain list."""

import csv
import io
import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Literal

from engine.encoding import decode_text
from engine.errors import VoceroError
from reader_app.os_errors import cause_of
from reader_app.storage.atomic import write_atomically
from reader_app.talk.phrase_book import FAVOURITE_COUNT, Entry
from reader_app.talk.spelling import fold, tidy

Kind = Literal["unreadable", "too_large", "not_text", "empty", "no_header", "bad_row", "bad_favourite"]

MESSAGES: dict[Kind, str] = {
    "unreadable": "No se puede leer {name}: {detail}.",
    "too_large": "{name} es demasiado grande: el límite es de 1 MB, 5000 frases y 200 categorías.",
    "not_text": "{name} no es una lista de frases. Guárdelo como CSV o como texto.",
    "empty": "{name} no contiene ninguna frase.",
    "no_header": "A {name} le falta una primera fila con los nombres de las columnas: categoría y frase.",
    "bad_row": "{name}, línea {detail}: sobran columnas o hay comillas mal cerradas.",
    "bad_favourite": "{name}, línea {detail}: «favorita» debe quedar vacía o dar a la frase un número del 1 al 8.",
}

MAX_BYTES = 1 << 20
MAX_PHRASES = 5000
MAX_CATEGORIES = 200

_HEADER = ("categoría", "frase", "favorita")
_COLUMN_NAMES = {
    "category": ("categoria", "categorias", "category", "tema"),
    "phrase": ("frase", "frases", "phrase", "texto", "text"),
    "favourite": ("favorita", "favorito", "favourite", "favorite"),
}
_DELIMITERS = ";,\t|"
# A title and a few empty rows may stand above the header.
_HEADER_WITHIN_LINES = 10
# A spreadsheet would run a cell that starts so; an apostrophe in front makes it text. Apostrophes that were already
# there get one more, so that taking one off on import gives back every phrase.
_FORMULA = re.compile(r"'*[=+\-@]")
# What is left around a list that was copied from Markdown.
_FENCE = re.compile(r"^```\w*(?=\r|$)", re.MULTILINE)
_BINARY = re.compile(r"[\x00-\x08\x0e-\x19]|\A(?:%PDF-|\{\\rtf)")


class PhraseFileError(VoceroError):
    """A file cannot be imported. `MESSAGES[kind]`, filled with `name` and `detail`, is its text."""

    def __init__(self, kind: Kind, path: Path, detail: object = "") -> None:
        super().__init__(MESSAGES[kind].format(name=path.name, detail=detail))
        self.kind = kind
        self.name = path.name
        self.detail = str(detail)


def write_phrases(entries: Iterable[Entry], path: Path) -> None:
    """Write a table that Spanish spreadsheets open as it is: semicolons, and UTF-8 with its mark."""
    table = io.StringIO()
    writer = csv.writer(table, delimiter=";", quoting=csv.QUOTE_ALL)
    writer.writerow(_HEADER)
    writer.writerows((_as_text(category), _as_text(phrase), favourite) for category, phrase, favourite in entries)
    write_atomically(path, table.getvalue().encode("utf-8-sig"))


def read_phrases(path: Path) -> list[Entry]:
    """All of a file's phrases, or PhraseFileError. Those that have no category get the file's name."""
    lines = _read_lines(path)
    category = tidy(path.stem) or _HEADER[1]
    is_table = path.suffix.lower() in (".csv", ".tsv")
    if header := _find_header(lines, is_table):
        entries = list(_table_entries(path, lines, category, *header))
    elif is_table:
        entries = list(_list_entries(_only_column(path, lines), category))
    else:
        entries = list(_list_entries(lines, category))
    if not any(entry.phrase for entry in entries):
        raise PhraseFileError("empty", path)
    if len(entries) > MAX_PHRASES or len({entry.category for entry in entries}) > MAX_CATEGORIES:
        raise PhraseFileError("too_large", path)
    return entries


def _read_lines(path: Path) -> list[str]:
    try:
        with path.open("rb") as file:
            data = file.read(MAX_BYTES + 1)
    except OSError as error:
        raise PhraseFileError("unreadable", path, cause_of(error)) from error
    if len(data) > MAX_BYTES:
        raise PhraseFileError("too_large", path)
    text = decode_text(data)
    if _BINARY.search(text):
        raise PhraseFileError("not_text", path)
    text = _FENCE.sub("", text)
    return [f"{line.strip(' ')}\n" for line in re.split(r"\r\n|\r|\n", text)]


def _list_entries(lines: Iterable[str], category: str) -> Iterator[Entry]:
    """A phrase on each line; a line in square brackets opens a category."""
    for line in filter(None, map(tidy, lines)):
        if heading := re.fullmatch(r"\[ ?([^\[\] ][^\[\]]*?) ?\]", line):
            category = heading[1]
        else:
            yield Entry(category, line)


def _find_header(lines: list[str], is_table: bool) -> tuple[int, str, dict[str, int]] | None:
    """The header's line, its delimiter, and the place of each column that we know."""
    headers = []
    for number, line in enumerate(lines[:_HEADER_WITHIN_LINES]):
        for delimiter in _DELIMITERS:
            names = [fold(tidy(cell.replace('"', ""))) for cell in line.split(delimiter)]
            columns = {
                role: place
                for role, known in _COLUMN_NAMES.items()
                for place, name in enumerate(names)
                if name in known
            }
            # One name alone could as well be a phrase, unless it opens a table.
            if "phrase" in columns and (len(columns) > 1 or (is_table and not "".join(lines[:number]).strip())):
                headers.append((number, delimiter, columns))
    # A title such as "Frases" looks like a header of one column.
    return max(headers, key=lambda header: len(header[2]), default=None)


def _table_entries(
    path: Path, lines: list[str], category: str, header_line: int, delimiter: str, columns: dict[str, int]
) -> Iterator[Entry]:
    width = len(lines[header_line].split(delimiter))
    if width == 1:
        yield from _list_entries(map(_unquoted, lines[header_line + 1 :]), category)
        return
    for number, row in _rows(path, lines, delimiter, header_line + 1):
        if any(row[width:]):
            raise PhraseFileError("bad_row", path, number)
        cells = {role: row[place] for role, place in columns.items() if place < len(row)}
        if not cells.get("category") and not cells.get("phrase"):
            continue
        # People write a category once, and leave the cells under it empty.
        category = cells.get("category") or category
        favourite = re.fullmatch(rf"(?:0*([1-{FAVOURITE_COUNT}])(?:[.,]0+)?)?", cells.get("favourite", ""))
        if not favourite or (favourite[1] and not cells.get("phrase")):
            raise PhraseFileError("bad_favourite", path, number)
        yield Entry(category, cells.get("phrase", ""), int(favourite[1]) if favourite[1] else None)


def _rows(path: Path, lines: list[str], delimiter: str, first: int) -> Iterator[tuple[int, list[str]]]:
    """Each row's cells, with the number of the line that it starts on."""
    reader = csv.reader(lines[first:], delimiter=delimiter, skipinitialspace=True, strict=True)
    number = first + 1
    try:
        for row in reader:
            yield number, [_from_text(tidy(cell)) for cell in row]
            number = first + reader.line_num + 1
    except csv.Error as error:
        raise PhraseFileError("bad_row", path, number) from error


def _only_column(path: Path, lines: list[str]) -> list[str]:
    """The cells of a table with no header. With two columns, we would have to guess which holds the phrases."""
    # A comma that a space follows belongs to its phrase.
    if any(re.search(r"[;\t|]|,\S", re.sub(r'"[^"]*"', "x", line.strip())) for line in lines):
        raise PhraseFileError("no_header", path)
    return [_unquoted(line) for line in lines]


def _unquoted(line: str) -> str:
    quoted = re.fullmatch(r'"((?:[^"]|"")*)"', tidy(line))
    return _from_text(quoted[1].replace('""', '"') if quoted else tidy(line))


def _as_text(cell: str) -> str:
    return f"'{cell}" if _FORMULA.match(cell) else cell


def _from_text(cell: str) -> str:
    return cell.removeprefix("'") if _FORMULA.match(cell) else cell
