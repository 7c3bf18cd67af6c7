"""Where a document is cut when each chapter gets a file."""

import re
from itertools import pairwise
from typing import NamedTuple

from reader_app.documents.model import Document, Heading

# About two hours of speech. A longer stretch is a volume or a part, and its chapters lie a level down.
_LONGEST_CHAPTER = 100_000
_TITLE_BYTES = 80


class Chapter(NamedTuple):
    """A span of the text. What comes before the first heading has no title."""

    start: int
    end: int
    title: str


def find_chapters(document: Document, start: int, end: int) -> list[Chapter]:
    """Chapters that cover the span, with nothing left out."""
    headings = [heading for heading in document.headings if start <= heading.start < end]
    chapters = [Chapter(start, end, "")]
    for level in sorted({heading.level for heading in headings}):
        titles = [heading.title for heading in headings if heading.level == level]
        named = 2 * sum(bool(re.match(r"(?i)cap[ií]tulo\b", title)) for title in titles) > len(titles)
        titled = sum(bool(chapter.title) for chapter in chapters)
        if titled > 1 and not named and max(c.end - c.start for c in chapters) <= _LONGEST_CHAPTER:
            break
        chapters = _cut(document.text, [heading for heading in headings if heading.level <= level], start, end)
    return chapters


def file_title(title: str) -> str:
    """A title as part of a file name that every system accepts."""
    plain = " ".join(re.sub(r'[\x00-\x1f<>:"/\\|?*¿]', " ", title).split())
    return plain.encode(errors="ignore")[:_TITLE_BYTES].decode(errors="ignore").strip(" .,-")


def _cut(text: str, headings: list[Heading], start: int, end: int) -> list[Chapter]:
    chapters: list[Chapter] = []
    for here, following in pairwise([Heading(start, 0, ""), *headings, Heading(end, 0, "")]):
        # A heading with nothing under it ("Primera parte") opens the next chapter's file.
        words = re.findall(r"\w+", text[here.start : min(following.start, here.start + len(here.title) + 200)])
        if words and words != re.findall(r"\w+", here.title):
            chapters.append(Chapter(start, following.start, here.title))
            start = following.start
    if not chapters:
        return [Chapter(start, end, "")]
    return [*chapters[:-1], chapters[-1]._replace(end=end)]
