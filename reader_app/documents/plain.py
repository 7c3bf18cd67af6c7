"""Plain text. Hard-wrapped lines are joined; verse and lists are not."""

import re
from collections.abc import Iterator
from itertools import groupby, pairwise

from reader_app.documents import lines as shape
from reader_app.documents.assembly import assemble, composed
from reader_app.documents.blocks import Block
from reader_app.documents.decoding import decode_text
from reader_app.documents.headings import names_a_chapter
from reader_app.documents.limits import MAX_CHARACTERS, check_size
from reader_app.documents.model import Document, Progress

# The longest common verse, the alexandrine, stays under this many characters.
_PROSE_WIDTH = 58
# People and proportional fonts wrap unevenly: a line that reaches this share of the width is full.
_FULL_SHARE = 0.8
# In narrow text, this share of lines must have had no room for the next word, or it is verse.
_WRAPPED_SHARE = 0.9
_RULE = re.compile(r"\s*([-=_*~])(?: ?\1){2,}\s*")


def read(data: bytes, progress: Progress) -> Document:
    """Read a text file."""
    return read_plain(decode_text(data), progress)


def read_plain(text: str, progress: Progress | None = None) -> Document:
    """Lay out plain text, from a file or from the clipboard."""
    check_size(len(text), MAX_CHARACTERS, "caracteres")
    return assemble(plain_blocks(text, progress))


def plain_blocks(text: str, progress: Progress | None = None) -> Iterator[Block]:
    """The paragraphs of plain text."""
    groups = _groups(text)
    width = _wrap_width([pair for group in groups for pair in pairwise(group)])
    compounds = shape.find_compounds(text) if width else set()
    for index, group in enumerate(groups):
        if progress and index % 500 == 0:
            progress(index, len(groups))
        yield Block(_unwrap(group, width, compounds))


def _groups(text: str) -> list[list[str]]:
    """The runs of lines between blank lines."""
    # Widths are counted in letters, and a transfer in text mode leaves CR CR LF.
    text = composed(text).replace("\r\r\n", "\n").replace("\u2029", "\n\n")
    lines = ["" if _RULE.fullmatch(line) else line.rstrip() for line in text.splitlines()]
    if _is_double_spaced(lines):
        lines = [line for before, line in pairwise(["", *lines]) if line or not before]
    return [list(group) for filled, group in groupby(lines, bool) if filled]


def _is_double_spaced(lines: list[str]) -> bool:
    if any(line and following for line, following in pairwise(lines)):
        return False
    pairs = list(pairwise(filter(None, lines)))
    return sum(len(line) > _PROSE_WIDTH * _FULL_SHARE and _runs_on(line, following) for line, following in pairs) > max(
        1, len(pairs) / 3
    )


def _runs_on(line: str, following: str) -> bool:
    return not shape.ends_sentence(line) and shape.starts_lower(following)


def _reach(line: str, following: str) -> int:
    """How long the line would be with the next word on it."""
    return len(line) + 1 + len(following.split(None, 1)[0])


def _wrap_width(pairs: list[tuple[str, str]]) -> int:
    """The column at which these pairs of lines were wrapped, or 0 if they were not."""
    broken = [pair for pair in pairs if _runs_on(*pair)]
    if not broken:
        return 0
    lengths = sorted(len(line) for line, _ in broken)
    width = lengths[len(lengths) * 19 // 20]
    if width >= _PROSE_WIDTH:
        return width
    full = sum(_reach(*pair) > width for pair in broken)
    # Verse ends its lines at commas and at words that carry weight; a wrap falls anywhere.
    dangling = any(re.search(r"\b(?:de|del|el|la|los|las|y|en|que|un|una|con|por|a|al|su|se)\Z", a) for a, _ in broken)
    return width if full >= _WRAPPED_SHARE * len(broken) and (dangling or len(broken) >= 6) else 0


def _unwrap(group: list[str], width: int, compounds: set[str]) -> str:
    if len(group) == 1:
        return group[0]
    if max(map(len, group)) < width * _FULL_SHARE or not width:
        width = _wrap_width(list(pairwise(group))) or width
    pieces: list[str] = []
    run = [group[0].strip()]
    for line, following in pairwise(group):
        if not _is_wrapped(line, following, width, run[0]):
            joined = shape.join_lines(run, compounds)
            is_paragraph = len(joined) > _PROSE_WIDTH and shape.ends_sentence(joined)
            is_title = not pieces and names_a_chapter(joined) and len(following) > _PROSE_WIDTH
            pieces += [joined, "\n\n" if is_paragraph or is_title or names_a_chapter(following) else "\n"]
            run = []
        run.append(following.strip())
    return "".join([*pieces, shape.join_lines(run, compounds)])


def _is_wrapped(line: str, following: str, width: int, first: str) -> bool:
    """Whether `following` continues `line`, in a paragraph that began with `first`."""
    if shape.starts_bulleted(following) or "\t" in line.strip() or "\t" in following.strip():
        return False
    in_list = shape.starts_numbered(first) or shape.starts_bulleted(first)
    if shape.starts_numbered(following) and (in_list or shape.ends_sentence(line)):
        return False
    if shape.starts_lower(following) and (
        shape.ends_in_hyphen(line) or (len(line) >= _PROSE_WIDTH and not shape.ends_sentence(line))
    ):
        return True
    if not width or len(line) > width / _FULL_SHARE:
        return False
    if not shape.ends_sentence(line):
        return _reach(line, following) > width * _FULL_SHARE
    is_indented = len(following) - len(following.lstrip()) > len(line) - len(line.lstrip()) and not in_list
    return _reach(line, following) > width - 2 and not (is_indented or shape.opens_speech(following))
