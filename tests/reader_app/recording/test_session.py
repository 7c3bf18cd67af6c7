import numpy as np
import pytest
import soundfile

from engine.building.coverage import diphone_coverage
from engine.building.workspace import Workspace
from reader_app.recording import session as session_module
from reader_app.recording.build import voice_folder
from reader_app.recording.session import Session
from reader_app.storage.errors import StorageError
from tests.reader_app.recording.signals import RATE, babble

RICH, MIDDLING, POOR = "El ñandú huye del jaguar por la selva.", "Mañana llueve mucho.", "Sí."
CLIPPED = np.clip(babble(peak=2), -1, 1)


@pytest.fixture
def session(monkeypatch):
    monkeypatch.setattr(session_module, "script_lines", lambda: [POOR, MIDDLING, RICH])
    return Session(pytest.fail)


def test_a_take_is_a_pair_that_the_builder_reads(session):
    assert session.keep(babble(), RATE) == ([], True)
    assert (session.folder / "0001.txt").read_text("utf-8") == f"{RICH}\n"
    samples, rate = soundfile.read(session.folder / "0001.wav")
    assert rate == RATE
    assert np.abs(samples - babble()).max() < 1e-4
    assert session.standing() == (1, pytest.approx(2.8), pytest.approx(diphone_coverage([RICH])))


def test_another_day_goes_on_with_what_was_neither_recorded_nor_skipped(session):
    assert session.lines == [RICH, MIDDLING, POOR]
    session.move(1)
    session.keep(babble(), RATE)
    resumed = Session(pytest.fail)
    assert (resumed.lines, resumed.line) == ([MIDDLING, POOR, RICH], POOR)


def test_a_redo_replaces_a_take_unless_it_is_worse(session):
    assert session.keep(CLIPPED, RATE) == (["clipped"], True)
    assert (session.standing().takes, session.faults) == (0, ["clipped"])
    session.keep(babble(3), RATE)
    assert session.keep(CLIPPED, RATE) == (["clipped"], False)
    assert session.keep(babble(), RATE, has_gaps=True) == (["gaps"], False)
    assert session.keep(babble(peak=0), RATE) == (["silent"], False)
    assert [soundfile.info(path).duration for path in session.folder.glob("*.wav")] == [3.8]
    assert session.faults == []


def test_pending_goes_round_the_faulty_takes_and_the_next_new_line(session):
    session.keep(CLIPPED, RATE)
    session.move(1)
    session.keep(babble(), RATE)
    resumed = Session(pytest.fail)
    assert [resumed.move_to_pending() and resumed.line for _ in range(3)] == [RICH, POOR, RICH]


def test_damaged_notes_and_half_a_pair_lose_no_other_take(session):
    session.keep(babble(), RATE)
    (session.folder.parent / "recording.json").write_text("{")
    (session.folder / "0002.txt").write_text(MIDDLING)
    (session.folder / "0003.txt").write_text(POOR)
    (session.folder / "0003.wav").write_bytes(b"RIFF")
    problems = []
    resumed = Session(problems.append)
    assert ([problem.kind for problem in problems], resumed.standing().takes, resumed.line) == (
        ["damaged"],
        1,
        MIDDLING,
    )


def test_a_take_that_cannot_be_written_does_not_count(session):
    session.folder.parent.mkdir(parents=True)
    session.folder.touch()
    with pytest.raises(StorageError):
        session.keep(babble(), RATE)
    assert session.take is None


def test_erasing_removes_the_takes_and_a_cancelled_builds_copies(session):
    session.name_voice("mi-voz")
    Workspace(voice_folder("mi-voz")).kept("audio", "key", lambda: {"samples": babble()})
    session.keep(babble(), RATE)
    session.erase()
    assert list(voice_folder("mi-voz").parent.iterdir()) == []
    assert (session.folder.exists(), session.standing(), Session(pytest.fail).notes.voice) == (False, (0, 0, 0), "")


@pytest.mark.parametrize(("system", "locale"), [("es_MX", "es-MX"), ("en_US", "es-ES")])
def test_the_accent_starts_as_the_computers(session, system, locale):
    assert Session(pytest.fail, system).notes.locale == locale
