"""A PDF's bookmarks, tied to the paragraphs that they name."""

import re
from collections import defaultdict
from typing import NamedTuple

from reader_app.documents.assembly import Entry, clean
from reader_app.documents.blocks import Block

# The printed heading may have "Capítulo 12" before the bookmark's words.
_LONGEST_LABEL = 20


class Bookmark(NamedTuple):
    """An entry of the outline. Pages count from 0."""

    page: int
    level: int
    title: str


def anchor_outline(blocks: list[Block], outline: list[Bookmark]) -> tuple[list[Block], list[Entry]]:
    """Each block comes with its page as its anchor. A bookmark whose words are not found points at its page."""
    by_page = defaultdict(list)
    for index, block in enumerate(blocks):
        by_page[block.anchors[0] if block.anchors else ""].append(index)
    anchored, entries = list(blocks), []
    for number, bookmark in enumerate(outline):
        wanted, anchor = _letters(bookmark.title), f"bookmark {number}"
        for index in sorted(by_page[str(bookmark.page)], key=lambda index: not blocks[index].level):
            if wanted and wanted in _letters(blocks[index].text[: 2 * len(bookmark.title) + _LONGEST_LABEL]):
                anchored[index] = anchored[index]._replace(anchors=(*anchored[index].anchors, anchor))
                break
        entries.append(Entry((anchor, str(bookmark.page), str(bookmark.page + 1)), bookmark.level, bookmark.title))
    return anchored, entries


def _letters(text: str) -> str:
    return re.sub(r"\W", "", clean(text).lower())
