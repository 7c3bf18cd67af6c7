"""The numbers of a word processor's lists and headings, which its files do not store."""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from reader_app.documents.blocks import BULLET, list_number


class Level(NamedTuple):
    """How one depth of a list is marked. In `pattern`, "%2" is the counter of the second depth."""

    pattern: str = BULLET
    style: str = "1"
    start: int = 1


@dataclass
class Counters:
    """Where one list has got to, at each depth from 0."""

    values: dict[int, int] = field(default_factory=dict)

    def advance(self, levels: dict[int, Level], depth: int, restart: int | None = None) -> str:
        """The marker of the next item, with a space after it."""
        level = levels.get(depth, Level())
        self.values = {above: value for above, value in self.values.items() if above <= depth}
        self.values[depth] = self.values.get(depth, level.start - 1) + 1 if restart is None else restart

        def counter(place: re.Match[str]) -> str:
            shown = levels.get(int(place[1]) - 1, Level())
            return list_number(self.values.get(int(place[1]) - 1, shown.start), shown.style)

        marker = re.sub(r"%([1-9])", counter, level.pattern[:100]).strip()
        return marker and marker + " "
