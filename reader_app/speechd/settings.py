"""The server's settings, on its own scales, and what they mean for the engine."""

from collections.abc import Mapping
from dataclasses import dataclass

from engine.text.model import PunctuationLevel

# The server's -100..100 covers the engine's whole range, with 0 for the voice as it is.
SLOWEST_RATE = 0.5
FASTEST_RATE = 4.0
PITCH_SEMITONES = 12.0
_PUNCTUATION: dict[str, PunctuationLevel] = {"some": "some", "most": "some", "all": "all"}


@dataclass(frozen=True)
class Settings:
    rate: float = 1.0
    pitch: float = 0.0
    expressiveness: float = 1.0
    gain: float = 1.0
    punctuation: PunctuationLevel = "none"
    spell: bool = False
    capitals: str = "none"  # or "spell", or "icon"
    language: str = ""
    voice_type: str = ""  # such as "female1"
    voice_name: str = ""


def read_settings(values: Mapping[str, str]) -> Settings:
    """A value that is absent or makes no sense gets its default: a refusal would leave the user in silence."""
    given = {name: value for name, value in values.items() if value != "NULL"}

    def share(name: str, default: int = 0) -> float:
        try:
            return max(-100, min(100, int(given[name]))) / 100
        except (KeyError, ValueError):
            return default

    rate = share("rate")
    return Settings(
        rate=FASTEST_RATE**rate if rate > 0 else SLOWEST_RATE**-rate,
        pitch=PITCH_SEMITONES * share("pitch"),
        expressiveness=1 + share("pitch_range"),
        gain=(1 + share("volume", default=1)) / 2,
        punctuation=_PUNCTUATION.get(given.get("punctuation_mode", ""), "none"),
        spell=given.get("spelling_mode") == "on",
        capitals=given.get("cap_let_recogn", "none"),
        language=given.get("language", ""),
        voice_type=given.get("voice", ""),
        voice_name=given.get("synthesis_voice", ""),
    )
