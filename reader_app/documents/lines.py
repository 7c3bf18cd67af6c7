"""What the ends of two lines say about whether they are one sentence, or one word."""

import re
from collections.abc import Container
from itertools import pairwise

_BULLET = re.compile(r"\s*(?:[•◦▪▫■□●○‣⁃·∙➢✓\uf000-\uf8ff]|[-*+–∗]\s)")
_NUMBERED = re.compile(r"\s*\(?(?:\d{1,3}(?:\.\d{1,2})*[.)]-?|\d{1,2}\.?[ºª]|[a-zA-Z]\)|[a-z]\.|[ivxIVX]{1,5}[.)])\s")
_ACCENT = re.compile("[áéíóú]")


def ends_sentence(line: str) -> bool:
    """Whether the line ends in a stop or a colon, closing quotes aside."""
    return line.rstrip("»”’\"')]_* ").endswith((".", "?", "!", "…", ":"))


def starts_lower(line: str) -> bool:
    """Whether the line begins in the middle of a sentence."""
    return line.lstrip(" \t«“\"'(¿¡_")[:1].islower() and not starts_numbered(line)


def starts_bulleted(line: str) -> bool:
    """Whether the line begins with a list's bullet."""
    return _BULLET.match(line) is not None


def starts_numbered(line: str) -> bool:
    """Whether the line begins with a list's number or letter."""
    return _NUMBERED.match(line) is not None


def opens_speech(line: str) -> bool:
    """Whether the line begins with the dash of a new speaker, rather than that of the narrator's aside."""
    return re.match(r"\s*[-—–―]+ ?[A-ZÁÉÍÓÚÑ¿¡]", line) is not None


def ends_in_hyphen(line: str) -> bool:
    """Whether the line stops inside a word."""
    return line.endswith(("-", "\xad", "‐")) and line[-2:-1].isalnum()


def find_compounds(text: str) -> set[str]:
    """The words that a text writes with a hyphen in the middle of a line."""
    return {pair.lower() for word in text.split() if "-" in word for pair in re.findall(r"\b\w+-\w+", word)}


def join_lines(lines: list[str], compounds: Container[str] = ()) -> str:
    """Lines as running text, with the words that were broken at their ends made whole."""
    pieces = []
    for line, following in pairwise(lines):
        if not ends_in_hyphen(line):
            # A line may also break beside a dash, which is no reason for a space before "—," or after it.
            is_tight = re.match("—[.,;:]", following) or (line.endswith("—") and following.startswith((*".,;:",)))
            pieces.append(line if is_tight else line + " ")
            continue
        head, tail = re.split(r"\W", line[-40:-1])[-1], re.split(r"\W", following[:40])[0]
        # In "dijo -en voz baja- que", the hyphen closes an aside.
        if re.search(r"\s-[a-záéíóú][^-.]*-\Z", line[-200:]) and not re.match(r"[^-]*\w-(?!\w)", following):
            pieces.append(line + " ")
        else:
            pieces.append(line if line[-1] != "\xad" and _keeps_hyphen(head, tail, compounds) else line[:-1])
    return "".join([*pieces, *lines[-1:]])


def _keeps_hyphen(head: str, tail: str, compounds: Container[str]) -> bool:
    if not (head.isalpha() and tail.isalpha()) or tail.istitle() or (tail.isupper() and not head.isupper()):
        return True
    # One word has one written accent, and "teórico-" or "físico-" is a whole adjective.
    two_words = _ACCENT.search(head) and len(tail) > 3 and (_ACCENT.search(tail) or head.endswith("ico"))
    return bool(two_words) or f"{head}-{tail}".lower() in compounds
