import pytest

from reader_app.storage.dictionary import dictionary_store
from tests.reader_app.commands.running import modules_imported_by, vocero

STAGES = ["text", "sentences", "words", "syllables", "phonemes", "prosody", "units"]


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        (["text", "Hola,  tú"], "Hola,  tú"),
        (["sentences", "Hola. ¿Qué\ntal?"], "Hola.\n¿Qué tal?"),
        (["words", "21 €"], "veintiún euros"),
        (["syllables", "ventana"], "ven-ˈta-na"),
        (["phonemes", "cena"], "ˈθena"),
        (["phonemes", "--locale", "es-MX", "cena"], "ˈsena"),
        (["--locale=es-MX", "phonemes", "cena"], "ˈsena"),
        (["words", "--pitch", "-6", "-hola"], "hola"),
        (["words", "--spell", "sol"], "ese o ele"),
        (["words", "sí, no", "--punctuation", "all"], "sí coma no"),
    ],
)
def test_a_stage_is_printed_with_options_anywhere(arguments, expected):
    assert vocero("show", *arguments) == (0, expected + "\n", "")


@pytest.mark.parametrize("stage", STAGES)
def test_each_line_gives_exactly_one_line(stage, tmp_path):
    (tmp_path / "a.txt").write_bytes("\nUno. Dos, tres.\r\n \r\n...\rcuatro\x0c\u2028cinco\n\n".encode())
    lines = vocero("show", stage, "--each-line", "--file", tmp_path / "a.txt").out.splitlines()
    assert len(lines) == 6
    assert [bool(lines[index]) for index in (0, 1, 4, 5)] == [False, True, True, False]


def test_each_line_takes_wrapped_lines_as_they_are():
    text = b"una frase tan larga que llega hasta el margen de la hoja y que sigue\nen otra"
    assert vocero("show", "text", "--each-line", "-", stdin=text).out == text.decode() + "\n"
    assert vocero("show", "text", "-", stdin=text).out == text.decode().replace("\n", " ") + "\n"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
def test_standard_input_may_be_in_any_usual_encoding(encoding):
    assert vocero("show", "words", stdin="El niño comió\r\n".encode(encoding)).out == "el niño comió\n"


def test_the_users_dictionary_applies_unless_it_is_turned_off():
    dictionary_store().save({"gato": "minino"})
    assert vocero("show", "words", "un gato").out == "un minino\n"
    assert vocero("show", "words", "un gato", "--no-dictionary").out == "un gato\n"


def test_the_tune_is_drawn(tmp_path):
    assert vocero("show", "prosody", "¿Vienes mañana?", "--plot", tmp_path / "a.png").code == 0
    assert (tmp_path / "a.png").read_bytes().startswith(b"\x89PNG")


def test_the_stages_of_text_import_neither_qt_nor_sound():
    imported = modules_imported_by("show", "phonemes", "Hola")
    assert "engine" in imported and not imported & {"PySide6", "sounddevice", "soundfile", "numpy"}
