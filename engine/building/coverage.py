"""Which of the sounds of Spanish a set of lines holds, and which it lacks.

A diphone is two phonemes in a row, within a word or across two; silence counts as a phoneme at a line's edges and at
its punctuation. Lines are taken to be written as the script is, with numbers and abbreviations spelled out.
"""

import heapq
import re
import unicodedata
from collections.abc import Iterable
from functools import cache
from itertools import pairwise, product

from engine.phonetics import pronounce

Diphone = tuple[str, str]

SILENCE = "_"

_WORD = re.compile(r"[^\W\d_]+")
_PAUSE = re.compile(r"[.,;:¿?¡!…()]")

_VOWELS = "a e i o u"
_GLIDES = "j w"
# The consonants that can begin a native word: all but the tap.
_INITIALS = "p b t d k ɡ f θ s x tʃ ʝ m n ɲ l r"
# What a native word can end in: casa, rey, miau, red, luz, mes, pan, sol, mar, reloj.
_ENDINGS = f"{_VOWELS} {_GLIDES} d θ s n l ɾ x"
_BEGINNINGS = f"{_VOWELS} {_GLIDES} {_INITIALS}"

# Each phoneme on the left may be followed by each one on the right.
_PHONOTACTICS = (
    # Across words and pauses. These are also the diphthongs, the hiatuses and most codas within a word.
    (SILENCE, _BEGINNINGS),
    (_ENDINGS, f"{_BEGINNINGS} {SILENCE}"),
    # Within a syllable. ɲ and ʝ absorb a following j: riñó, bulló.
    (f"{_INITIALS} ɾ", f"{_VOWELS} w"),
    ("p b t d k ɡ f θ s x tʃ m n l r ɾ", "j"),
    (f"{_VOWELS} {_GLIDES} p b t d k ɡ f", "ɾ"),
    ("p b t k ɡ f", "l"),
    # Codas found only within a word, most of them in learned ones.
    ("m", "p b m n"),  # campo, hombre, inmenso, himno
    ("p", "t s θ n"),  # apto, cápsula, opción, hipnosis
    ("b", "t d k s θ x m n r b ʝ"),  # obtener, súbdito, subcampeón, ábside, obcecar, objeto, subrayar, abyecto
    ("t", "b m n"),  # fútbol, ritmo, etnia
    ("k", "t d s θ m n"),  # acto, anécdota, examen, acción, dracma, técnica
    ("ɡ", "d m n"),  # amígdala, dogma, digno
    ("f", "t ɡ"),  # nafta, afgano
    # Loans: the sound of sh, and the endings of chip, club, robot, clic, blog, chef, álbum, sándwich and flash.
    (f"{_VOWELS} {SILENCE}", "ʃ"),
    ("ʃ", _VOWELS),
    ("p b t k ɡ f m tʃ ʃ", SILENCE),
)


def line_words(line: str) -> list[str]:
    """The words of a line, in lower case."""
    return _WORD.findall(unicodedata.normalize("NFC", line).lower())


def line_diphones(line: str, seseo: bool = False) -> list[Diphone]:
    """The diphones of a line, in the order in which they are said."""
    phones = [SILENCE]
    for stretch in _PAUSE.split(line):
        phones += [phone for word in line_words(stretch) for part in pronounce(word, seseo) for phone in part.phones]
        if phones[-1] != SILENCE:
            phones.append(SILENCE)
    return list(pairwise(phones))


@cache
def allowed_diphones(seseo: bool = False) -> frozenset[Diphone]:
    """The diphones that Spanish allows.

    They are every ending of a native word, or a pause, before every beginning of one, or a pause; the pairs that
    occur within Spanish words, learned ones too; ʃ beside each vowel; and the last consonant of a loan before a pause.
    Left out are the clusters that only foreign words bring, such as a loan's last consonant before another consonant.
    """
    merged = {"θ": "s"} if seseo else {}
    return frozenset(
        (merged.get(first, first), merged.get(second, second))
        for firsts, seconds in _PHONOTACTICS
        for first, second in product(firsts.split(), seconds.split())
    )


def missing_diphones(lines: Iterable[str], seseo: bool = False) -> frozenset[Diphone]:
    """The allowed diphones that none of the lines has."""
    return allowed_diphones(seseo).difference(*(line_diphones(line, seseo) for line in lines))


def diphone_coverage(lines: Iterable[str], seseo: bool = False) -> float:
    """The share of the allowed diphones that the lines have, from 0 to 1."""
    return 1 - len(missing_diphones(lines, seseo)) / len(allowed_diphones(seseo))


def best_first(lines: Iterable[str], have: Iterable[str] = (), seseo: bool = False) -> list[str]:
    """The lines that are not in `have`, each before those that would add fewer diphones to what precedes it.

    Lines that add equally many, and those left once nothing is added, keep their order.
    """
    recorded = set(have)
    waiting = [line for line in dict.fromkeys(lines) if line not in recorded]
    lacking = set(missing_diphones(recorded, seseo))
    offers = [lacking.intersection(line_diphones(line, seseo)) for line in waiting]
    queue = [(-len(offer), index) for index, offer in enumerate(offers)]
    heapq.heapify(queue)
    ordered = []
    while queue:
        promised, index = heapq.heappop(queue)
        offers[index] &= lacking
        # A line's gain only falls, so one that still gives what it promised is the best without a look at the rest.
        if len(offers[index]) == -promised:
            ordered.append(waiting[index])
            lacking -= offers[index]
        else:
            heapq.heappush(queue, (-len(offers[index]), index))
    return ordered
