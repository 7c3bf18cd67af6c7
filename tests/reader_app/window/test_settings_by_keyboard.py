import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QApplication, QWidget

from engine.voice.catalog import list_voices
from reader_app.storage.settings import Settings
from reader_app.window.preferences.dialog import PAGES
from reader_app.window.preferences.voices import VoicesPage
from reader_app.window.preferences.wording import Wording


def open_page(desk, page):
    desk.press("Ctrl+,", *["Down"] * list(PAGES).index(page))


def test_every_setting_has_a_control_that_tab_reaches_and_a_key_changes(desk):
    untouched = set(vars(Settings())) - {"shortcuts", "language", "device"}
    desk.press("Ctrl+,")
    for page, names in PAGES.items():
        desk.tab_to("Apartados")
        desk.dialog.sections.setCurrentRow(list(PAGES).index(page))
        for name in (name for name in names if name in untouched):
            desk.tab_to(Wording(desk.window).names[name])
            for key in ["Space"] if isinstance(getattr(Settings(), name), bool) else ["Down", "Up"]:
                if getattr(desk.session.settings, name) == getattr(Settings(), name):
                    desk.press(key)
            if getattr(desk.session.settings, name) != getattr(Settings(), name):
                untouched.remove(name)
    assert untouched == set()


def assert_no_trap(desk, root):
    """Tab and Shift+Tab each visit every control once, and come round."""
    tabbable = (w for w in root.findChildren(QWidget) if w.focusPolicy() & Qt.FocusPolicy.TabFocus)
    controls = {w for w in tabbable if w.isVisible() and w.isEnabled() and not w.focusProxy()}
    for key in ("Tab", "Shift+Backtab"):
        visited = set()
        for _ in controls:
            desk.press(key)
            visited.add(QApplication.focusWidget())
        assert visited == controls, root.windowTitle()


def test_no_view_or_dialog_traps_the_keyboard_or_leaves_a_control_out(desk, book):
    desk.open(book)
    desk.open(book.with_name("no existe"))
    for keys in ("Ctrl+K", "Ctrl+F", "Ctrl+2", "Ctrl+3", "Ctrl+1"):
        desk.press(keys)
        assert_no_trap(desk, desk.window)
    for keys in ("F1", "Ctrl+E", "Ctrl+D", "Ctrl+T", "Ctrl+,"):
        desk.press(keys)
        for _ in PAGES if keys == "Ctrl+," else [keys]:
            assert_no_trap(desk, desk.dialog)
            desk.press("Down")
        desk.press("Esc")


def test_a_voice_is_saved_as_a_file_installed_and_removed(desk, home):
    def voices():
        return [voice.name for voice in list_voices() if not voice.bundled]

    def finish(words):
        desk.until(lambda: not page.task.running, seconds=90)
        assert words in page.outcome.text()

    open_page(desk, "voices")
    page = desk.dialog.findChild(VoicesPage)
    desk.push("Quitar la voz")
    finish("no se pueden quitar")
    desk.push("Guardar como archivo…")
    desk.answer_file_dialog(home / "copia")
    finish("Voz guardada en «copia.vocero»")
    desk.push("Instalar una voz…")
    desk.answer_file_dialog(home / "copia.vocero")
    finish("instalada")
    desk.session.change(voice=voices()[0])
    desk.tab_to("Voces instaladas")
    desk.press("End")
    desk.push("Quitar la voz")
    desk.push("Quitar")
    finish("quitada")
    assert (voices(), desk.session.settings.voice) == ([], "")


def test_a_setting_is_heard_at_once_remembered_and_can_be_put_back(launch):
    desk = launch()
    desk.type("uno dos tres")
    desk.press("Ctrl+Space")
    desk.hear(2)
    open_page(desk, "voice")
    desk.tab_to("Tono")
    desk.press("Right", "Right", "Tab", "Left")
    assert (desk.said, desk.calls[-1]["pitch"], desk.player.volume) == ("dos tres", 2, 0.95)

    desk = launch()
    open_page(desk, "voice")
    desk.push("Oír una muestra")
    assert (desk.said[:4], desk.calls[-1]["pitch"], desk.player.volume) == ("Hola", 2, 0.95)
    desk.push("Valores iniciales del apartado")
    assert desk.session.settings == Settings()


def test_enter_on_a_setting_sets_off_no_button_but_the_sample(desk):
    open_page(desk, "voice")
    desk.tab_to("Tono")
    desk.press("Right", "Return")
    assert desk.session.settings.pitch_semitones == 1 and desk.said.startswith("Hola")


def test_own_colours_are_typed_and_poor_contrast_is_pointed_out(desk):
    open_page(desk, "colours")
    desk.tab_to("Mi color de letra, en código hexadecimal")
    desk.type("#EEEEEE")
    assert (desk.session.settings.theme, desk.session.settings.text_colour) == ("own", "#eeeeee")
    assert "poco contraste" in desk.dialog._remark.text()


def test_the_language_changes_at_once_and_nothing_is_lost(desk, home):
    desk.type("uno dos tres")
    desk.press("Ctrl+Space")
    desk.hear(2)
    open_page(desk, "language")
    desk.press("Tab", "Down")
    desk.until(lambda: desk.dialog and desk.dialog.windowTitle() == "Settings")
    desk.press("Esc")
    desk.hear()
    assert (desk.view.transport.buttons["play"].text(), desk.lit[-1]) == ("Pause", "tres")
    desk.open(home / "nada.txt")
    assert desk.notices.endswith("the file does not exist")


def test_every_action_is_in_a_menu_with_a_shortcut_of_its_own(desk):
    wiring = desk.program.wiring
    assert set(wiring.commands) == set(wiring.menus.actions) - set(wiring.menus.views)
    for name, action in wiring.keymap.actions.items():
        assert any(action in menu.actions() for menu in wiring.menus.menus.values())
        assert not action.shortcut().isEmpty(), name
        assert wiring.keymap.objection(name, action.shortcut()) is None


def remap_play(desk, keys):
    desk.press("F1")
    desk.dialog.list.setCurrentRow(list(desk.program.wiring.keymap.actions).index("play"))
    desk.press("Return", keys)
    outcome = desk.dialog.outcome.text()
    desk.press("Esc")
    return outcome


def test_a_shortcut_is_changed_and_remembered(launch):
    assert remap_play(launch(), "Alt+P") == "Atajo cambiado."
    desk = launch()
    desk.type("hola")
    desk.press("Ctrl+Space")
    assert desk.reader.state == "stopped"
    desk.press("Alt+P")
    assert desk.reader.state == "playing"
    desk.press("F1")
    desk.push("Atajos iniciales")
    assert desk.program.wiring.keymap.actions["play"].shortcut() == QKeySequence("Ctrl+Space")


@pytest.mark.parametrize(
    ("keys", "reason"),
    [
        ("Ctrl+O", "ya es el atajo de «Abrir»"),
        ("F2", "ya es el atajo de"),
        ("Alt+A", "abre un menú"),
        ("Ctrl+Alt+P", "AltGr"),
        ("P", "para escribir"),
        ("Tab", "para moverse"),
        ("Ctrl+Left", "para moverse"),
        ("Esc", "no ha cambiado"),
    ],
)
def test_a_clash_is_refused_with_its_reason(desk, keys, reason):
    assert reason in remap_play(desk, keys)
    assert desk.session.settings.shortcuts == {} and desk.dialog is None


def test_the_dictionary_changes_the_speech_from_the_current_word_and_never_the_text(desk):
    desk.type("viva Xàtiva hoy")
    desk.press("Ctrl+Space")
    desk.hear(2)
    desk.press("Ctrl+D")
    desk.type("Játiva")
    desk.press("Return")
    assert (desk.said, desk.calls[-1]["dictionary"]) == ("Xàtiva hoy", {"Xàtiva": "Játiva"})
    assert desk.view.text.toPlainText() == "viva Xàtiva hoy"


def test_the_talk_view_pauses_the_reading_and_has_its_own_keys(desk):
    desk.type("uno dos")
    desk.press("F2", "Ctrl+Space", "Ctrl+2")
    assert (len(desk.calls), desk.reader.state) == (1, "paused")
    desk.type("Tengo sed")
    desk.press("Return")
    assert desk.said == "Tengo sed"
    desk.press("F2")
    assert desk.said == "Sí."
    desk.press("Esc")
    assert not desk.reader.busy
