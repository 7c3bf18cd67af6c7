import numpy as np
import pytest

from engine.voice.catalog import voices_folder
from reader_app.recording import session
from reader_app.recording.takes import read_take
from reader_app.window.recorder.view import RecorderView
from tests.reader_app.recording.signals import RATE, babble
from tests.reader_app.window.parts.keyboard import Keyboard, collect
from tests.reader_app.window.recorder.microphone_user import PATIENCE_MS, begin_take, speak

LINES = ["El niño juega en la calle.", "Mañana llueve."]


@pytest.fixture
def open_view(qtbot, monkeypatch):
    views = []

    def open_view(lines=LINES):
        monkeypatch.setattr(session, "script_lines", lambda: lines)
        problems = []
        view = RecorderView(problems.append)
        view.problems, view.told, view.states = problems, collect(view.announce), collect(view.recording)
        views.append(view)
        keys = Keyboard(qtbot, view)
        view.setFocus()
        return view, keys

    yield open_view
    for view in views:
        view.shutdown()


def test_tab_goes_round_every_control(open_view):
    _, keys = open_view()
    assert keys.tab_order() == [
        LINES[0],
        *("Grabar o parar", "Escuchar", "Oír la frase", "Anterior", "Siguiente", "Opciones", "Crear mi voz"),
    ]


def test_lines_are_announced_and_read_on_request(open_view):
    view, keys = open_view()
    spoken = collect(view.speak)
    keys.press("F6", "F4", "F6", "F3", "F9")
    assert spoken == [LINES[1]]
    assert view.told == [
        "Frase 2, sin grabar: Mañana llueve.",
        "No hay más frases por ese lado.",
        "Esta frase aún no está grabada.",
        "Para crear la voz hacen falta al menos 10 frases, y lleva 0.",
    ]


def test_the_options_last(open_view):
    _, keys = open_view()
    keys.answer("Shift+F2", "Tab", "Down", "Tab", "Space", "Return")
    notes = session.Session(pytest.fail).notes
    assert (notes.locale, notes.stop_on_silence) == ("es-MX", False)


def test_takes_are_erased_only_on_confirmation(open_view):
    view, keys = open_view()
    view.session.keep(babble(), RATE)
    keys.answer("Shift+F9", "Return")
    assert view.session.take.audio.exists()
    keys.answer("Shift+F9", "Shift+Tab", "Return")
    assert not view.session.folder.exists()


def test_a_build_is_cancelled_or_fails_and_the_takes_stay(open_view, qtbot):
    view, keys = open_view([f"Frase {letter}." for letter in "abcdefghij"])
    built = collect(view.voice_built)
    for _ in view.session.lines:
        view.session.keep(babble(1), RATE)
        view.session.move(1)
    keys.answer("F9", "Return")
    keys.press("Esc")
    assert view.told == ["Se ha cancelado. Sus grabaciones siguen guardadas."]
    keys.enter(view)
    (voices_folder() / "otra").mkdir(parents=True)
    (voices_folder() / "otra" / "carta.txt").touch()
    keys.answer("F9", ["Otra"], "Return", then=["Shift+Tab", "Return"])
    qtbot.waitUntil(lambda: bool(view.problems), timeout=PATIENCE_MS)
    assert ([problem.kind for problem in view.problems], built, len(view.told)) == (["other_files"], [], 1)
    assert len(list(view.session.folder.glob("*.wav"))) == 10


def test_with_no_microphone_it_says_so(open_view):
    view, keys = open_view()
    keys.press("Tab", "Space")
    assert ([problem.kind for problem in view.problems], view.states) == (["no_microphone"], [])


def test_a_clipped_take_is_warned_of_redone_and_heard(open_view, sound_server, qtbot):
    view, keys = open_view()
    speakers = sound_server.record()
    begin_take(qtbot, view, keys)
    speak(qtbot, sound_server, np.clip(babble(1, peak=3), -1, 1), RATE, view)
    assert view.told == []
    keys.press("F2")
    assert "satura" in view.told[0]
    assert (view.sentence.text(), view.coverage.value()) == (LINES[0], 0)
    tone = speakers.stop()
    assert np.abs(np.fft.rfft(tone)).argmax() * speakers.sample_rate / len(tone) == pytest.approx(880, abs=10)

    begin_take(qtbot, view, keys)
    assert speak(qtbot, sound_server, babble(1, peak=0.5), RATE, view) == pytest.approx(-6, abs=1)
    keys.press("F2")
    assert (view.told[1:], view.states, view.problems) == (["Bien grabada."], [True, False] * 2, [])
    assert view.coverage.value() > 0
    samples, rate = read_take(view.session.take)
    assert np.sum(samples**2) / rate == pytest.approx(np.sum(babble(1) ** 2) / RATE, rel=0.03)

    speakers = sound_server.record()
    keys.press("F3")
    qtbot.waitUntil(lambda: np.abs(speakers.samples).max(initial=0) > 0.4, timeout=PATIENCE_MS)


def test_leaving_the_view_or_losing_the_microphone_ends_the_take(open_view, sound_server, qtbot):
    view, keys = open_view()
    begin_take(qtbot, view, keys)
    sound_server.kill()
    qtbot.waitUntil(lambda: bool(view.problems), timeout=PATIENCE_MS)
    assert ([problem.kind for problem in view.problems], view.states[-1], view.session.take) == (["lost"], False, None)
    sound_server.start()
    begin_take(qtbot, view, keys)
    view.hide()
    assert view.states == [True, False] * 2
