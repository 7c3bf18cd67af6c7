"""Which parts of a web page are not its text."""

import re
from collections.abc import Mapping

from selectolax.lexbor import LexborNode

Attributes = Mapping[str, str | None]

_SILENT_TAGS = {
    *("head", "title", "script", "style", "template", "noscript", "noframes", "nav", "menu", "dialog"),
    *("select", "datalist", "textarea", "iframe", "audio", "video", "canvas", "map", "rt", "rp", "del"),
    *("annotation", "annotation-xml"),
}
_SILENT_ROLES = {
    *("navigation", "menu", "menubar", "toolbar", "search", "landmarks", "page-list"),
    *("pagebreak", "noteref", "backlink"),
}
_SILENT_CLASSES = {"pagenum", "pageno", "x-ebookmaker-pageno", "mw-editsection", "headerlink", "skip-link"}
_NOTE_TARGET = re.compile(r"(?i)#.*(?:fn|ftn|not[ae])")
_NOTE_ROLES = {"footnote", "endnote", "rearnote", "sidenote"}
_HIDDEN_STYLE = re.compile(r"(?i)(?<![\w-])(?:display\s*:\s*none|visibility\s*:\s*hidden)")
_MENU_NAME = re.compile(r"(?i)(?<![a-z])(?:men[uú]|nav(?:bar|igation|egaci[oó]n)?|breadcrumbs?|sidebar|share)(?![a-z])")
_MARGINS = {"header", "footer", "aside"}
_NOTE_CALL = re.compile(r"\[\w{1,3}\]|\(\d{1,3}\)|[*†‡↩↑\ufe0e]+")
# A menu is mostly links; a restaurant's "menu" is not.
_LINK_SHARE = 0.6
_LONGEST_MENU = 20_000


def is_silent(node: LexborNode, tag: str, attributes: Attributes) -> bool:
    """Whether the element is code, hidden, a menu, a page number or a call to a note."""
    if tag in _SILENT_TAGS or (tag in _MARGINS and _is_menu(node)):
        return True
    if tag in ("ul", "div", "p") and node.parent and node.parent.tag in _MARGINS and _is_menu(node):
        return True
    if not attributes or tag in ("html", "body"):
        return False
    if "hidden" in attributes and attributes["hidden"] != "until-found":
        return True
    if _HIDDEN_STYLE.search(attributes.get("style") or ""):
        return True
    # A page that is saved with its cookie notice open has the whole article marked so.
    if attributes.get("aria-hidden") == "true" and node.css_first("main, article, h1") is None:
        return True
    # How LibreOffice saves a running head and a page number.
    if tag == "div" and attributes.get("title") in ("header", "footer"):
        return True
    classes = attributes.get("class") or ""
    if _roles(attributes) & _SILENT_ROLES or _SILENT_CLASSES.intersection(classes.split()):
        return True
    if tag == "a" and "#" in (attributes.get("href") or ""):
        text = node.text(strip=True)
        return bool(_NOTE_CALL.fullmatch(text) or (len(text) <= 4 and _calls_note(node, text)))
    return bool(_MENU_NAME.search(f"{classes} {attributes.get('id')}")) and _is_menu(node)


def is_note(attributes: Attributes) -> bool:
    """Whether the element is the body of a note."""
    return bool(attributes) and bool(_NOTE_ROLES & {*_roles(attributes), *(attributes.get("class") or "").split()})


def _roles(attributes: Attributes) -> set[str]:
    return set(f"{attributes.get('role') or ''} {attributes.get('epub:type') or ''}".replace("doc-", "").split())


def _calls_note(link: LexborNode, text: str) -> bool:
    if text.isdigit() and _NOTE_TARGET.search(link.attributes["href"] or ""):
        return True
    return any(node is not None and node.tag == "sup" for node in (link.parent, link.first_child))


def _is_menu(node: LexborNode) -> bool:
    length = len(node.text(strip=True))
    if length > _LONGEST_MENU or node.css_first("h1, h2") is not None:
        return False
    return sum(len(link.text(strip=True)) for link in node.css("a[href]")) > _LINK_SHARE * length
