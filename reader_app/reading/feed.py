"""The sound of one request on its way to the device, and which of its words is being heard."""

import math
import threading
import time
from collections import deque
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from engine.chunk import Chunk, Mark

Span = tuple[int, int]
# A callback can come late but never early, so the promptest of the last few gives the device's clock.
CLOCK_READINGS = 8


class _Piece(NamedTuple):
    samples: NDArray[np.float32]
    marks: tuple[Mark, ...]


class Feed:
    """Synthesis calls `add` and `end`, the audio callback `fill`, and anyone `heard`.

    Each request has a feed of its own, so the chunks and marks of an earlier one have no way into a later one.
    """

    def __init__(self, sample_rate: int) -> None:
        self.sample_rate = sample_rate
        self.frames_given = 0
        self._frames_added = 0
        self._frames_taken = 0
        self._waiting: deque[_Piece] = deque()
        self._offset = 0
        self._ended = False
        self._last_frame = math.inf
        self._begun: deque[tuple[int, tuple[Mark, ...]]] = deque()
        self._origins: deque[float] = deque(maxlen=CLOCK_READINGS)
        self._origin = math.inf
        self._halted_at = math.inf
        # The callback takes no lock. This one is for those who ask what is heard.
        self._asking = threading.Lock()
        self._coming: deque[tuple[float, Span]] = deque()
        self._word: Span | None = None

    @property
    def ready_s(self) -> float:
        """How much sound is waiting for the device."""
        return (self._frames_added - self._frames_taken) / self.sample_rate

    def add(self, chunk: Chunk) -> None:
        samples = chunk.samples
        if chunk.sample_rate != self.sample_rate:
            import soxr

            # A chunk begins and ends in silence, so each can be resampled alone, and its marks stay exact.
            samples = soxr.resample(samples, chunk.sample_rate, self.sample_rate)
        self._frames_added += len(samples)
        self._waiting.append(_Piece(samples.reshape(-1, 1), chunk.marks))

    def end(self) -> None:
        """No more chunks will come."""
        self._ended = True

    def fill(self, block: NDArray[np.float32], gain: float, latency_s: float) -> None:
        """Copy the next frames into `block`, whose first frame will be heard `latency_s` from now."""
        self._origins.append(time.monotonic() + latency_s - self.frames_given / self.sample_rate)
        self._origin = min(self._origins)
        ended = self._ended
        filled = 0
        while filled < len(block) and self._waiting:
            samples, marks = self._waiting[0]
            if self._offset == 0:
                self._begun.append((self.frames_given + filled, marks))
            count = min(len(block) - filled, len(samples) - self._offset)
            block[filled : filled + count] = samples[self._offset : self._offset + count]
            filled += count
            self._offset += count
            if self._offset == len(samples):
                self._waiting.popleft()
                self._offset = 0
        block[filled:] = 0
        if gain != 1:
            block *= gain
        if ended and not self._waiting:
            self._last_frame = min(self._last_frame, self.frames_given + filled)
        self._frames_taken += filled
        self.frames_given += len(block)

    def halt(self) -> None:
        """The device has gone: what it still held will never be heard."""
        self._halted_at = min(self._halted_at, time.monotonic())

    def heard(self) -> tuple[Span | None, bool]:
        """The last word whose sound has begun, and whether all the sound has been heard."""
        with self._asking:
            elapsed_s = min(time.monotonic(), self._halted_at) - self._origin
            frame = min(elapsed_s * self.sample_rate, self.frames_given)
            while self._begun:
                first_frame, marks = self._begun.popleft()
                self._coming.extend((first_frame + m.time * self.sample_rate, (m.start, m.end)) for m in marks)
            while self._coming and self._coming[0][0] <= frame:
                self._word = self._coming.popleft()[1]
            return self._word, frame >= self._last_frame
