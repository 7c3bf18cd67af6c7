import pytest

from reader_app.storage.folders import data_folder
from reader_app.talk import conversation
from reader_app.talk.conversation import Conversation


def test_the_history_is_newest_first_without_repeats_and_bounded(monkeypatch):
    monkeypatch.setattr(conversation, "MAX_HISTORY", 3)
    talk = Conversation(pytest.fail)
    for text in ("uno", "dos", "tres", " dos ", "cuatro"):
        talk.remember(text)
    assert Conversation(pytest.fail).history == ["cuatro", "dos", "tres"]


def test_erasing_leaves_no_trace_on_the_disk():
    talk = Conversation(pytest.fail)
    talk.remember("Quiero zarzamoras")
    assert Conversation(pytest.fail).suggestions("zar", 5) == ["zarzamoras"]
    assert talk.erase_history() and talk.erase_learned_words()
    talk.remember("Hola")
    assert talk.suggestions("zar", 5) == []
    assert not any(b"zarza" in path.read_bytes() for path in data_folder().iterdir())


def test_a_disk_that_fails_is_reported_once_and_talking_goes_on():
    data_folder().parent.mkdir(parents=True)
    data_folder().touch()
    problems = []
    talk = Conversation(problems.append)
    talk.remember("uno")
    talk.remember("dos")
    assert (talk.history, [problem.kind for problem in problems]) == (["dos", "uno"], ["unwritable"])


def test_undoing_is_saved_too():
    talk = Conversation(pytest.fail)
    with talk.editing() as book:
        book.remove_category("Urgente")
    assert "Urgente" not in Conversation(pytest.fail).book.categories
    assert [talk.undo(), talk.undo()] == [True, False]
    assert "Urgente" in Conversation(pytest.fail).book.categories
