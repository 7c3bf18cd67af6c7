"""Text to sentences of words: the steps of the text stage, in order."""

from collections.abc import Iterator

from engine.errors import OptionError
from engine.text.cleaning import clean
from engine.text.locales import Conventions, conventions_of
from engine.text.model import Sentence, TextOptions, Word
from engine.text.passage import Passage
from engine.text.phrasing import phrase_words, pieces
from engine.text.scanner import Scan
from engine.text.sentences import ends_paragraph, sentence_at, sentence_spans

_DEFAULTS = TextOptions()


def read_sentences(
    text: str, options: TextOptions = _DEFAULTS, start: int = 0, end: int | None = None
) -> Iterator[Sentence]:
    """Lazily, the sentences of `text` that have words between `start` and `end`. Options are checked at the call."""
    conventions = conventions_of(options.locale)
    if options.punctuation not in ("none", "some", "all"):
        raise OptionError(f"Nivel de puntuación desconocido: {options.punctuation!r}. Los que hay: none, some, all.")
    return _sentences(text, options, conventions, max(0, start), len(text) if end is None else min(end, len(text)))


def _sentences(text: str, options: TextOptions, conventions: Conventions, start: int, end: int) -> Iterator[Sentence]:
    for first, last in sentence_spans(text, sentence_at(text, start)[0] if start else 0):
        if first >= end:
            return
        cleaned = clean(text[first:last])
        scan = Scan(Passage(cleaned.text, conventions), options.punctuation)
        if not scan.words:
            continue
        if cleaned.spans is None:
            spoken = [(word, first + a, first + b) for word, a, b in scan.words]
        else:
            spoken = [(word, first + cleaned.spans[a][0], first + cleaned.spans[b - 1][1]) for word, a, b in scan.words]
        words: list[Word] = [w for w in phrase_words(spoken, scan.signs, True) if w.end > start and w.start < end]
        if words:
            for piece in pieces(words):
                final = piece[-1] is words[-1]
                yield Sentence(
                    piece[0].start, last if final else piece[-1].end, tuple(piece), final and ends_paragraph(text, last)
                )
