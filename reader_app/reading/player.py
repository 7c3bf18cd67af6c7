"""Plays chunks as they are synthesized, and tells which word is being heard."""

import itertools
import queue
import threading
import time
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from engine.chunk import Chunk
from reader_app.reading.feed import Feed, Span
from reader_app.reading.output import BUFFER_S
from reader_app.reading.speaker import Speaker

Source = Callable[[], Iterable[Chunk]]

# Enough to outlast a long stall of the worker, and little to throw away at a jump.
AHEAD_S = 5.0
# The device takes a whole buffer at once. With less than this in hand, a short first word would be followed by a gap.
START_WITH_S = 2 * BUFFER_S
POLL_S = 0.02


class Progress(NamedTuple):
    """How a request stands. It is `done` when all of it has been heard, or when it has failed with `error`."""

    request: int
    word: Span | None = None
    done: bool = False
    error: Exception | None = None
    # The device that was asked for is absent, and the default one is playing instead.
    substituted: bool = False


@dataclass
class _Request:
    number: int
    source: Source
    device: str | None
    dropped: threading.Event = field(default_factory=threading.Event)
    feed: Feed | None = None
    substituted: bool = False
    empty: bool = False
    # Raised by the source: it is told once the sound made before it has been heard.
    source_error: Exception | None = None
    error: Exception | None = None

    def fail(self, error: Exception) -> None:
        self.error = error
        self.dropped.set()


class Player:
    """One request sounds at a time, and a new one drops the last. Neither `play` nor `stop` waits for anything."""

    def __init__(self, speaker: Speaker | None = None) -> None:
        self._speaker = speaker or Speaker()
        self._numbers = itertools.count(1)
        self._request: _Request | None = None
        self._requests: queue.SimpleQueue[_Request | None] = queue.SimpleQueue()
        threading.Thread(target=self._serve, name="synthesis", daemon=True).start()

    def play(self, source: Source, device: str | None = None) -> int:
        """Play the chunks of `source()`, which is called on the worker's thread. Returns the request's number."""
        self.stop()
        self._request = _Request(next(self._numbers), source, device)
        self._requests.put(self._request)
        return self._request.number

    def stop(self) -> None:
        if self._request:
            self._request.dropped.set()
            self._request = None
            self._speaker.silence()

    def progress(self) -> Progress | None:
        """How the latest request stands; None after `stop`."""
        request = self._request
        if request is None:
            return None
        word, heard = request.feed.heard() if request.feed else (None, request.empty)
        error = request.error or (request.source_error if heard else None)
        return Progress(request.number, word, heard or error is not None, error, request.substituted)

    def set_volume(self, volume: float) -> None:
        """From 0 to 1. Squared, so that equal steps sound about equal."""
        self._speaker.set_gain(volume**2)

    def release_device(self) -> None:
        """Let go of an idle device, so that the list of devices can be read afresh."""
        self._speaker.release()

    def close(self) -> None:
        self.stop()
        self._requests.put(None)
        self._speaker.close()

    def _serve(self) -> None:
        while request := self._requests.get():
            try:
                if not request.dropped.is_set():
                    self._synthesize(request)
            except Exception as error:
                request.fail(error)

    def _synthesize(self, request: _Request) -> None:
        started = False
        for chunk in _until_error(request):
            if request.dropped.is_set():
                return
            if request.feed is None:
                output = self._speaker.open(request.device, chunk.sample_rate)
                request.substituted = output.substituted
                request.feed = Feed(output.sample_rate)
            request.feed.add(chunk)
            if not started and request.feed.ready_s >= START_WITH_S:
                started = True
                self._start(request, request.feed)
            while request.feed.ready_s > AHEAD_S:
                if request.dropped.wait(request.feed.ready_s - AHEAD_S + POLL_S):
                    return
        if request.feed is None:
            request.empty = True
            return
        request.feed.end()
        if not started:
            self._start(request, request.feed)

    def _start(self, request: _Request, feed: Feed) -> None:
        self._speaker.play(feed, lambda: not request.dropped.is_set(), request.fail)


def _until_error(request: _Request) -> Iterable[Chunk]:
    try:
        yield from request.source()
    except Exception as error:
        request.source_error = error


def play_to_end(chunks: Iterable[Chunk], device: str | None = None, volume: float = 1.0) -> None:
    """Play, and return when all has been heard. Raises `SoundError`, or whatever `chunks` raises."""
    player = Player()
    try:
        player.set_volume(volume)
        player.play(lambda: chunks, device)
        while (progress := player.progress()) and not progress.done:
            time.sleep(POLL_S)
        if progress and progress.error:
            raise progress.error
    finally:
        player.close()
