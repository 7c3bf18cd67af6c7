import pytest

from tests.engine.text.saying import phrased, said, sources


@pytest.mark.parametrize(
    ("character", "name"),
    [
        ("b", "be"),
        ("y", "i griega"),
        ("ñ", "eñe"),
        ("n\u0303", "eñe"),
        ("á", "a con tilde"),
        ("Ü", "u mayúscula con diéresis"),
        ("ç", "ce cedilla"),
        ("?", "cierra interrogación"),
        (".", "punto"),
        ("7", "siete"),
        ("€", "euro"),
        ("½", "un medio"),
        ("🇵🇪", "bandera de perú"),
        ("ж", "texto en cirílico"),
        ("⌘", "símbolo"),
    ],
)
def test_a_lone_character_is_named(character, name):
    assert said(character) == said(character, spell=True) == name


def test_every_key_of_a_spanish_keyboard_has_a_name_of_its_own():
    keys = [*map(chr, range(33, 127)), *"ºª·¬¿¡ñÑçÇ´¨€áéíóúü"]
    assert len({said(key) for key in keys} - {"", "símbolo"}) == len(keys)


def test_a_lone_space_is_named_only_in_spelling():
    assert (said(" "), said(" ", spell=True)) == ("", "espacio")


def test_spelling_breathes_between_letters_and_longer_between_words():
    assert phrased("Sí, 21", spell=True) == "ese mayúscula, i con tilde, coma; dos, uno."


def test_each_spelled_letter_has_its_own_span():
    assert sources("ok", spell=True) == [("o", "o"), ("ka", "k")]


@pytest.mark.parametrize(
    ("level", "expected"),
    [
        ("none", "sí dijo ya vienes"),
        ("some", "sí dijo dos puntos abre paréntesis ya cierra paréntesis vienes"),
        (
            "all",
            "sí coma dijo dos puntos abre paréntesis ya cierra paréntesis "
            "abre interrogación vienes cierra interrogación",
        ),
    ],
)
def test_punctuation_is_spoken_by_level(level, expected):
    assert said("Sí, dijo: (ya) ¿vienes?", punctuation=level) == expected


def test_the_signs_inside_a_number_are_not_punctuation():
    assert said("Son 1.000.", punctuation="all") == "son mil punto"
