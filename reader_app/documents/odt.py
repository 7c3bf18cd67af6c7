"""OpenDocument text."""

import re
from collections import defaultdict
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from reader_app.documents import blocks
from reader_app.documents.archive import Archive
from reader_app.documents.assembly import assemble
from reader_app.documents.blocks import Block, whole_number
from reader_app.documents.errors import DocumentError
from reader_app.documents.model import Document, Progress
from reader_app.documents.numbering import Counters, Level

# Deleted text, comments, what merged cells cover, and data that is not prose.
_SILENT = {
    *("tracked-changes", "annotation", "covered-table-cell", "forms", "binary-data", "script"),
    *("ruby-text", "number", "hidden-text", "table-of-content-source"),
}
_CHARACTERS = {"s": " ", "tab": " ", "line-break": "\n"}
_SHAPES = {"frame", "custom-shape", "g", "rect", "ellipse"}


def read(data: bytes, progress: Progress) -> Document:
    """Read the body. Headers, footers and comments are left out."""
    archive = Archive(data)
    if archive.optional_xml("META-INF/manifest.xml").find(".//encryption-data") is not None:
        raise DocumentError("protected")
    progress(0, 1)
    content = archive.xml("content.xml")
    reader = _Reader([*archive.optional_xml("styles.xml").findall("styles/*"), *content.findall("automatic-styles/*")])
    body = content.findall("body/text/*")
    found: list[Block] = []
    for index, element in enumerate(body):
        if index % 200 == 0:
            progress(index, len(body))
        found += reader.blocks(element)
    return assemble(found, archive.optional_xml("meta.xml").findtext("meta/title") or reader.title)


class _Reader:
    def __init__(self, styles: list[Element]) -> None:
        self.title = ""
        self._styles = {style.get("name"): style for style in styles if style.tag == "style"}
        self._list_styles = {style.get("name"): _levels(style) for style in styles if style.tag == "list-style"}
        self._outline = next((_levels(style) for style in styles if style.tag == "outline-style"), {})
        self._outline_counters = Counters()
        self._counters: defaultdict[str | None, Counters] = defaultdict(Counters)

    def blocks(self, element: Element) -> Iterator[Block]:
        if element.tag in ("p", "h"):
            yield from self._paragraph(element)
        elif element.tag == "list":
            style = element.get("style-name")
            if element.get("continue-numbering") != "true" and not element.get("continue-list"):
                self._counters[style] = Counters()
            yield from self._list(element, style, 0)
        elif element.tag == "table-row":
            yield from blocks.table_row(list(self.blocks(cell)) for cell in element)
        elif element.tag not in _SILENT:
            if element.tag in _SHAPES:
                yield from blocks.picture(element.findtext("desc") or element.findtext("title"))
            for child in element:
                yield from self.blocks(child)

    def _list(self, element: Element, style: str | None, depth: int) -> Iterator[Block]:
        for item in element:
            for index, child in enumerate(item):
                if child.tag == "list":
                    yield from self._list(child, child.get("style-name", style), depth + 1)
                elif child.tag in ("p", "h"):
                    is_first = item.tag == "list-item" and not any(other.tag in ("p", "h") for other in item[:index])
                    restart = whole_number(item.get("start-value"), 1) if "start-value" in item.attrib else None
                    levels = self._list_styles.get(style, {})
                    marker = self._counters[style].advance(levels, depth, restart) if is_first else ""
                    yield from self._paragraph(child, marker)

    def _paragraph(self, paragraph: Element, marker: str | None = None) -> list[Block]:
        pieces: list[str] = []
        after: list[Block] = []
        self._gather(paragraph, pieces, after)
        text = "".join(pieces).strip()
        if not text or self._property(paragraph, "display") == "none":
            return after
        name = paragraph.get("style-name", "")
        names = (name, self._styles[name].get("parent-style-name", "") if name in self._styles else "")
        if "Title" in names:
            self.title = self.title or text
        level = next((int(named[1]) for name in names if (named := re.fullmatch(r"Heading_20_([1-9])", name))), 0)
        if paragraph.tag == "h":
            level = max(whole_number(paragraph.get("outline-level"), 1), 1)
            if marker is None and level - 1 in self._outline and paragraph.get("is-list-header") != "true":
                marker = self._outline_counters.advance(self._outline, level - 1)
        return [Block((marker or "") + text, level), *after]

    def _gather(self, parent: Element, pieces: list[str], after: list[Block]) -> None:
        pieces.append((parent.text or "").replace("\n", " "))
        for child in parent:
            if child.tag in _CHARACTERS:
                pieces.append(_CHARACTERS[child.tag])
            elif child.tag == "note":
                after += blocks.note(self.blocks(child))
            elif child.tag in _SHAPES:
                after += (block._replace(aside=True) for block in self.blocks(child))
            elif child.tag not in _SILENT and self._property(child, "display") != "none":
                own: list[str] = []
                self._gather(child, own, after)
                is_raised = re.match(r"super|[1-9]", self._property(child, "text-position"))
                pieces.append(blocks.raised("".join(pieces[-4:]), "".join(own)) if is_raised else "".join(own))
            pieces.append((child.tail or "").replace("\n", " "))

    def _property(self, element: Element, name: str) -> str:
        style = self._styles.get(element.get("style-name", ""))
        properties = None if style is None else style.find("text-properties")
        return "" if properties is None else properties.get(name, "")


def _levels(style: Element) -> dict[int, Level]:
    levels = {}
    for definition in style:
        place = whole_number(definition.get("level"), 1)
        if definition.tag in ("list-level-style-bullet", "list-level-style-image"):
            levels[place - 1] = Level()
        elif 0 < place < 10:
            shown = range(max(place - whole_number(definition.get("display-levels"), 1), 0) + 1, place + 1)
            pattern = (
                definition.get("num-prefix", "") + ".".join(f"%{n}" for n in shown) + definition.get("num-suffix", "")
            )
            number_style = definition.get("num-format", "")
            start = whole_number(definition.get("start-value"), 1)
            levels[place - 1] = Level(pattern if number_style else "", number_style, start)
    return levels
