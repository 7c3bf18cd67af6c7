"""Short things said apart from the text: messages, echoed keys, samples, and what the user says to others."""

from collections.abc import Callable
from typing import Any

from reader_app.reading.player import Player, Source
from reader_app.reading.speech import Speech


class Remarks:
    """A remark takes the player from whatever had it. A polite one waits for a firm one, and only the latest waits."""

    def __init__(self, player: Player, speech: Speech) -> None:
        self._player = player
        self._speech = speech
        self._request: int | None = None
        self._firm = False
        self._waiting: Source | None = None
        self.on_error: Callable[[Exception], None] = lambda _error: None

    @property
    def sounding(self) -> bool:
        return self._request is not None

    def say(self, text: str, polite: bool = False, **options: Any) -> None:
        source = self._speech.remark(text, **options)
        if polite and self.sounding and self._firm:
            self._waiting = source
        else:
            self._start(source, firm=not polite)

    def hush(self) -> None:
        if self.sounding:
            self._player.stop()
        self._request = self._waiting = None

    def poll(self) -> None:
        progress = self._player.progress()
        if not self.sounding or (progress and not progress.done):
            return
        self._request = None
        if progress and progress.error:
            self._waiting = None
            self.on_error(progress.error)
        elif self._waiting:
            self._start(self._waiting, firm=False)

    def _start(self, source: Source, firm: bool) -> None:
        self._request = self._player.play(source, self._speech.settings.device or None)
        self._firm, self._waiting = firm, None
