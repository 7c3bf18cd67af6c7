"""A voice's manifest.json, read and checked without touching the rest of the voice."""

import json
import math
from dataclasses import asdict, dataclass, field, fields
from pathlib import Path
from typing import Any

from engine.errors import OptionError, VoiceError
from engine.selection.weights import Weights
from engine.text.locales import check_locale

FORMAT = 1
MANIFEST = "manifest.json"
_LARGEST_MANIFEST = 1 << 20
# About twelve hours at 24 kHz.
MOST_SAMPLES = 1 << 30
_RANGES = {
    "sample_rate": (8000, 48000),
    "sample_count": (1, MOST_SAMPLES),
    "median_f0_hz": (40, 800),
    "low_range_st": (0, 24),
    "high_range_st": (0, 24),
}


@dataclass(frozen=True)
class Manifest:
    """What a voice says of itself."""

    name: str
    locale: str
    sample_rate: int
    sample_count: int
    median_f0_hz: float
    # Semitones from the median down to the floor of the speaker's range, and up to its ceiling.
    low_range_st: float
    high_range_st: float
    gender: str = ""
    source: str = ""
    licence: str = ""
    # The waveform method that `auto` stands for. A voice with few units is tuned wholly by TD-PSOLA.
    waveform: str = "auto"
    weights: Weights = field(default_factory=Weights)
    # A digest of the audio before it was compressed: a rebuild that gives the same one keeps the audio file.
    audio_digest: str = ""
    # The CRC-32 of each of the voice's other files.
    files: dict[str, int] = field(default_factory=dict)


def write_manifest(manifest: Manifest, folder: Path) -> None:
    data = {"format": FORMAT, **asdict(manifest), "weights": manifest.weights._asdict()}
    (folder / MANIFEST).write_text(json.dumps(data, ensure_ascii=False, indent=2) + "\n", encoding="utf-8")


def _parse(data: dict[str, Any]) -> Manifest:
    known = {column.name: data[column.name] for column in fields(Manifest) if column.name in data}
    weights = Weights(**{name: float(value) for name, value in data["weights"].items() if name in Weights._fields})
    manifest = Manifest(**{**known, "weights": weights, "locale": check_locale(data["locale"])})
    for column in fields(Manifest):
        value = getattr(manifest, column.name)
        if column.type in (str, int) and not isinstance(value, column.type):
            raise TypeError(column.name)
        if isinstance(value, str):
            value.encode()
    if not (
        all(low <= getattr(manifest, name) <= high for name, (low, high) in _RANGES.items())
        and all(math.isfinite(weight) and 0 <= weight <= 1000 for weight in weights)
        and all(isinstance(checksum, int) for checksum in manifest.files.values())
        and manifest.waveform in ("auto", "psola")
        and manifest.name.isprintable()
    ):
        raise ValueError
    return manifest


def read_manifest(folder: Path) -> Manifest:
    if not (folder / MANIFEST).is_file():
        raise VoiceError("not_a_voice", folder)
    try:
        with (folder / MANIFEST).open("rb") as file:
            data = json.loads(file.read(_LARGEST_MANIFEST))
        if data["format"] > FORMAT:
            raise VoiceError("newer", folder)
        return _parse(data)
    except (
        OSError,
        ValueError,
        TypeError,
        KeyError,
        AttributeError,
        OverflowError,
        RecursionError,
        OptionError,
    ) as error:
        raise VoiceError("damaged", folder, MANIFEST) from error
