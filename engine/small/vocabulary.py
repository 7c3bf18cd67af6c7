"""How the words that a voice recorded are spelled. Its units know them only by their sound."""

from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from engine.building.coverage import line_words
from engine.building.script import script_lines
from engine.phonetics import has_seseo, pronounce
from engine.prosody.model import PhonicGroup
from engine.prosody.segments import segment
from engine.text.model import Word
from engine.voice.places import VOCABULARY

_LETTERS = frozenset("abcdefghijklmnñopqrstuvwxyzáéíóúü")
_LARGEST_BYTES, _LONGEST_WORD = 1 << 22, 40


def recorded_words(folder: Path) -> set[str]:
    """The words that the builder listed, or failing that those of our script."""
    with suppress(OSError), (folder / VOCABULARY).open("rb") as file:
        return set(file.read(_LARGEST_BYTES).decode(errors="replace").split())
    return {word for line in script_lines() for word in line_words(line)}


def spellings(words: Iterable[str], locale: str) -> dict[int, list[str]]:
    """The words by the key of their first phone. Homophones share a key, and a weak word has two."""
    found: dict[int, list[str]] = {}
    for text in sorted(words):
        if len(text) <= _LONGEST_WORD and _LETTERS.issuperset(text) and pronounce(text):
            # Said twice, it is first in running speech and then before a pause.
            twice = segment(PhonicGroup((Word(text, 0, 0),) * 2, "statement", 0.0), has_seseo(locale))
            for key in set(twice.word_key[twice.word_edge & 1 > 0].tolist()):
                found.setdefault(key, []).append(text)
    return found
