"""Rich Text Format.

striprtf knows which groups are not text and what each control word prints. Its own loop loses headings, notes and
cells, and reads out the address of every link, so the loop is ours.
"""

import re
from dataclasses import dataclass, field, replace

from striprtf.striprtf import charset_map, destinations, specialchars

from reader_app.documents import blocks, limits
from reader_app.documents.assembly import assemble
from reader_app.documents.blocks import Block
from reader_app.documents.decoding import decode_text
from reader_app.documents.errors import DocumentError
from reader_app.documents.model import Document, Progress

_TOKEN = re.compile(
    rb"\\(?P<word>[a-zA-Z]{1,32})(?P<number>-?\d{1,10})? ?|(?P<hex>(?:\\'[0-9a-fA-F]{2})++)|\\(?P<symbol>.)"
    rb"|(?P<brace>[{}])|(?P<text>[^\\{}\r\n]+)",
    re.DOTALL,
)
# Groups that are gathered on their own, and groups that striprtf skips although they hold the text.
_APART = {"footnote", "title", "listtext", "pntext", "shptxt"}
_TRANSPARENT = {"field", "fldrslt", "shp", "shpinst", "nesttableprops"}
_ENDS_PARAGRAPH = {"par", "sect", "page", "\n", "\r"}
_CODE_PAGES = {"mac": "mac-roman", "pc": "cp437", "pca": "cp850"}
_BODY_LEVEL = 9
_TOKENS_A_REPORT = 50_000


@dataclass
class _Flow:
    done: list[Block] = field(default_factory=list)
    pieces: list[str] = field(default_factory=list)
    waiting: list[Block] = field(default_factory=list)
    cells: list[list[Block]] = field(default_factory=list)
    cell: list[Block] = field(default_factory=list)

    def end_paragraph(self, level: int = 0, in_table: bool = False) -> list[Block]:
        # \u gives an emoji as two halves.
        text = "".join(self.pieces).encode("utf-16", "surrogatepass").decode("utf-16", "ignore")
        (self.cell if in_table else self.done).extend([Block(text, level), *self.waiting])
        self.pieces, self.waiting = [], []
        return self.done

    def end_row(self) -> None:
        self.done += blocks.table_row([*self.cells, self.cell])
        self.cells, self.cell = [], []


@dataclass
class _Group:
    """The state that a closing brace restores."""

    flow: _Flow
    destination: str = ""
    skipped: bool = False
    hidden: bool = False
    deleted: bool = False
    raised: bool = False
    in_table: bool = False
    level: int = 0
    font: int = 0
    fallback_length: int = 1


def read(data: bytes, progress: Progress) -> Document:
    """Read the body. Headers, footers and comments are left out."""
    if not data.lstrip().startswith(b"{\\rtf"):  # Saved again by a text editor, with a mark or as UTF-16.
        data = decode_text(data).encode()
    return _Reader(data).read(progress)


class _Reader:
    def __init__(self, data: bytes) -> None:
        self._data, self._position = data, 0
        self._groups = [_Group(_Flow())]
        self._title = ""
        self._code_page = "cp1252"
        self._font_pages: dict[int, str] = {}
        self._to_skip = 0
        self._starred = False
        self._heading_styles = {
            int(style): int(level)
            for style, level in re.findall(rb"(?i)\{\\s(\d{1,5})\\[^{};]{0,999}?heading ([1-9]);", data[: 1 << 20])
        }

    def read(self, progress: Progress) -> Document:
        count = 0
        while token := _TOKEN.search(self._data, self._position):
            self._position, count = token.end(), count + 1
            if count % _TOKENS_A_REPORT == 0:
                progress(self._position, len(self._data))
            if token["brace"] == b"}" and len(self._groups) == 2:
                last = self._groups[-1]
                last.flow.end_row()
                return assemble(last.flow.end_paragraph(last.level), self._title)
            self._take(token)
        raise DocumentError("damaged")

    def _take(self, token: re.Match[bytes]) -> None:
        group = self._groups[-1]
        if token["brace"] == b"{":
            self._groups.append(replace(group, destination=""))
            limits.check_depth(len(self._groups) - 1)
            self._to_skip = 0
        elif token["brace"]:
            self._close(self._groups.pop())
        elif token["symbol"] == b"*":
            self._starred = True
        elif name := token["word"] or token["symbol"]:
            self._control(group, name.decode("latin-1"), int(token["number"]) if token["number"] else None)
        elif not group.skipped:
            raw = token["text"] or bytes.fromhex(token["hex"].replace(b"\\'", b"").decode())
            raw, self._to_skip = raw[self._to_skip :], max(self._to_skip - len(raw), 0)
            self._write(self._decode(raw, group) if token["hex"] else decode_text(raw, self._code_page))

    def _decode(self, raw: bytes, group: _Group) -> str:
        try:
            return raw.decode(self._font_pages.get(group.font, self._code_page), "replace")
        except LookupError:
            return raw.decode("cp1252", "replace")

    def _control(self, group: _Group, word: str, number: int | None) -> None:
        starred, self._starred = self._starred, False
        if word == "bin":
            self._position += max(number or 0, 0)
        elif word == "f":
            group.font = number or 0
        elif word == "fcharset" and number not in (0, 1, 2) and number in charset_map:
            self._font_pages[group.font] = charset_map[number]
        elif word in _APART and (not group.skipped or word == "title"):
            group.destination, group.flow, group.skipped, group.raised = word, _Flow(), False, False
            group.in_table = False
        elif word not in _TRANSPARENT and (starred or word in destinations):
            group.skipped = True
        elif not group.skipped and not self._format(group, word, number):
            self._print(group, word, number)

    def _format(self, group: _Group, word: str, number: int | None) -> bool:
        if word == "pard":
            group.level, group.in_table = 0, False
        elif word == "plain":
            group.hidden = group.deleted = group.raised = False
        elif word == "s":
            group.level = self._heading_styles.get(number or 0, 0)
        elif word == "outlinelevel":
            group.level = (number or 0) + 1 if 0 <= (number or 0) < _BODY_LEVEL else 0
        elif word == "intbl":
            group.in_table = True
        elif word == "v":
            group.hidden = number != 0
        elif word == "deleted":
            group.deleted = number != 0
        elif word in ("super", "sub", "nosupersub"):
            group.raised = word == "super"
        elif word == "uc":
            group.fallback_length = max(number or 0, 0)
        elif word == "ansicpg" or word in _CODE_PAGES:
            self._code_page = _CODE_PAGES.get(word, "mac-roman" if number == 10000 else f"cp{number}")
        else:
            return False
        return True

    def _print(self, group: _Group, word: str, number: int | None) -> None:
        flow = group.flow
        if word == "u" and number is not None:
            self._write(chr(number % 0x10000))
            self._to_skip = group.fallback_length
        elif word in _ENDS_PARAGRAPH or word == "nestcell":
            flow.end_paragraph(group.level, group.in_table)
        elif word == "cell":
            flow.end_paragraph(group.level, in_table=True)
            flow.cells.append(flow.cell)
            flow.cell = []
        elif word == "row":
            flow.end_row()
        elif word in specialchars:
            self._write(specialchars[word])

    def _write(self, text: str) -> None:
        group = self._groups[-1]
        if text and not (group.hidden or group.deleted):
            pieces = group.flow.pieces
            pieces.append(blocks.raised("".join(pieces[-4:]), text) if group.raised else text)

    def _close(self, group: _Group) -> None:
        self._to_skip = 0
        if not group.destination:
            return
        found, outer = group.flow.end_paragraph(), self._groups[-1].flow
        text = " ".join(block.text for block in found).strip()
        if group.destination == "footnote":
            outer.waiting += blocks.note(found)
        elif group.destination == "shptxt":
            outer.waiting += (block._replace(aside=True) for block in found)
        elif group.destination == "title":
            self._title = text
        elif text:
            outer.pieces.append((text if re.search(r"\d|\w[.)]|[IVX]", text) else blocks.BULLET) + " ")
