"""Markdown: CommonMark with tables, footnotes and front matter, read by way of HTML."""

import re

from markdown_it import MarkdownIt

from reader_app.documents.decoding import decode_text
from reader_app.documents.html import read_markup
from reader_app.documents.limits import MAX_DEPTH, check_depth
from reader_app.documents.model import Document, Progress

_FRONT_MATTER = re.compile(r"\s*---[ \t]*\n([\w-]+:.*?)\n(?:---|\.\.\.)[ \t]*(?:\n|\Z)", re.DOTALL)
_NOTE = re.compile(r"^\[\^([^\]\s]{1,50})\]:(.*(?:\n(?!\[\^|#)[ \t]*\S.*)*)", re.MULTILINE)
_NOTE_CALL = re.compile(r"\[\^([^\]\s]{1,50})\]")


def read(data: bytes, progress: Progress) -> Document:
    """Read a Markdown file."""
    text = re.sub(r"\r\n?", "\n", decode_text(data))
    title = ""
    if front := _FRONT_MATTER.match(text):
        named = re.search(r"(?m)^title:(.*)", front[1])
        title, text = named[1].strip(" \t\"'") if named else "", text[front.end() :]
    # The parser drops in silence what lies deeper than its own limit, so ours is the lower.
    parser = MarkdownIt("commonmark", {"maxNesting": MAX_DEPTH + 5}).enable(["table", "strikethrough"])
    progress(0, 1)
    references: dict[str, object] = {}
    tokens = parser.parse(_with_notes_inline(text), references)
    check_depth(max((token.level for token in tokens), default=0))
    return read_markup(parser.renderer.render(tokens, parser.options, references), progress, title)


def _with_notes_inline(text: str) -> str:
    """Move each note to its first call, marked as the HTML reader knows notes. One that nothing calls stays put."""
    called = set(_NOTE_CALL.findall(_NOTE.sub("", text)))
    notes = {name: " ".join(body.split()) for name, body in _NOTE.findall(text)}
    text = _NOTE.sub(lambda note: "" if note[1] in called else f"\n{note[2].strip()}\n", text)

    def inline(call: re.Match[str]) -> str:
        if call[1] not in notes:
            return call[0]
        body, notes[call[1]] = notes[call[1]], ""
        return f'<span role="doc-footnote">{body}</span>'

    return _NOTE_CALL.sub(inline, text)
