import pytest

from engine.errors import VoceroError
from reader_app.reading.reader import Reader
from reader_app.reading.sheet import Edit, Sheet
from reader_app.reading.speech import Speech
from reader_app.storage.settings import Settings
from tests.scripted_voice import ScriptedPlayer, ToneVoice

TEXT = "Uno dos tres. Cuatro cinco seis. Siete."


class Listener:
    def __init__(self, text=TEXT):
        self.now = 0.0
        self.player, self.voice = ScriptedPlayer(), ToneVoice()
        self.speech = Speech(Settings(), {}, lambda *_: self.voice)
        self.reader = Reader(self.player, self.speech, Sheet(text), lambda: self.now)
        self.events = []
        self.reader.on_event = self.reader.on_error = self.events.append

    def hear(self, steps=30, seconds_each=0.3):
        """The words that are lit in turn."""
        words = []
        for _ in range(steps):
            before = self.reader.word
            self.now += seconds_each
            self.player.advance()
            self.reader.poll()
            if self.reader.word not in (None, before):
                words.append(self.reader.sheet.text[slice(*self.reader.word)])
        return " ".join(words)

    def replace(self, old, new):
        start = self.reader.sheet.text.index(old)
        self.reader.edit(Edit(start, start + len(old), new))


@pytest.fixture
def listener():
    listener = Listener()
    listener.reader.toggle()
    assert listener.hear(2) == "Uno dos"
    return listener


def test_stop_goes_back_to_the_start_of_the_sentence(listener):
    listener.hear(3)
    listener.reader.stop()
    listener.reader.toggle()
    assert listener.hear() == "Cuatro cinco seis Siete"


def test_pause_takes_the_word_of_that_very_moment(listener):
    listener.player.advance()
    listener.reader.pause()
    assert listener.reader.sheet.position == TEXT.index("tres")


def test_after_the_end_it_reads_again_from_the_top(listener):
    listener.hear()
    listener.reader.toggle()
    assert listener.hear(1) == "Uno"


def test_a_paused_selection_still_ends_where_it_did(listener):
    listener.reader.play_from(4, 20)
    listener.hear(1)
    listener.reader.toggle()
    listener.reader.toggle()
    assert listener.hear() == "tres Cuatro"


def test_skipping_at_rest_reads_one_sentence_and_stays_at_its_start(listener):
    listener.reader.pause()
    listener.reader.step("sentence", forwards=True)
    assert listener.hear() == "Cuatro cinco seis"
    listener.reader.toggle()
    assert listener.hear() == "Cuatro cinco seis Siete"


@pytest.mark.parametrize(
    ("old", "new", "rest"),
    [
        ("Uno", "Un gran", "tres Cuatro cinco seis Siete"),
        ("cinco", "mil cien", "tres Cuatro mil cien seis Siete"),
        ("tres. Cuatro ", "", "cinco seis Siete"),
        ("Siete.", "Siete. Ocho.", "tres Cuatro cinco seis Siete Ocho"),
        ("Cuatro cinco seis. Siete.", "", "tres"),
    ],
)
def test_what_is_read_after_an_edit_is_the_text_as_it_now_stands(listener, old, new, rest):
    listener.replace(old, new)
    assert listener.hear() == rest
    assert listener.reader.state == "stopped"


def test_deleting_the_spoken_word_stops_the_reading_there(listener):
    listener.replace("dos tres", "")
    assert (listener.reader.word, listener.reader.sheet.position, listener.player.progress()) == (None, 4, None)


def test_the_sleep_timer_waits_for_the_end_of_the_sentence(listener):
    listener.reader.sleep_after(0.1)
    listener.hear()
    assert (listener.events[-1], listener.reader.sheet.position) == ("asleep", TEXT.index("Cuatro"))
    listener.reader.toggle()
    assert listener.hear() == "cinco seis Siete"


def test_a_timer_that_ran_out_during_a_pause_does_not_stop_the_next_reading(listener):
    listener.reader.sleep_after(1)
    listener.reader.pause()
    listener.now += 60
    listener.reader.toggle()
    assert listener.hear().endswith("Siete")


def test_the_time_left_learns_the_true_pace():
    listener = Listener("nueve sol " * 5000)
    listener.reader.toggle()
    listener.hear(4000, seconds_each=0.5)
    assert listener.reader.seconds_left == pytest.approx(6000 * 0.5, rel=0.03)


def test_a_remark_lights_nothing_and_the_reading_goes_on_after_it(listener):
    listener.reader.remarks.say("a b c d e f g h")
    assert listener.hear() == "tres Cuatro cinco seis Siete"


def test_a_remark_falls_back_on_the_default_voice_when_the_chosen_one_is_gone():
    listener = Listener()

    def load(name, _locale):
        if name:
            raise VoceroError("no está")
        return listener.voice

    reader = Reader(listener.player, Speech(Settings(voice="perdida"), {}, load), Sheet(TEXT))
    reader.remarks.say("Ajustes")
    assert [call["text"] for call in listener.voice.calls] == ["Ajustes"]
