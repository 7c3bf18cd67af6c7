"""Any text, with any options, gives pronounceable words whose spans lie in it, in order."""

import re

from engine.phonetics import pronounce
from engine.text.locales import LOCALES
from engine.text.model import TextOptions
from engine.text.reading import read_sentences

SAMPLES = (
    "¿Pagó el Sr. Núñez 1.234,50 € el 3/4/2020 a las 10:30 h? ¡No! —dijo—, (unos 21 km/h, -3 °C, 45 %)…",
    "Felipe II, s. XVI, 1.ª ed., 3.er piso, ½ kg, 2² = 4, 1e-9, tel. +34 612 345 678, $5 millones, 1936-1939.",
    "Escribe a ana_1@ejemplo.es o mira https://ejemplo.es/a?b=1 #hola @tú 👩‍👩‍👧 🇪🇸 :-) ONU, EE. UU., DNI 12345678Z",
    "a\u0301rbol ﬁn guion-\nado soft\u00adware\r\n\r\n• uno\n1. dos\n«Ünï» Ωμέγα 漢字 ٣ Ⅳ ① x86 COVID-19",
)


def seeds():
    return [bytes([choice, 0]) + text.encode() for text in SAMPLES for choice in (0, 1, 2, 222)]


def check_reading(text, options, start=0):
    reached = 0
    for sentence in read_sentences(text, options, start):
        assert sentence.words
        for word in sentence.words:
            assert reached <= word.start < word.end <= len(text), word
            assert re.fullmatch("[a-zñáéíóúü]+", word.text), word
            pronounce(word.text)
            reached = word.start


def check(data, folder):
    choice, start = data[:2].ljust(2, b"\0")
    punctuation = ("none", "some", "all")[choice % 3]
    options = TextOptions(LOCALES[choice % len(LOCALES)], punctuation, spell=choice > 220)
    check_reading(data[2:].decode(errors="surrogateescape"), options, start if start < 128 else 0)
