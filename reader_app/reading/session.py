"""All that the window shows and changes, with no window."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from reader_app.reading.devices import output_names
from reader_app.reading.keeper import Keeper
from reader_app.reading.player import Player
from reader_app.reading.reader import Reader
from reader_app.reading.sheet import Sheet
from reader_app.reading.shelf import Shelf
from reader_app.reading.speech import Speech, load_synthesizer
from reader_app.storage.dictionary import load_dictionary
from reader_app.storage.settings import RANGES, Settings, settings_store, within_range

if TYPE_CHECKING:
    from reader_app.reading.speech import Loader


class Session:
    def __init__(self, player: Player | None = None, load: Loader = load_synthesizer) -> None:
        # Filled from any thread, and before there is a window to tell.
        self.problems: deque[Exception] = deque()
        self.on_settings: Callable[[Settings], None] = lambda _previous: None
        self.player = player or Player()
        self._keeper = Keeper(self.problems.append)
        self._store = settings_store(self.problems.append)
        self.speech = Speech(self._keeper.loaded(self._store), load_dictionary(self.problems.append), load)
        self.shelf = Shelf(self._keeper, self.problems.append)
        self.reader = Reader(self.player, self.speech, self.shelf.first)
        self.player.set_volume(self.settings.volume_percent / 100)

    @property
    def settings(self) -> Settings:
        return self.speech.settings

    @property
    def sheet(self) -> Sheet:
        return self.reader.sheet

    def change(self, **values: Any) -> None:
        """Change settings. They are saved, and what is being read takes them from the current word."""
        previous, sound = self.settings, self._sound()
        self.speech.settings = replace(previous, **values)
        if self.settings == previous:
            return
        self._keeper.save(self._store, self.settings)
        self.player.set_volume(self.settings.volume_percent / 100)
        if self._sound() != sound:
            self.reader.refresh()
        self.on_settings(previous)

    def nudge(self, name: str, steps: int) -> int:
        """Move a number by some steps, within its range, and return it."""
        value = within_range(name, getattr(self.settings, name) + steps * RANGES[name][2])
        self.change(**{name: value})
        return value

    def set_dictionary(self, dictionary: Mapping[str, str]) -> None:
        self.speech.dictionary = dict(dictionary)
        self.reader.refresh()

    def find_devices(self) -> list[str]:
        """The outputs that are connected now. It can take seconds, and may be called from any thread."""
        self.player.release_device()
        return output_names()

    def use_new_voice(self, name: str) -> None:
        """It may have the name of the voice in use, which it has just replaced."""
        self.speech.forget_voices()
        self.change(voice=name)

    def show(self, sheet: Sheet) -> None:
        self.keep()
        self.reader.show(sheet)
        self.keep()

    def keep(self) -> None:
        self.shelf.keep(self.sheet)
        self._keeper.save(self._store, self.settings)

    def close(self) -> None:
        self.keep()
        self.player.close()
        self._keeper.close()

    def _sound(self) -> object:
        return self.settings.voice, self.settings.locale, self.settings.device, self.speech.options()
