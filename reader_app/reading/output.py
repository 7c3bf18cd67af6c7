"""One PortAudio stream, which plays a feed or silence."""

from contextlib import ExitStack, suppress
from typing import Any

import numpy as np
from numpy.typing import NDArray

from reader_app.reading.devices import SoundError, outputs, portaudio
from reader_app.reading.feed import Feed

# The callback needs Python's lock, so the device holds enough to ride out a busy moment. It delays neither the start
# nor the stop: each empties the device, which then fills at once.
BUFFER_S = 0.3
# A Bluetooth link adds some tenths of a second. A time stamp that claims more than this is wrong.
LONGEST_EXTRA_LATENCY_S = 1.0


class Output:
    """Opens the named device, or the default one where that is absent. For use by one thread."""

    def __init__(self, device: str | None, sample_rate: int) -> None:
        self.asked = (device, sample_rate)
        self.gain = 1.0
        self.callbacks = 0
        self.lost = False
        self._feed: Feed | None = None
        self._stopping = False
        try:
            self._connect(device, sample_rate, in_a_hurry=True)
        except SoundError:
            self._connect(device, sample_rate, in_a_hurry=False)
        self.sample_rate = round(self._stream.samplerate)
        self._latency_s = float(self._stream.latency)

    def play(self, feed: Feed | None) -> None:
        """Drop whatever the device holds, and play this feed, or silence."""
        try:
            self._stopping = True
            self._stream.abort()
            self._stopping = False
            self._feed = feed
            self._stream.start()
        except self._sounddevice.PortAudioError as error:
            self.lost = True
            raise SoundError("lost") from error

    def close(self) -> None:
        self._stopping = True
        with self._held:
            self._stream.abort()
            self._stream.close()

    def _connect(self, device: str | None, sample_rate: int, in_a_hurry: bool) -> None:
        with ExitStack() as held:
            self._sounddevice = held.enter_context(portaudio(in_a_hurry))
            index = outputs(self._sounddevice).get(device or "")
            self.substituted = device is not None and index is None
            if self.substituted and in_a_hurry:
                raise SoundError("no-device")
            self._stream = self._open(index, sample_rate)
            self._held = held.pop_all()

    def _open(self, index: int | None, sample_rate: int) -> Any:
        try:
            device = self._sounddevice.query_devices(index, "output")
        except (self._sounddevice.PortAudioError, ValueError) as error:
            raise SoundError("no-device") from error
        own_rate = device["default_samplerate"]
        for rate, channels in ((sample_rate, 1), (own_rate, 1), (own_rate, min(2, device["max_output_channels"]))):
            with suppress(self._sounddevice.PortAudioError):
                return self._sounddevice.OutputStream(
                    device=device["index"],
                    samplerate=rate,
                    channels=channels,
                    dtype="float32",
                    latency=BUFFER_S,
                    prime_output_buffers_using_stream_callback=True,
                    callback=self._fill,
                    finished_callback=self._finished,
                )
        raise SoundError("refused")

    def _fill(self, block: NDArray[np.float32], _frames: int, stamps: Any, _status: Any) -> None:
        self.callbacks += 1
        if self._feed is None:
            block.fill(0)
            return
        # Only the stamps know of a wireless link's delay, but some hosts give zero or nonsense.
        latency_s = stamps.outputBufferDacTime - stamps.currentTime
        if not self._latency_s / 2 < latency_s < self._latency_s + LONGEST_EXTRA_LATENCY_S:
            latency_s = self._latency_s
        self._feed.fill(block, self.gain, latency_s)

    def _finished(self) -> None:
        if not self._stopping:
            self.lost = True
            if self._feed:
                self._feed.halt()
