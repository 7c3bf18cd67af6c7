"""Text to sentences of words: the steps of the text stage, in order."""

from collections.abc import Iterator

from engine.errors import OptionError
from engine.text.cleaning import clean
from engine.text.dictionary import Dictionary
from engine.text.locales import Conventions, conventions_of
from engine.text.model import Sentence, TextOptions, Word
from engine.text.passage import Passage
from engine.text.phrasing import Sign, Spoken, phrase_words, pieces
from engine.text.scanner import Scan
from engine.text.sentences import LONGEST_SENTENCE, ends_paragraph, is_forced_cut, sentence_at, sentence_spans

_DEFAULTS = TextOptions()
_LETTERS_LIKE_HEADINGS = ("I.", "V.", "X.", "L.")
_LEVELS = ("none", "some", "all")
# A character with its marks, or an emoji with its parts, has at most this many code points.
_LONGEST_CHARACTER = 12


def read_sentences(
    text: str, options: TextOptions = _DEFAULTS, start: int = 0, end: int | None = None
) -> Iterator[Sentence]:
    """Lazily, the sentences of `text` that have words between `start` and `end`. Options are checked at the call.

    A word or an amount that `start` or `end` falls inside is read whole.
    """
    conventions = conventions_of(options.locale)
    if options.punctuation not in _LEVELS:
        raise OptionError(
            f"Nivel de puntuación desconocido: {options.punctuation!r}. Los que hay: {', '.join(_LEVELS)}."
        )
    return _sentences(text, options, conventions, max(0, start), len(text) if end is None else min(end, len(text)))


def _sentences(text: str, options: TextOptions, conventions: Conventions, start: int, end: int) -> Iterator[Sentence]:
    if start >= end:
        return
    dictionary = Dictionary(options.dictionary)
    spell = options.spell or (_is_key_echo(text) and not dictionary.changes(clean(text).text))
    spans = [(0, 1)] if options.spell and len(text) == 1 else _spans(text, start, dictionary)
    for first, last in spans:
        if first >= end:
            return
        # A text that is only "I." names the letter, and heads no chapter.
        source = text[first:last].lower() if text in _LETTERS_LIKE_HEADINGS and not spell else text[first:last]
        spoken, signs = _spelled(source, conventions) if spell else _said(source, conventions, options, dictionary)
        if not spoken:
            continue
        words = phrase_words(spoken, signs, first, finished=not is_forced_cut(text, last))
        if start > first or end < last:
            words = _between(words, start, end)
            if not words:
                continue
            first, last = min(max(first, start), words[0].start), max(min(last, end), words[-1].end)
        yield from _in_pieces(words, first, last, ends_paragraph(text, last))


def _is_key_echo(text: str) -> bool:
    character = text.strip() if len(text) <= _LONGEST_CHARACTER else ""
    if not character or (len(character) > 1 and character.isascii()):
        return False
    from engine.text.echo import is_one_character

    return is_one_character(character)


def _spans(text: str, start: int, dictionary: Dictionary) -> Iterator[tuple[int, int]]:
    """The sentences from the one at `start`, less the boundaries that the stop of a dictionary's entry made."""
    held = None
    for first, last in sentence_spans(text, sentence_at(text, start)[0] if start else 0):
        first = first if held is None else held
        joins = last - first < LONGEST_SENTENCE and dictionary.goes_on_after(text, last)
        held = first if joins else None
        if not joins:
            yield first, last


def _said(
    source: str, conventions: Conventions, options: TextOptions, dictionary: Dictionary
) -> tuple[list[Spoken], list[Sign]]:
    cleaned = clean(source)
    plain, spans = cleaned.replaced(dictionary.changes(cleaned.text))
    scan = Scan(Passage(plain, conventions), options.punctuation)
    if spans is None:
        return scan.words, scan.signs
    return _in_source(scan.words, spans), scan.signs


def _in_source(words: list[Spoken], spans: list[tuple[int, int]]) -> list[Spoken]:
    """Words with their spans in the source. What two tokens share, as parts of one replacement, goes to the first."""
    placed = []
    span = (0, 0)
    for word, start, end in words:
        if spans[end - 1][1] > span[1]:
            span = (max(spans[start][0], span[1]), spans[end - 1][1])
        placed.append((word, *span))
    return placed


def _spelled(source: str, conventions: Conventions) -> tuple[list[Spoken], list[Sign]]:
    from engine.text.echo import spell_out

    return spell_out(source, conventions)


def _between(words: list[Word], start: int, end: int) -> list[Word]:
    kept = [word for word in words if word.end > start and word.start < end]
    if kept and kept[-1] is not words[-1]:
        kept[-1] = kept[-1]._replace(after=".")
    return kept


def _in_pieces(words: list[Word], first: int, last: int, closes_paragraph: bool) -> Iterator[Sentence]:
    *earlier, final = pieces(words)
    for piece, following in zip(earlier, [*earlier[1:], final], strict=False):
        yield Sentence(first, piece[-1].end, tuple(piece))
        first = following[0].start
    yield Sentence(first, last, tuple(final), closes_paragraph)
