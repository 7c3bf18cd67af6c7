"""A voice as raw samples and two sorted indexes, which a microcontroller can search and play. See docs/voices.md."""

import json
import tempfile
import zlib
from collections import Counter
from collections.abc import Iterator, Sequence
from os import PathLike
from pathlib import Path
from typing import NamedTuple

import numpy as np
import soxr

from engine.errors import VoiceError
from engine.phonetics.inventory import PAUSE, STAND_INS, UNLIKENESS, WORLDBET
from engine.small.vocabulary import recorded_words, spellings
from engine.voice.cache import load_voice
from engine.voice.catalog import find_voice
from engine.voice.model import Voice

FORMAT = 1
SAMPLE_RATE = 16_000
RECORD = np.dtype([("code", "<u4"), ("check", "u1"), ("start", "<u4"), ("end", "<u4"), ("unit", "u1"), ("wav", "<u2")])
_LAST_UNIT, _LAST_WAV, _LAST_ADDRESS = 255, 65_535, 2**32 - 1
_BLOCK = 1 << 20


class _Entry(NamedTuple):
    """A word or a phone: its name, its first and last phone row, and its place."""

    name: str
    first: int
    last: int
    unit: int
    wav: int


def unit_code(name: str) -> tuple[int, int]:
    """The code and the check byte of a word in lower case, or of a phone in Worldbet."""
    data = name.encode()
    return zlib.crc32(data), sum(data) & 0xFF


def _places(voice: Voice) -> tuple[list[int], list[int], list[int]]:
    """For each phone row: its wav's number, and its place there as a phone and as part of a word, counting from 1."""
    units = voice.units
    recording = units.recording.copy()
    # A pause goes with what follows it.
    pauses = np.flatnonzero(units.phone[:-1] == PAUSE)
    recording[pauses], recording[-1] = recording[pauses + 1], recording[-2]
    begins_word = (units.word_edge & 1 > 0) | (units.phone == PAUSE)
    wavs, phones, words = [], [], []
    wav = phone = word = 0
    for changes, begins in zip((np.diff(recording, prepend=-1) != 0).tolist(), begins_word.tolist(), strict=True):
        if changes or phone == _LAST_UNIT:
            wav, phone, word = wav + 1, 0, 0
        phone, word = phone + 1, word + begins
        wavs.append(wav)
        phones.append(phone)
        words.append(word)
    return wavs, phones, words


def _phone_rows(voice: Voice, whole: np.ndarray) -> Iterator[tuple[str, int]]:
    """Every phone's name with the rows that say it: sound ones if there are any, or else those of the nearest."""
    units = voice.units
    sound = whole & ~units.outlier.reshape(-1, 2).any(axis=1)
    for phone, name in enumerate(WORLDBET):
        for other in (phone, *STAND_INS[phone], *np.argsort(UNLIKENESS[phone], kind="stable").tolist()):
            own = units.phone == other
            rows = np.flatnonzero(own & (sound if (own & sound).any() else whole))
            if len(rows):
                yield from ((name, row) for row in rows.tolist())
                break


def _word_rows(voice: Voice, whole: np.ndarray, names: dict[int, list[str]]) -> Iterator[tuple[str, int, int]]:
    """Every word that was recorded whole, with its first and last row; and each pause."""
    units = voice.units
    spoiled = ~whole | (units.phone == PAUSE) | units.outlier.reshape(-1, 2).any(axis=1)
    lasts = np.append(np.flatnonzero(units.word_edge & 2), len(whole) - 1)
    for first in np.flatnonzero(units.word_edge & 1).tolist():
        last = int(lasts[np.searchsorted(lasts, first)])
        if not spoiled[first : last + 1].any():
            yield from ((name, first, last) for name in names.get(int(units.word_key[first]), []) if name != "pau")
    yield from (("pau", row, row) for row in np.flatnonzero(whole & (units.phone == PAUSE)).tolist())


def _index(entries: Sequence[_Entry], addresses: list[int]) -> bytes:
    """The sorted records. Names that share both code and check byte are all left out, to be made from phones."""
    codes = {name: unit_code(name) for name in {entry.name for entry in entries}}
    users = Counter(codes.values())
    records = np.array(
        [
            (*codes[name], addresses[first], addresses[last + 1], unit, wav)
            for name, first, last, unit, wav in entries
            if users[codes[name]] == 1
        ],
        RECORD,
    )
    return np.sort(records, order=["code", "check", "wav", "unit"]).tobytes()


def _write_samples(voice: Voice, path: Path) -> int:
    """Returns the number of bytes."""
    stream = soxr.ResampleStream(voice.manifest.sample_rate, SAMPLE_RATE, 1, "float32")
    with path.open("wb") as file:
        for start in range(0, len(voice.audio), _BLOCK):
            block = voice.audio[start : start + _BLOCK].astype(np.float32)
            samples = stream.resample_chunk(block, last=start + _BLOCK >= len(voice.audio))
            file.write(np.rint(samples).clip(-32768, 32767).astype("<i2").tobytes())
        return file.tell()


def export_embedded(voice: str | PathLike[str] | None, output: Path) -> None:
    """Write corpus.dat, defindex.dat and defindph.dat in a folder, with the voice's credit in embedded.json."""
    folder = find_voice(voice)
    if output.resolve() == folder.resolve():
        raise VoiceError("in_place", folder)
    loaded = load_voice(folder)
    manifest, units = loaded.manifest, loaded.units
    edges = np.rint(loaded.index.mark_sample[units.edge_mark[::2]] * (SAMPLE_RATE / manifest.sample_rate))
    wavs, phone_places, word_places = _places(loaded)
    if wavs[-1] > _LAST_WAV or 2 * edges[-1] > _LAST_ADDRESS:
        raise VoiceError("too_long", folder)
    whole = np.diff(units.edge_mark).reshape(-1, 2).min(axis=1) > 0
    names = spellings(recorded_words(folder), manifest.locale)
    words = [_Entry(*rows, word_places[rows[1]], wavs[rows[1]]) for rows in _word_rows(loaded, whole, names)]
    phones = [_Entry(name, row, row, phone_places[row], wavs[row]) for name, row in _phone_rows(loaded, whole)]
    about = {"format": FORMAT, "sample_rate": SAMPLE_RATE}
    about |= {name: getattr(manifest, name) for name in ("name", "locale", "source", "licence")}

    output.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(prefix=".exporting.", dir=output) as temporary:
        scratch = Path(temporary)
        size = _write_samples(loaded, scratch / "corpus.dat")
        addresses = np.minimum(2 * edges, size).astype(np.int64).tolist()
        (scratch / "defindex.dat").write_bytes(_index(words, addresses))
        (scratch / "defindph.dat").write_bytes(_index(phones, addresses))
        (scratch / "embedded.json").write_text(json.dumps(about, ensure_ascii=False, indent=2) + "\n", encoding="utf-8")
        for path in sorted(scratch.iterdir()):
            path.replace(output / path.name)
