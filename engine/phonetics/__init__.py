"""Words to syllables and phones."""

from engine.phonetics.syllables import Syllable
from engine.phonetics.words import has_seseo, pronounce, pronounce_phrase

__all__ = ["Syllable", "has_seseo", "pronounce", "pronounce_phrase"]
