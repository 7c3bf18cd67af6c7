"""Which word comes next, learned by counting the words that the user says and the pairs that they make."""

import re
from dataclasses import dataclass, field
from functools import lru_cache
from heapq import nlargest
from itertools import chain

from reader_app.talk.spelling import fold

# Several times a person's everyday vocabulary, and still few enough to search at every key.
MAX_WORDS = 5000
MAX_PAIRS = 10_000
_MAX_WORD_LETTERS = 30

# A run with a digit or an @ in it is a code or an address: it is matched whole, so as to be left out whole.
_TOKEN = re.compile(r"(?P<code>(?<!\S)(?=\S*[\d@])\S+)|(?P<word>[^\W\d_]+)|[.?!…¿¡]")
_SENTENCE_START = ""
_AFTER_CODE = "#"

_folded = lru_cache(maxsize=4 * MAX_WORDS)(fold)


@dataclass
class Vocabulary:
    """Counts, the least recently used first. A pair is two words and a space; a sentence's first word follows ""."""

    words: dict[str, int] = field(default_factory=dict)
    pairs: dict[str, int] = field(default_factory=dict)

    def learn(self, text: str) -> None:
        previous = _SENTENCE_START
        for token in _TOKEN.finditer(text):
            word = token["word"]
            if word and len(word) <= _MAX_WORD_LETTERS:
                # Only a capital inside a sentence says that the word is a name.
                if not (word.istitle() and (previous != _SENTENCE_START or word in self.words)):
                    word = word.lower()
                _count(self.words, word, MAX_WORDS)
                _count(self.pairs, f"{previous} {word}", MAX_PAIRS)
            previous = _context(token)


def suggest(typed: str, learned: Vocabulary, fallback: Vocabulary, limit: int) -> list[str]:
    """Words that finish, or follow, the end of `typed`: the user's own first, and those seen in this place first."""
    start = _word_start(typed)
    begun = typed[start:]
    previous = _SENTENCE_START
    for token in _TOKEN.finditer(typed[:start]):
        previous = _context(token)
    prefix = fold(begun)

    def score(word: str) -> tuple[int, ...]:
        pair = f"{previous} {word}"
        own = learned.words.get(word, 0)
        # With no letter to go by, what usually follows counts for more than what the user says most.
        usual = fallback.pairs.get(pair, 0)
        return learned.pairs.get(pair, 0), own if begun else 0, usual, own, fallback.words.get(word, 0)

    # The newest come first, so that they win a tie.
    known = dict.fromkeys(chain(reversed(learned.words), fallback.words))
    matches = [word for word in known if _folded(word).startswith(prefix) and word.lower() != begun.lower()]
    found: dict[str, str] = {}
    # A word may be known both with and without a capital.
    for word in nlargest(2 * limit, matches, key=score):
        found.setdefault(word.lower(), _with_capitals_of(begun, word))
    return list(found.values())[:limit]


def complete(typed: str, word: str) -> str:
    """`typed`, with `word` in place of the one that was begun, and ready for the next."""
    before = typed[: _word_start(typed)]
    gap = " " if before and before[-1] in ".,;:?!…" else ""
    return f"{before}{gap}{word} "


def _word_start(typed: str) -> int:
    start = len(typed)
    while start and typed[start - 1].isalpha():
        start -= 1
    return start


def _context(token: re.Match[str]) -> str:
    return _AFTER_CODE if token["code"] else (token["word"] or _SENTENCE_START).lower()


def _with_capitals_of(begun: str, word: str) -> str:
    if len(begun) > 1 and begun.isupper():
        return word.upper()
    return word.capitalize() if begun[:1].isupper() else word


def _count(counts: dict[str, int], key: str, limit: int) -> None:
    counts[key] = counts.pop(key, 0) + 1
    if len(counts) > limit:
        del counts[next(iter(counts))]
