import errno
import json
import subprocess
import sys
import zlib
from dataclasses import replace

import numpy as np
import pytest

from engine import Synthesizer
from engine.errors import VoiceError
from engine.voice import cache
from engine.voice.catalog import list_voices, voices_folder
from engine.voice.checks import ENVELOPE_ARRAYS
from engine.voice.folder import assemble, read_arrays, read_voice, write_voice
from engine.voice.model import to_arrays, without_envelopes
from tests.engine.measures import spoken


@pytest.fixture(scope="module")
def small(voice):
    """The first ten groups of the default voice."""
    rows = np.flatnonzero(voice.units.phone == 0)[10] + 1
    marks = voice.units.edge_mark[2 * rows] + 1
    whole = len(voice.units.phone)
    lengths = {whole: rows, 2 * whole: 2 * rows, 2 * whole + 1: 2 * rows + 1, len(voice.units.mark_period): marks}
    arrays = {name: array[: lengths.get(len(array))] for name, array in to_arrays(voice).items()}
    return assemble(voice.manifest, voice.audio[: voice.index.mark_sample[marks]], arrays)


@pytest.fixture
def folder(small, tmp_path):
    write_voice(small, tmp_path / "voz de Ñuño")
    return tmp_path / "voz de Ñuño"


def test_a_written_voice_reads_back(small, folder):
    again = read_voice(folder)
    assert np.array_equal(again.units.edge_mark, small.units.edge_mark)
    assert np.corrcoef(again.audio, small.audio)[0, 1] > 0.99
    assert json.loads((folder / "manifest.json").read_text())["format"] == 1


def test_relabelling_keeps_the_audio_file(small, folder):
    before = (folder / "audio.ogg").read_bytes()
    write_voice(replace(small, units=replace(small.units, flaw=small.units.flaw + 1)), folder)
    assert (folder / "audio.ogg").read_bytes() == before
    assert read_voice(folder).units.flaw.min() >= 1


def test_a_voice_in_the_users_folder_is_listed_and_found_by_name(small):
    write_voice(small, voices_folder() / "Abuela")
    assert [(voice.name, voice.bundled) for voice in list_voices()][-1] == ("Abuela", False)
    assert spoken(Synthesizer("abuela"), "Hola").any()


def test_an_unknown_voice_is_refused_with_the_names_of_the_known():
    with pytest.raises(VoiceError, match=r"nadie.*dora"):
        Synthesizer("nadie")


def test_bundled_voices_keep_to_their_size_and_say_that_they_are_synthetic():
    for voice in list_voices():
        assert sum(path.stat().st_size for path in voice.folder.iterdir()) <= 40_000_000
        assert "sintética" in voice.source


@pytest.mark.parametrize("name", ["manifest.json", "audio.ogg", "units.npz", "prosody.npz"])
@pytest.mark.parametrize("damage", [lambda data: data[: len(data) // 2], lambda data: data[::-1], lambda data: b""])
def test_a_damaged_file_is_named_even_after_the_voice_was_unpacked(folder, name, damage):
    Synthesizer(folder)
    (folder / name).write_bytes(damage((folder / name).read_bytes()))
    with pytest.raises(VoiceError, match=f"dañada \\({name}\\)"):
        Synthesizer(folder)


def test_a_voice_of_a_later_format_asks_for_an_update(folder):
    (folder / "manifest.json").write_text('{"format": 2}')
    with pytest.raises(VoiceError, match="más reciente"):
        Synthesizer(folder)


@pytest.mark.parametrize(
    ("name", "change"),
    [
        ("units.phone", lambda values: values + 100),
        ("units.edge_mark", lambda values: values[::-1]),
        ("units.flaw", lambda values: values * np.nan),
        ("units.mark_period", lambda values: values + 50),
        ("units.edge_envelope", lambda values: values[1:]),
        ("envelope_weights", lambda values: values + np.inf),
        ("contours.pitch_st", lambda values: values[1:]),
    ],
)
def test_tables_that_disagree_are_refused(small, name, change):
    arrays = to_arrays(small)
    with pytest.raises(ValueError, match=name):
        assemble(small.manifest, small.audio, arrays | {name: change(arrays[name])})


def test_a_voice_stored_without_envelopes_opens_and_speaks_uncoloured(small, folder, tmp_path):
    manifest = json.loads((folder / "manifest.json").read_text())
    del manifest["weights"]["envelope"]
    for name in ("units.npz", "prosody.npz"):
        np.savez(folder / name, **{key: a for key, a in read_arrays(folder / name).items() if "envelope" not in key})
        manifest["files"][name] = zlib.crc32((folder / name).read_bytes())
    (folder / "manifest.json").write_text(json.dumps(manifest))
    write_voice(without_envelopes(small), tmp_path / "sin")
    said = spoken(Synthesizer(folder), "Hola")
    assert said.std() > 0.01
    assert np.array_equal(said, spoken(Synthesizer(tmp_path / "sin"), "Hola"))


@pytest.mark.parametrize("name", ENVELOPE_ARRAYS)
def test_a_voice_with_only_some_of_its_envelopes_is_refused(small, name):
    arrays = to_arrays(small)
    del arrays[name]
    with pytest.raises(ValueError, match=name):
        assemble(small.manifest, small.audio, arrays)


@pytest.mark.parametrize(
    "damage", [lambda data: data[:-5000], lambda data: b"", lambda data: bytes(5000) + data[5000:]]
)
def test_a_damaged_cache_is_made_again(folder, damage):
    before, path = spoken(Synthesizer(folder), "Hola"), cache.cache_file(folder)
    whole = path.read_bytes()
    path.unlink()
    path.write_bytes(damage(whole))
    assert np.array_equal(spoken(Synthesizer(folder), "Hola"), before)
    assert path.read_bytes() == whole


def test_with_a_full_disk_the_voice_speaks_from_memory_and_leaves_nothing(folder, monkeypatch):
    def full(descriptor):
        raise OSError(errno.ENOSPC, "full")

    with monkeypatch.context() as patch:
        patch.setattr(cache.os, "fsync", full)
        from_memory = spoken(Synthesizer(folder), "Hola")
    path = cache.cache_file(folder)
    assert not list(path.parent.glob(f"{path.stem}*"))
    assert np.array_equal(from_memory, spoken(Synthesizer(folder), "Hola"))


def speak_in_a_process(folder, before=""):
    program = (
        f"import engine, os, sys; {before}print(next(engine.Synthesizer(sys.argv[1]).stream('Hola')).samples.std())"
    )
    return subprocess.Popen([sys.executable, "-c", program, folder], stdout=subprocess.PIPE)


def test_two_copies_may_unpack_at_once(folder):
    first, second = (process.communicate()[0] for process in [speak_in_a_process(folder) for _ in range(2)])
    assert float(first) == float(second) > 0.01


def test_what_a_killed_unpacking_left_is_not_used_and_is_swept_away(folder, monkeypatch):
    killed = speak_in_a_process(folder, "os.fsync = lambda _: os._exit(9); ")
    assert (killed.communicate()[0], killed.returncode) == (b"", 9)
    path = cache.cache_file(folder)
    assert [left.suffix for left in path.parent.glob(f"{path.stem}*")] == [".part"]
    monkeypatch.setattr(cache, "_ABANDONED_S", -1)
    assert spoken(Synthesizer(folder), "Hola").any()
    assert list(path.parent.glob(f"{path.stem}*")) == [path]
