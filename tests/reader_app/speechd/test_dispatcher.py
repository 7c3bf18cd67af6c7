"""The installed module, in the real Speech Dispatcher, with its own clients, heard through a virtual sound device."""

import os
import random
import signal
import time
from pathlib import Path

import numpy as np
import parselmouth
import pytest

from engine import Synthesizer
from engine.voice.catalog import DEFAULT_VOICE, list_voices
from reader_app.commands.main import main
from reader_app.speechd import registration
from tests.sound_server import RATE
from tests.speech_server import PATIENCE_S, Message, SpeechServer, audible

# Closing the client ends its thread with sys.exit.
pytestmark = pytest.mark.filterwarnings("ignore:(?s)Exception in thread SSIP client.*SystemExit")

LONG = "La mañana era larga y luminosa y nadie en la aldea quería volver a la sombra de las viejas murallas"


@pytest.fixture
def server(sound_server):
    assert main(["speechd", "install"]) == 0
    with SpeechServer() as server:
        yield server


@pytest.fixture
def client(server):
    client = server.connect()
    client.set_synthesis_voice(DEFAULT_VOICE)
    return client


@pytest.fixture
def hear(sound_server):
    """What sounds during a call that waits for its speech to end."""

    def hear(speak):
        recording = sound_server.record()
        speak()
        time.sleep(0.15)
        return recording.stop()

    return hear


def say(client, text):
    return lambda: Message(client, text).wait_for("end")


def engine_sounding_s(text, **options):
    chunks = list(Synthesizer().stream(text, **options))
    return sounding_s(np.concatenate([chunk.samples for chunk in chunks]), chunks[0].sample_rate)


def sounding_s(samples, rate=RATE):
    """Silence does not count, so that the stalls of a busy machine change no measure."""
    return len(audible(samples)) / rate


def median_pitch_hz(samples):
    track = parselmouth.Sound(samples, RATE).to_pitch().selected_array["frequency"]
    return np.median(track[track > 0])


def test_the_voices_that_were_there_keep_working_and_keep_the_default(server, hear):
    client = server.connect(module=None)
    assert {"espeak-ng", "vocero"} <= set(client.list_output_modules())
    assert client.get_output_module() != "vocero"
    assert sounding_s(hear(say(client, "Hola"))) > 0.1
    listing = server.spd_say("-o", "vocero", "-L")
    assert all(voice.name in listing for voice in list_voices())


def test_spd_say_is_heard_at_its_rate_pitch_and_volume(server, hear):
    text = "La luna llena"

    def spd_say(*options):
        return hear(lambda: server.spd_say("-w", "-o", "vocero", "-l", "es", "-y", DEFAULT_VOICE, *options, text))

    plain, fast, high, soft = spd_say("-i", "100"), spd_say("-r", "50"), spd_say("-p", "33"), spd_say("-i", "0")
    assert sounding_s(plain) == pytest.approx(engine_sounding_s(text), rel=0.1)
    assert sounding_s(fast) == pytest.approx(engine_sounding_s(text, rate=2), rel=0.1)
    assert 12 * np.log2(median_pitch_hz(high) / median_pitch_hz(plain)) == pytest.approx(4, abs=1)
    assert np.linalg.norm(soft) / np.linalg.norm(plain) == pytest.approx(0.5, abs=0.05)


def test_characters_keys_spelling_and_punctuation_are_heard(client, hear):
    def after(send, argument):
        # These have no events of their own, so an empty message marks their end.
        return lambda: (send(argument), say(client, " ")())

    client.set_priority("message")
    client.set_rate(50)
    expected = {
        "uve doble": after(client.char, "w"),
        "espacio": after(client.char, " "),
        "control alt suprimir": after(client.key, "control_alt_delete"),
    }
    for words, speak in expected.items():
        assert sounding_s(hear(speak)) == pytest.approx(engine_sounding_s(words, rate=2), rel=0.1), words
    plain = sounding_s(hear(say(client, "sal, sol")))
    client.set_punctuation("all")
    assert sounding_s(hear(say(client, "sal, sol"))) > plain + 0.1
    client.set_punctuation("none")
    client.set_spelling(True)
    assert sounding_s(hear(say(client, "sal, sol"))) > 1.5 * plain


def test_index_marks_are_reported_as_their_words_sound(client, sound_server):
    client.set_data_mode("ssml")
    recording = sound_server.record()
    message = Message(client, '<speak><mark name="0"/>Una mesa <mark name="1"/>amarilla <mark name="2"/>nueva</speak>')
    assert message.wait_for("end").events == ["begin", "0", "1", "2", "end"]
    words = next(Synthesizer().stream("Una mesa amarilla nueva")).marks
    onset = recording.time_of(audible(recording.stop())[0])
    # Wide, for a busy machine, but less than a word.
    for mark, word in (("1", words[2]), ("2", words[3])):
        assert message.times[mark] - onset == pytest.approx(word.time - words[0].time, abs=0.25)


def test_text_that_looks_like_markup_or_protocol_is_spoken(client, hear):
    client.set_rate(100)
    messages = []
    sound = hear(lambda: messages.append(Message(client, f'<mark name="x"/>\n.\nSTOP\nQUIT\n{LONG}').wait_for("end")))
    assert messages[0].events == ["begin", "end"]
    assert sounding_s(sound) > engine_sounding_s(LONG, rate=4)


@pytest.mark.parametrize("before", ["", "Sí. "])
def test_pause_falls_silent_and_resume_says_the_sentence_whole(client, sound_server, hear, before):
    client.set_rate(50)
    whole_s = engine_sounding_s(LONG, rate=2)
    deadline = time.monotonic() + PATIENCE_S

    def speak_and_pause():
        messages.append(Message(client, before + LONG).wait_for("begin"))
        while sounding_s(recording.samples) < 0.6:
            assert time.monotonic() < deadline
            time.sleep(0.02)
        client.pause()
        messages[0].wait_for("pause")

    messages, recording = [], sound_server.record()
    assert sounding_s(hear(speak_and_pause)) < 0.8 * whole_s
    resumed = hear(lambda: (client.resume(), messages[0].wait_for("end")))
    assert sounding_s(resumed) == pytest.approx(whole_s, rel=0.05)


def test_after_a_storm_of_keys_and_stops_there_is_silence_and_then_speech(client, hear):
    chance = random.Random(1)
    actions = [lambda: client.speak(LONG), lambda: client.char("b"), lambda: client.key("shift_a"), client.cancel]
    for _ in range(80):
        chance.choice(actions)()
        time.sleep(chance.choice([0, 0.002, 0.03]))
    client.cancel()
    message = Message(client, LONG).wait_for("begin")
    client.cancel()
    message.wait_for("cancel")
    time.sleep(0.3)
    assert sounding_s(hear(lambda: None)) == 0
    assert sounding_s(hear(say(client, "La luna llena"))) == pytest.approx(engine_sounding_s("La luna llena"), rel=0.1)


def test_if_vocero_is_deleted_without_removing_the_module_the_user_still_has_a_voice(sound_server, hear, monkeypatch):
    monkeypatch.setattr(registration, "own_command", lambda: ["/no longer here/vocero"])
    registration.install()
    with SpeechServer() as server:
        assert sounding_s(hear(say(server.connect(), "Hola"))) > 0.1


def test_if_the_module_dies_the_user_still_has_a_voice(server, client, hear):
    say(client, "Sí")()
    children = Path(f"/proc/{server.process.pid}/task/{server.process.pid}/children").read_text().split()
    (module,) = (child for child in children if b"serve" in Path(f"/proc/{child}/cmdline").read_bytes())
    os.kill(int(module), signal.SIGKILL)
    # The server loses the message with which it finds out.
    client.speak("Uno")
    time.sleep(0.3)
    assert sounding_s(hear(say(client, "Hola"))) > 0.1
