"""The files are read here as a device would read them: by their documented layout, with none of the exporter's code."""

import struct
import zlib
from bisect import bisect_left

import numpy as np
import pytest
import soundfile

from engine.building.build import build_voice
from engine.phonetics.inventory import WORLDBET
from engine.small import embedded
from tests.engine.little_voice import copy_of_voice, write_corpus
from tests.reader_app.commands.running import vocero

RECORD = struct.Struct("<IBIIBH")


@pytest.fixture(scope="module")
def voice(tmp_path_factory):
    return copy_of_voice(tmp_path_factory, tmp_path_factory.mktemp("embedded") / "voz")


@pytest.fixture(scope="module")
def device(voice):
    assert vocero("voice", "export", voice, "--format", "embedded", "--output", voice.with_name("card")).code == 0
    return voice.with_name("card")


def search(path, name):
    """The start, end, unit number and wav number of each instance."""
    data = path.read_bytes()
    key, count = (zlib.crc32(name.encode()), sum(name.encode()) % 256), len(data) // 16
    at = bisect_left(range(count), key, key=lambda at: RECORD.unpack_from(data, 16 * at)[:2])
    found = []
    while at < count and (record := RECORD.unpack_from(data, 16 * at))[:2] == key:
        found.append(record[2:])
        at += 1
    return found


def speak(device, words):
    """Each word whole if it is there, or else phone by phone; of several instances, one that follows the last."""
    corpus, sound, last_end = (device / "corpus.dat").read_bytes(), b"", 0
    for word, phones in words.items():
        whole = search(device / "defindex.dat", word)
        for instances in [whole] if whole else [search(device / "defindph.dat", phone) for phone in phones.split()]:
            start, last_end, _, _ = min(instances, key=lambda found, wanted=last_end: found[0] != wanted)
            sound += corpus[start:last_end]
    return np.frombuffer(sound, "<i2")


def test_a_sentence_is_spoken_from_the_three_files_alone(device, tmp_path):
    assert search(device / "defindex.dat", "sopa") == []
    words = {"mi": "m i", "abuela": "a V w e l a", "guarda": "G w a r( D a", "la": "l a", "sopa": "s o p a"}
    samples = np.pad(speak(device, words), 3200)
    # The builder is the listener: it must take this for its text, and for no other.
    corpus = write_corpus(tmp_path / "corpus")
    for name, text in {"right": "Mi abuela guarda la sopa", "wrong": "Los coches siguen en fila"}.items():
        soundfile.write(corpus / f"{name}.wav", samples, 16_000)
        (corpus / f"{name}.txt").write_text(text)
    assert dict(build_voice(corpus, tmp_path / "voz").left_out) == {"wrong": "mismatched"}


@pytest.mark.parametrize("index", ["defindex.dat", "defindph.dat"])
def test_records_are_sorted_and_lie_inside_the_corpus(device, index):
    records = list(RECORD.iter_unpack((device / index).read_bytes()))
    assert [record[:2] for record in records] == sorted(record[:2] for record in records)
    size = (device / "corpus.dat").stat().st_size
    assert all(start < end <= size and start % 2 == end % 2 == 0 for _, _, start, end, _, _ in records)


def test_units_are_numbered_in_their_recording_from_its_first_pause(device):
    """The fourth recording begins "Mi abuela guarda"."""
    (abuela,), (guarda,) = (search(device / "defindex.dat", word) for word in ("abuela", "guarda"))
    assert (abuela[2:], guarda[2:]) == ((3, 4), (4, 4))
    assert abuela[1] == guarda[0]


def test_every_phone_has_a_code_of_its_own_and_a_sound_even_if_never_recorded(device):
    assert len({zlib.crc32(name.encode()) for name in WORLDBET}) == len(WORLDBET)
    assert all(search(device / "defindph.dat", name) for name in WORLDBET)


def test_words_whose_codes_collide_are_both_left_to_the_phones(voice, tmp_path, monkeypatch):
    code = embedded.unit_code
    monkeypatch.setattr(embedded, "unit_code", lambda name: code("abuela" if name == "guarda" else name))
    embedded.export_embedded(voice, tmp_path)
    assert search(tmp_path / "defindex.dat", "abuela") == []
    assert search(tmp_path / "defindex.dat", "pelota")
