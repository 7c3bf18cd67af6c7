from contextlib import suppress

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest


def hears(desk, words):
    with suppress(AssertionError):
        desk.until(lambda: words in (desk.said or ""), seconds=3)
    assert words in desk.said


@pytest.fixture
def voiced(desk):
    desk.press("Ctrl+Shift+A")
    hears(desk, "Menús y mensajes hablados: activado")
    return desk


def test_self_voicing_names_controls_with_their_role_and_value(voiced):
    voiced.press("Tab")
    hears(voiced, "Leer, botón")
    voiced.tab_to("Velocidad")
    hears(voiced, "Velocidad, deslizador. 100 %")
    voiced.press("Right")
    voiced.until(lambda: voiced.said == "110 %")


def test_self_voicing_reads_menus_and_dialogs(voiced):
    voiced.press("Alt+J")
    hears(voiced, "Ajustes, menú. Ajustes, Control coma")
    voiced.press("Return")
    hears(voiced, "Ajustes. Apartados, lista. Voz")
    voiced.press("Down", "Tab", "Tab", "Space", "Down")
    hears(voiced, "Algunos")


def test_self_voicing_speaks_errors_and_does_not_talk_over_them(voiced, home):
    voiced.open(home / "nada.txt")
    voiced.press("Tab")
    voiced.wait(0.1)
    assert "el archivo no existe" in voiced.said
    voiced.hear(30)
    hears(voiced, "Leer, botón")


def test_self_voicing_does_not_break_into_the_reading_that_a_button_starts(voiced):
    voiced.type("uno dos")
    voiced.tab_to("Leer")
    hears(voiced, "Leer, botón")
    voiced.press("Space")
    voiced.wait(0.15)
    assert voiced.said == "uno dos"


def test_self_voicing_reads_what_the_caret_passes(voiced):
    voiced.type("uno dos")
    for keys, text in (("Left", "s"), ("Ctrl+Left", "dos"), ("Left", "espacio"), ("Home", "uno dos")):
        voiced.press(keys)
        voiced.until(lambda text=text: voiced.said == text, seconds=3)


def test_nothing_is_said_unless_it_is_asked_for(desk):
    desk.type("uno dos. ")
    desk.press("Left", "Tab", "F12")
    desk.wait(0.1)
    assert desk.calls == []


@pytest.mark.parametrize(
    ("setting", "echoes"),
    [
        ("echo_letters", ["Y", "a", "espacio", "v", "a", ".", "espacio"]),
        ("echo_words", ["Ya", "va."]),
        ("echo_sentences", ["Ya va."]),
    ],
)
@pytest.mark.parametrize("view", ["Ctrl+1", "Ctrl+2"])
def test_keyboard_echo(desk, view, setting, echoes):
    desk.session.change(**{setting: True})
    desk.press(view)
    desk.type("Ya va. ")
    assert [call["text"] for call in desk.calls] == echoes


def test_a_shortcut_is_not_echoed_as_a_letter(desk):
    desk.session.change(echo_letters=True)
    QTest.keyClick(desk.view.text, "x", Qt.KeyboardModifier.ControlModifier)
    assert desk.calls == []
