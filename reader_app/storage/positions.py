"""Where each document was left, and its bookmarks."""

from collections import OrderedDict
from typing import Any, NamedTuple

from reader_app.storage.folders import data_folder
from reader_app.storage.store import Report, Store, checked, print_problem


class Anchor(NamedTuple):
    """A code-point offset, with the text on each side, by which it is found again if the document changes."""

    offset: int
    before: str
    after: str


class Places(NamedTuple):
    position: Anchor
    bookmarks: tuple[Anchor, ...] = ()


def positions_store(report: Report = print_problem) -> Store[dict[str, Places]]:
    """By the document's path, the one last read first. The order counts when two are compared."""
    path = data_folder() / "positions.json"
    return Store(path, version=1, parse=_parse, default=dict, dump=_dump, report=report)


def _dump(documents: dict[str, Places]) -> object:
    return [
        {"document": key, "position": position._asdict(), "bookmarks": [mark._asdict() for mark in bookmarks]}
        for key, (position, bookmarks) in documents.items()
    ]


def _parse(data: object) -> dict[str, Places]:
    return OrderedDict(
        {
            checked(entry["document"], str): Places(
                _anchor(entry["position"]), tuple(map(_anchor, checked(entry["bookmarks"], list)))
            )
            for entry in checked(data, list)
        }
    )


def _anchor(data: Any) -> Anchor:
    return Anchor(max(0, checked(data["offset"], int)), checked(data["before"], str), checked(data["after"], str))
