import pytest
from PySide6.QtGui import QKeySequence

from reader_app.talk.conversation import Conversation
from reader_app.window.talk.view import TalkView
from tests.reader_app.window.parts.keyboard import Keyboard, collect, rows


@pytest.fixture
def view(qapp):
    problems = []
    view = TalkView(problems.append)
    view.problems, view.spoken, view.told = problems, collect(view.speak), collect(view.announce)
    return view


@pytest.fixture
def keys(qtbot, view):
    keys = Keyboard(qtbot, view)
    view.setFocus()
    return keys


def say(keys, text):
    keys.type(text)
    keys.press("Return")


def stored():
    return Conversation(pytest.fail)


def test_tab_goes_round_every_control_in_reading_order(keys):
    assert keys.tab_order() == [
        *("Escriba y pulse Intro", "Sugerencias", "Decir", "Repetir", "Callar", "Nueva frase", "Cambiar frase"),
        *("Categorías", "Frases", "Historial"),
    ]


def test_what_is_typed_is_spoken_and_kept_as_it_is(keys, view):
    say(keys, "  ")
    say(keys, "<b>Tú</b> & yo")
    keys.press("Ctrl+M")
    assert view.spoken == ["<b>Tú</b> & yo"] * 2
    assert (view.entry.text(), rows(view.history), stored().history) == ("", view.spoken[:1], view.spoken[:1])


def test_the_arrows_bring_back_the_history_and_then_the_draft(keys, view):
    say(keys, "uno")
    say(keys, "dos")
    keys.type("tr")
    keys.press("Up", "Up", "Up")
    assert view.entry.text() == "uno"
    keys.press("Down", "Down")
    assert view.entry.text() == "tr"


def test_the_history_speaks_and_forgets_a_row(keys, view):
    say(keys, "uno")
    say(keys, "dos")
    keys.press("Ctrl+Shift+H", "Down", "Return", "Del")
    assert (view.spoken[-1], stored().history) == ("uno", ["dos"])


def test_a_learned_word_is_completed_until_it_is_erased(keys, view):
    say(keys, "Quiero zarzamoras y zarzuela, zarzuela")
    keys.type("🙂 zar")
    keys.press("Down", "Right", "Return")
    keys.type("o z")
    keys.press("Down")
    keys.type("arzu")
    keys.press("Ctrl+I", "Return")
    assert view.spoken[-1] == "🙂 zarzamoras o zarzuela"
    keys.type("zar")
    keys.answer("Ctrl+Shift+V", "Return")
    assert view.entry.suggestions.count() == 2
    keys.answer("Ctrl+Shift+V", "Shift+Tab", "Return")
    assert (rows(view.entry.suggestions), stored().suggestions("zar", 5)) == ([], [])


def test_an_erased_history_cannot_be_brought_back(keys, view):
    say(keys, "un secreto")
    keys.answer("Ctrl+Shift+B", "Shift+Tab", "Space")
    keys.press("Up", "Ctrl+Z", "Ctrl+M")
    assert (view.entry.text(), rows(view.history), stored().history, len(view.spoken)) == ("", [], [], 1)


def test_one_key_says_a_favourite_and_leaves_the_typing_alone(keys, view):
    keys.type("a medias")
    keys.press("F2", "F3", "F6")
    assert (view.spoken, view.entry.text()) == (["Sí.", "No.", "Necesito ayuda, por favor."], "a medias")


def test_a_remapped_key_is_the_one_shown(keys, view):
    next(action for action in view.menu_actions if action.objectName() == "talk.favourite_1").setShortcut("Ctrl+7")
    assert rows(view.book.phrases)[:2] == ["Sí.  (Ctrl+7)", "No.  (F3)"]


def test_a_phrase_is_chosen_from_its_category(keys, view):
    keys.press("Ctrl+P", "Down", "Down", "Return", "Down", "Return")
    assert view.spoken == ["¡Es una emergencia!"]


def test_a_phrase_gets_a_new_category_and_a_key_and_is_changed_removed_and_recovered(keys, view):
    keys.answer("Ctrl+Shift+C", ["Fútbol"], "Return")
    keys.type("¡Gol!")
    keys.answer("Ctrl+Shift+N", "Tab", "Tab", "Down", "Tab", "Return")
    keys.answer("Ctrl+Shift+M", "Ctrl+A", ["¡Golazo!"], "Return")
    keys.answer("Ctrl+Shift+K", ["Deporte"], "Return")
    keys.press("F2")
    assert (view.spoken, stored().book.entries()[-1]) == (["¡Golazo!"], ("Deporte", "¡Golazo!", 1))
    keys.press("Ctrl+P", "Return", "Del", "F2")
    assert (stored().book.categories["Deporte"], view.told[-1]) == ([], "Esa tecla no tiene ninguna frase.")
    keys.press("Ctrl+Shift+Y")
    assert stored().book.entries()[-1] == ("Deporte", "¡Golazo!", 1)


def test_phrases_are_reordered_and_a_favourite_loses_only_its_key(keys):
    keys.press("Ctrl+P", "Return", "Del", "Ctrl+P", "Down", "Ctrl+Shift+Down")
    assert [entry[1:] for entry in stored().book.entries()[:2]] == [("No.", 2), ("Sí.", None)]


def test_an_export_brings_back_a_removed_category(keys, view, tmp_path):
    path = str(tmp_path / "mis frases.csv")
    keys.answer("Ctrl+Shift+X", "Ctrl+A", [path], "Return")
    keys.press("Ctrl+P", "Down", "Down", "Del")
    assert "Urgente" not in stored().book.categories
    keys.answer("Ctrl+Shift+I", [path], "Return")
    assert (view.status.text(), stored().book.favourites[4]) == ("Frases nuevas: 12.", "Necesito ayuda, por favor.")


def test_a_bad_import_is_reported_and_changes_nothing(keys, view, tmp_path):
    before = stored().book
    (tmp_path / "mal.csv").write_text("frase;favorita\nBien;\nMal;99\n")
    keys.answer("Ctrl+Shift+I", [str(tmp_path / "mal.csv")], "Return")
    assert ([problem.kind for problem in view.problems], stored().book) == (["bad_favourite"], before)


def test_every_action_has_a_shortcut_of_its_own(view):
    shortcuts = {action.shortcut().toString(QKeySequence.SequenceFormat.PortableText) for action in view.menu_actions}
    assert len(shortcuts - {""}) == len(view.menu_actions)
