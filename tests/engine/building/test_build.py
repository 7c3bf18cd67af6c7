import json
import signal
import subprocess
import sys

import numpy as np
import pytest
import soundfile
import soxr

from engine.building import allison, steps
from engine.building.build import build_voice
from engine.building.script import script_lines
from engine.errors import BuildError, VoceroError
from engine.voice.catalog import DEFAULT_VOICE, voices_folder
from engine.voice.folder import read_voice
from tests.engine.little_voice import LINES, RATE, contents, copy_of_voice, speech, spoken, write_corpus
from tests.reader_app.commands.running import vocero

TEN_WORDS = ("casa", "perro", "luna", "mesa", "gato", "niño", "fuego", "leche", "sopa", "dedo")
PANGRAM = "El veloz murciélago hindú comía feliz cardillo y kiwi; la cigüeña tocaba el saxofón con su champú de flash."


def test_the_report_says_what_was_left_out_and_why_and_what_to_record(tmp_path):
    corpus = write_corpus(tmp_path / "corpus")
    soundfile.write(corpus / "00.wav", np.clip(spoken(LINES[0])[0] * 10, -1, 1), RATE)
    soundfile.write(corpus / "01.wav", np.zeros(RATE), RATE)
    (corpus / "02.wav").write_text("no es sonido")
    (corpus / "03.txt").write_text(LINES[4], encoding="utf-8")
    (corpus / "04.txt").write_text(LINES[3], encoding="utf-8")
    (corpus / "05.txt").write_text("[tos]")
    (corpus / "06.txt").write_text("El tren sale de la estacion a las 8.")
    result = vocero("voice", "build", corpus, "--output", corpus / "voz")
    assert result.out.splitlines()[1:7] == [
        "Descartada 00: está saturada.",
        "Descartada 01: está en silencio.",
        "Descartada 02: no se puede leer como sonido (sirven WAV, FLAC, Ogg y MP3).",
        "Descartada 03: no dice lo mismo que su texto.",
        "Descartada 04: no dice lo mismo que su texto.",
        "Descartada 05: no tiene texto.",
    ]
    assert "Grabaciones usadas: 6 " in result.out
    assert "ñ, de «año»" in result.out
    assert "ch, de «noche»" not in result.out
    assert result.out.splitlines()[-1].strip() in script_lines()
    assert "Alinear: 100 %" in result.err
    assert (corpus / "voz/informe.txt").read_text(encoding="utf-8") == result.out
    assert {"estación", "ocho"} <= set((corpus / "voz/words.txt").read_text(encoding="utf-8").split())


def test_one_wrong_word_in_a_long_recording_costs_only_that_word(tmp_path):
    corpus = write_corpus(tmp_path / "corpus", [*LINES, " ".join(LINES[:5])])
    (corpus / "12.txt").write_text(" ".join(LINES[:5]).replace("mercado", "quiosquillo"), encoding="utf-8")
    report = build_voice(corpus, tmp_path / "voz")
    assert report.used == 13
    assert [name for name, text in report.remarks if "«quiosquillo»" in text] == ["12"]


def test_texts_that_are_all_one_place_out_make_no_voice(tmp_path):
    corpus = write_corpus(tmp_path / "corpus")
    for number in range(len(LINES)):
        (corpus / f"{number:02}.txt").write_text(LINES[number - 1], encoding="utf-8")
    with pytest.raises(BuildError, match="no dice lo mismo"):
        build_voice(corpus, tmp_path / "voz")
    assert [path.name for path in tmp_path.iterdir()] == ["corpus"]


@pytest.mark.parametrize("lines", [LINES[:3], TEN_WORDS, ["mamá"]])
def test_very_little_speech_makes_a_voice_that_says_anything(tmp_path, lines):
    assert build_voice(write_corpus(tmp_path / "corpus", lines), tmp_path / "voz").used >= 0.9 * len(lines)
    samples = speech(tmp_path / "voz", PANGRAM)
    assert 4 < len(samples) / RATE < 14
    assert samples.std() > 0.01


def test_the_speakers_pitch_is_found(tmp_path, tmp_path_factory):
    corpus = write_corpus(tmp_path / "corpus")
    for number, line in enumerate(LINES):
        soundfile.write(corpus / f"{number:02}.wav", soxr.resample(spoken(line)[0], RATE * 0.7, 16_000), 16_000)
    build_voice(corpus, tmp_path / "grave")
    usual = read_voice(copy_of_voice(tmp_path_factory, tmp_path / "usual")).manifest
    assert read_voice(tmp_path / "grave").manifest.median_f0_hz == pytest.approx(0.7 * usual.median_f0_hz, rel=0.05)


def test_a_killed_build_harms_no_voice_and_goes_on_where_it_was(tmp_path, tmp_path_factory, monkeypatch):
    corpus, voice = write_corpus(tmp_path / "corpus", LINES[:4]), copy_of_voice(tmp_path_factory, tmp_path / "voz")
    before = contents(voice)
    dying = (
        "import os, sys; from engine.building.build import build_voice; from engine.voice import folder\n"
        f"folder.write_manifest = lambda *_: os.kill(os.getpid(), {int(signal.SIGTERM)})\n"
        "build_voice(*sys.argv[1:])"
    )
    assert subprocess.run([sys.executable, "-c", dying, corpus, voice]).returncode != 0
    assert contents(voice) == before
    for slow in ("clean", "align", "pitch_marks"):
        monkeypatch.setattr(steps, slow, None)
    assert build_voice(corpus, voice).used == 4
    assert sorted(path.name for path in tmp_path.iterdir()) == ["corpus", "voz"]


def test_a_second_build_of_the_same_voice_is_refused_while_the_first_goes_on(tmp_path):
    corpus, refusals = write_corpus(tmp_path / "corpus", LINES[:3]), []

    def meddle(step, done, total):
        if (step, done, total) == ("Alinear", 1, 1):
            refusals.append(vocero("voice", "build", corpus, "--output", tmp_path / "voz").err)

    assert build_voice(corpus, tmp_path / "voz", progress=meddle).used == 3
    assert ["Ya se está construyendo" in refusal for refusal in refusals] == [True]


@pytest.mark.parametrize("output", ["voz/corpus", "voz", ".", "voz/corpus/00.wav", "web"])
def test_a_build_never_replaces_a_users_files(tmp_path, tmp_path_factory, output):
    corpus = write_corpus(copy_of_voice(tmp_path_factory, tmp_path / "voz") / "corpus", LINES[:3])
    (tmp_path / "web").mkdir()
    (tmp_path / "web/manifest.json").write_text('{"name": "mi página"}', encoding="utf-8")
    before = contents(tmp_path)
    with pytest.raises(VoceroError):
        build_voice(corpus, tmp_path / output)
    assert contents(tmp_path) == before


def test_a_voice_that_a_bundled_one_would_hide_is_not_built(tmp_path):
    with pytest.raises(VoceroError, match="viene con Vocero"):
        build_voice(tmp_path, voices_folder() / DEFAULT_VOICE)


def test_allison_is_built_with_her_credit_and_licence(monkeypatch):
    some = {name: text for name, text in allison._transcripts().items() if name.startswith(("agent", "digits/tom"))}
    monkeypatch.setattr(allison, "_transcripts", lambda: some)
    assert vocero("voice", "allison").code == 0
    manifest = json.loads((voices_folder() / "allison/manifest.json").read_text(encoding="utf-8"))
    assert "Allison Smith" in manifest["source"]
    assert manifest["licence"].startswith("CC BY-SA 3.0")
    assert (manifest["locale"], manifest["sample_rate"]) == ("es-MX", 16_000)
    assert "número" in (voices_folder() / "allison/words.txt").read_text(encoding="utf-8").split()


def test_without_allisons_packages_it_names_them(monkeypatch, tmp_path):
    monkeypatch.setattr(allison, "SOUNDS", tmp_path)
    assert "apt install asterisk-core-sounds-es " in vocero("voice", "allison").err
