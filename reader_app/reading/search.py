"""Finding words as people type them: in any case, with or without accents, across line ends."""

import re
import unicodedata

# Ñ is a letter of its own, and is not here.
_ACCENTED = {"a": "áàâä", "e": "éèêë", "i": "íìîï", "o": "óòôö", "u": "úùûü", "c": "ç"}
_PLAIN = {accented: plain for plain, forms in _ACCENTED.items() for accented in forms}
_FIRST_LOOK_BACK = 1 << 16


def find(text: str, query: str, offset: int, backwards: bool = False) -> tuple[int, int] | None:
    """The first match that starts at `offset` or later, or the last that starts before it. It wraps round."""
    words = unicodedata.normalize("NFC", query).lower().split()
    if not words:
        return None
    pattern = re.compile(r"\s+".join("".join(map(_any_form, word)) for word in words), re.IGNORECASE)
    if backwards:
        return _last_before(pattern, text, offset) or _last_before(pattern, text, len(text))
    match = pattern.search(text, offset) or pattern.search(text)
    return match.span() if match else None


def _any_form(letter: str) -> str:
    plain = _PLAIN.get(letter, letter)
    if plain in _ACCENTED:
        return f"[{plain}{_ACCENTED[plain]}][\u0300-\u036f]?"
    return "(?:ñ|n\u0303)" if letter == "ñ" else re.escape(letter)


def _last_before(pattern: re.Pattern[str], text: str, offset: int) -> tuple[int, int] | None:
    reach = _FIRST_LOOK_BACK
    while True:
        matches = pattern.finditer(text, max(0, offset - reach), offset + _FIRST_LOOK_BACK)
        spans = [match.span() for match in matches if match.start() < offset]
        if spans or reach >= offset:
            return spans[-1] if spans else None
        reach *= 4
