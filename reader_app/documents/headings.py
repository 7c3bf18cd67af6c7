"""Chapters in a text that does not mark them."""

import re

from reader_app.documents.model import Heading

_LONGEST_HEADING = 200
_LONGEST_SUBTITLE = 70
_ORDINAL = r"(?:primer|segund|tercer|cuart|quint|sext|séptim|octav|noven|décim|últim|únic)[oa]?"
_CARDINAL = r"(?:uno|dos|tres|cuatro|cinco|seis|siete|ocho|nueve|diez|once|doce|trece|catorce|quince|dieci\w+|veint\w+)"
_NUMBER = rf"(?:\d+|(?-i:[IVXLC]+)|{_ORDINAL}|{_CARDINAL})"
# What follows the number is nothing or a title, never the rest of a sentence.
_THEN = r"(?:\W*\Z|\s*[.:\n—–-]|\s+(?-i:[A-ZÁÉÍÓÚÑ¿¡«]))"
_PART = rf"(?i)(?:(?:parte|libro|tomo|acto|título) {_NUMBER}|{_ORDINAL} parte){_THEN}"
_CHAPTER = (
    rf"(?i)(?:(?:cap[ií]tulo|tema|lección|unidad|canto|escena|tratado|jornada) {_NUMBER}{_THEN}"
    r"|(?:prólogo|prefacio|introducción|epílogo|conclusi(?:ón|ones)|apéndice)\W*\Z)"
)
_NUMERAL = r"[-—–. ]*[IVXLC]{1,8}[-—–. ]*"


def names_a_chapter(text: str) -> bool:
    """Whether a line is like "Capítulo 3" or "Segunda parte"."""
    return bool(re.match(_CHAPTER, text) or re.match(_PART, text))


def guess_headings(paragraphs: list[str], starts: list[int]) -> list[Heading]:
    """Paragraphs that name a part or a chapter; failing those, short ones in capitals."""
    short = [(index, text) for index, text in enumerate(paragraphs) if len(text) <= _LONGEST_HEADING]
    found = [(i, text) for i, text in short if names_a_chapter(text) or re.fullmatch(_NUMERAL, text)]
    if not found:
        capitals = [(i, text) for i, text in short if text.isupper() and _is_subtitle(text) and len(text) > 3]
        found = capitals if 2 <= len(capitals) <= len(paragraphs) / 2 else []
    has_parts = any(re.match(_PART, text) for _, text in found)
    taken = {index for index, _ in found}
    headings = []
    for index, text in found:
        level = 2 if has_parts and not re.match(_PART, text) else 1
        following = paragraphs[index + 1] if index + 1 < len(paragraphs) and index + 1 not in taken else ""
        is_bare = len(text.split()) <= 2 and (names_a_chapter(text) or re.fullmatch(_NUMERAL, text))
        title = f"{text} {following}" if is_bare and _is_subtitle(following) else text
        headings.append(Heading(starts[index], level, " ".join(title.split())))
    return headings


def _is_subtitle(text: str) -> bool:
    return 0 < len(text) <= _LONGEST_SUBTITLE and "\n" not in text and text[-1].isalnum() and text[0].isalnum()
