import pytest

from tests.engine.text.saying import phrased, said, sources


@pytest.mark.parametrize(
    ("dictionary", "text", "expected"),
    [
        ({"sol": "astro"}, "Sol, SOL y soldado", "astro astro y soldado"),
        ({"PAN": "partido"}, "PAN y pan", "partido y pan"),
        ({"pan": "bollo", "PAN": "partido"}, "PAN y pan", "partido y bollo"),
        ({"san": "santo", "san luis": "sanlu"}, "San\nLuis y san Juan", "sanlu y santo juan"),
        ({"DNI": "carné"}, "el DNI", "el carné"),
        ({"cuota": "21 €"}, "la cuota", "la veintiún euros"),
        ({"pers": "personas"}, "200 pers", "doscientas personas"),
        ({"a": "e", "e": "a"}, "voy a ir", "voy e ir"),
        ({"c++": "ce plus"}, "uso C++.", "uso ce plus"),
        ({"+": "plus"}, "dos+dos", "dos plus dos"),
        ({"año": "curso"}, "un an\u0303o", "un curso"),
        ({"eh": ""}, "pues eh sí", "pues sí"),
        ({"q": "que"}, "q", "que"),
        ({"": "nada", " ": "nada"}, "una casa", "una casa"),
    ],
)
def test_entries_replace_whole_words_before_any_rule(dictionary, text, expected):
    assert said(text, dictionary=dictionary) == expected


def test_a_replacement_keeps_the_span_of_what_was_written():
    assert sources("la UCM hoy", dictionary={"UCM": "uni de Madrid"})[1:] == [
        ("uni", "UCM"),
        ("de", "UCM"),
        ("madrid", "UCM"),
        ("hoy", "hoy"),
    ]


def test_the_stop_of_an_entry_ends_no_sentence():
    assert phrased("Al Negdo. Central. Ya.", dictionary={"Negdo.": "negociado"}) == "al negociado central. ya."
