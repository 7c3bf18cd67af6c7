import json
import zipfile

import numpy as np
import pytest

from engine.errors import VoiceError
from engine.voice import archive
from engine.voice.archive import install_voice, pack_voice, remove_voice
from engine.voice.catalog import DEFAULT_VOICE, find_voice, list_voices, voices_folder
from engine.voice.places import set_aside
from tests.engine.little_voice import contents, copy_of_voice, speech
from tests.reader_app.commands.running import vocero


@pytest.fixture
def voice(tmp_path, tmp_path_factory):
    return copy_of_voice(tmp_path_factory, tmp_path / "Begoña")


@pytest.fixture
def packed(voice, tmp_path):
    pack_voice(voice, tmp_path / "b.vocero")
    return tmp_path / "b.vocero"


def own_voices():
    return [voice.name for voice in list_voices() if not voice.bundled]


def rewrite(file, members=(), **manifest):
    with zipfile.ZipFile(file) as old:
        files = {name: old.read(name) for name in old.namelist()}
    files["manifest.json"] = json.dumps(json.loads(files["manifest.json"]) | manifest)
    with zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as new:
        for name, data in (files | dict(members)).items():
            new.writestr(name, data)


def test_a_voice_moves_as_one_file_and_sounds_the_same(voice, tmp_path):
    assert vocero("voice", "pack", voice, "--output", tmp_path).code == 0
    assert "informe.txt" not in zipfile.ZipFile(tmp_path / "Begoña.vocero").namelist()
    assert vocero("voice", "install", tmp_path / "Begoña.vocero").out == "Voz «Begoña» instalada.\n"
    assert np.array_equal(speech("Begoña"), speech(voice))
    assert "--replace" in vocero("voice", "install", tmp_path / "Begoña.vocero").err
    assert vocero("voice", "install", tmp_path / "Begoña.vocero", "--replace").code == 0
    assert vocero("voice", "remove", "begoña").code == 0
    assert list(voices_folder().iterdir()) == []


@pytest.mark.parametrize(
    ("spoil", "kind"),
    [
        (lambda file: file.write_bytes(b""), "not_a_voice"),
        (lambda file: file.write_text("Querida Ana:"), "not_a_voice"),
        (lambda file: file.write_bytes(file.read_bytes()[:-500]), "damaged_file"),
        (lambda file: file.write_bytes(file.read_bytes()[:9000] + b"abcd" + file.read_bytes()[9004:]), "damaged_file"),
        (lambda file: rewrite(file, {"units.npz": b"other"}), "damaged_file"),
        (lambda file: rewrite(file, {"../outside": b"x"}), "not_a_voice"),
        (lambda file: rewrite(file, {str(file.with_name("outside")): b"x"}), "not_a_voice"),
        (lambda file: rewrite(file, {"words.txt": bytes(20_000_000)}), "not_a_voice"),
        (lambda file: rewrite(file, name="../../outside"), "not_a_voice"),
        (lambda file: rewrite(file, name=".hidden"), "not_a_voice"),
        (lambda file: rewrite(file, {"new.bin": b"x"}, format=2), "newer"),
    ],
)
def test_a_damaged_or_foreign_file_is_refused_and_writes_nothing(packed, home, spoil, kind):
    install_voice(packed)
    spoil(packed)
    before = contents(home), contents(packed.parent)
    with pytest.raises(VoiceError) as refusal:
        install_voice(packed, replace=True)
    assert (refusal.value.kind, refusal.value.name) == (kind, str(packed))
    assert (contents(home), contents(packed.parent)) == before


def test_a_file_past_the_limit_is_refused(packed, monkeypatch):
    monkeypatch.setattr(archive, "LARGEST_BYTES", 1000)
    with pytest.raises(VoiceError, match="demasiado grande"):
        install_voice(packed)


def test_a_bundled_voice_is_neither_shadowed_nor_removed(packed):
    rewrite(packed, name=DEFAULT_VOICE.upper())
    assert install_voice(packed).name == f"{DEFAULT_VOICE.upper()}-2"
    with pytest.raises(VoiceError, match="viene con Vocero"):
        remove_voice(DEFAULT_VOICE)


def test_remove_takes_no_path_and_nothing_but_a_voice(packed, voice):
    folder = install_voice(packed).folder
    for name in (str(voice), "..", ""):
        with pytest.raises(VoiceError, match="ninguna voz"):
            remove_voice(name)
    (folder / "carta.txt").write_text("mía")
    with pytest.raises(VoiceError, match=r"carta\.txt"):
        remove_voice("Begoña")
    (voices_folder() / "enlace").symlink_to(voice)
    remove_voice("enlace")
    assert own_voices() == ["Begoña"]
    assert (voice / "audio.ogg").exists()


def test_a_voice_set_aside_by_a_killed_process_comes_back(packed, voice):
    for folder in (install_voice(packed).folder, voice):
        folder.rename(set_aside(folder))
    assert own_voices() == ["Begoña"]
    assert len(speech(find_voice(voice))) > 0
