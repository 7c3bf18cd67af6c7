import pytest

from engine.text.sentences import LONGEST_SENTENCE, sentence_at, sentence_spans

WRAPPED = (
    "En un lugar de la Mancha, de cuyo nombre no quiero acordarme, vivía\nDon Quijote con su ama y con su sobrina."
)


@pytest.mark.parametrize(
    "sentences",
    [
        ["Hola.", "¿Qué tal?", "¡Bien!"],
        ["El Sr. J. R. Gil vive en la Av. La Paz.", "Es médico."],
        ["Mide 3.5 m.", "Vale 1.000 €.", "Ver pág. 5.", "Luego sigue."],
        ["Vimos el mar.", "Cantó un ave.", "Nació el 3 de mar. de 2020."],
        ["Compró peras, etc.", "Luego uvas, etc., y se fue."],
        ["Vivo en EE. UU.", "Allí trabajo desde que EE. UU. me llamó."],
        ["Vino a las 5 p. m.", "Después cenó."],
        ["Fue en el 44 a. C.", "César murió."],
        ["¿Es Ud. Juan?", "Lo dijo Ud.", "Luego calló."],
        ["Toma vitamina C.", "Reinó Carlos V.", "Llegó John F. Kennedy."],
        ["Habla con el prof.", "Es listo."],
        ["Dijo que no.", "5 veces."],
        ["Ver pa\u0301g. 5 y nu\u0301m. 3."],
        ["Ganó el PP.", "5 alcaldes más."],
        ["Vive en EE.\nUU. desde ayer."],
        ["No sé... quizá mañana.", "Bueno…", "Vale."],
        ["«¿Qué?», dijo.", '"Hola."', "Adiós."],
        ["—¿Vienes? —preguntó Ana—.", "Es tarde.", "—No."],
        ["--¡Oh!--dijo él--.", "Ya voy."],
        ["Mira www.rae.es/dle.html y escribe a a.b@c.es.", "Gracias."],
        ["hola.", "ya llegué."],
        ["Cuesta S/. 25 en Lima."],
        [WRAPPED],
    ],
)
def test_splits_running_text(sentences):
    text = " ".join(sentences)
    assert [text[start:end] for start, end in sentence_spans(text)] == sentences


@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "lines",
    [
        ["CAPÍTULO I", "Era de noche."],
        ["# Título", "texto"],
        ["Compra:", "- pan", "- leche"],
        ["1. Abrir", "2. Cerrar", "II. Método", "a) uno"],
        ["Ana Gil", "Calle Mayor 5", "Madrid"],
        ["—Hola", "—Adiós"],
    ],
)
def test_headings_and_items_end_at_their_line(lines, newline):
    text = newline.join(lines)
    assert [text[start:end] for start, end in sentence_spans(text)] == lines


def test_a_blank_line_ends_a_sentence_that_has_no_stop():
    assert list(sentence_spans("uno de\n \ndos")) == [(0, 6), (9, 12)]


def test_spans_keep_within_start_and_end():
    assert list(sentence_spans("Uno dos. Tres cuatro.", 4, 13)) == [(4, 8), (9, 13)]


@pytest.mark.parametrize(("offset", "span"), [(0, (0, 4)), (3, (0, 4)), (4, (6, 10)), (9, (6, 10)), (99, (6, 10))])
def test_the_sentence_at_an_offset(offset, span):
    assert sentence_at("Uno.  Dos. ", offset) == span


def test_a_blank_text_has_no_sentence():
    assert list(sentence_spans(" \n ")) == []
    assert sentence_at(" \n ", 1) == (0, 0)


@pytest.mark.parametrize("unit", ["palabra ", "x"])
def test_endless_text_is_cut_at_the_same_places_from_any_offset(unit):
    text = "Hola. " + unit * (12_000 // len(unit))
    spans = list(sentence_spans(text))
    assert max(end - start for start, end in spans) < 2.1 * LONGEST_SENTENCE
    assert "".join(text[start:end] for start, end in spans).replace(" ", "") == text.replace(" ", "")
    for start, end in spans:
        assert sentence_at(text, start) == sentence_at(text, end - 1) == (start, end)
