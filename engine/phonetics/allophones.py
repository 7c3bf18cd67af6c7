"""What phonemes become beside their neighbours, within a word and across words."""

from collections.abc import Sequence

from engine.phonetics.syllables import VOWELS, Syllable

_SOFT = {"b": "β", "d": "ð", "ɡ": "ɣ"}
_NASALS = frozenset("mnɲŋ")
_TRAILING_GLIDES = {"j": "ɪ", "w": "ʊ"}
_LEADING_GLIDES = {"i": "j", "u": "w"}
_NASAL_BEFORE = {"p": "m", "b": "m", "m": "m", "k": "ŋ", "ɡ": "ŋ", "x": "ŋ"}


def nucleus(syllable: Syllable) -> int:
    """The place of a syllable's vowel among its phones, or of its last phone where it has no vowel."""
    return next((at for at, phone in enumerate(syllable.phones) if phone in VOWELS), len(syllable.phones) - 1)


def allophones(words: Sequence[Sequence[Syllable]]) -> list[str]:
    """One allophone for each phoneme of words that are said with no pause between them.

    b, d and ɡ soften unless a pause or a nasal precedes them (or l, before d); n takes the place of the next
    consonant; a glide after its vowel is told from one before it; and an unstressed i or u that ends a word
    glides into a different vowel that begins the next, unless it is the whole word: "y eso" must not be "yeso".
    """
    places = [
        (syllable, at, syllable is word[-1] and at == len(syllable.phones) - 1 and len(word) + at > 1)
        for word in words
        for syllable in word
        for at in range(len(syllable.phones))
    ]
    phonemes = [syllable.phones[at] for syllable, at, _ in places]
    said: list[str] = []
    for (syllable, at, ends_word), phone, following in zip(places, phonemes, [*phonemes[1:], ""], strict=False):
        previous = said[-1] if said else ""
        if phone in _SOFT and previous and previous not in _NASALS and (previous, phone) != ("l", "d"):
            phone = _SOFT[phone]
        elif phone == "n":
            phone = _NASAL_BEFORE.get(following, phone)
        elif phone in _TRAILING_GLIDES and at > nucleus(syllable):
            phone = _TRAILING_GLIDES[phone]
        elif ends_word and not syllable.stressed and following in VOWELS and following != phone:
            phone = _LEADING_GLIDES.get(phone, phone)
        said.append(phone)
    return said
