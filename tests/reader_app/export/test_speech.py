import resource
from contextlib import contextmanager

import numpy as np
import pytest
import soundfile

from reader_app.documents import Document, Heading
from reader_app.documents.plain import read_plain
from reader_app.export import AUDIO_SUFFIXES, ExportError, audio, export_speech, planned_files
from tests.reader_app.export.humming import TONE_HZ, Humming

TEXT = Document("Uno dos tres cuatro. Cinco seis.")
BOOK = read_plain("Portada\n\nPrimera parte\n\nCapítulo 1: ¿A/B?\n\nUno dos.\n\nCapítulo 2\n\nTres cuatro cinco.")


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "out").mkdir()
    return tmp_path / "out"


@contextmanager
def room_for(size):
    """The system refuses to write past this many bytes of a file, as a full disk does."""
    before = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, before[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, before)


@pytest.mark.parametrize("suffix", [*AUDIO_SUFFIXES, ".MP3"])
@pytest.mark.parametrize("sample_rate", [24000, 20000])
def test_each_format_holds_the_whole_sound_at_its_pitch(folder, suffix, sample_rate):
    (path,) = export_speech(Humming(sample_rate=sample_rate), TEXT, folder / f"año{suffix}")
    samples, rate = soundfile.read(path)
    assert soundfile.info(path).format == suffix[1:].upper()
    assert len(samples) / rate == pytest.approx(2.5, abs=0.01)
    assert np.abs(np.fft.rfft(samples[:rate])).argmax() == TONE_HZ
    assert list(folder.iterdir()) == [path]


def test_a_chunk_of_minutes_does_not_overflow_the_vorbis_encoder(folder):
    export_speech(Humming(), Document("la " * 500), folder / "a.ogg")
    assert soundfile.info(folder / "a.ogg").duration == 125.5


def test_a_selection_is_exported_alone_with_progress_to_its_end(folder):
    reports = []
    export_speech(Humming(), TEXT, folder / "a.wav", start=8, end=26, progress=lambda *pair: reports.append(pair))
    assert soundfile.info(folder / "a.wav").duration == 1.75
    assert reports == [(11, 18), (18, 18), (18, 18)]


def test_each_chapter_gets_a_file_with_a_safe_name_and_nothing_is_lost(folder):
    written = export_speech(Humming(), BOOK, folder / "libro.flac", by_chapter=True)
    assert [path.name for path in written] == [
        "libro-01.flac",
        "libro-02 Capítulo 1 A B.flac",
        "libro-03 Capítulo 2.flac",
    ]
    assert written == planned_files(BOOK, folder / "libro.flac", by_chapter=True) == sorted(folder.iterdir())
    (whole,) = export_speech(Humming(), BOOK, folder / "todo.flac")
    assert sum(soundfile.info(path).frames for path in written) == soundfile.info(whole).frames


def test_sections_stay_in_their_chapter(folder):
    headings = (Heading(0, 1, "A"), Heading(6, 2, "B"), Heading(12, 1, "C"))
    book = Document("A uno B dos C tres", headings=headings)
    assert [path.stem for path in planned_files(book, "x.ogg", by_chapter=True)] == ["x-01 A", "x-02 C"]


def test_cancelling_keeps_the_earlier_file_and_leaves_nothing_else(folder):
    def cancel(done, total):
        raise KeyboardInterrupt

    (folder / "a.mp3").write_bytes(b"antes")
    with pytest.raises(KeyboardInterrupt):
        export_speech(Humming(), TEXT, folder / "a.mp3", subtitles="srt", progress=cancel)
    assert [(path.name, path.read_bytes()) for path in folder.iterdir()] == [("a.mp3", b"antes")]


@pytest.mark.parametrize("suffix", AUDIO_SUFFIXES)
@pytest.mark.parametrize("share", [0.3, 0.999])
def test_running_out_of_room_even_on_closing_is_an_error_and_leaves_no_file(folder, suffix, share):
    (path,) = export_speech(Humming(), TEXT, folder / f"a{suffix}")
    size = path.stat().st_size
    path.unlink()
    with pytest.raises(ExportError, match="demasiado grande"), room_for(int(size * share)):
        export_speech(Humming(), TEXT, path)
    assert not list(folder.iterdir())


@pytest.mark.parametrize(
    ("text", "name", "kind"),
    [("Hola", "a.aac", "format"), ("...", "a.wav", "empty"), ("Hola", "no/a.wav", "unwritable")],
)
def test_an_impossible_export_names_its_cause(folder, text, name, kind):
    with pytest.raises(ExportError) as raised:
        export_speech(Humming(), Document(text), folder / name)
    assert raised.value.kind == kind
    assert not list(folder.iterdir())


def test_a_book_too_long_for_wav_is_written_as_rf64(folder, monkeypatch):
    monkeypatch.setattr(audio, "WAV_MAX_FRAMES", 24000)
    export_speech(Humming(), TEXT, folder / "a.wav")
    assert (soundfile.info(folder / "a.wav").format, soundfile.info(folder / "a.wav").duration) == ("RF64", 2.5)
