import pytest

from reader_app.talk.phrase_book import Entry, PhraseBook


@pytest.fixture
def book():
    book = PhraseBook()
    book.merge([Entry("Casa", "Uno", 1), Entry("Casa", "Dos"), Entry("Médico", "Tres", 2)])
    return book


def test_merging_adds_what_is_new_and_takes_no_key_that_is_in_use(book):
    assert book.merge([Entry("medico", "Tres", 5), Entry("MEDICO", "Cuatro", 1), Entry("Calle", "Cinco", 3)]) == 2
    assert book.entries()[2:] == [("Médico", "Tres", 2), ("Médico", "Cuatro", None), ("Calle", "Cinco", 3)]


def test_a_reworded_phrase_keeps_its_place_and_can_take_anothers_key(book):
    book.put(Entry("Casa", "Una", 2), instead_of=Entry("Casa", "Uno", 1))
    assert book.entries() == [("Casa", "Una", 2), ("Casa", "Dos", None), ("Médico", "Tres", None)]
    assert book.favourites[0] == ""


def test_a_key_is_freed_only_with_the_last_copy_of_its_phrase(book):
    book.add("Médico", "Uno")
    book.remove("Casa", "Uno")
    assert book.favourites[:2] == ["Uno", "Tres"]
    book.remove_category("Médico")
    assert not any(book.favourites)


def test_renaming_keeps_the_order_or_joins_two_categories(book):
    book.rename_category("Casa", "CASA")
    assert list(book.categories) == ["CASA", "Médico"]
    assert book.rename_category("Médico", "casa") == "CASA"
    assert book.categories == {"CASA": ["Uno", "Dos", "Tres"]}


@pytest.mark.parametrize(
    ("phrase", "steps", "order"), [("Uno", -1, "Uno Dos"), ("Uno", 1, "Dos Uno"), ("Dos", 1, "Uno Dos")]
)
def test_a_phrase_moves_as_far_as_the_ends(book, phrase, steps, order):
    book.move("Casa", phrase, steps)
    assert book.categories["Casa"] == order.split()
