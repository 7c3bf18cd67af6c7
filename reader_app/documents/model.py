"""What every reader returns."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

# Told how much is done, and of how much, in any unit. It may raise to cancel.
Progress = Callable[[int, int], None]


class Heading(NamedTuple):
    """An entry of the contents: where its part begins in the text, and its depth, from 1."""

    start: int
    level: int
    title: str


@dataclass(frozen=True)
class Document:
    """Plain text, with a blank line between paragraphs and a single line end between lines of verse or of a list.

    `paragraphs` holds the code-point offset at which each begins. It and `headings` are in the order of the text.
    """

    text: str
    title: str = ""
    paragraphs: tuple[int, ...] = ()
    headings: tuple[Heading, ...] = ()
