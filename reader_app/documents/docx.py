"""Word's DOCX. The XML is walked directly, for python-docx shows neither notes, list numbers nor text boxes."""

from collections import defaultdict
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from reader_app.documents import blocks
from reader_app.documents.archive import Archive, resolve
from reader_app.documents.assembly import assemble
from reader_app.documents.blocks import Block, whole_number
from reader_app.documents.model import Document, Progress
from reader_app.documents.numbering import Counters, Level

# Properties, deleted text, and the second copy of a drawing that is kept for older programs.
_SILENT = {"pPr", "rPr", "sdtPr", "del", "moveFrom", "Fallback", "rt"}
_CHARACTERS = {"tab": " ", "ptab": " ", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
_NUMBER_STYLES = {"lowerLetter": "a", "upperLetter": "A", "lowerRoman": "i", "upperRoman": "I"}
# Outline levels run from 0 to 8, and 9 is body text.
_BODY_LEVEL = 9
# Styles are based on one another, in a damaged file in a circle.
_LONGEST_STYLE_CHAIN = 20


def read(data: bytes, progress: Progress) -> Document:
    """Read the body. Headers, footers and comments are left out."""
    archive = Archive(data)
    links = archive.optional_xml("_rels/.rels")
    main = next((link.get("Target", "") for link in links if link.get("Type", "").endswith("/officeDocument")), "")
    progress(0, 1)
    body = archive.xml(resolve("", main or "word/document.xml")).findall("body/*")
    reader = _Reader(archive)
    found: list[Block] = []
    for index, element in enumerate(body):
        if index % 200 == 0:
            progress(index, len(body))
        found += reader.blocks(element)
    return assemble(found, archive.optional_xml("docProps/core.xml").findtext("title") or reader.title)


def _value(element: Element, path: str) -> str | None:
    found = element.find(path)
    return None if found is None else found.get("val", "true")


class _Reader:
    def __init__(self, archive: Archive) -> None:
        self.title = ""
        self._styles = {style.get("styleId"): style for style in archive.optional_xml("word/styles.xml").iter("style")}
        self._notes = {
            (f"{kind}Reference", note.get("id")): note
            for kind in ("footnote", "endnote")
            for note in archive.optional_xml(f"word/{kind}s.xml")
        }
        numbering = archive.optional_xml("word/numbering.xml")
        self._templates = {template.get("abstractNumId"): template for template in numbering.iter("abstractNum")}
        self._lists = {instance.get("numId"): instance for instance in numbering.iter("num")}
        self._counters: defaultdict[str | None, Counters] = defaultdict(Counters)
        self._started: set[tuple[str | None, int]] = set()
        self._in_note = False

    def blocks(self, element: Element) -> Iterator[Block]:
        if element.tag == "p":
            yield from self._paragraph(element)
        elif element.tag == "tr":
            yield from blocks.table_row(list(self.blocks(cell)) for cell in element)
        elif element.tag not in _SILENT:
            for child in element:
                yield from self.blocks(child)

    def _paragraph(self, paragraph: Element) -> list[Block]:
        pieces: list[str] = []
        after: list[Block] = []
        self._gather(paragraph, pieces, after)
        text = "".join(pieces).strip()
        chain = self._style_chain(paragraph, "pPr/pStyle")
        marker = self._marker(chain)
        if not text:
            return after
        name = next(filter(None, (_value(style, "name") for style in chain)), _value(paragraph, "pPr/pStyle") or "")
        if name.lower() == "title":
            self.title = self.title or text
        named = whole_number(name[7:], 0) - 1 if name.lower().startswith("heading") else -1
        outline = whole_number(_inherited(chain, "pPr/outlineLvl"), named)
        return [Block(marker + text, outline + 1 if 0 <= outline < _BODY_LEVEL else 0), *after]

    def _gather(self, parent: Element, pieces: list[str], after: list[Block]) -> None:
        for child in parent:
            if child.tag == "t":
                pieces.append((child.text or "").replace("\n", " "))
            elif child.tag in _CHARACTERS:
                pieces.append(_CHARACTERS[child.tag])
            elif child.tag == "r":
                self._run(child, pieces, after)
            elif child.tag in ("footnoteReference", "endnoteReference"):
                after += self._note(child)
            elif child.tag == "docPr":
                after += blocks.picture(child.get("descr") or child.get("title"))
            elif child.tag == "txbxContent":
                after += (block._replace(aside=True) for block in self.blocks(child))
            elif child.tag not in _SILENT:
                self._gather(child, pieces, after)

    def _run(self, run: Element, pieces: list[str], after: list[Block]) -> None:
        chain = self._style_chain(run, "rPr/rStyle")
        if _inherited(chain, "rPr/vanish") in ("true", "1", "on"):
            return
        own: list[str] = []
        self._gather(run, own, after)
        text = "".join(own)
        if text and _inherited(chain, "rPr/vertAlign") == "superscript":
            text = blocks.raised("".join(pieces[-3:]), text)
        pieces.append(text)

    def _note(self, reference: Element) -> list[Block]:
        note = self._notes.pop((reference.tag, reference.get("id")), None)
        if note is None or self._in_note:
            return []
        self._in_note = True
        found = blocks.note(self.blocks(note))
        self._in_note = False
        return found

    def _style_chain(self, element: Element, path: str) -> list[Element]:
        """The element, its style, and the styles that that one is based on."""
        chain, name = [element], _value(element, path)
        while name and name in self._styles and len(chain) < _LONGEST_STYLE_CHAIN:
            chain.append(self._styles[name])
            name = _value(chain[-1], "basedOn")
        return chain

    def _marker(self, chain: list[Element]) -> str:
        list_id = _inherited(chain, "pPr/numPr/numId")
        if list_id is None or (instance := self._lists.get(list_id)) is None:
            return ""
        depth = whole_number(_inherited(chain, "pPr/numPr/ilvl"), 0)
        template_id = _value(instance, "abstractNumId")
        definitions = [*self._templates.get(template_id, instance).iter("lvl"), *instance.iter("lvl")]
        levels = {whole_number(level.get("ilvl"), 0): _level(level) for level in definitions}
        # Lists of one template count on from each other, unless one says where it starts.
        restart = None
        if (list_id, depth) not in self._started:
            self._started.add((list_id, depth))
            override = _value(instance, f"lvlOverride[@ilvl='{depth}']/startOverride")
            restart = None if override is None else whole_number(override, 1)
        return self._counters[template_id].advance(levels, depth, restart)


def _inherited(chain: list[Element], path: str) -> str | None:
    return next((value for element in chain if (value := _value(element, path)) is not None), None)


def _level(definition: Element) -> Level:
    style, pattern = _value(definition, "numFmt") or "decimal", _value(definition, "lvlText") or ""
    if style == "bullet":
        return Level() if pattern.strip() else Level("")
    start = whole_number(_value(definition, "start"), 1)
    return Level("" if style == "none" else pattern, _NUMBER_STYLES.get(style, "1"), start)
