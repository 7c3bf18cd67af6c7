"""Through the real sounddevice and PortAudio, into a virtual device that is recorded."""

import itertools
import time

import numpy as np
import pytest

from engine.chunk import Chunk
from reader_app.reading.devices import SoundError
from reader_app.reading.feed import Feed
from reader_app.reading.player import AHEAD_S, Player, play_to_end
from tests.scripted_voice import REST_S, TONE_S, ToneVoice, frequency_of, tones_in
from tests.sound_server import HEADPHONES, RATE

WORDS = ["y", "el", "mar", "azul", "llega", "tarde"]
ENDLESS = "palabra " * 9999


@pytest.fixture
def player():
    player = Player()
    yield player
    player.close()


def until(condition):
    deadline = time.monotonic() + 10
    while not (result := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.002)
    return result


def finish(player):
    until(lambda: player.progress().done)
    time.sleep(0.1)
    return player.progress()


def assert_whole(samples):
    starts, lengths, frequencies = np.array(tones_in(samples, RATE)).T
    assert frequencies == pytest.approx([frequency_of(word) for word in WORDS], abs=5)
    assert lengths / RATE == pytest.approx(TONE_S, abs=0.002)
    assert np.diff(starts) / RATE == pytest.approx(TONE_S + REST_S, abs=0.002)


def test_speech_arrives_whole_and_with_no_gap_though_its_first_chunk_is_short(sound_server):
    def chunks():
        yield from ToneVoice().stream(WORDS[0])
        time.sleep(0.1)
        yield from ToneVoice().stream(" ".join(WORDS[1:]))

    recording = sound_server.record()
    play_to_end(chunks())
    time.sleep(0.1)
    assert_whole(recording.stop())


def test_a_device_that_takes_only_its_own_rate_in_stereo_gets_the_same_speech(sound_server, monkeypatch):
    import sounddevice

    def fussy(real=sounddevice.OutputStream, **settings):
        if settings["samplerate"] == ToneVoice.sample_rate or settings["channels"] == 1:
            raise sounddevice.PortAudioError("Invalid sample rate")
        return real(**settings)

    monkeypatch.setattr(sounddevice, "OutputStream", fussy)
    recording = sound_server.record()
    play_to_end(ToneVoice().stream(" ".join(WORDS)), volume=0.5)
    time.sleep(0.1)
    assert_whole(recording.stop())
    assert np.percentile(np.abs(recording.samples), 99) == pytest.approx(0.5 * 0.25, rel=0.05)


def test_nothing_of_a_dropped_request_is_heard_or_lit_after_the_next_begins(sound_server, player):
    recording = sound_server.record()
    player.play(lambda: ToneVoice().stream(ENDLESS, start=80))
    until(lambda: player.progress().word)
    request = player.play(lambda: ToneVoice().stream("y el"))
    assert player.progress().word in (None, (0, 1))
    assert finish(player)[:2] == (request, (2, 4))
    heard = [frequency for _, _, frequency in tones_in(recording.stop(), RATE)]
    assert len(heard) <= 4 and heard[-1] == pytest.approx(frequency_of("el"), abs=5)


def test_synthesis_keeps_only_a_few_seconds_ahead(sound_server, player):
    made = itertools.count()
    player.play(lambda: (Chunk(np.zeros(RATE, np.float32), RATE, ()) for _ in made))
    time.sleep(0.4)
    assert AHEAD_S <= next(made) <= AHEAD_S + 3


def test_the_chosen_device_plays_and_the_default_stands_in_for_one_that_is_absent(sound_server, player):
    speakers, headphones = sound_server.record(), sound_server.record(HEADPHONES)
    player.play(lambda: ToneVoice().stream("y el"), HEADPHONES)
    assert not finish(player).substituted
    player.play(lambda: ToneVoice().stream("mar"), "unplugged")
    assert finish(player).substituted
    assert [len(tones_in(recording.stop(), RATE)) for recording in (headphones, speakers)] == [2, 1]


def test_an_error_of_synthesis_is_raised_after_what_came_before_it_has_been_heard(sound_server):
    def chunks():
        yield from ToneVoice().stream("y el")
        raise KeyError

    recording = sound_server.record()
    with pytest.raises(KeyError):
        play_to_end(chunks())
    assert len(tones_in(recording.stop(), RATE)) == 2


def test_with_no_device_there_is_a_clear_error():
    with pytest.raises(SoundError, match="ningún dispositivo"):
        play_to_end(ToneVoice().stream("hola"))


def test_a_text_with_nothing_to_say_needs_no_device(player):
    player.play(lambda: ToneVoice().stream("..."))
    assert finish(player).error is None


def test_the_highlight_waits_for_sound_that_synthesis_was_late_with(monkeypatch):
    now = 0.0
    monkeypatch.setattr(time, "monotonic", lambda: now)
    feed, block = Feed(ToneVoice.sample_rate), np.empty((ToneVoice.sample_rate // 10, 1), np.float32)
    heard = []
    for tenth in range(8):
        now = tenth / 10
        if tenth == 3:
            feed.add(next(ToneVoice().stream("hola")))
            feed.end()
        feed.fill(block, 1.0, latency_s=0.15)
        heard.append(feed.heard())
    assert heard == [(None, False)] * 5 + [((0, 4), False)] * 2 + [((0, 4), True)]
