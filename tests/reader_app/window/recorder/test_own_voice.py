"""From the microphone to speaking in one's own voice, in the real window, with the real builder."""

import numpy as np
import parselmouth

from engine import Synthesizer
from reader_app.reading.player import Player
from reader_app.reading.speech import load_synthesizer
from reader_app.recording import session
from tests.reader_app.window.parts.keyboard import Keyboard
from tests.reader_app.window.recorder.microphone_user import PATIENCE_MS, begin_take, speak

LINES = [
    "La casa es blanca.",
    "Mañana llueve mucho.",
    "El perro come poco.",
    "Dame un vaso de agua.",
    "Hoy hace buen tiempo.",
    "Mi hija toca el piano.",
    "Quiero café con leche.",
    "Los niños juegan fuera.",
    "Esa luz es muy suave.",
    "Nadie sabe la verdad.",
]
# The speaker is the bundled voice, made deep enough that it cannot be taken for itself.
SEMITONES = -5


def say(synthesizer, text, **options):
    return np.concatenate([chunk.samples for chunk in synthesizer.stream(text, **options)])


def median_f0_hz(samples, rate):
    f0_hz = parselmouth.Sound(samples.astype(float), rate).to_pitch().selected_array["frequency"]
    return np.median(f0_hz[f0_hz > 0])


def test_a_voice_is_recorded_over_two_days_built_selected_and_spoken_with(launch, sound_server, qtbot, monkeypatch):
    monkeypatch.setattr(session, "script_lines", lambda: LINES)
    speaker = Synthesizer()
    rate = speaker.sample_rate
    # Only the last two go through the microphone, which works in real time.
    yesterday = session.Session(print)
    for _ in LINES[2:]:
        assert yesterday.keep(np.pad(say(speaker, yesterday.line, pitch=SEMITONES), rate // 2), rate) == ([], True)
        yesterday.move(1)

    desk = launch(Player(), load_synthesizer)
    keys, view = Keyboard(qtbot, desk.window), desk.program.wiring.recorder
    keys.press("Ctrl+3")
    for takes in (9, 10):
        take = say(speaker, view.sentence.text(), pitch=SEMITONES)
        begin_take(qtbot, view, keys)
        speak(qtbot, sound_server, take, rate, view)
        qtbot.waitUntil(lambda: "Grabando" not in view.status.text(), timeout=PATIENCE_MS)
        assert (view.status.text(), view.session.standing().takes) == ("Bien grabada.", takes)

    keys.answer("F9", ["Begoña"], "Return")
    qtbot.waitUntil(lambda: bool(desk.session.settings.voice or desk.notices), timeout=PATIENCE_MS)
    assert (desk.session.settings.voice, desk.notices) == ("begoña", "")
    assert desk.dialog.bar.value() > 50
    desk.press("Esc", "Ctrl+2")
    speakers = sound_server.record()
    desk.type("Mañana quiero agua.")
    desk.press("Return")
    desk.until(lambda: (progress := desk.player.progress()) and progress.done, seconds=60)
    own_hz = median_f0_hz(speakers.stop(), speakers.sample_rate)
    bundled_hz = median_f0_hz(say(speaker, "Mañana quiero agua."), rate)
    assert abs(12 * np.log2(own_hz / bundled_hz) - SEMITONES) < 2.5
