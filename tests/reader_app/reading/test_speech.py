"""The settings against the real engine."""

import pytest

from reader_app.reading.speech import Speech
from reader_app.storage.settings import CHOICES, RANGES, Settings

TEXT = "Hace sol, ¿no? Sí."
SOUNDING = ("rate_percent", "pitch_semitones", "expressiveness_percent", "word_pause_ms", "sentence_pause_ms")


def sound(dictionary=None, **settings):
    chunks = Speech(Settings(**settings), dictionary or {}).reading(TEXT, 0, None)()
    return b"".join(chunk.samples.tobytes() for chunk in chunks)


@pytest.mark.parametrize("name", SOUNDING)
def test_the_engine_takes_both_ends_of_a_range_and_they_sound_different(name):
    lowest, highest, _ = RANGES[name]
    assert sound(**{name: lowest}) != sound(**{name: highest})


def test_the_locale_the_punctuation_and_the_dictionary_are_heard():
    sounds = [sound(), sound(locale="es-MX"), sound(punctuation=CHOICES["punctuation"][-1]), sound({"sol": "frío"})]
    assert len(set(sounds)) == len(sounds)
