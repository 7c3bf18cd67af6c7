"""A voice made to fit a size: fewer units, a lower rate and more compression."""

import re
import tempfile
from bisect import bisect_right
from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import chain
from os import PathLike
from pathlib import Path
from typing import NamedTuple

import numpy as np

from engine.errors import OptionError, VoiceError
from engine.prosody.contours import ContourModel
from engine.small.excerpt import excerpt, seconds_of
from engine.small.inventory import Piece, richest_stretches, transitions
from engine.small.vocabulary import recorded_words, spellings
from engine.voice.cache import load_voice
from engine.voice.catalog import find_voice
from engine.voice.folder import COMPRESSION, put_in_place, write_voice
from engine.voice.model import Voice, without_envelopes
from engine.voice.places import VOCABULARY, bring_back, check_replaceable

# Up to here a voice is the demisyllable inventory, at the rate of the paper that describes it.
INVENTORY_BYTES, INVENTORY_RATE = 640 * 1024, 11_025
# Up to here more units do more good than more treble, or less compression.
_NARROW_BYTES, _NARROW_RATE, _NARROW_COMPRESSION = 15_000_000, 16_000, 0.7
# The model of envelopes takes a third of a megabyte, which up to here is better spent on speech.
_UNCOLOURED_BYTES = 2_000_000
# The inventory takes the least of these that fits.
_INVENTORY_COMPRESSIONS = (0.0, 0.2, 0.4, 0.6, 0.8, 1.0)
# With one instance of each transition, no smoother join is worth taking the wrong one.
_CONTEXT_WEIGHT = 30.0
# A disk gives files and folders whole blocks.
_BLOCK = 4096
# Bytes for each second are measured on a sample this long, and this share of the size is aimed at.
_TRIAL_S, _AIM = 90.0, 0.98
_UNITS = {"": 1, "k": 1000, "m": 1000**2, "g": 1000**3, "ki": 1024, "mi": 1024**2, "gi": 1024**3}


class Shrunk(NamedTuple):
    size_bytes: int
    seconds: float
    sample_rate: int


class _Attempt(NamedTuple):
    voice: Voice
    compression: float


def parse_size(written: str) -> int:
    """Bytes, from `640KB`, `1,5 MB` or `2MiB`. A kilobyte is a thousand."""
    found = re.fullmatch(r"\s*(\d{1,15}(?:[.,]\d+)?)\s*((?:[kmg]i?)?)b?\s*", written.lower())
    if not found:
        raise OptionError(f"«{written}» no es un tamaño; escríbalo como 640KB o 5MB.")
    return int(float(found[1].replace(",", ".")) * _UNITS[found[2]])


def _size_on_disk(folder: Path) -> int:
    return _BLOCK + sum(-(-path.stat().st_size // _BLOCK) * _BLOCK for path in folder.iterdir())


def _inventory(voice: Voice, pieces: list[Piece]) -> Voice:
    """With no recorded contours, the tune is the prosodeme's alone, and TD-PSOLA imposes it."""
    small = excerpt(without_envelopes(voice), pieces, min(INVENTORY_RATE, voice.manifest.sample_rate))
    weights = small.manifest.weights._replace(near_context=_CONTEXT_WEIGHT)
    contours = ContourModel(**{name: column[:0] for name, column in vars(small.contours).items()})
    # Each is the best of its kind, and nothing else could take its place.
    units = replace(small.units, outlier=np.zeros_like(small.units.outlier))
    return replace(
        small, manifest=replace(small.manifest, waveform="psola", weights=weights), contours=contours, units=units
    )


def _attempts(voice: Voice, size_bytes: int, written: Callable[[_Attempt], int]) -> Iterator[_Attempt]:
    """Ever smaller voices, the first of which should about fit. `written` gives the size of one."""
    if size_bytes <= _UNCOLOURED_BYTES:
        voice = without_envelopes(voice)
    demisyllables, clusters = transitions(voice)
    core = demisyllables + clusters
    if size_bytes > INVENTORY_BYTES:
        narrow = size_bytes <= _NARROW_BYTES
        rate = min(voice.manifest.sample_rate, _NARROW_RATE) if narrow else voice.manifest.sample_rate
        compression = _NARROW_COMPRESSION if narrow else COMPRESSION
        stretches = richest_stretches(voice)

        def lasting(seconds: float) -> _Attempt:
            count = bisect_right(
                range(len(stretches)), seconds, key=lambda at: seconds_of(voice, core + stretches[: at + 1])
            )
            return _Attempt(excerpt(voice, core + stretches[:count], rate), compression)

        def seconds(attempt: _Attempt) -> float:
            return len(attempt.voice.audio) / rate

        least = lasting(0)
        least_bytes = written(least)
        attempt = lasting(seconds(least) + _TRIAL_S)
        while least_bytes <= size_bytes and seconds(attempt) > seconds(least):
            seconds_a_byte = (seconds(attempt) - seconds(least)) / max(written(attempt) - least_bytes, 1)
            attempt = lasting(seconds(least) + seconds_a_byte * _AIM * (size_bytes - least_bytes))
            yield attempt
        yield least
    whole, bare = _inventory(voice, core), _inventory(voice, demisyllables)
    yield from (_Attempt(whole, compression) for compression in _INVENTORY_COMPRESSIONS[:-1])
    yield from (_Attempt(bare, compression) for compression in _INVENTORY_COMPRESSIONS[-2:])


def shrink_voice(voice: str | PathLike[str] | None, size_bytes: int, output: Path) -> Shrunk:
    """Write in `output` the best voice whose whole folder takes no more than `size_bytes`."""
    source, folder = find_voice(voice).resolve(), output.resolve()
    if source in (folder, folder.parent):
        raise VoiceError("in_place", source)
    bring_back(folder)
    check_replaceable(folder)
    loaded = load_voice(source)
    name = "".join(filter(str.isprintable, folder.name))
    loaded = replace(loaded, manifest=replace(loaded.manifest, name=name))
    words = spellings(recorded_words(source), loaded.manifest.locale) if size_bytes > INVENTORY_BYTES else {}
    folder.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(prefix=f".{folder.name}.", dir=folder.parent) as scratch:
        new = Path(scratch) / "voice"

        def written(attempt: _Attempt) -> int:
            kept = sorted({word for key in attempt.voice.units.word_key.tolist() for word in words.get(key, [])})
            write_voice(
                attempt.voice, new, {VOCABULARY: "".join(f"{word}\n" for word in kept).encode()}, attempt.compression
            )
            return _size_on_disk(new)

        size, fits = 0, INVENTORY_BYTES < size_bytes >= _size_on_disk(source)
        for attempt in chain([_Attempt(loaded, COMPRESSION)] if fits else [], _attempts(loaded, size_bytes, written)):
            if (size := written(attempt)) <= size_bytes:
                put_in_place(new, folder)
                rate = attempt.voice.manifest.sample_rate
                return Shrunk(size, len(attempt.voice.audio) / rate, rate)
    raise VoiceError("too_small", source.name, f"{-(-size // 1000)} KB")
