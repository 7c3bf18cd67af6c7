"""The module's end of the protocol, over pipes, with a scripted synthesizer."""

import os
import re
import threading
from types import SimpleNamespace

import numpy as np
import pytest

import engine
from engine.chunk import Chunk, Mark
from engine.errors import VoiceError
from reader_app.speechd import voices
from reader_app.speechd.session import Session
from reader_app.speechd.speaker import Speaker
from reader_app.speechd.wire import Wire
from reader_app.storage.dictionary import dictionary_store

RATE = 8000
WORD = 400
# As 16-bit samples, every byte that must be escaped.
SOUND = np.resize(np.array([0x7D0A, 0x0A7D, 0x5D7D, 0x2A7D]) / 32767, WORD).astype(np.float32)
VOICES = [
    SimpleNamespace(name=name, locale=locale, gender=gender)
    for name, locale, gender in [
        ("Ana María", "es-MX", "female"),
        (voices.DEFAULT_VOICE, "es-ES", "female"),
        ("luis", "es-ES", "male"),
        ("rota", "es-ES", ""),
    ]
]


class Server:
    """Plays the server's part. Its synthesizer makes a chunk of each sentence, with silence on both sides."""

    sample_rate = RATE

    def __init__(self):
        self.calls, self.errors = [], []
        self.may_synthesize = threading.Event()
        self.may_synthesize.set()
        (module_in, commands), (answers, module_out) = os.pipe(), os.pipe()
        self.commands, self.answers = os.fdopen(commands, "wb", 0), os.fdopen(answers, "rb")
        self.module_ends = os.fdopen(module_in, "rb"), os.fdopen(module_out, "wb")
        session = Session(Wire(*self.module_ends), Speaker(), self.errors.append)
        self.thread = threading.Thread(target=session.run, daemon=True)
        self.thread.start()

    def synthesizer(self, voice, locale):
        if voice == "rota":
            raise VoiceError("damaged", voice)
        return SimpleNamespace(sample_rate=RATE, stream=lambda text, **more: self.stream(text, voice, locale, more))

    def stream(self, text, voice, locale, options):
        self.calls.append(SimpleNamespace(text=text, voice=voice, locale=locale, **options))
        self.may_synthesize.wait()
        if text == "falla":
            raise ZeroDivisionError
        for sentence in re.finditer(r"[^.]*\w[^.]*", text):
            words = list(re.compile(r"\w+").finditer(text, *sentence.span()))
            samples = np.concatenate([np.zeros(80), *[SOUND] * len(words), np.zeros(1600)]).astype(np.float32)
            marks = (Mark(*word.span(), (80 + index * WORD) / RATE) for index, word in enumerate(words))
            yield Chunk(samples, RATE, tuple(marks))

    def read(self):
        """One answer: its code, and its details."""
        details = []
        while (line := self.answers.readline())[3:4] == b"-":
            details.append(line[4:-1])
        return int(line[:3]), details

    def ask(self, command, *block):
        self.commands.write(f"{command}\n".encode())
        if block:
            assert self.read()[0] // 100 == 2
            self.commands.write("\n".join([*block, ".\n"]).encode())
        return self.read()

    def listen(self, until=(702, 703, 704)):
        """The code that ends the message, its samples, and how many of them came before each mark."""
        pcm, marks = b"", []
        while (answer := self.read())[0] not in until:
            code, details = answer
            if code == 700:
                marks.append((details[0].decode(), len(pcm) // 2))
            elif code == 705:
                block = re.sub(b"}(.)", lambda found: bytes([found[1][0] ^ 32]), details[-1][6:], flags=re.DOTALL)
                assert f"num_samples={len(block) // 2}".encode() in details
                pcm += block
        return answer[0], np.frombuffer(pcm, "<i2"), marks

    def say(self, *lines):
        assert self.ask("SPEAK", *lines)[0] == 200
        assert self.read()[0] == 701
        return self.listen()


@pytest.fixture
def server(monkeypatch):
    monkeypatch.setattr(voices, "list_voices", lambda: VOICES)
    server = Server()
    monkeypatch.setattr(engine, "Synthesizer", server.synthesizer, raising=False)
    yield server
    server.may_synthesize.set()
    # Were any stray event still to come, it would be read here in place of the answer.
    assert server.ask("QUIT")[0] == 210
    server.thread.join()
    for file in (server.commands, server.answers, *server.module_ends):
        file.close()


def test_audio_arrives_intact_with_no_silence_first_and_little_last(server):
    code, samples, _ = server.say("uno dos. tres")
    word = [0x7D0A, 0x0A7D, 0x5D7D, 0x2A7D] * (WORD // 4)
    assert code == 702
    assert samples.tolist() == word * 2 + [0] * 1680 + word + [0] * 800


def test_each_mark_comes_just_before_its_word_and_the_text_is_synthesized_whole(server):
    _, _, marks = server.say('<mark name="a"/>uno <mark name="b"/>dos.<mark name="c"/> tres<mark name="d"/>')
    assert marks[:-1] == [("a", 0), ("b", WORD), ("c", 2 * WORD + 1680), ("d", 3 * WORD + 1680 + 800)]
    assert [call.text for call in server.calls] == ["uno dos. tres"]


def test_lines_that_look_like_the_protocol_stay_text(server):
    _, _, marks = server.say("STOP", "..", "QUIT", '...y<mark name="x&#10;703 STOP"/>')
    assert server.calls[0].text == "STOP\n.\nQUIT\n..y"
    assert marks[0][0] == "x 703 STOP"


def test_stop_does_not_wait_for_synthesis_and_nothing_follows_it(server):
    server.may_synthesize.clear()
    server.ask("SPEAK", "uno")
    assert server.read()[0] == 701
    assert server.ask("STOP")[0] == 703
    server.may_synthesize.set()
    assert np.count_nonzero(server.say("dos tres")[1]) == 2 * WORD


def test_pause_names_the_start_of_the_sentence_being_spoken(server):
    server.ask("SPEAK", 'uno.<mark name="__spd_0"/>' + " dos" * 200 + '.<mark name="__spd_1"/> tres')
    server.listen(until=[700])
    server.commands.write(b"PAUSE\n")
    code, samples, marks = server.listen()
    assert (code, marks) == (704, [("__spd_0", len(samples))])


def test_a_message_ends_with_a_place_to_pause_in_case_a_pause_is_on_its_way(server):
    _, samples, marks = server.say("uno")
    assert marks == [("__spd_-1", len(samples))]


def test_settings_reach_the_engine(server):
    server.ask("SET", "rate=50", "pitch=-50", "volume=0", "punctuation_mode=most", "language=es-mx")
    assert server.say("uno")[1].max() == pytest.approx(0x7D0A / 2, abs=1)
    call = server.calls[0]
    assert (call.rate, call.pitch, call.punctuation, call.locale) == (2, -6, "some", "es-MX")


@pytest.mark.parametrize(
    ("settings", "voice", "locale"),
    [
        (["language=en-US"], voices.DEFAULT_VOICE, None),
        (["voice=male1", "language=es"], "luis", None),
        (["voice=female1", "language=es-MX"], "Ana María", "es-MX"),
        (["voice=female2"], "Ana María", None),
        (["voice=male1", "synthesis_voice=Ana María"], "Ana María", None),
        (["synthesis_voice=/tmp", "language=es-XX"], voices.DEFAULT_VOICE, None),
        (["synthesis_voice=rota"], None, None),
    ],
)
def test_a_voice_is_chosen_by_name_then_gender_then_locale(server, settings, voice, locale):
    server.ask("SET", *settings)
    server.say("uno")
    assert (server.calls[0].voice, server.calls[0].locale) == (voice, locale)


def test_voices_are_listed(server):
    assert server.ask("LIST VOICES es-MX") == (200, ["Ana María\tes-MX\tnone".encode()])
    assert len(server.ask("LIST VOICES")[1]) == len(VOICES)
    assert server.ask("LIST VOICES fr")[0] == 304


def test_a_word_added_to_the_dictionary_counts_at_once(server):
    server.say("uno")
    dictionary_store().save({"Orca": "órca"})
    server.say("uno")
    assert [call.dictionary for call in server.calls] == [{}, {"Orca": "órca"}]


def test_a_message_that_fails_or_is_empty_ends_and_the_next_is_spoken(server):
    assert server.say("falla")[0] == server.say("<speak></speak>")[0] == 702
    assert server.ask("CANTA")[0] == 300
    assert server.say("uno")[1].any()
    assert [type(error) for error in server.errors] == [ZeroDivisionError]
