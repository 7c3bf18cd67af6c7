import pytest

from reader_app.talk import completion
from reader_app.talk.completion import Vocabulary, complete, suggest


def learned(*texts):
    vocabulary = Vocabulary()
    for text in texts:
        vocabulary.learn(text)
    return vocabulary


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("ca", ["casa", "café"]),
        ("un ca", ["café", "casa"]),
        ("cafe", ["café"]),
        ("café", []),
        ("¿Ca", ["Casa", "Café"]),
        ("CA", ["CASA", "CAFÉ"]),
        ("beg", ["Begoña"]),
        ("begon", []),
        ("viene ", ["Begoña", "casa"]),
    ],
)
def test_words_are_ranked_by_the_word_before_and_then_by_use(typed, expected):
    vocabulary = learned("Casa, mi casa.", "Un café.", "Hoy viene Begoña.")
    assert suggest(typed, vocabulary, Vocabulary(), 2) == expected


def test_the_users_words_come_before_the_fallback():
    assert suggest("te", learned("Teresa"), learned("tengo tengo tengo"), 5) == ["teresa", "tengo"]


def test_numbers_codes_and_addresses_are_not_learned():
    assert list(learned("clave 1234 o x7gato y ana@correo.es").words) == ["clave", "o", "y"]


def test_past_the_limit_the_word_unused_for_longest_goes(monkeypatch):
    monkeypatch.setattr(completion, "MAX_WORDS", 2)
    assert learned("uno dos uno tres").words == {"uno": 2, "tres": 1}


@pytest.mark.parametrize(
    ("typed", "result"), [("un ca", "un café "), ("un ", "un café "), ("sí,", "sí, café "), ("¿ca", "¿café ")]
)
def test_a_completion_replaces_the_begun_word(typed, result):
    assert complete(typed, "café") == result
