"""One cleaned sentence as the rules see it, and what a rule makes of a token."""

import re
from collections.abc import Callable
from typing import NamedTuple

from engine.text.locales import Conventions

_TOKEN = re.compile(r"[^\W_]+|[^\s_*]")
# No rule looks further than this for a neighbour, which keeps the time linear.
_REACH = 64


class Reading(NamedTuple):
    """A token's end, and its words parted by spaces. A comma among them is a breath; a ^ marks a letter's name."""

    end: int
    said: str


class Passage(NamedTuple):
    """The text of a sentence, and the conventions that it is read by."""

    text: str
    conventions: Conventions

    def before(self, position: int, count: int = 1) -> list[str]:
        """The `count` words or signs before `position`, nearest first, as written; empty where there are none."""
        tokens = _TOKEN.findall(self.text, max(0, position - min(_REACH, 16 * count + 8)), position)
        return (tokens[::-1] + [""] * count)[:count]

    def after(self, position: int, count: int = 1) -> list[str]:
        """The `count` words or signs from `position` on, as written; empty where there are none."""
        tokens = _TOKEN.findall(self.text, position, position + min(_REACH, 16 * count + 8))
        return (tokens + [""] * count)[:count]

    def previous(self, position: int) -> str:
        """The word or sign before `position`, in lower case."""
        return self.before(position)[0].lower()

    def following(self, position: int) -> str:
        """The word or sign from `position` on, in lower case."""
        return self.after(position)[0].lower()

    def character(self, position: int) -> str:
        """The character at `position`; a space outside the text."""
        return self.text[position] if 0 <= position < len(self.text) else " "

    def starts_line(self, position: int) -> bool:
        """Whether only white space and layout signs come before `position` on its line."""
        line = self.text[max(0, position - _REACH) : position].rpartition("\n")[2]
        return len(line) < _REACH and not line.strip(" \t#*_>")


# A rule reads the token that starts at a position, or declines it.
Rule = Callable[[Passage, int], Reading | None]
