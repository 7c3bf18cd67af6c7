from reader_app.documents import Document
from reader_app.export import export_speech
from tests.reader_app.export.humming import Humming


def subtitles(text, style, folder):
    return export_speech(Humming(), Document(text), folder / "a.wav", subtitles=style)[1].read_text(encoding="utf-8")


def test_a_cue_is_a_sentence_as_written_timed_to_its_sound(tmp_path):
    assert subtitles("—Uno, dos.\n\n¿Tres?", "srt", tmp_path) == (
        "1\n00:00:00,000 --> 00:00:01,300\n—Uno, dos.\n\n2\n00:00:01,500 --> 00:00:02,050\n¿Tres?\n\n"
    )


def test_a_long_sentence_fills_cues_of_two_short_lines_and_loses_no_word(tmp_path):
    text = " ".join(f"palabra{number}" for number in range(300))
    cues = [cue.split("\n")[1:] for cue in subtitles(text, "vtt", tmp_path).strip().split("\n\n")[1:]]
    assert " ".join(line for _, *lines in cues for line in lines) == text
    assert all(len(lines) <= 2 and max(map(len, lines)) <= 44 for _, *lines in cues)
    assert cues[-1][0].endswith("--> 00:01:15.300")


def test_the_text_is_never_taken_as_markup(tmp_path):
    text = "a <i>b</i> & {\\an8} c --> d"
    assert "\na &lt;i&gt;b&lt;/i&gt; &amp; {\\an8} c --&gt; d\n" in subtitles(text, "vtt", tmp_path)
    cue = subtitles(text, "srt", tmp_path).split("\n")[2]
    assert cue.replace("\u2060", "") == text
    assert not any(sign in cue for sign in ("<i", "</", "{\\", "-->"))
