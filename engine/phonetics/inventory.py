"""The phones that a voice records, numbered, with what makes them alike."""

import numpy as np

from resources import read_table

_ROWS = read_table("phonetics/es/phones.tsv")

SYMBOLS = tuple(row[0] for row in _ROWS)
NUMBER = {symbol: number for number, symbol in enumerate(SYMBOLS)}
PAUSE = NUMBER["pau"]
WORLDBET = tuple(row[5] for row in _ROWS)
STAND_INS = tuple(tuple(NUMBER[symbol] for symbol in row[6].split() if symbol != "-") for row in _ROWS)

MANNERS = tuple(dict.fromkeys(row[1] for row in _ROWS))
MANNER = np.array([MANNERS.index(row[1]) for row in _ROWS])
IS_VOICED = np.array([row[4] == "1" for row in _ROWS])
IS_VOWEL = np.array([row[1] == "vowel" for row in _ROWS])
IS_STOP = np.array([row[1] == "stop" for row in _ROWS])
IS_VOCALIC = np.array([row[1] in ("vowel", "glide") for row in _ROWS])
IS_SONORANT = IS_VOCALIC | np.array([row[1] in ("nasal", "lateral") for row in _ROWS])


def _regions() -> np.ndarray:
    consonant = np.searchsorted([2, 4, 6], [float(row[2]) for row in _ROWS], "right")
    qualities = [(row[2], round(float(row[3]))) if row[1] in ("vowel", "glide") else None for row in _ROWS]
    vowels = list(dict.fromkeys(filter(None, qualities)))
    region = [
        5 + vowels.index(quality) if quality else 1 + at for at, quality in zip(consonant, qualities, strict=True)
    ]
    return np.where(np.arange(len(_ROWS)) == PAUSE, 0, region)


# Where a phone draws its neighbours' formants: nowhere; to lips, teeth, hard or soft palate; or to one of the vowels.
REGION = _regions()
REGIONS = int(REGION.max()) + 1


def _unlikeness() -> np.ndarray:
    def gap(values: np.ndarray) -> np.ndarray:
        return np.asarray(np.abs(np.subtract.outer(values.astype(float), values.astype(float))))

    place, openness = (np.array([float(row[column]) for row in _ROWS]) for column in (2, 3))
    nasal = np.array([row[1] == "nasal" for row in _ROWS])
    table = 0.15 + 0.09 * gap(place) + 0.12 * gap(openness) + 0.15 * (gap(MANNER) > 0)
    table += 0.15 * (gap(IS_VOICED) + gap(IS_VOCALIC) + gap(nasal))
    table[PAUSE] = table[:, PAUSE] = np.where(IS_VOICED, 1.2, 0.8)
    np.fill_diagonal(table, 0)
    return np.asarray(table, np.float32)


# How differently two phones colour a neighbour: 0 for the same phone, about 1 for nothing in common.
UNLIKENESS = _unlikeness()
