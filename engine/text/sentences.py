"""Where sentences begin and end. Every decision is local, so any offset of any text is as quick as its start."""

import re
import unicodedata
from collections.abc import Iterator

from engine.text.abbreviations import LONGEST_PIECE, Abbreviation, abbreviation_at
from engine.text.language import word_class
from engine.text.lines import line_break_at

# Text with no boundary for this long is cut at the next multiple of it, which every starting point agrees on.
# The longest sentences of Don Quijote are about this long.
LONGEST_SENTENCE = 2500
# How far a decision looks to either side.
_REACH = 60

_CANDIDATE = re.compile(r"[.?!…。？！]{1,20}[»”’\"')\]_*]{0,6}(?: [»”])?\.?|\r(?!\n)|[\n\f\v\x85\u2028\u2029]")
_BLANK_LINE = re.compile(r"[^\S\n\r]{0,200}[\n\r\f\u2029]")
_PARAGRAPH_END = re.compile(
    r"[^\S\n\r\f\u2029]{0,200}(?:\Z|[\f\u2029]|(?:\r\n|\n|\r(?!\n))[^\S\n\r]{0,200}(?:[\n\r]|\Z))"
)
_NEXT = re.compile(r"(\s{0,60})([-—–―«“‘\"'(\[_*¿¡.… ]{0,8})(\w{0,30})")
_LAST_WORDS = re.compile(r"(?:(\w+)\W{1,2})?(\w+)$")
_PIECE_START = re.compile(r"(?<!\w)[^\W\d]")
_ITEM_NUMBER = re.compile(r"(?:^|[\n\r])[ \t#*>]*(?:\d{1,3}(?:\.\d{1,2})*|[a-z]|[IVX]{1,5})$")
# In America an ordinal takes a stop after its letters: "2da. vuelta".
_ORDINAL = re.compile(r"\d{1,3}(?:er|e?r[oa]|[dtmvn][oa]|[oaºª])")
_WORD_ENDINGS = "aeiouáéíóúsnrlzdy"
_SPACE = re.compile(r"\s")
_NOT_SPACE = re.compile(r"\S")


def sentence_spans(text: str, start: int = 0, end: int | None = None) -> Iterator[tuple[int, int]]:
    """The spans of the sentences of `text[start:end]`, without the white space around them."""
    limit = len(text) if end is None else min(end, len(text))
    position = max(0, start)
    for boundary in _boundaries(text, position):
        span = _trimmed(text, position, min(boundary, limit))
        if span:
            yield span
        if boundary >= limit:
            return
        position = boundary


def sentence_at(text: str, offset: int) -> tuple[int, int]:
    """The span of the sentence that holds `offset`; between two, of the next; past the last, of the last."""
    offset = max(0, min(offset, len(text)))
    for span in sentence_spans(text, _boundary_before(text, offset)):
        if span[1] > offset:
            return span
    while offset and text[offset - 1].isspace():
        offset -= 1
    return sentence_at(text, offset - 1) if offset else (0, 0)


def ends_paragraph(text: str, end: int) -> bool:
    """Whether a blank line or the end of the text follows `end`."""
    return _PARAGRAPH_END.match(text, end) is not None


def is_forced_cut(text: str, end: int) -> bool:
    """Whether a span ends at `end` only because its sentence is too long."""
    if end < LONGEST_SENTENCE or end % LONGEST_SENTENCE >= _REACH or ends_paragraph(text, end):
        return False
    return not any(_written_boundaries(text, end, end + _REACH))


def _trimmed(text: str, start: int, end: int) -> tuple[int, int] | None:
    first = _NOT_SPACE.search(text, start, end)
    return (first.start(), start + len(text[start:end].rstrip())) if first else None


def _boundary_before(text: str, offset: int) -> int:
    for reach in (LONGEST_SENTENCE // 8, 2 * LONGEST_SENTENCE + 2 * _REACH):
        found = 0
        for boundary in _boundaries(text, max(0, offset - reach)):
            if boundary > offset:
                break
            found = boundary
        if found:
            return found
    return 0


def _boundaries(text: str, start: int) -> Iterator[int]:
    """Every boundary after `start`, the end of the text included."""
    block = max(0, start - _REACH) // LONGEST_SENTENCE * LONGEST_SENTENCE
    position = max(block, start - _REACH)
    while block < len(text):
        block_end = block + LONGEST_SENTENCE
        found = False
        for boundary in _written_boundaries(text, position, block_end):
            found = True
            if boundary > start:
                yield boundary
        if not found and block_end < len(text) and not any(_written_boundaries(text, block, position)):
            space = _SPACE.search(text, block_end, block_end + _REACH)
            cut = space.start() if space else block_end
            if cut > start and not any(_written_boundaries(text, block_end, block_end + _REACH)):
                yield cut
        block = position = block_end
    yield len(text)


def _written_boundaries(text: str, start: int, end: int) -> Iterator[int]:
    """The boundaries that the writer made, from `start` up to but not including `end`."""
    for candidate in _CANDIDATE.finditer(text, max(0, start - _REACH), end + _REACH):
        if candidate.end() >= end:
            return
        if candidate.end() >= start and _is_boundary(text, candidate):
            yield candidate.end()


def _is_boundary(text: str, candidate: re.Match[str]) -> bool:
    signs = candidate[0]
    start, end = candidate.span()
    if signs in "\n\r":
        if _BLANK_LINE.match(text, end):
            return True
        return line_break_at(text, start) == "end" and not _splits_abbreviation(text, start)
    if signs.isspace() or signs[0] in "。？！":
        return True
    following = _NEXT.match(text, end)
    assert following is not None  # Every part of the pattern is optional.
    gap, opening, word = following.groups()
    if not gap:
        return _ends_without_space(text, start, signs, opening, word)
    if opening.startswith(". ") or (not word and text[following.end() : following.end() + 1] in ",;:)»”"):
        return False
    continues = word[:1].islower() and not (word[1:2].isupper() or opening[:1] in ("¿", "¡"))
    if signs[0] != "." or signs.startswith("..") or text[max(0, start - 2) : start] == ". ":
        trails_into_question = signs[0] in ".…" and word[:1].islower()
        return (
            not continues and not trails_into_question and text[max(0, start - 1) : start] not in ("", "(", "[", "\n")
        )
    return _is_full_stop(text, start, word, continues, opening)


def _splits_abbreviation(text: str, line_end: int) -> bool:
    stop = line_end - 1 - text.endswith("\r", 0, line_end)
    abbreviation = _abbreviation_over(text, stop, "") if text[stop : stop + 1] == "." else None
    return abbreviation is not None and abbreviation.end > line_end


def _ends_without_space(text: str, start: int, signs: str, opening: str, word: str) -> bool:
    """A forgotten space, as in "llegó.Después" or "¿Vienes?¡Claro!", as against an address or a file's name."""
    if opening[:1] in ("¿", "¡"):
        return not word[:1].islower() and text[max(0, start - 2) : start].isalpha() and signs[0] in "?!"
    if opening or not word.istitle() or word.lower() not in word_class("opener"):
        return False
    token = text[max(0, start - _REACH) : start].rpartition(" ")[2]
    return token.isalpha() and len(token) > 1 and abbreviation_at(text, start - len(token)) is None


def _is_full_stop(text: str, stop: int, following: str, continues: bool, opening: str) -> bool:
    window = max(0, stop - _REACH // 2)
    before = text[window:stop]
    if not unicodedata.is_normalized("NFC", before):
        composed = unicodedata.normalize("NFC", before)
        return _is_full_stop(composed + text[stop : stop + _REACH], len(composed), following, continues, opening)
    last = _LAST_WORDS.search(before)
    if last is None:
        # The S/. of a price in soles ends nothing.
        return not (continues and opening) and not (before.endswith("/") and following[:1].isdigit())
    previous, word = last[1] or "", last[2]
    if len(word) <= LONGEST_PIECE:
        if _ITEM_NUMBER.search(before if window == 0 else "~" + before):
            return False
        if abbreviation := _abbreviation_over(text, stop, word):
            ends_here = abbreviation.end == stop + 1 and not continues and opening[:1] != "("
            return ends_here and _opens_after(abbreviation, previous, word, following, opening)
    if _ORDINAL.fullmatch(word) and (continues or word[-1] not in "ºª"):
        return _is_opener(following, opening)
    if len(word) == 1 and word.isalpha() and not previous.isdigit():
        return not continues and not _is_initial(previous, word, following, opening)
    # Before lower case, a stop ends a sentence of a chat, unless it follows what can only be a shortened word.
    return not continues or (not opening and not previous.isdigit() and word[-1] in _WORD_ENDINGS)


def _abbreviation_over(text: str, stop: int, word: str) -> Abbreviation | None:
    """The abbreviation that the stop after `word` belongs to, which may have begun some pieces before."""
    for piece in _PIECE_START.finditer(text, max(0, stop - len(word) - len("a. de J. ")), stop):
        abbreviation = abbreviation_at(text, piece.start())
        if abbreviation and abbreviation.end > stop:
            return abbreviation
    return None


def _opens_after(abbreviation: Abbreviation, previous: str, word: str, following: str, opening: str) -> bool:
    if abbreviation.leads:
        # "el prof. Es listo" is two sentences, and "la av. La Paz" is one.
        is_noun = word.islower() and previous in ("el", "la", "un", "una", "mi")
        return is_noun and _is_opener(following, opening) and following.lower() not in word_class("leaning")
    if word.lower() in word_class("pronoun_abbreviation") or (word.isupper() and len(previous + word) == 2):
        return _is_opener(following, opening) or (previous.islower() and word == "C" and following.istitle())
    return not following[:1].isdigit()


def _is_initial(previous: str, letter: str, following: str, opening: str) -> bool:
    if letter.islower():
        return letter == "s" and following.isupper()
    cue = previous.lower()
    is_label = cue in word_class("labelled") or cue in word_class("numeral_cue") or previous == "la"
    is_regnal = letter in "IVX" and (cue in word_class("king") or cue in word_class("queen"))
    is_regnal = is_regnal and following.lower() not in word_class("after_initial")
    return not (is_label or is_regnal or (len(following) != 1 and _is_opener(following, opening)))


def _is_opener(word: str, opening: str) -> bool:
    """Whether what follows a stop can only start a sentence, and is no surname."""
    return opening[:1] in ("¿", "¡", "—", "-") or (word[:1].isupper() and word.lower() in word_class("opener"))
