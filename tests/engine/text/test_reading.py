import subprocess
import sys

import pytest

from engine.errors import OptionError
from engine.text.model import TextOptions
from engine.text.reading import read_sentences
from tests.engine.text.saying import phrased, said, sources


def test_the_words_of_an_amount_share_its_span():
    assert sources("Son 2,50 € hoy") == [
        ("son", "Son"),
        *((word, "2,50 €") for word in ("dos", "euros", "con", "cincuenta", "céntimos")),
        ("hoy", "hoy"),
    ]


def test_spans_count_the_code_points_of_the_source():
    assert sources("😂 an\u0303o ﬁn di\xadfícil pa-\r\nlabra")[-4:] == [
        ("año", "an\u0303o"),
        ("fin", "ﬁn"),
        ("difícil", "di\xadfícil"),
        ("palabra", "pa-\r\nlabra"),
    ]


def test_a_hyphen_that_closes_a_phrase_joins_no_words():
    assert said("en voz -muy baja-\ncanten") == "en voz muy baja canten"


def test_reading_from_inside_a_question_keeps_its_mood():
    text = "Hola. ¿Vienes con ella hoy? Sí."
    assert phrased(text, start=text.index("ella")) == "ella? hoy?. sí."


def test_a_selection_ends_like_a_sentence():
    assert phrased("uno dos tres cuatro", start=4, end=12) == "dos tres."


def test_a_start_inside_an_amount_reads_all_of_it():
    assert said("Son 21 € hoy", start=7) == "veintiún euros hoy"


def test_paragraph_ends_are_marked():
    assert [s.ends_paragraph for s in read_sentences("Uno. Dos.\r\n\r\nTres.")] == [False, True, True]


@pytest.mark.parametrize("text", ["", "  \n", "* * *", "...", "\u200b"])
def test_no_speakable_word_gives_no_sentence(text):
    assert list(read_sentences(text)) == []


@pytest.mark.parametrize("options", [TextOptions(locale="fr-FR"), TextOptions(punctuation="most")])
def test_a_bad_option_is_refused_at_the_call(options):
    with pytest.raises(OptionError, match=r"fr-FR|most"):
        read_sentences("hola", options)


class Watched(str):
    """A text that notes the widest reach of the slices taken from it."""

    lowest = sys.maxsize
    highest = 0

    def __getitem__(self, key):
        if isinstance(key, slice):
            self.lowest, self.highest = min(self.lowest, key.start or 0), max(self.highest, key.stop or len(self))
        return super().__getitem__(key)


@pytest.mark.parametrize("unit", ["Una frase. ", "palabra ", "x"])
def test_the_first_words_need_only_the_text_near_them(unit):
    text = Watched(unit * (1_000_000 // len(unit)))
    assert next(read_sentences(text, start=500_000)).words
    assert 490_000 < text.lowest < text.highest < 510_000


def test_plain_words_and_common_amounts_load_no_heavy_library():
    code = (
        "import sys; from engine.text.reading import read_sentences as read;"
        "list(read('Hola, ¿qué tal?')); plain = 'engine.text.rules' in sys.modules;"
        "list(read('Son 21 € y 3 km.')); print(plain, *{'numpy', 'babel', 'emoji'} & set(sys.modules))"
    )
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout.split() == ["False"]
