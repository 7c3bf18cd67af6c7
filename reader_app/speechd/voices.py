"""Which of our voices answers the server's settings, kept loaded between messages."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

import engine
from engine.errors import OptionError, VoiceError
from engine.text.locales import check_locale
from engine.voice.catalog import DEFAULT_VOICE, VoiceInfo, list_voices
from reader_app.speechd.settings import Settings

if TYPE_CHECKING:
    from engine import Synthesizer


def choose_locale(language: str) -> str | None:
    """None, for the voice's own, where the language names no country that we know, or is not Spanish."""
    language = language.partition(".")[0].replace("_", "-")
    try:
        return check_locale(language) if "-" in language else None
    except OptionError:
        return None


def choose_voice(voices: Sequence[VoiceInfo], settings: Settings) -> str:
    """By name; failing that by gender, then by locale. `female2` is the second that fits."""
    if any(voice.name == settings.voice_name for voice in voices):
        return settings.voice_name
    gender = settings.voice_type.removeprefix("child_").rstrip("123")
    locale = choose_locale(settings.language)
    fitting = [voice for voice in voices if gender and voice.gender == gender]
    number = int(settings.voice_type[-1]) if fitting and settings.voice_type[-1:] in ("2", "3") else 1
    ranked = sorted(fitting or voices, key=lambda voice: (voice.locale != locale, voice.name != DEFAULT_VOICE))
    return ranked[(number - 1) % len(ranked)].name if ranked else DEFAULT_VOICE


class Voices:
    def __init__(self) -> None:
        self.refresh()
        self._loaded: dict[tuple[str, str | None], Synthesizer] = {}

    def refresh(self) -> list[VoiceInfo]:
        """The voices, with any that has been installed since we started."""
        # A tab in a name would make the server refuse the whole list.
        self._known = [voice for voice in list_voices() if voice.name.isprintable()]
        return self._known

    def synthesizer(self, settings: Settings) -> "Synthesizer":
        """The default voice stands in for a damaged one: a screen reader's user has no other way to be told."""
        key = name, locale = choose_voice(self._known, settings), choose_locale(settings.language)
        if key not in self._loaded:
            try:
                self._loaded[key] = engine.Synthesizer(name, locale)
            except VoiceError:
                self._loaded[key] = engine.Synthesizer(None, locale)
        return self._loaded[key]
