"""From the punctuation among a sentence's words to each word's break, mood and place in an aside."""

from collections.abc import Iterator
from typing import NamedTuple

from engine.text.language import LETTER_MARK, word_class
from engine.text.model import Mood, Punctuation, Word

# A sentence of more words is handed on in pieces, so that speech never waits for its end.
LONGEST_PIECE = 60
_SHORTEST_PIECE = 15
_STRENGTH: dict[Punctuation, int] = {"": 0, ",": 1, ";": 2, "…": 3, ".": 4}
_BREAKS: dict[str, Punctuation] = {",": ",", ";": ";", ":": ";", ".": ";", "…": "…", "?": ";", "!": ";"}
_MOODS: dict[str, Mood] = {"?": "question", "!": "exclamation"}
_CLOSING = {"¿": "?", "¡": "!"}

# A word as a rule gave it, and its start and end in its sentence.
Spoken = tuple[str, int, int]


class Sign(NamedTuple):
    """A punctuation sign, one of , ; : . … ¿ ? ¡ ! ( ) and —, after so many words of its sentence."""

    place: int
    kind: str


def phrase_words(spoken: list[Spoken], signs: list[Sign], offset: int, finished: bool) -> list[Word]:
    """The words of a sentence that begins at `offset`, with what its signs say of them."""
    count = len(spoken)
    afters = _breaks(spoken, signs)
    asides = [False] * count
    for first, last in _asides(signs, count):
        asides[first:last] = [True] * (last - first)
    if finished and afters[-1] != "…":
        afters[-1] = "."
    return [
        Word(text, offset + start, offset + end, after, mood, aside)
        if text[0] != LETTER_MARK
        else Word(text[1:], offset + start, offset + end, after, mood, aside, True)
        for (text, start, end), after, mood, aside in zip(spoken, afters, _moods(spoken, signs), asides, strict=True)
    ]


def pieces(words: list[Word]) -> Iterator[list[Word]]:
    """The words in runs of at most LONGEST_PIECE, cut where a reader would breathe."""
    first = 0
    while len(words) - first > LONGEST_PIECE:
        latest = min(first + LONGEST_PIECE, len(words) - _SHORTEST_PIECE // 3)
        cut = max(range(first + _SHORTEST_PIECE, latest + 1), key=lambda place: (_ease_of_cut(words, place), place))
        yield words[first:cut]
        first = cut
    yield words[first:]


def _ease_of_cut(words: list[Word], place: int) -> int:
    last, following = words[place - 1], words[place]
    if last.after:
        return 4 if last.aside and following.aside else 5
    if last.start == following.start or last.text in word_class("leaning"):
        return 0
    if following.text in word_class("conjunction"):
        return 3
    return 2 if following.text in word_class("leaning") else 1


def _breaks(spoken: list[Spoken], signs: list[Sign]) -> list[Punctuation]:
    afters: list[Punctuation] = [""] * len(spoken)
    dashes = [sign for sign in signs if sign.kind == "—" and sign.place]
    soft = {sign.place for sign in signs if sign.kind in ",—)"}
    for place, kind in signs:
        if not place:
            continue
        found = _BREAKS.get(kind, ",")
        if kind in "?!" and place in soft:
            found = ","
        elif kind in "¿¡" and spoken[place - 1][0] in word_class("leaning"):
            found = ""
        elif kind == "—" and len(dashes) == 1 and signs[0] != (0, "—"):
            found = ";"
        if _STRENGTH[found] > _STRENGTH[afters[place - 1]]:
            afters[place - 1] = found
    return afters


def _asides(signs: list[Sign], count: int) -> Iterator[tuple[int, int]]:
    """The runs of words in parentheses, between dashes, or from a dash to the end of a line of dialogue."""
    depth = opened = 0
    dash = None
    for place, kind in signs:
        if kind == "(":
            opened = opened if depth else place
            depth += 1
        elif kind == ")" and depth:
            depth -= 1
            if not depth and (opened or place < count):
                yield opened, place
        elif kind == "—" and place:
            if dash is not None:
                yield dash, place
            dash = place if dash is None else None
    if dash is not None and signs[0] == (0, "—"):
        yield dash, count


def _moods(spoken: list[Spoken], signs: list[Sign]) -> list[Mood]:
    runs: list[tuple[str, int, int]] = []
    opened: dict[str, int] = {}
    clause = 0
    commas: list[int] = []
    for place, kind in signs:
        if kind in _CLOSING:
            opened.setdefault(_CLOSING[kind], place)
        elif kind in _MOODS:
            if kind in opened:
                runs.append((kind, opened.pop(kind), place))
            elif opened and kind == "?" and "!" in opened:
                runs.append((kind, opened["!"], place))
            elif opened and runs[-1:] != [("?", clause, place)] and place > clause:
                runs.append(("?", opened.pop("?"), place))
            elif place > clause:
                runs.append((kind, _unmarked_start(spoken, clause, commas, place) if kind == "?" else clause, place))
            elif runs and runs[-1][2] == place:
                runs.append((kind, runs[-1][1], place))
            clause, commas = place, []
        elif kind in ";:.(":
            clause, commas = place, []
        elif kind in ",…—":
            commas.append(place)
    runs += [(kind, first, len(spoken)) for kind, first in opened.items()]
    moods: list[Mood] = ["statement"] * len(spoken)
    # A question inside an exclamation, or around one, is heard as a question.
    for kind, first, last in sorted(runs):
        moods[first:last] = [_MOODS[kind]] * (last - first)
    return moods


def _unmarked_start(spoken: list[Spoken], clause: int, commas: list[int], end: int) -> int:
    """Where a question that lacks its ¿ begins: at a question word or a tag after a comma, or with its clause."""
    for place in (clause, *(comma for comma in commas if comma < end)):
        opening = [text for text, _, _ in spoken[place : min(place + 2, end)]]
        asks = opening[1:] if opening[0] in word_class("leaning") else opening[:1]
        if not word_class("interrogative").isdisjoint(asks):
            return place
        if place == end - 1 and opening[0] in word_class("question_tag"):
            return place
    return clause
