import pytest

from reader_app.speechd import requests
from reader_app.speechd.message import Beep, IndexMark, Silence, SoundFile, Text
from reader_app.speechd.settings import Settings, read_settings


def parts(kind, body, **settings):
    return list(requests.read_message(kind, body, Settings(**settings)))


@pytest.mark.parametrize(
    ("ssml", "expected"),
    [
        ('<speak>Uno <mark name="a b"/>dos</speak>', [Text("Uno "), IndexMark("a b"), Text("dos")]),
        ("<mark name='a>&amp;'/>", [IndexMark("a>&")]),
        ('&lt;mark name="x"/&gt; &amp;lt; &#241;&#xE1; &copy', [Text('<mark name="x"/> &lt; ñá &copy')]),
        ("si a < b y c > d, 3 <4", [Text("si a < b y c > d, 3 <4")]),
        ('<?xml version="1.0"?><!-- nota --><voice gender="male">Hola</voice></speak>', [Text("Hola")]),
        ('<break time="250ms"/><break time="1.5s"/><break time="99999s"/>', [Silence(0.25), Silence(1.5), Silence(10)]),
        ('<break strength="none"/><break time="pronto"></break>', [Silence(0), Silence(0.3)]),
        ('la <sub alias="Unión Europea">UE</sub>.', [Text("la "), Text("Unión Europea"), Text(".")]),
        ('<say-as interpret-as="characters">sol</say-as> sol', [Text("sol", spell=True), Text(" sol")]),
        ("<s>Uno</s>", [Text("\n\n"), Text("Uno"), Text("\n\n")]),
        # As Speech Dispatcher 0.11.4 passes on "1.234 €", a space and an "á".
        ("<speak>1 .234  euro </speak>", [Text("1.234 € ")]),
        ("<speak>space</speak>", [Text("espacio")]),
        ("<speak> á </speak>", [Text("á", spell=True)]),
        # As it resumes a message from its start, twice; and a text that really has the tag.
        ("<speak> speak  speak Hola</speak>", [Text("Hola")]),
        ("<speak>&lt;speak&gt;Hola</speak>", [Text("Hola")]),
        ("<speak>&lt;speak&gt;Hola&lt;/speak&gt;</speak>", [Text("<speak>Hola</speak>")]),
    ],
)
def test_markup_is_read_and_all_else_stays_text(ssml, expected):
    assert parts("SPEAK", ssml) == expected


@pytest.mark.parametrize(
    ("key", "said"),
    [
        ("control_alt_delete", "control alt suprimir"),
        ("shift_kp-enter", "mayúsculas teclado numérico intro"),
        ("kp--", "teclado numérico -"),
        ("f12", "efe 12"),
        ("prior", "retroceso de página"),
        ("control_ñ", "control ñ"),
        ("_", "_"),
        ("shift__", "mayúsculas _"),
        ("<", "<"),
    ],
)
def test_keys_have_spanish_names(key, said):
    assert "".join(part.text for part in parts("KEY", key)).strip() == said


def test_a_character_is_spelled_and_a_blank_one_is_named():
    assert parts("CHAR", "<") == [Text("<", spell=True)]
    assert parts("CHAR", "space") == parts("CHAR", " ") == [Text("espacio")]
    assert parts("CHAR", "\t") == [Text("tabulador")]


def test_capitals_are_told_as_the_user_chose():
    letter = Text("ñ", spell=True)
    assert parts("CHAR", "Ñ") == [letter]
    assert parts("CHAR", "Ñ", capitals="spell") == [letter, Text("mayúscula")]
    assert parts("SPEAK", "aÑos", spell=True, capitals="icon") == [Text("a", True), Beep(), letter, Text("os", True)]
    assert parts("SPEAK", "Ñus", capitals="spell") == [Text("Ñus")]


def test_a_sound_icon_is_a_file_of_its_folder_or_else_its_name(tmp_path, monkeypatch):
    (tmp_path / "icons").mkdir()
    (tmp_path / "icons" / "prompt").touch()
    (tmp_path / "other").touch()
    monkeypatch.setattr(requests, "SOUND_ICONS", tmp_path / "icons")
    assert parts("SOUND_ICON", "prompt") == [SoundFile(tmp_path / "icons" / "prompt")]
    assert parts("SOUND_ICON", "../other") == [Text("../other")]
    assert parts("SOUND_ICON", "nuevo_correo") == [Text("nuevo correo")]


def test_the_server_s_scales_span_the_engine_s():
    low, high = (read_settings(dict.fromkeys(("rate", "pitch", "pitch_range", "volume"), n)) for n in ("-100", "999"))
    assert (low.rate, low.pitch, low.expressiveness, low.gain) == (0.5, -12, 0, 0)
    assert (high.rate, high.pitch, high.expressiveness, high.gain) == (4, 12, 2, 1)
    assert read_settings({"rate": "rápido", "language": "NULL", "punctuation_mode": "?"}) == Settings()
