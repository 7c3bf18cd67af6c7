"""The user's settings and dictionary, turned into calls of the engine."""

from __future__ import annotations

import threading
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from typing import TYPE_CHECKING, Any

import engine
from engine.chunk import Chunk
from engine.errors import VoceroError
from reader_app.reading.devices import output_names
from reader_app.reading.player import Source
from reader_app.storage.settings import Settings

if TYPE_CHECKING:
    from engine.synthesizer import Synthesizer

    Loader = Callable[[str | None, str | None], Synthesizer]

# Has a figure and a question in it, so that the tables which they need are loaded too.
_WARM_UP = "Hola, ¿son las 10?"


def load_synthesizer(voice: str | None, locale: str | None) -> Synthesizer:
    return engine.Synthesizer(voice, locale)


class Speech:
    def __init__(self, settings: Settings, dictionary: Mapping[str, str], load: Loader = load_synthesizer) -> None:
        self.settings = settings
        self.dictionary = dictionary
        self._load = load
        self._loading = threading.Lock()
        self._loaded: dict[tuple[str, str], Synthesizer] = {}

    def options(self) -> dict[str, Any]:
        """The keyword arguments of `Synthesizer.stream`."""
        settings = self.settings
        return {
            "rate": settings.rate_percent / 100,
            "pitch": float(settings.pitch_semitones),
            "expressiveness": settings.expressiveness_percent / 100,
            "punctuation": settings.punctuation,
            "word_pause_s": settings.word_pause_ms / 1000,
            "sentence_pause_s": settings.sentence_pause_ms / 1000,
            "dictionary": self.dictionary,
        }

    def synthesizer(self) -> Synthesizer:
        """That of the chosen voice. The first call can take seconds, so it is not for the interface's thread."""
        key = (self.settings.voice, self.settings.locale)
        with self._loading:
            if (synthesizer := self._loaded.get(key)) is None:
                synthesizer = self._load(key[0] or None, key[1] or None)
                self._loaded = {key: synthesizer}
            return synthesizer

    def forget_voices(self) -> None:
        """A voice has been replaced on disk."""
        self._loaded = {}

    def reading(self, text: str, start: int, end: int | None) -> Source:
        options = self.options()
        return lambda: self.synthesizer().stream(text, start=start, end=end, **options)

    def remark(self, text: str, **overrides: Any) -> Source:
        options = self.options() | overrides

        def chunks() -> Iterator[Chunk]:
            try:
                synthesizer = self.synthesizer()
            except VoceroError:
                # Someone who relies on spoken menus must still be able to reach the list of voices.
                synthesizer = self._load(None, None)
            return synthesizer.stream(text, **options)

        return chunks

    def warm_up(self) -> None:
        """Load all that the first word needs. A fault is left for when the user asks to hear something."""
        with suppress(VoceroError, OSError):
            list(self.synthesizer().stream(_WARM_UP))
        output_names()
