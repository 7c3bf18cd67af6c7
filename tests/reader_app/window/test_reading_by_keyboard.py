import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractSlider, QApplication

from reader_app.reading.devices import SoundError

LONG = "\n\n".join(f"Este es el párrafo número {number} del texto." for number in range(300))


def test_pasted_text_is_read_from_the_top_and_each_word_is_lit(desk):
    desk.paste("Hola 😀 mundo. Adiós 👋🏽 luna.")
    desk.press("Ctrl+Space")
    lit = []
    for _ in range(4):
        desk.hear()
        lit.append(desk.lit)
    first, second = "Hola 😀 mundo.", "Adiós 👋🏽 luna."
    assert lit == [[first, "Hola"], [first, "mundo"], [second, "Adiós"], [second, "luna"]]
    desk.hear()
    assert (desk.lit, desk.status) == ([], "Fin del texto.")


def test_the_buttons_are_reached_by_tab_in_the_order_in_which_they_stand(desk):
    order = []
    for _ in range(8):
        desk.press("Tab")
        order.append(desk.focus_name)
    assert order == [
        *("Leer", "Detener", "Frase anterior", "Frase siguiente", "Abrir un documento", "Velocidad", "Vistas", "Texto")
    ]


def test_the_caret_stays_put_while_reading_and_goes_to_the_word_on_pause(desk):
    desk.type("uno dos tres cuatro")
    desk.push("Leer")
    desk.hear(3)
    assert desk.view.text.selection() == (19, 19)
    desk.push("Pausa")
    assert (desk.view.text.selection(), desk.status) == ((8, 8), "En pausa.")
    desk.press("Return")
    assert desk.said == "tres cuatro"


def test_reading_starts_at_the_word_under_the_caret(desk):
    desk.type("uno dos tres")
    desk.press("Left", "Left", "Ctrl+Return")
    assert desk.said == "tres"


def test_a_double_click_reads_from_that_word(desk):
    desk.paste("😀😀 uno dos tres")
    text = desk.view.text
    QTest.mouseDClick(text.viewport(), Qt.MouseButton.LeftButton, pos=text.cursorRect(text.cursor_over(8, 8)).center())
    assert desk.said == "dos tres"


def test_only_the_selection_is_read(desk):
    desk.type("uno dos tres")
    desk.press("Home", "Ctrl+Right", "Shift+Right", "Shift+Right", "Shift+Right", "Ctrl+Shift+R")
    assert desk.said == "dos"


def test_the_clipboard_is_read_without_harm_to_what_was_typed(desk):
    desk.type("mi carta")
    QApplication.clipboard().setText("Texto copiado.")
    desk.program.receive("clipboard", "")
    desk.loaded()
    assert desk.said == desk.view.text.toPlainText() == "Texto copiado."
    desk.press("Ctrl+W")
    assert desk.view.text.toPlainText() == "mi carta"


def test_hard_wrapped_lines_are_joined_when_pasted(desk):
    lines = ["Se puso el sol y tras el breve crepúsculo vino tranquila y oscura la noche en"] * 4
    desk.paste("\r\n".join([*lines, "la que el viajero siguió."]))
    assert desk.session.sheet.text == " ".join([*lines, "la que el viajero siguió."])


@pytest.mark.parametrize(
    ("keys", "sentence"),
    [
        ("Alt+Right", "Tenía un patio 😀 con naranjos."),
        ("Alt+Left", "Uno"),
        ("Alt+Down", "Nadie vivía en ella."),
        ("Alt+Up", "Uno"),
        ("Alt+PgDown", "Dos"),
        ("Alt+PgUp", "Uno"),
        ("Ctrl+R", "La casa era blanca."),
    ],
)
def test_skipping_while_reading(desk, book, keys, sentence):
    desk.open(book)
    desk.press("Ctrl+Space")
    desk.hear(3)
    desk.press(keys)
    assert desk.lit == [sentence]
    assert desk.said.startswith(sentence) and desk.said.endswith("río.")


def test_a_chapter_is_chosen_from_the_contents(desk, book):
    desk.open(book)
    desk.press("Ctrl+K", "End", "Return")
    assert desk.said.startswith("Tres")
    desk.press("Esc")
    assert (desk.focus_name, desk.reader.state) == ("Texto", "playing")


def test_finding_needs_no_accents_and_reading_goes_on_from_the_match(desk, book):
    desk.open(book)
    desk.press("Ctrl+F")
    desk.type("LA CANCION")
    desk.press("Return", "Esc", "Ctrl+Space")
    assert desk.said == "la canción del río."
    desk.press("Ctrl+F")
    desk.type("ballena")
    desk.press("Return")
    assert desk.status == "No se encuentra «ballena»."


def test_a_bookmark_is_set_visited_and_removed(desk, book):
    desk.open(book)
    desk.press("Alt+PgDown", "Alt+Right", "Ctrl+B", "Esc", "Ctrl+Home", "Ctrl+Shift+L", "Return")
    assert desk.said.startswith("Llegó el invierno.")
    desk.press("Del")
    assert (desk.session.sheet.bookmarks, desk.focus_name) == ([], "Texto")


def test_the_word_is_spelled_and_reading_then_goes_on(desk):
    desk.type("una vaca blanca")
    desk.press("Ctrl+Space")
    desk.hear(2)
    desk.press("Ctrl+L")
    assert (desk.said, desk.calls[-1]["spell"]) == ("vaca", True)
    desk.hear(3)
    assert desk.said == "vaca blanca"


def test_the_speed_changes_from_the_current_word(desk):
    desk.type("uno dos tres")
    desk.press("Ctrl+Space")
    desk.hear(2)
    desk.press("F12")
    assert (desk.said, desk.calls[-1]["rate"], desk.view.transport.speed.slider.value()) == ("dos tres", 1.1, 110)
    desk.tab_to("Velocidad")
    desk.press("End")
    assert desk.calls[-1]["rate"] == 4


def test_the_time_left_and_the_sleep_timer_are_shown(desk):
    desk.paste("palabra " * 1200)
    desk.press("Ctrl+Home", "Ctrl+T")
    desk.push("20 minutos")
    assert desk.view.status.remaining.text() == "0 %, faltan 10 min, se para en 20 min"


def test_the_view_follows_the_word_until_the_user_scrolls_away(desk):
    desk.paste(LONG)
    text = desk.view.text
    desk.press("Ctrl+Space")
    for _ in range(100):
        desk.hear()
        assert text.in_sight(text.word[0])
    text.verticalScrollBar().triggerAction(QAbstractSlider.SliderAction.SliderToMaximum)
    desk.wait()
    desk.hear(10)
    assert not text.in_sight(text.word[0])
    desk.push("Volver a la lectura")
    assert text.in_sight(text.word[0]) and not desk.view.back.isVisible()


def test_the_word_stays_in_sight_at_every_size(desk):
    desk.paste(LONG)
    desk.reader.play_from(len(LONG) // 2)
    desk.hear()
    for points in (96, 10, 40):
        desk.session.change(text_points=points)
        desk.wait()
        assert desk.view.text.in_sight(desk.reader.word[0])


def test_typing_above_the_spoken_word_keeps_the_highlight_on_it(desk):
    desk.type("uno dos tres")
    desk.press("Ctrl+Space")
    desk.hear(2)
    desk.press("Home")
    desk.type("😀 cero ")
    assert desk.lit[-1] == "dos"
    desk.hear()
    assert (desk.lit[-1], len(desk.calls)) == ("tres", 1)


def test_a_caret_that_the_user_moved_while_listening_stays_and_is_where_reading_next_starts(desk):
    desk.type("uno dos tres")
    desk.press("Ctrl+A", "Ctrl+Space")
    assert desk.view.text.selection() == (0, 0)
    desk.press("Ctrl+Right")
    desk.hear(4)
    desk.press("Ctrl+Space")
    assert desk.said == "dos tres"


def test_a_lost_device_pauses_says_why_and_keeps_the_place(desk):
    desk.type("uno dos tres")
    desk.press("Ctrl+Space")
    desk.hear(2)
    desk.player.fail(SoundError("lost"))
    desk.until(lambda: "se ha desconectado" in desk.notices)
    desk.press("Ctrl+Space")
    assert (desk.said, desk.notices) == ("dos tres", "")


@pytest.mark.parametrize(
    "keys", ["Ctrl+Space", "Ctrl+Return", "Ctrl+Shift+R", "Alt+Right", "Alt+Up", "Ctrl+R", "Ctrl+B"]
)
def test_with_no_text_an_action_says_why_it_does_nothing(desk, keys):
    desk.press(keys)
    assert desk.status.startswith("No hay") and not desk.calls


def test_other_launches_drive_the_reading(desk, book):
    desk.open(book)
    for action, lit in (
        ("play-pause", ["Uno"]),
        ("next", ["La casa era blanca."]),
        ("previous", ["Uno"]),
        ("stop", []),
    ):
        desk.program.receive(action, "")
        assert desk.lit == lit
