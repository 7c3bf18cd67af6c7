"""The two forms of what a user types: the one that is kept, and the one that is compared."""

import re
import unicodedata

_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufeff]")
# The tilde of ñ stays: it makes another letter.
_ACCENTS = str.maketrans("áéíóúü", "aeiouu")


def tidy(text: str) -> str:
    """One line, with single spaces and composed accents."""
    return " ".join(unicodedata.normalize("NFC", _CONTROL.sub(" ", text)).split())


def fold(text: str) -> str:
    """Without capitals or accents, which are the first things that a slow typist leaves out."""
    return text.lower().translate(_ACCENTS)
