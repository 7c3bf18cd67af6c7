"""A sentence cut into phonic groups, each with its prosodeme and pause."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from engine.phonetics import pronounce
from engine.prosody.breaks import BreakModel, find_breaks
from engine.prosody.model import PhonicGroup
from engine.prosody.word_classes import word_class, word_classes
from engine.text.model import Sentence, Word

# Usual in reading aloud, at normal speed. The empty key is a breath where nothing is written.
PAUSE_S = {"": 0.11, ",": 0.17, ";": 0.3, "…": 0.42, ".": 0.48}
PARAGRAPH_PAUSE_S = 0.75
_ALTERNATIVE_PAUSE_S = 0.02
_LONGEST_WORD = 40
_MOST_WORDS = 30
_LONGEST_LIST_ITEM = 5
_LONGEST_ASIDE = 10
_BEFORE_AN_INTERROGATIVE = ("preposition", "of", "coordinator", "contrast", "subordinator", "locative", "adverb")
_PREDICATE = ("verb", "auxiliary", "clitic")

Stretch = tuple[Word, ...]


def _pieces(word: Word) -> Iterator[Word]:
    """A word as it is, or in pieces where it is longer than any real one; nothing where it has no sound."""
    for start in range(0, len(word.text), _LONGEST_WORD):
        text = word.text[start : start + _LONGEST_WORD]
        if pronounce(text):
            yield word._replace(text=text, after="," if start + _LONGEST_WORD < len(word.text) else word.after)


def speakable(sentence: Sentence) -> Sentence:
    """A sentence whose every word has some sound, and not so much that it would hold up the speech."""
    if all(len(word.text) <= _LONGEST_WORD and pronounce(word.text) for word in sentence.words):
        return sentence
    return replace(sentence, words=tuple(piece for word in sentence.words for piece in _pieces(word)))


def stretches(words: Sequence[Word]) -> list[Stretch]:
    """Words cut at punctuation, and wherever the mood changes or an aside begins or ends."""
    cuts = [
        at
        for at, (word, following) in enumerate(pairwise(words), 1)
        if word.after or (word.mood, word.aside) != (following.mood, following.aside)
    ]
    return [tuple(words[start:end]) for start, end in pairwise([0, *cuts, len(words)]) if end > start]


def _asks_with_interrogative(words: Stretch) -> bool:
    first = next((name for name in word_classes(words) if name not in _BEFORE_AN_INTERROGATIVE), "")
    return first == "interrogative"


def _question(parts: list[Stretch], at: int) -> str:
    goes_on = at + 1 < len(parts) and parts[at][-1].after in ("", ",") and parts[at + 1][0].mood == "question"
    first = at
    while first and parts[first - 1][-1].mood == "question" and parts[first - 1][-1].after in ("", ","):
        first -= 1
    if _asks_with_interrogative(parts[at]):
        return "wh-question"
    if any(_asks_with_interrogative(part) for part in parts[first:at]):
        return "continuation" if goes_on else "statement"
    return "continuation" if goes_on else "yes/no question"


def _list_items(parts: list[Stretch]) -> set[int]:
    """The stretches that are items of a list, its last item aside: `pan, queso y vino`, or `uno, dos, tres, cuatro`."""
    items: set[int] = set()
    run: list[int] = []
    for at, part in enumerate(parts):
        classes = word_classes(part)
        closes = "coordinator" in (classes[:_LONGEST_LIST_ITEM] if len(run) > 1 else classes[1:4]) and not (
            set(classes[: classes.index("coordinator")]) & {*_PREDICATE, "that", "contrast", "subordinator"}
        )
        if run and (closes or len(run) >= 3 or (len(run) == 2 and len(part) == len(parts[at - 1]) == 1)):
            items.update(run)
        if closes or part[-1].after != "," or part[-1].aside or classes[0] in ("subordinator", "contrast"):
            run = []
        else:
            run = [*run, at] if len(part) <= _LONGEST_LIST_ITEM else [at]
    return items


def _is_aside(parts: list[Stretch], at: int) -> bool:
    """In brackets or dashes, or between commas and parting a subject from its verb."""
    if parts[at][-1].aside:
        return True
    between_commas = 0 < at < len(parts) - 1 and parts[at - 1][-1].after == parts[at][-1].after == ","
    return (
        between_commas
        and len(parts[at]) <= _LONGEST_ASIDE
        and word_class(parts[at + 1][0].text) in _PREDICATE
        and word_class(parts[at][0].text) not in _PREDICATE
    )


def prosodemes_of(parts: list[Stretch]) -> list[str]:
    """The prosodeme with which each stretch of a sentence ends."""
    items = _list_items(parts)

    def prosodeme(at: int, last: Word) -> str:
        if last.mood == "question":
            return _question(parts, at)
        if last.after == "…":
            return "suspension"
        if at in items:
            return "list item"
        if last.mood == "exclamation":
            return "exclamation"
        if _is_aside(parts, at):
            return "aside"
        before_last_aside = at == len(parts) - 2 and parts[-1][-1].aside
        before_question = at + 1 < len(parts) and parts[at + 1][0].mood == "question"
        return "statement" if last.after in (".", ";") or before_last_aside or before_question else "continuation"

    return [prosodeme(at, part[-1]) for at, part in enumerate(parts)]


def leading_prosodeme(prosodeme: str, first: bool) -> str:
    """The tune of a group that a breath parts from the rest of its stretch."""
    return prosodeme if prosodeme == "aside" or (first and prosodeme == "wh-question") else "continuation"


def _last_alternative(words: Stretch) -> int | None:
    """Where `o café` begins in `té o café`. `dos o tres` and `más o menos` offer no choice."""
    classes = ["", *word_classes(words)]
    for at in range(len(words) - 2, -1, -1):
        vague = classes[at] == classes[at + 2] and classes[at] in ("number", "degree")
        if words[at].text in ("o", "u") and not words[at].letter and (not vague or len(words) == 3):
            return at
    return None


def _groups(
    words: Stretch, prosodeme: str, pause_s: float, step: int, model: BreakModel | None, rate: float
) -> Iterator[PhonicGroup]:
    pauses, pitch_breaks = find_breaks(words, model, rate) if model else ([], [])
    edges = [0, *(at + 1 for at in pauses), len(words)]
    # Words that allow no break between them, such as a hundred articles, must still let the reader breathe.
    edges = [at for start, end in pairwise(edges) for at in range(start, end, _MOST_WORDS)] + [len(words)]
    for start, end in pairwise(edges):
        phrase_ends = tuple(at - start for at in pitch_breaks if start <= at < end - 1)
        if end == len(words):
            yield PhonicGroup(words[start:end], prosodeme, pause_s, phrase_ends, step)
        else:
            yield PhonicGroup(words[start:end], leading_prosodeme(prosodeme, start == 0), PAUSE_S[""], phrase_ends)


def phonic_groups(sentence: Sentence, model: BreakModel | None, rate: float = 1.0) -> Iterator[PhonicGroup]:
    """The groups of a sentence. With no model, only punctuation parts them."""
    parts = stretches(sentence.words)
    step = 0
    for at, (words, prosodeme) in enumerate(zip(parts, prosodemes_of(parts), strict=True)):
        ends_paragraph = sentence.ends_paragraph and at == len(parts) - 1
        pause_s = PARAGRAPH_PAUSE_S if ends_paragraph else PAUSE_S[words[-1].after]
        if prosodeme == "yes/no question":
            choice = _last_alternative(words)
            if choice:
                yield from _groups(words[:choice], prosodeme, _ALTERNATIVE_PAUSE_S, 0, model, rate)
            if choice or (choice == 0 and at and parts[at - 1][-1].mood == "question"):
                words, prosodeme = words[choice:], "statement"
        step = step + 1 if prosodeme == "list item" else 0
        alone = len(words) == 1 and (len(sentence.words) == 1 or words[0].letter)
        for group in _groups(words, prosodeme, pause_s, max(step - 1, 0), model, rate):
            yield replace(group, alone=True) if alone else group
