"""What the user has chosen."""

import re
from collections.abc import Mapping
from dataclasses import asdict, dataclass, field, fields
from typing import Any

from reader_app.storage.folders import config_folder
from reader_app.storage.store import Report, Store, checked, print_problem


@dataclass(frozen=True)
class Settings:
    """An empty name means the default: of the voices, of the voice's locales, of the devices, of the fonts."""

    voice: str = ""
    locale: str = ""
    rate_percent: int = 100
    pitch_semitones: int = 0
    volume_percent: int = 100
    expressiveness_percent: int = 100
    punctuation: str = "none"
    word_pause_ms: int = 0
    sentence_pause_ms: int = 0
    device: str = ""

    language: str = "es"
    self_voicing: bool = False
    echo_letters: bool = False
    echo_words: bool = False
    echo_sentences: bool = False

    text_points: int = 18
    font: str = ""
    letter_spacing_percent: int = 0
    word_spacing_percent: int = 0
    line_spacing_percent: int = 150
    column_characters: int = 70
    syllables: bool = False

    theme: str = "system"
    text_colour: str = "#2b2118"
    background_colour: str = "#fbf0d9"
    highlight_colour: str = "#ffd34d"
    highlight_word: bool = True
    highlight_sentence: bool = True
    line_focus: bool = False

    # Only those that differ from the defaults, by the action's name, in Qt's portable spelling.
    shortcuts: Mapping[str, str] = field(default_factory=dict)


# Lowest, highest, and one step.
RANGES = {
    "rate_percent": (50, 400, 10),
    "pitch_semitones": (-12, 12, 1),
    "volume_percent": (0, 100, 5),
    "expressiveness_percent": (0, 200, 10),
    "word_pause_ms": (0, 1000, 50),
    "sentence_pause_ms": (0, 3000, 100),
    "text_points": (10, 96, 2),
    "letter_spacing_percent": (0, 50, 2),
    "word_spacing_percent": (0, 100, 4),
    "line_spacing_percent": (100, 300, 10),
    "column_characters": (20, 200, 5),
}
CHOICES = {
    "punctuation": ("none", "some", "all"),
    "language": ("es", "en"),
    "theme": ("system", "light", "dark", "contrast", "own"),
}


def settings_store(report: Report = print_problem) -> Store[Settings]:
    path = config_folder() / "settings.json"
    return Store(path, version=1, parse=_parse, default=Settings, dump=asdict, report=report)


def within_range(name: str, value: int) -> int:
    lowest, highest, _ = RANGES[name]
    return max(lowest, min(value, highest))


def _parse(data: object) -> Settings:
    """A setting that the file lacks takes its default, and one that this release does not know is passed over."""
    stored, defaults = checked(data, dict), Settings()
    values: dict[str, Any] = {}
    for name in (entry.name for entry in fields(Settings) if entry.name in stored):
        value = checked(stored[name], type(getattr(defaults, name)))
        if name in RANGES:
            value = within_range(name, value)
        elif name == "shortcuts":
            value = {action: checked(keys, str) for action, keys in value.items()}
        elif name.endswith("_colour") and not re.fullmatch("#[0-9a-fA-F]{6}", value):
            raise ValueError(name)
        if name not in CHOICES or value in CHOICES[name]:
            values[name] = value
    return Settings(**values)
