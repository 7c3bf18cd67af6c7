"""The thread that owns the sound device, so that a slow or dead device holds up nobody else."""

import queue
import threading
from collections.abc import Callable
from concurrent.futures import Future
from contextlib import suppress
from typing import Any, TypeVar

from reader_app.reading.devices import SoundError
from reader_app.reading.feed import Feed
from reader_app.reading.output import Output

T = TypeVar("T")

# Time is counted in looks at the device, not by the clock, so that a computer waking from sleep is not a fault.
LOOK_S = 0.1
# A device that has asked for nothing in three seconds is gone.
STALLED_LOOKS = 30
# Bluetooth headsets swallow the start of speech after a rest, so silence is played for twenty seconds after the last.
LINGER_LOOKS = 200
CLOSE_TIMEOUT_S = 2.0


class Speaker:
    """Does what it is asked in order. `open` and `play` wait for the device; the rest return at once."""

    def __init__(self, open_output: Callable[[str | None, int], Output] = Output) -> None:
        self._open_output = open_output
        self._output: Output | None = None
        self._feed: Feed | None = None
        self._on_loss: Callable[[SoundError], None] = lambda _error: None
        self._gain = 1.0
        self._idle_looks = self._stalled_looks = self._callbacks = 0
        self._jobs: queue.SimpleQueue[tuple[Callable[[], Any], Future[Any]] | None] = queue.SimpleQueue()
        self._thread = threading.Thread(target=self._serve, name="speaker", daemon=True)
        self._thread.start()

    def open(self, device: str | None, sample_rate: int) -> Output:
        """Have a device ready for sound at this rate. The output tells the rate that it really takes."""
        return self._submit(lambda: self._open(device, sample_rate)).result()

    def play(self, feed: Feed, wanted: Callable[[], bool], on_loss: Callable[[SoundError], None]) -> None:
        """Start a feed on the open device, if it is still wanted when its turn comes."""
        self._submit(lambda: self._play(feed, on_loss) if wanted() else None).result()

    def silence(self) -> None:
        self._submit(self._silence)

    def release(self) -> None:
        """Let go of the device, unless it is speaking. Returns when that is done."""
        with suppress(TimeoutError):
            self._submit(lambda: None if self._speaking() else self._close()).result(CLOSE_TIMEOUT_S)

    def set_gain(self, gain: float) -> None:
        self._gain = gain
        if output := self._output:
            output.gain = gain

    def close(self) -> None:
        self._jobs.put(None)
        self._thread.join(CLOSE_TIMEOUT_S)

    def _submit(self, job: Callable[[], T]) -> Future[T]:
        future: Future[T] = Future()
        self._jobs.put((job, future))
        return future

    def _serve(self) -> None:
        while True:
            try:
                entry = self._jobs.get(timeout=LOOK_S if self._output else None)
            except queue.Empty:
                self._look()
                continue
            if entry is None:
                self._close()
                return
            job, future = entry
            try:
                future.set_result(job())
            except Exception as error:
                future.set_exception(error)

    def _open(self, device: str | None, sample_rate: int) -> Output:
        if self._output and (self._output.lost or self._output.asked != (device, sample_rate)):
            self._close()
        if self._output is None:
            self._output = self._open_output(device, sample_rate)
        self._idle_looks = 0
        return self._output

    def _play(self, feed: Feed, on_loss: Callable[[SoundError], None]) -> None:
        if self._output is None:
            raise SoundError("lost")
        self._feed, self._on_loss = feed, on_loss
        self._idle_looks = self._stalled_looks = 0
        self._output.gain = self._gain
        self._output.play(feed)

    def _silence(self) -> None:
        if self._output and self._speaking():
            self._feed = None
            self._output.play(None)

    def _speaking(self) -> bool:
        return self._feed is not None and not self._feed.heard()[1]

    def _look(self) -> None:
        if self._output is None:
            return
        speaking = self._speaking()
        self._idle_looks = 0 if speaking else self._idle_looks + 1
        self._stalled_looks = self._stalled_looks + 1 if speaking and self._output.callbacks == self._callbacks else 0
        self._callbacks = self._output.callbacks
        lost = self._output.lost or self._stalled_looks >= STALLED_LOOKS
        if lost and speaking:
            self._on_loss(SoundError("lost"))
        if lost or self._idle_looks >= LINGER_LOOKS:
            self._close()

    def _close(self) -> None:
        output, self._output, self._feed = self._output, None, None
        if output:
            output.close()
