"""HTML, for web pages and for the chapters of an EPUB."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field

from selectolax.lexbor import LexborHTMLParser, LexborNode

from reader_app.documents import blocks, limits
from reader_app.documents.assembly import assemble
from reader_app.documents.blocks import Block
from reader_app.documents.decoding import decode_text
from reader_app.documents.html_filter import Attributes, is_note, is_silent
from reader_app.documents.model import Document, Progress
from reader_app.documents.plain import plain_blocks

_HEADINGS = {f"h{level}": level for level in range(1, 7)}
_CONTAINERS = {
    "div",
    "section",
    "article",
    "aside",
    "main",
    "blockquote",
    "center",
    "ul",
    "ol",
    "dl",
    "table",
    "figure",
}
_SELF_ENDING = {"p", "li", "dt", "dd", "tr", "td", "th", "option"}
_BLOCKS = {
    *(*_HEADINGS, *_CONTAINERS, *_SELF_ENDING, "header", "footer", "address", "hr", "pre", "caption", "figcaption"),
    *("form", "fieldset", "legend", "details", "summary"),
}
_VOID = {"area", "base", "br", "col", "embed", "hr", "img", "input", "link", "meta", "param", "source", "track", "wbr"}
_WHITESPACE = str.maketrans("\t\r\n\f", "    ")
# The count before parsing is rough, so it refuses only what is far past the limit.
_ROUGH_MARGIN = 8
_NODES_A_REPORT = 5000


def read(data: bytes, progress: Progress) -> Document:
    """Read a web page."""
    return read_markup(decode_html(data), progress)


def read_markup(markup: str, progress: Progress, title: str = "") -> Document:
    """Read decoded HTML. Its title is the one given, or its own, or its first heading."""
    tree = parse_html(markup)
    found = html_blocks(tree, lambda done: progress(min(done, len(markup)), len(markup)))
    own = tree.css_first("head > title")
    first = next((block.text for block in found if block.level == 1), "")
    return assemble(found, title or (own.text().strip() if own else "") or first)


def decode_html(data: bytes) -> str:
    """Decode, with the encoding that the page declares as a hint."""
    declared = re.search(rb"""(?i)<(?:meta|\?xml)[^<>]*?(?:charset|encoding)\s*=\s*["']?([\w:.-]+)""", data[:4096])
    return decode_text(data, declared[1].decode() if declared else None)


def parse_html(markup: str) -> LexborHTMLParser:
    """Parse as a browser does, but honour XHTML's `<title/>`, which would swallow the page."""
    limits.check_size(markup.count("<"), limits.MAX_TAGS, "etiquetas")
    if "/>" in markup:
        markup = re.sub(r"<([a-zA-Z][\w:-]*+)(\s[^<>]*?)?/>", _with_end_tag, markup)
    _refuse_deep_nesting(markup)
    return LexborHTMLParser(markup)


def html_blocks(tree: LexborHTMLParser, report: Callable[[int], None] = lambda done: None) -> list[Block]:
    """The paragraphs of a page, with the ids that lie in each. `report` is told the characters read so far."""
    return _Walker(report).walk(tree.body) if tree.body else []


def _with_end_tag(tag: re.Match[str]) -> str:
    # In <a href=http://example.org/> the slash belongs to the address.
    if tag[1].lower() in _VOID or (tag[2] and tag[2][-1] not in "\"' \n"):
        return tag[0]
    return f"<{tag[1]}{tag[2] or ''}></{tag[1]}>"


def _refuse_deep_nesting(markup: str) -> None:
    """The parser's time grows with the square of the depth, so it is not given the chance."""
    outer = inner = 0
    for tag in re.finditer(r"<(/?)([a-zA-Z][\w:-]*)", markup):
        name, step = tag[2].lower(), -1 if tag[1] else 1
        if name in _CONTAINERS:
            outer = max(outer + step, 0)
        elif name in _SELF_ENDING:
            inner = 0
        elif name not in _VOID and name != "a":
            inner = max(inner + step, 0)
        limits.check_depth((outer + inner) // _ROUGH_MARGIN, limits.MAX_HTML_DEPTH)


@dataclass
class _Flow:
    """Finished blocks, and the paragraph being gathered with what must wait for its end."""

    done: list[Block] = field(default_factory=list)
    pieces: list[str] = field(default_factory=list)
    waiting: list[Block] = field(default_factory=list)
    anchors: list[str] = field(default_factory=list)
    marker: str = ""
    level: int = 0

    def end_paragraph(self) -> list[Block]:
        text = "".join(self.pieces).strip()
        if text or self.anchors:
            self.done.append(Block(self.marker + text if text else "", self.level, anchors=tuple(self.anchors)))
        if text:
            self.marker = ""
        self.done += self.waiting
        self.pieces, self.waiting, self.anchors = [], [], []
        return self.done

    def end_item(self) -> None:
        self.end_paragraph()
        self.marker = ""

    def end_heading(self) -> None:
        self.end_paragraph()
        self.level = 0


class _Walker:
    """Visits the tree without recursion. Entering an element may return what to do on leaving it."""

    def __init__(self, report: Callable[[int], None]) -> None:
        self._report = report
        self._flow = _Flow()
        self._rows: list[list[list[Block]]] = []
        # The style and next number of each open list; bullets have no style.
        self._lists: list[tuple[str, int]] = []

    def walk(self, root: LexborNode) -> list[Block]:
        open_elements: list[tuple[LexborNode, Callable[[], object] | None]] = []
        node = root.first_child
        characters = visited = 0
        while node is not None or open_elements:
            if node is None:
                node, leave = open_elements.pop()
                if leave:
                    leave()
            elif node.is_text_node:
                text = node.text_content or ""
                self._flow.pieces.append(text.translate(_WHITESPACE) if "\t" in text else text.replace("\n", " "))
                characters, visited = characters + len(text), visited + 1
                if visited % _NODES_A_REPORT == 0:
                    self._report(characters)
            elif node.is_element_node:
                tag, attributes = node.tag or "", node.attributes
                silent = is_silent(node, tag, attributes)
                if tag in _BLOCKS and not silent and not is_note(attributes):
                    self._flow.end_paragraph()
                if anchor := attributes.get("id") or (tag == "a" and attributes.get("name")):
                    self._flow.anchors.append(anchor)
                if not silent and not self._take_whole(node, tag, attributes):
                    open_elements.append((node, self._enter(tag, attributes)))
                    limits.check_depth(len(open_elements), limits.MAX_HTML_DEPTH)
                    node = node.first_child
                    continue
            node = node.next
        return self._flow.end_paragraph()

    def _take_whole(self, node: LexborNode, tag: str, attributes: Attributes) -> bool:
        """Read an element whose children need no visit."""
        flow = self._flow
        if tag == "br":
            flow.pieces.append("\n")
        elif tag == "pre":
            for line_break in node.css("br"):
                line_break.replace_with("\n")
            flow.done += plain_blocks(node.text())
        elif tag in ("img", "svg") or attributes.get("role") == "img":
            title = node.css_first("title, desc") if tag == "svg" else None
            self._picture(attributes.get("alt") or attributes.get("aria-label") or (title.text() if title else ""))
        elif tag == "sup" and node.css_first("a") is None:
            flow.pieces.append(blocks.raised("".join(flow.pieces[-3:]), node.text().translate(_WHITESPACE)))
        else:
            return False
        return True

    def _picture(self, description: str) -> None:
        # An ornate initial or an emoji is part of its sentence.
        if len(description.strip()) == 1:
            self._flow.pieces.append(description.strip())
        elif any(piece.strip() for piece in self._flow.pieces[-5:]):
            self._flow.waiting += blocks.picture(description)
        elif found := blocks.picture(description):
            self._flow.end_paragraph().extend(found)

    def _enter(self, tag: str, attributes: Attributes) -> Callable[[], object] | None:
        flow = self._flow
        if is_note(attributes):
            return self._apart(lambda found: flow.waiting.extend(blocks.note(found)))
        if tag in ("td", "th") and self._rows:
            return self._apart(self._rows[-1].append)
        if tag == "tr":
            self._rows.append([])
            return lambda: flow.end_paragraph().extend(blocks.table_row(self._rows.pop()))
        if tag in ("ul", "ol"):
            style = (attributes.get("type") or "1") if tag == "ol" else ""
            self._lists.append((style, blocks.whole_number(attributes.get("start"), 1)))
            return lambda: (self._lists.pop(), flow.end_paragraph())
        if tag == "li":
            flow.marker = self._next_marker(attributes)
            return flow.end_item
        if tag in _HEADINGS:
            flow.level = _HEADINGS[tag]
            return flow.end_heading
        if tag in ("button", "label"):
            return lambda: flow.pieces.append(" ")
        return flow.end_paragraph if tag in _BLOCKS else None

    def _apart(self, deliver: Callable[[list[Block]], None]) -> Callable[[], None]:
        """Gather an element's blocks on their own."""
        outer, self._flow = self._flow, _Flow()

        def leave() -> None:
            inner, self._flow = self._flow, outer
            deliver(inner.end_paragraph())

        return leave

    def _next_marker(self, attributes: Attributes) -> str:
        style, number = self._lists[-1] if self._lists else ("", 0)
        if not style:
            return blocks.BULLET + " "
        number = blocks.whole_number(attributes.get("value"), number)
        self._lists[-1] = (style, number + 1)
        return blocks.list_number(number, style) + ". "
