import pytest

from engine.text.phrasing import LONGEST_PIECE
from engine.text.reading import read_sentences
from tests.engine.text.saying import phrased, words_of


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Uno, dos; tres: ya", "uno, dos; tres; ya."),
        ("Pues... no sé…", "pues… no sé…"),
        ("Si llueve, ¿qué hacemos?", "si llueve, qué? hacemos?."),
        ("Vienes mañana?", "vienes? mañana?."),
        ("Oye, cómo estás?", "oye, cómo? estás?."),
        ("Oye, a dónde vas?", "oye, a? dónde? vas?."),
        ("Es así, no?", "es así, no?."),
        ("¿Vienes?, dijo.", "vienes?, dijo."),
        ("¿Vienes? dijo.", "vienes?; dijo."),
        ("Qué bien!", "qué! bien!."),
        ("¡¿Qué dices?!", "qué? dices?."),
        ("Él (su hijo) vino.", "él, (su (hijo, vino."),
        ("--Voy--dijo Inés--, espera.", "voy, (dijo (inés, espera."),
        ("—¿Vienes? —preguntó Ana.", "vienes?, (preguntó (ana."),
        ("Era él — nadie más.", "era él; nadie más."),
        ("Es teórico-práctico.", "es teórico práctico."),
        ("pan\nleche\nhuevos", "pan, leche, huevos."),
        ("la casa de\nmi padre", "la casa de mi padre."),
        ("612 345 678", "seis uno dos, tres cuatro cinco, seis siete ocho."),
        ("la 2da. vuelta", "la segunda vuelta."),
        ("1. Abrir", "uno, abrir."),
    ],
)
def test_breaks_moods_and_asides(text, expected):
    assert phrased(text) == expected


def test_a_letter_is_told_from_the_word_that_it_sounds_like():
    assert [word.letter for word in words_of("de la A a la D")] == [False, False, True, False, False, True]


def test_a_long_sentence_is_cut_at_a_comma():
    first, second = read_sentences("casa " * 39 + "grande, " + "casa " * 39 + "chica.")
    assert (first.words[-1].text, first.words[-1].after, first.ends_paragraph) == ("grande", ",", False)
    assert (second.words[-1].after, second.ends_paragraph) == (".", True)


def test_with_no_comma_it_is_cut_before_a_conjunction():
    first, second = read_sentences("casa " * 40 + "porque " + "casa " * 40)
    assert (first.words[-1].after, second.words[0].text) == ("", "porque")


def test_endless_text_comes_in_short_pieces_and_only_the_last_has_a_stop():
    pieces = list(read_sentences("palabra " * 2000))
    assert max(len(piece.words) for piece in pieces) <= LONGEST_PIECE
    assert [word.after for piece in pieces for word in piece.words] == [""] * 1999 + ["."]
