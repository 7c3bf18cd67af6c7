import json
import signal
import subprocess
import time

import pytest
import soundfile

import engine
from tests.reader_app.commands.running import COMMAND, modules_imported_by, vocero
from tests.reader_app.documents.building import SAMPLES
from tests.reader_app.export.humming import Humming


@pytest.fixture
def folder(tmp_path, monkeypatch):
    (tmp_path / "out").mkdir()
    monkeypatch.chdir(tmp_path / "out")
    return tmp_path / "out"


@pytest.fixture
def humming(monkeypatch):
    monkeypatch.setattr(engine, "Synthesizer", Humming, raising=False)


def marks_in(folder):
    return json.loads((folder / "m.json").read_text())


def test_marks_count_code_points_of_the_text_and_seconds_of_the_audio(folder, humming):
    assert vocero("say", "--marks", "m.json", "😀 Hola tú, sí", "--output", "a.wav") == (0, "", "")
    assert marks_in(folder) == [
        {"start": 2, "end": 6, "time": 0},
        {"start": 7, "end": 9, "time": 0.25},
        {"start": 11, "end": 13, "time": 1},
    ]


def test_the_marks_of_a_text_file_index_the_decoded_file(folder, humming):
    text = "\r\n  Aqui\u0301   va\r\n\r\n\r\n\tun año"
    (folder / "a.txt").write_bytes(text.encode("utf-16"))
    vocero("say", "--file", "a.txt", "--output", "a.wav", "--marks", "m.json")
    assert [text[mark["start"] : mark["end"]] for mark in marks_in(folder)] == text.split()


def test_each_line_gets_a_wav_blank_lines_too(folder, humming):
    vocero("say", "-", "--each-line", "--output", "x/y", "--marks", "m.json", stdin=b"uno\r\n\r\ndos tres\r\n")
    durations = {path.name: soundfile.info(path).duration for path in (folder / "x/y").iterdir()}
    assert durations == {"0000.wav": 0.75, "0001.wav": 0.1, "0002.wav": 1}
    assert marks_in(folder)[-1] == {"start": 11, "end": 15, "time": 0.25, "file": 2}


def test_a_book_is_written_a_chapter_a_file_with_subtitles(folder, humming):
    vocero("say", "--file", SAMPLES / "writer.odt", "--output", "f.flac", "--by-chapter", "--subtitles", "vtt")
    stems = ["f-01 La llegada", "f-02 El inventario", "f-03 La tormenta"]
    assert sorted(path.name for path in folder.iterdir()) == [stem + end for stem in stems for end in (".flac", ".vtt")]


@pytest.mark.parametrize(
    "outputs",
    [
        "--output a.wav --subtitles srt",
        "--output link.wav",
        "--output b.wav --marks ../out/a.srt",
        "--output b.wav --marks b.wav",
    ],
)
def test_no_output_overwrites_the_input_or_another_output(folder, humming, outputs):
    (folder / "a.srt").write_text("Hola")
    (folder / "link.wav").symlink_to("a.srt")
    assert vocero("say", "--file", "a.srt", *outputs.split()).code == 2
    assert (folder / "a.srt").read_text() == "Hola" and len(list(folder.iterdir())) == 2


def test_the_same_input_gives_the_same_samples_and_the_rate_is_obeyed(folder):
    for name, options in (("a", []), ("b", []), ("fast", ["--rate", "2", "--pitch", "-6"])):
        assert vocero("say", "Buenos días a todos los vecinos.", "--output", f"{name}.wav", *options).code == 0
    assert (folder / "a.wav").read_bytes() == (folder / "b.wav").read_bytes()
    assert soundfile.info("fast.wav").duration == pytest.approx(soundfile.info("a.wav").duration / 2, rel=0.2)


def test_marks_sent_to_standard_output_do_not_replace_the_file_behind_it(folder):
    (folder / "log").write_text("antes\n")
    with (folder / "log").open("a") as log:
        subprocess.run([*COMMAND, "say", "Hola", "--output", "a.wav", "--marks", "/dev/stdout"], stdout=log, check=True)
    before, marks = (folder / "log").read_text().split("\n", 1)
    assert before == "antes" and json.loads(marks)[0]["end"] == 4


def test_writing_imports_nothing_that_it_does_not_need(folder):
    imported = modules_imported_by("say", "Hola", "--output", "a.wav")
    assert "soundfile" in imported
    assert not imported & {"PySide6", "sounddevice", "pypdfium2", "selectolax", "markdown_it", "scipy", "matplotlib"}


@pytest.mark.parametrize("ending", [signal.SIGINT, signal.SIGTERM, signal.SIGKILL])
def test_a_killed_export_leaves_nothing_under_the_final_name(folder, ending):
    def with_interrupts():  # A shell's background job inherits them ignored.
        signal.signal(signal.SIGINT, signal.SIG_DFL)

    command = [*COMMAND, "say", "Una frase más. " * 5000, "--output", "a.ogg"]
    with subprocess.Popen(command, stderr=subprocess.PIPE, preexec_fn=with_interrupts) as process:
        while process.poll() is None and not any(path.stat().st_size > 9000 for path in folder.iterdir()):
            time.sleep(0.02)
        process.send_signal(ending)
        said = process.stderr.read()
    if ending == signal.SIGKILL:
        assert [path.suffix for path in folder.iterdir()] == [".part"]
    else:
        assert (process.returncode, said, list(folder.iterdir())) == (130, b"vocero: interrumpido\n", [])


def test_without_output_the_speech_is_played_whole(sound_server, humming):
    recording = sound_server.record()
    assert vocero("say", "Uno dos tres cuatro").code == 0
    loud = (abs(recording.stop()) > 0.1).nonzero()[0]
    assert (loud[-1] - loud[0]) / 48000 == pytest.approx(1, abs=0.05)


def test_without_a_sound_device_it_says_so():
    run = subprocess.run([*COMMAND, "say", "Hola"], capture_output=True, encoding="utf-8")
    assert run.returncode == 1 and run.stderr.count("\n") == 1 and "sonido" in run.stderr
