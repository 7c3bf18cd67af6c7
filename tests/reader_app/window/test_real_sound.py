"""The real window and the real player, on a virtual sound device that is recorded."""

import time

import numpy as np
import pytest

from reader_app.reading.player import Player
from reader_app.reading.speech import load_synthesizer
from tests.listening import Highlights, align, speech_of
from tests.scripted_voice import frequency_of, tones_in
from tests.sound_server import RATE

TEXT = "Hola, 😀 mundo. ¿Son 21 € por 👩🏽‍🦯 dos cafés?"


@pytest.fixture
def live(sound_server, launch):
    """Asks for the server first, so that the window is closed before the server ends."""
    return lambda load=None: launch(Player(), load)


def test_the_real_voice_is_heard_whole_with_each_word_lit_within_60_ms_of_its_sound(live, sound_server):
    samples, marks = speech_of(load_synthesizer(None, None).stream(TEXT), RATE)
    desk = live(load_synthesizer)
    desk.paste(TEXT)
    highlights, recording = Highlights(desk.view.text), sound_server.record()
    desk.press("Ctrl+Space")
    desk.until(lambda: desk.status == "Fin del texto.")
    desk.wait(0.1)
    recorded = recording.stop()

    # A gap would shift all that follows it, and a loss would leave a stretch unmatched.
    start = align(samples[:RATE], recorded)
    heard = np.pad(recorded[start:], (0, len(samples)))[: len(samples)]
    for block in np.array_split(np.arange(len(samples)), len(samples) // (RATE // 10)):
        assert np.linalg.norm(heard[block] - samples[block]) <= 0.3 * np.linalg.norm(samples[block]) + 0.05

    assert [word for word, _ in highlights.seen] == [TEXT[start:end] for (start, end), _ in marks]
    assert {"mundo", "cafés"} < {word for word, _ in highlights.seen}
    for (_, sample), (word, moment) in zip(marks, highlights.seen, strict=True):
        assert abs(moment - recording.time_of(start + sample)) < 0.06, word


def test_reading_survives_the_sound_server_being_killed_and_restarted(live, sound_server):
    words = ["a" * length for length in range(1, 13)]
    desk = live()
    desk.paste(" ".join(words))
    desk.press("Ctrl+Space")
    desk.until(lambda: desk.lit[-1:] == [words[2]])
    sound_server.kill()
    desk.until(lambda: "se ha desconectado" in desk.notices)
    place = words.index(desk.lit[-1])
    assert desk.reader.state == "paused" and place <= 3

    desk.press("Ctrl+Space")
    desk.until(lambda: "ningún dispositivo" in desk.notices)
    sound_server.start()
    recording = sound_server.record()
    desk.press("Ctrl+Space")
    desk.until(lambda: desk.status == "Fin del texto.")
    time.sleep(0.1)
    heard = [frequency for _, _, frequency in tones_in(recording.stop(), RATE)]
    assert heard == pytest.approx([frequency_of(word) for word in words[place:]], abs=5)


def test_pause_silences_the_device_without_playing_out_its_buffer(live, sound_server):
    desk = live()
    desk.paste("palabra " * 99)
    recording = sound_server.record()
    desk.press("Ctrl+Space")
    desk.until(lambda: desk.reader.sheet.position == 16)
    desk.press("Ctrl+Space")
    desk.wait(0.5)
    assert len(tones_in(recording.stop(), RATE)) == desk.reader.sheet.position // 8 + 1


def test_with_no_sound_device_the_window_says_so_and_stays_usable(launch):
    desk = launch(Player())
    desk.type("hola")
    desk.press("Ctrl+Shift+A", "Ctrl+Space")
    desk.until(lambda: "ningún dispositivo" in desk.notices and not desk.reader.busy)
    desk.press("End")
    desk.type(" mundo")
    assert desk.session.sheet.text == "hola mundo" and len(desk.window.notice.messages) == 1
