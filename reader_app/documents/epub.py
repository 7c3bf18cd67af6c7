"""EPUB 2 and 3: the chapters in the order of the spine, and the book's own table of contents."""

from collections.abc import Iterator
from urllib.parse import unquote
from xml.etree.ElementTree import Element

from reader_app.documents.archive import Archive, resolve
from reader_app.documents.assembly import Entry, assemble
from reader_app.documents.blocks import Block
from reader_app.documents.errors import DocumentError
from reader_app.documents.html import decode_html, html_blocks, parse_html
from reader_app.documents.limits import MAX_MARKUP_BYTES, check_size
from reader_app.documents.model import Document, Progress


def read(data: bytes, progress: Progress) -> Document:
    """Read a book."""
    archive = Archive(data)
    rootfile = archive.xml("META-INF/container.xml").find(".//rootfile")
    if rootfile is None:
        raise DocumentError("damaged", "META-INF/container.xml")
    package_name = resolve("", rootfile.get("full-path", ""))
    package = archive.xml(package_name)
    members = {item: resolve(package_name, item.get("href", "")) for item in package.iter("item")}
    chapters = _spine(archive, package, members)
    # Fonts are often encrypted too, in books that are not protected.
    locked = archive.optional_xml("META-INF/encryption.xml").iter("CipherReference")
    if {resolve("", reference.get("URI", "")) for reference in locked}.intersection(chapters):
        raise DocumentError("protected")
    check_size(sum(map(archive.size, chapters)), MAX_MARKUP_BYTES, "MB")
    title = package.findtext("metadata//title") or ""
    # What converters write when they have no title.
    title = "" if title.strip().lower() in ("unknown", "unknown title", "untitled", "desconocido") else title
    return assemble(_blocks(archive, chapters, progress), title, _contents(archive, members))


def _spine(archive: Archive, package: Element, members: dict[Element, str]) -> list[str]:
    """The chapters' members. Those outside the flow (notes, answers) go last, and may be missing."""
    items = {item.get("id"): item for item in members}
    linear, extra = [], []
    for reference in package.iter("itemref"):
        item = items.get(reference.get("idref"))
        if item is None or item.get("media-type", "").startswith("image/"):
            continue
        if reference.get("linear") != "no":
            linear.append(members[item])
        elif members[item] in archive:
            extra.append(members[item])
    if not linear and not extra:
        raise DocumentError("damaged")
    return list(dict.fromkeys(linear + extra))


def _blocks(archive: Archive, chapters: list[str], progress: Progress) -> Iterator[Block]:
    done, total = 0, sum(map(archive.size, chapters))
    for name in chapters:
        progress(done, total)
        yield Block("", anchors=(name,))
        for block in html_blocks(parse_html(decode_html(archive.read(name)))):
            yield block._replace(anchors=tuple(f"{name}#{id_}" for id_ in block.anchors)) if block.anchors else block
        done += archive.size(name)


def _contents(archive: Archive, members: dict[Element, str]) -> list[Entry]:
    """EPUB 3's navigation page, or EPUB 2's NCX. A book whose contents are damaged can still be read."""
    pages = [name for item, name in members.items() if "nav" in item.get("properties", "").split()]
    maps = [name for item, name in members.items() if "dtbncx" in item.get("media-type", "") or name.endswith(".ncx")]
    for name in pages + maps:
        try:
            entries = _page_entries(archive, name) if name in pages else list(_map_entries(archive.xml(name), name, 1))
        except DocumentError as error:
            if error.kind != "damaged":
                raise
        else:
            if entries:
                return entries
    return []


def _page_entries(archive: Archive, name: str) -> list[Entry]:
    lists = parse_html(decode_html(archive.read(name))).css("nav")
    contents = [nav for nav in lists if "toc" in (nav.attributes.get("epub:type") or "")] or lists
    entries = []
    for link in contents[0].css("a[href]") if contents else []:
        level, ancestor = 0, link.parent
        while ancestor is not None:
            level, ancestor = level + (ancestor.tag == "li"), ancestor.parent
        entries.append(_entry(name, link.attributes["href"] or "", max(level, 1), link.text()))
    return entries


def _map_entries(parent: Element, name: str, level: int) -> Iterator[Entry]:
    for point in parent.findall("navMap/navPoint") or parent.findall("navPoint"):
        if (content := point.find("content")) is not None:
            yield _entry(name, content.get("src", ""), level, point.findtext("navLabel/text") or "")
        yield from _map_entries(point, name, level + 1)


def _entry(base: str, link: str, level: int, title: str) -> Entry:
    member = resolve(base, link)
    return Entry((f"{member}#{unquote(link.partition('#')[2])}", member), level, title)
