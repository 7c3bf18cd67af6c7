"""Finding a place again in a text that may have changed."""

from collections.abc import Iterator

from reader_app.storage.positions import Anchor

# About two sentences on each side, so that something is left when the sentence itself is rewritten.
CONTEXT = 240
# Six or seven words seldom occur twice in a book.
PIECE = 40


def anchor_at(text: str, offset: int) -> Anchor:
    return Anchor(offset, text[max(0, offset - CONTEXT) : offset], text[offset : offset + CONTEXT])


def locate(text: str, anchor: Anchor) -> int:
    """The anchor's place; failing that, the place that its nearest surviving words imply; failing that, its offset."""
    if anchor.offset == 0:
        return 0
    for piece, lead in _pieces(anchor):
        expected = max(0, anchor.offset + lead)
        found = [at for at in (text.find(piece, expected), text.rfind(piece, 0, expected + len(piece))) if at >= 0]
        if found:
            return max(0, min(min(found, key=lambda at: abs(at - expected)) - lead, len(text)))
    return min(anchor.offset, len(text))


def _pieces(anchor: Anchor) -> Iterator[tuple[str, int]]:
    """Stretches of the context, best first, each with its distance from the place."""
    context, place = anchor.before + anchor.after, len(anchor.before)
    yield context, -place
    for step in range(0, CONTEXT, PIECE // 2):
        for start in (place + step, place - step - PIECE):
            if 0 <= start <= len(context) - PIECE:
                yield context[start : start + PIECE], start - place
