"""What a message is made of, before synthesis and after it."""

from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Text:
    text: str
    spell: bool = False


@dataclass(frozen=True)
class IndexMark:
    """A place that the client is told of when the speech reaches it."""

    name: str


@dataclass(frozen=True)
class Silence:
    duration_s: float


@dataclass(frozen=True)
class Beep:
    """The sign of a capital letter."""


@dataclass(frozen=True)
class SoundFile:
    path: Path


@dataclass(frozen=True)
class Audio:
    pcm: bytes
    sample_rate: int


Part = Text | IndexMark | Silence | Beep | SoundFile
Event = Audio | IndexMark | SoundFile
