import pytest

from reader_app.reading.anchors import anchor_at, locate
from reader_app.reading.navigation import following, preceding, token_start
from reader_app.reading.search import find
from reader_app.reading.sheet import Sheet

TEXT = "El Sr. Gil llegó. ¿Quién es?\n\n  Verso uno\nverso dos\n\nFin.\nOtra línea."
STARTS = {"sentence": ["El", "¿Quién", "Verso", "Fin", "Otra"], "paragraph": ["El", "Verso", "Fin", "Otra"]}


@pytest.mark.parametrize("unit", ["sentence", "paragraph"])
def test_stepping_forwards_and_back_visits_the_same_starts(unit):
    sheet, forwards, backwards = Sheet(TEXT), [0], []
    while (target := following(sheet, unit)) is not None:
        forwards.append(target)
        sheet.position = target
    while (target := preceding(sheet, unit)) is not None:
        backwards.append(target)
        sheet.position = target
    assert [at for at in forwards if at != TEXT.index("verso dos")] == [TEXT.index(word) for word in STARTS[unit]]
    assert backwards == forwards[-2::-1]


def test_the_start_of_a_very_long_paragraph_is_found():
    text = "Antes.\n\n" + "Una frase más. " * 5000
    assert preceding(Sheet(text, position=len(text) - 3), "paragraph") == 8


def test_reading_from_inside_a_figure_takes_the_whole_figure():
    assert token_start("son 12,50 €", 8) == 4


@pytest.mark.parametrize(
    ("query", "offset", "backwards", "found"),
    [
        ("cancion", 0, False, (4, 11)),
        ("CANCIÓN", 5, False, (23, 31)),
        ("canción", 24, False, (4, 11)),
        ("cancion", 4, True, (23, 31)),
        ("del año", 0, False, (12, 19)),
        ("ano", 0, False, None),
        ("(", 0, False, (22, 23)),
        (" ", 0, False, None),
    ],
)
def test_finding(query, offset, backwards, found):
    assert find("Una canción del\naño y (cancio\u0301n)", query, offset, backwards) == found


BOOK = " ".join(f"Esta es la frase número {number} del libro." for number in range(2000))
PLACE = "Esta es la frase número 1200 "


@pytest.mark.parametrize(
    "changed",
    [BOOK, "Prólogo. " * 999 + BOOK, BOOK[30_000:], BOOK.replace("1199 del libro", "mil"), BOOK.replace("1201", "x")],
    ids=["same", "longer", "shorter", "changed before", "changed after"],
)
def test_a_place_is_found_again_in_a_changed_text(changed):
    assert locate(changed, anchor_at(BOOK, BOOK.index(PLACE))) == changed.index(PLACE)


def test_a_place_whose_sentence_is_gone_is_found_near_by():
    changed = "Prólogo. " * 999 + BOOK.replace(PLACE + "del libro. ", "")
    assert abs(locate(changed, anchor_at(BOOK, BOOK.index(PLACE))) - changed.index("número 1201")) < 100


def test_a_place_in_a_text_that_repeats_itself_stays_where_it_was():
    assert locate("la la " * 999, anchor_at("la la " * 999, 3000)) == 3000


def test_a_place_in_another_text_altogether_is_within_it():
    assert locate("Corto.", anchor_at(BOOK, 5000)) == 6
