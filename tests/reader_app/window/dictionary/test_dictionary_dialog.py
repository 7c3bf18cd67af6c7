import pytest

from reader_app.storage.dictionary import dictionary_store, load_dictionary
from reader_app.window.dictionary.dialog import DictionaryDialog
from tests.reader_app.window.parts.keyboard import Keyboard, collect, rows


@pytest.fixture
def open_dialog(qtbot):
    def open_dialog(word="", report=pytest.fail):
        dialog = DictionaryDialog(report, word=word)
        dialog.spoken, dialog.told, dialog.changes = map(collect, (dialog.speak, dialog.announce, dialog.changed))
        return dialog, Keyboard(qtbot, dialog)

    return open_dialog


def test_tab_goes_round_every_control(open_dialog):
    _, keys = open_dialog()
    assert keys.tab_order() == [
        "Se escribe",
        "Se dice",
        "Escuchar",
        "Guardar",
        "Palabras guardadas",
        "Quitar",
        "Cerrar",
    ]


def test_a_word_is_heard_and_then_saved(open_dialog):
    dialog, keys = open_dialog()
    keys.type(" WhatsApp")
    keys.press("Return")
    assert (dialog.told, keys.focus_name()) == (["Escriba cómo se dice."], "Se dice")
    keys.type("guásap")
    keys.press("Tab", "Space", "Tab", "Return")
    assert (dialog.spoken, rows(dialog.entries)) == (["guásap"], ["WhatsApp, se dice guásap"])
    assert dialog.changes == [load_dictionary()] == [{"WhatsApp": "guásap"}]


def test_a_word_is_changed_removed_and_recovered(open_dialog):
    dictionary_store().save({"wifi": "uifi", "Ávila": "ábila"})
    dialog, keys = open_dialog()
    keys.tab_to("Palabras guardadas")
    keys.press("Down", "Return")
    keys.type("güifi")
    keys.press("Return")
    keys.tab_to("Palabras guardadas")
    keys.press("Del")
    assert load_dictionary() == {"Ávila": "ábila"}
    keys.press("Shift+Tab", "Space")
    assert (load_dictionary(), dialog.spoken) == ({"Ávila": "ábila", "wifi": "güifi"}, ["uifi"])


def test_closing_offers_to_save_what_was_typed(open_dialog):
    dialog, keys = open_dialog("Joan")
    keys.type("yoán")
    keys.answer("Esc", "Return")
    assert (load_dictionary(), dialog.isVisible()) == ({"Joan": "yoán"}, False)


def test_a_save_that_fails_is_reported_and_keeps_the_typing(open_dialog):
    problems = []
    dialog, keys = open_dialog("Joan", problems.append)
    path = dictionary_store().path
    path.parent.mkdir(parents=True)
    path.write_text('{"version": 99}')
    keys.type("yoán")
    keys.press("Return")
    assert ([problem.kind for problem in problems], dialog.changes, dialog.said.text()) == (["newer"], [], "yoán")
    dialog.accept()
