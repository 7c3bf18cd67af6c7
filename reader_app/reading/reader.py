"""Reading a sheet aloud: play, pause, stop, skip, and keeping the place while the text or the voice changes."""

import math
import time
from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

from engine.text.sentences import sentence_at
from reader_app.reading import navigation
from reader_app.reading.feed import Span
from reader_app.reading.pace import Pace
from reader_app.reading.player import Player
from reader_app.reading.remarks import Remarks
from reader_app.reading.sheet import Edit, Sheet
from reader_app.reading.speech import Speech

State = Literal["stopped", "playing", "paused"]
Event = Literal["started", "advanced", "paused", "stopped", "finished", "asleep", "interrupted", "empty", "substituted"]


@dataclass
class _Run:
    """One request to the player. It speaks the text as it was then, so later edits are accounted for here."""

    request: int
    # How far the text at the spoken word has moved since.
    shift: int = 0
    # From here on the text has changed, and must be synthesized again.
    stale_from: float = math.inf
    # The end of the last word heard.
    reached: int = 0
    heard_at: float | None = None


class Reader:
    """Call `poll` often while `busy`. Every call is for one thread, and none waits."""

    def __init__(
        self, player: Player, speech: Speech, sheet: Sheet, clock: Callable[[], float] = time.monotonic
    ) -> None:
        self.sheet = sheet
        self.state: State = "stopped"
        self.word: Span | None = None
        self.remarks = Remarks(player, speech)
        self.on_event: Callable[[Event], None] = lambda _event: None
        self.on_error: Callable[[Exception], None] = lambda _error: None
        self._player = player
        self._speech = speech
        self._clock = clock
        self._pace = Pace()
        self._run: _Run | None = None
        self._end: int | None = None
        # Where to rest after reading a single sentence.
        self._rest_at: int | None = None
        self._sleep_at: float | None = None
        self._substituted = False

    @property
    def busy(self) -> bool:
        return self.state == "playing" or self.remarks.sounding

    @property
    def sentence(self) -> Span:
        return sentence_at(self.sheet.text, self.sheet.position)

    @property
    def seconds_left(self) -> float:
        return self._pace.seconds_for(len(self.sheet.text) - self.sheet.position, self._rate)

    @property
    def seconds_to_sleep(self) -> float | None:
        return None if self._sleep_at is None else max(0.0, self._sleep_at - self._clock())

    def show(self, sheet: Sheet) -> None:
        self._halt("stopped")
        self.sheet, self.word, self._end = sheet, None, None

    def toggle(self) -> None:
        if self.state == "playing":
            self.pause()
        elif self.state == "paused":
            self._begin(self.sheet.position, self._end)
        else:
            self.play_from(self.sheet.position)

    def play_from(self, offset: int, end: int | None = None) -> None:
        """With nothing left after `offset`, as when text has just been pasted, it reads from the top."""
        text = self.sheet.text
        if not text.strip():
            self.on_event("empty")
        elif end is not None:
            self._begin(offset, end)
        else:
            self._begin(navigation.token_start(text, offset) if navigation.has_more(text, offset) else 0, None)

    def pause(self) -> None:
        if self.state == "playing":
            self._follow()
            self._pause("paused")

    def silence(self) -> None:
        self.remarks.hush()
        self.pause()

    def stop(self) -> None:
        """Silence everything. Reading will go on from the start of the sentence."""
        self.remarks.hush()
        if self.state != "stopped":
            self.sheet.position = min(self.sentence[0], self.sheet.position)
            self._halt("stopped")
            self.word = self._end = None
            self.on_event("stopped")

    def place(self, offset: int) -> None:
        """The user has put the caret here. While the text is being read, that is only looking about."""
        if self.state != "playing" and offset != self.sheet.position:
            self.sheet.position, self.state, self.word, self._end = offset, "stopped", None, None
            self.on_event("advanced")

    def step(self, unit: navigation.Unit, forwards: bool) -> bool:
        """Go to the next or previous unit. Returns whether there was one."""
        target = (navigation.following if forwards else navigation.preceding)(self.sheet, unit)
        if target is not None:
            self.go_to(target)
        return target is not None

    def go_to(self, offset: int) -> None:
        """Reading goes on from here. At rest, one sentence is read, to tell the listener where this is."""
        if not self.sheet.text.strip():
            self.on_event("empty")
        elif self.state == "playing" and self._rest_at is None:
            self._begin(offset, None)
        else:
            self._begin(offset, max(offset, sentence_at(self.sheet.text, offset)[1]), rest_at=offset)

    def sleep_after(self, seconds: float | None) -> None:
        self._sleep_at = None if seconds is None else self._clock() + seconds

    def refresh(self) -> None:
        """The voice, its options or the device have changed: go on from the current word."""
        if self._run:
            self._follow()
            self._request(self.sheet.position)

    def edit(self, edit: Edit) -> None:
        start, end = self.word or (self.sheet.position, self.sheet.position + 1)
        self.sheet.apply(edit)
        self._end = None if self._end is None else edit.moved(self._end)
        self._rest_at = None if self._rest_at is None else edit.moved(self._rest_at)
        if edit.end <= start:
            self.word = self.word and (start + edit.growth, end + edit.growth)
            if self._run:
                self._run.shift += edit.growth
                self._run.stale_from += edit.growth
                self._run.reached += edit.growth
        elif edit.start < end:
            self.word = self._end = None
            if self.state == "playing":
                self._halt("stopped")
                self.on_event("interrupted")
        elif self._run:
            self._run.stale_from = min(self._run.stale_from, edit.start)
        self.on_event("advanced")

    def poll(self) -> None:
        if self.remarks.sounding:
            self._run = None
            self.remarks.poll()
        elif self.state == "playing":
            progress = self._player.progress()
            if self._run is None or progress is None or progress.request != self._run.request:
                # A remark had the player.
                self._request(self.sheet.position)
                return
            if progress.word and progress.substituted != self._substituted:
                self._substituted = progress.substituted
                if progress.substituted:
                    self.on_event("substituted")
            sentence = self.sentence if self.seconds_to_sleep == 0 else None
            self._advance(progress.word, progress.done, progress.error)
            if sentence and self.state == "playing" and self.sentence != sentence:
                self._sleep_at = None
                self._pause("asleep")

    @property
    def _rate(self) -> float:
        return self._speech.settings.rate_percent / 100

    def _begin(self, offset: int, end: int | None, rest_at: int | None = None) -> None:
        self.remarks.hush()
        if self.seconds_to_sleep == 0 and self.state != "playing":
            self._sleep_at = None
        if offset != self.sheet.position:
            self.word = None
        self.sheet.position, self.state, self._end, self._rest_at = offset, "playing", end, rest_at
        self._request(offset)
        self.on_event("started")

    def _request(self, offset: int) -> None:
        if self.remarks.sounding:
            self._run = None
            return
        source = self._speech.reading(self.sheet.text, offset, None if self._end is None else max(offset, self._end))
        self._run = _Run(self._player.play(source, self._speech.settings.device or None), reached=offset)

    def _follow(self) -> None:
        """Bring the position up to this very moment."""
        progress = self._player.progress()
        if self._run and progress and progress.request == self._run.request:
            self._hear(self._run, progress.word)

    def _advance(self, word: Span | None, done: bool, error: Exception | None) -> None:
        if (run := self._run) is None:
            return
        current = self._hear(run, word)
        if error:
            self._pause("paused")
            self.on_error(error)
        elif not current or (done and run.stale_from < math.inf):
            self._request(min(run.reached, int(run.stale_from)))
        elif done:
            self._finish()

    def _hear(self, run: _Run, word: Span | None) -> bool:
        """Move to the word being heard. Returns False if it belongs to text that has since changed."""
        if word is None:
            return True
        word = (word[0] + run.shift, word[1] + run.shift)
        if word[1] > run.stale_from:
            return False
        if word != self.word:
            now = self._clock()
            if run.heard_at is not None:
                self._pace.observe(word[0] - self.sheet.position, now - run.heard_at, self._rate)
            self.word, self.sheet.position, run.heard_at = word, word[0], now
            self.on_event("advanced")
        run.reached = word[1]
        return True

    def _finish(self) -> None:
        rest_at, end = self._rest_at, self._end
        self._halt("stopped")
        self.sheet.position = next(offset for offset in (rest_at, end, len(self.sheet.text)) if offset is not None)
        self.word = self._end = None
        if rest_at is not None:
            self.state = "paused"
        self.on_event("finished")

    def _pause(self, event: Event) -> None:
        if self._rest_at is not None:
            self._end = None
        self._halt("paused")
        self.on_event(event)

    def _halt(self, state: State) -> None:
        if not self.remarks.sounding:
            self._player.stop()
        self.state, self._run, self._rest_at = state, None, None
