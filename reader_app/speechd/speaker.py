"""Speaks the server's messages with the user's voices and dictionary."""

import threading
from collections.abc import Iterator, Mapping
from contextlib import suppress

from reader_app.speechd.message import Event
from reader_app.speechd.requests import read_message
from reader_app.speechd.settings import Settings
from reader_app.speechd.voices import Voices
from reader_app.storage.dictionary import dictionary_store

# It has a letter, a number and a symbol, so that every table is loaded before the first key is pressed.
_WARM_UP = (("SPEAK", "¿Hola? Son 21 €."), ("CHAR", "b"), ("CHAR", "@"))


class Speaker:
    def __init__(self) -> None:
        self.voices = Voices()
        self._store = dictionary_store()
        self._dictionary: Mapping[str, str] = {}
        self._dictionary_saved_at = 0
        # A message waits for the warm-up, since two threads that import the same modules can get them half made.
        self._preparing = threading.RLock()

    def render(self, kind: str, body: str, settings: Settings) -> Iterator[list[Event]]:
        """All the work is done as the result is read."""
        with self._preparing:
            # Imported late, for numpy: the server, and so the whole desktop's speech, waits while we start.
            from reader_app.speechd.rendering import Renderer

            renderer = Renderer(self.voices.synthesizer(settings), settings, self._current_dictionary())
        yield from renderer.render(read_message(kind, body, settings))

    def warm_up(self, settings: Settings) -> None:
        with self._preparing:
            for kind, body in _WARM_UP:
                list(self.render(kind, body, settings))

    def _current_dictionary(self) -> Mapping[str, str]:
        saved_at = 0
        with suppress(OSError):
            saved_at = self._store.path.stat().st_mtime_ns
        if saved_at != self._dictionary_saved_at:
            self._dictionary, self._dictionary_saved_at = self._store.load(), saved_at
        return self._dictionary
