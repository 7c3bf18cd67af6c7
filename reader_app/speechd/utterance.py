"""One message on its way to the server, from its BEGIN to its one closing event."""

import queue
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import suppress

from reader_app.speechd.message import Audio, Event, IndexMark
from reader_app.speechd.wire import SAMPLE_BYTES, Wire

# Audio is sent as it is needed, since the server can pause only at a mark that it has not been sent yet.
# This far ahead: enough for a busy machine, and short for a pause.
LEAD_S = 0.25
BLOCK_S = 0.05
# A sound card's clock may run a little faster than ours.
CLOCK_MARGIN = 0.999
GROUPS_AHEAD = 4
USUAL_SAMPLE_RATE = 24_000
# The server's own marks, one at each sentence's end, are numbered from 0. It resumes a paused message after the
# last that it was told of, and from the start where the number is negative.
SENTENCE_MARK = "__spd_"
START_MARK = "__spd_-1"

# An interrupted message finishes the phonic group in hand. With an arrow key held down these must not pile up.
_synthesizing = threading.BoundedSemaphore(2)


class Utterance:
    """One thread synthesizes and another sends, so a stop waits for neither."""

    def __init__(self, wire: Wire, groups: Iterator[list[Event]], on_error: Callable[[Exception], None]) -> None:
        self._wire = wire
        self._groups = groups
        self._on_error = on_error
        self._ready: queue.Queue[list[Event] | None] = queue.Queue(GROUPS_AHEAD)
        self._sending = threading.Lock()
        self._closed = threading.Event()
        self._resume_mark = START_MARK
        self._sample_rate = USUAL_SAMPLE_RATE
        self._played_at = 0.0

    def start(self) -> None:
        self._wire.send(701, "BEGIN")
        for work in (self._synthesize, self._send):
            threading.Thread(target=work, daemon=True).start()

    def stop(self) -> None:
        with self._sending:
            if not self._closed.is_set():
                self._closed.set()
                self._wire.send(703, "STOP")

    def pause(self) -> None:
        """Fall silent now, and have the server resume from the start of this sentence."""
        with self._sending:
            if self._closed.is_set():
                return
            # The server misses the pause, and hangs, if it reaches the mark with nothing left to play.
            self._wire.send_audio(bytes(_block_bytes(self._sample_rate)), self._sample_rate)
            self._close_at_mark(704, "PAUSE")

    def _close_at_mark(self, code: int, name: str) -> None:
        # An END needs the mark too: a PAUSE may be on its way, and the server hangs if it has nowhere to pause.
        if not self._closed.is_set():
            self._closed.set()
            self._wire.send_mark(self._resume_mark, then=(code, name))

    def _synthesize(self) -> None:
        try:
            while True:
                with _synthesizing:
                    group = None if self._closed.is_set() else next(self._groups, None)
                if group is None:
                    break
                self._ready.put(group)
        except Exception as error:
            self._on_error(error)
        finally:
            self._ready.put(None)

    def _send(self) -> None:
        # It empties the queue even once closed, so that the other thread always gets to its end.
        for group in iter(self._ready.get, None):
            with suppress(OSError):  # The server has gone, which the thread that reads is about to find.
                for event in group:
                    self._send_event(event)
        with self._sending, suppress(OSError):
            self._close_at_mark(702, "END")

    def _send_event(self, event: Event) -> None:
        if isinstance(event, Audio):
            self._send_audio(event)
            return
        with self._sending:
            if self._closed.is_set():
                return
            if isinstance(event, IndexMark):
                self._wire.send_mark(event.name)
                if event.name.startswith(SENTENCE_MARK):
                    self._resume_mark = event.name
            else:
                self._wire.send(706, "ICON", str(event.path))

    def _send_audio(self, audio: Audio) -> None:
        size = _block_bytes(audio.sample_rate)
        for start in range(0, len(audio.pcm), size):
            block = audio.pcm[start : start + size]
            self._closed.wait(self._played_at - LEAD_S - time.monotonic())
            with self._sending:
                if self._closed.is_set():
                    return
                self._wire.send_audio(block, audio.sample_rate)
                self._sample_rate = audio.sample_rate
            duration_s = len(block) / SAMPLE_BYTES / audio.sample_rate
            self._played_at = max(self._played_at, time.monotonic()) + duration_s * CLOCK_MARGIN


def _block_bytes(sample_rate: int) -> int:
    return SAMPLE_BYTES * round(BLOCK_S * sample_rate)
