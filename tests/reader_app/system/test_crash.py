import pytest

from reader_app.system import crash

SECRET = "mi diagnóstico es reservado"


@pytest.fixture
def log(tmp_path, monkeypatch):
    monkeypatch.setattr(crash, "log_folder", lambda: tmp_path / "log")
    return tmp_path / "log" / "errors.log"


def fail_on(text):
    try:
        {}[text]
    except KeyError as cause:
        error = OSError(28, text, text)
        error.add_note(text)
        raise ExceptionGroup(text, [error]) from cause


def caught():
    with pytest.raises(ExceptionGroup) as raised:
        fail_on(SECRET)
    return raised.value


def test_the_log_says_where_and_what_but_not_the_text(log):
    message = crash.report(caught())
    written = log.read_text(encoding="utf-8")
    for expected in ("in fail_on", "builtins.KeyError", "builtins.OSError ENOSPC"):
        assert expected in written
    assert "diagn" not in written + message
    assert str(log) in message


def test_an_error_in_a_loop_cannot_fill_the_disk(log, monkeypatch):
    monkeypatch.setattr(crash, "MAX_LOG_BYTES", 1000)
    for _ in range(40):
        crash.report(caught())
    assert sum(path.stat().st_size for path in log.parent.iterdir()) < 4000


def test_with_nowhere_to_write_the_user_is_still_told(log):
    log.parent.write_text("a file where the folder should be")
    assert crash.report(ValueError(SECRET)) == (
        "Ha ocurrido un error inesperado (ValueError), y no se ha podido anotar."
    )
