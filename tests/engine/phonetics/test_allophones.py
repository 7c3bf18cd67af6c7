import pytest

from engine.phonetics import pronounce_phrase
from engine.phonetics.allophones import allophones
from tests.engine.text.saying import words_of


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("boda", "boða"),
        ("la boda", "laβoða"),
        ("un gato", "uŋɡato"),
        ("un beso", "umbeso"),
        ("el dedo", "eldeðo"),
        ("aire", "aɪɾe"),
        ("mi amigo", "mjamiɣo"),
        ("su hijo", "swixo"),
        ("y eso", "ieso"),
        ("comí algo", "komialɣo"),
    ],
)
def test_sounds_change_beside_their_neighbours(text, expected):
    assert "".join(allophones(pronounce_phrase(words_of(text)))) == expected
