"""Text that is in no file of the user's: what was typed, and the changes made to an open document."""

from typing import Any, Literal, NamedTuple

from reader_app.storage.folders import data_folder
from reader_app.storage.store import Report, Store, checked, print_problem


class Draft(NamedTuple):
    """`document` is the path of the file that the text came from, if any. A heading is (offset, level, title)."""

    text: str = ""
    document: str = ""
    title: str = ""
    headings: tuple[tuple[int, int, str], ...] = ()


def draft_store(name: Literal["typed", "edited"], report: Report = print_problem) -> Store[Draft]:
    path = data_folder() / f"{name}-text.json"
    return Store(path, version=1, parse=_parse, default=Draft, dump=Draft._asdict, report=report)


def _parse(data: Any) -> Draft:
    text, document, title = (checked(data[name], str) for name in ("text", "document", "title"))
    headings = [(checked(at, int), checked(level, int), checked(name, str)) for at, level, name in data["headings"]]
    return Draft(text, document, title, tuple(heading for heading in headings if 0 <= heading[0] <= len(text)))
