"""The paragraphs that readers find, and the wording that all formats share for notes, pictures, lists and tables."""

import re
from collections.abc import Iterable
from typing import NamedTuple

BULLET = "•"
# A row longer than this is a page laid out with a table, and keeps its paragraphs.
_LONGEST_ROW = 1000
_SUPERSCRIPTS = str.maketrans("0123456789-−+", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻⁺")
_NO_DESCRIPTION = (
    r"(?i)\W*|(?:\S*[/\\])?[\w %().-]+\.(?:png|jpe?g|gif|svg|webp|bmp|tiff?|[ew]mf)"
    r"|(?:image[n]?|img|picture|foto|cover|gráfico)[ _-]?\d*"
)
_ROMAN = tuple(
    zip(
        (1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1),
        re.findall(r"\w+", "M CM D CD C XC L XL X IX V IV I"),
        strict=True,
    )
)


class Block(NamedTuple):
    """A paragraph. `level` is above 0 for a heading; an `aside` stands outside the flow; `anchors` are link targets."""

    text: str
    level: int = 0
    aside: bool = False
    anchors: tuple[str, ...] = ()


def note(blocks: Iterable[Block]) -> list[Block]:
    """A footnote, to be read after the paragraph that calls it."""
    text = " ".join(block.text for block in blocks).strip()
    return [Block(f"Nota: {text}", aside=True)] if text else []


def picture(description: str | None) -> list[Block]:
    """A picture's description, unless it is only a file's name or a placeholder."""
    text = " ".join((description or "").split())
    return [] if len(text) < 300 and re.fullmatch(_NO_DESCRIPTION, text) else [Block(f"Imagen: {text}", aside=True)]


def table_row(cells: Iterable[list[Block]]) -> list[Block]:
    """A row as one paragraph, with a short pause between its cells."""
    cells = list(cells)
    blocks = [block for cell in cells for block in cell]
    flow = [block for block in blocks if not block.aside]
    texts = [text for cell in cells if (text := "\n".join(b.text for b in cell if not b.aside).strip())]
    if len(texts) < 2 or any(block.level for block in flow) or sum(map(len, texts)) > _LONGEST_ROW:
        return blocks
    anchors = tuple(anchor for block in flow for anchor in block.anchors)
    return [Block(join_cells(texts), anchors=anchors), *(block for block in blocks if block.aside)]


def join_cells(texts: list[str]) -> str:
    """Cells parted by semicolons, where they do not already end in a sign."""
    return " ".join([*(text if text[-1] in ".:;,?!…" else text + ";" for text in texts[:-1]), texts[-1]])


def raised(before: str, text: str) -> str:
    """Superscript as plain text: an exponent or an ordinal is kept, and a call to a note is dropped."""
    core = text.strip()
    if core in ("o", "a") and re.search(r"(?:\d|\b[nNMD])\.?\Z", before[-3:]):
        return text.replace(core, "º" if core == "o" else "ª")
    if re.fullmatch(r"[-−+]?\d+", core) and re.search(r"(?:\d|\b(?:[^\W\d]|[kcdmh]m))\Z", before[-4:]):
        return text.translate(_SUPERSCRIPTS)
    if re.fullmatch(r"[\[(]?(?:\d{1,3}(?:[,–-] ?\d{1,3})*|[*†‡]+)[\])]?", core) and before.strip():
        return " " if text[-1].isspace() else ""
    return text


def list_number(value: int, style: str) -> str:
    """A list's counter in the style "1", "a", "A", "i" or "I"."""
    if style in ("a", "A") and 0 < value <= 26 * 4:
        return chr(ord(style) + (value - 1) % 26) * ((value - 1) // 26 + 1)
    if style in ("i", "I") and 0 < value < 4000:
        numeral = ""
        for worth, letters in _ROMAN:
            count, value = divmod(value, worth)
            numeral += letters * count
        return numeral if style == "I" else numeral.lower()
    return str(value)


def whole_number(written: str | None, default: int) -> int:
    """An attribute's value as a number, or the default if it is missing or absurd."""
    return int(written) if written and re.fullmatch(r"\s*-?[0-9]{1,9}\s*", written) else default
