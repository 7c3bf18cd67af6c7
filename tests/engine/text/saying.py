"""The text stage's output in forms that a test can state."""

from engine.text.model import TextOptions
from engine.text.reading import read_sentences

MOOD_SIGNS = {"statement": "", "question": "?", "exclamation": "!"}


def words_of(text, start=0, end=None, **options):
    return [word for sentence in read_sentences(text, TextOptions(**options), start, end) for word in sentence.words]


def said(text, **options):
    return " ".join(word.text for word in words_of(text, **options))


def phrased(text, **options):
    """Each word with ( before it in an aside, then ? or ! for its mood, then its break."""
    return " ".join(f"{'(' * w.aside}{w.text}{MOOD_SIGNS[w.mood]}{w.after}" for w in words_of(text, **options))


def sources(text, **options):
    return [(word.text, text[word.start : word.end]) for word in words_of(text, **options)]
