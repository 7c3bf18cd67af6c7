"""One take, as it comes in from the microphone."""

import time
from collections import deque
from contextlib import ExitStack, suppress
from typing import Any

import numpy as np

from reader_app.reading.devices import SoundError, portaudio
from reader_app.recording.errors import RecordingError
from reader_app.recording.quality import FRAME_S, Samples, frame_levels

# Room for the callback to wait for Python's lock on a busy machine, and still a lively meter.
_LATENCY_S = 0.15
# A microphone that has sent nothing for this long is gone, though its driver may not say so.
_LOST_AFTER_S = 3.0


def microphone_names() -> list[str]:
    try:
        with portaudio() as sounddevice:
            return list(_inputs(sounddevice))
    except SoundError:
        return []


class Capture:
    """Records from the named microphone, or the default one where that is absent, until it is closed."""

    def __init__(self, device: str | None = None) -> None:
        self.has_gaps = False
        self.frames_db: Samples = np.zeros(0, np.float32)
        self._arrived: deque[Samples] = deque()
        self._blocks: list[Samples] = []
        self._unmeasured: Samples = np.zeros(0, np.float32)
        with ExitStack() as held:
            sounddevice = held.enter_context(portaudio())
            stream = self._open(sounddevice, _inputs(sounddevice).get(device or ""))
            held.callback(stream.close)
            try:
                stream.start()
            except sounddevice.PortAudioError as error:
                raise RecordingError("refused") from error
            self._held = held.pop_all()
        self.sample_rate = round(stream.samplerate)
        self._heard_at = time.monotonic()

    @property
    def duration_s(self) -> float:
        return len(self.frames_db) * FRAME_S

    def collect(self) -> Samples:
        """Take in what has arrived since the last call, and return it. Raises RecordingError if the device is gone."""
        new = self._drain()
        if len(new):
            self._heard_at = time.monotonic()
        elif time.monotonic() - self._heard_at > _LOST_AFTER_S:
            raise RecordingError("lost")
        self._unmeasured = np.concatenate([self._unmeasured, new])
        levels = frame_levels(self._unmeasured, self.sample_rate)
        self._unmeasured = self._unmeasured[len(levels) * round(FRAME_S * self.sample_rate) :]
        self.frames_db = np.concatenate([self.frames_db, levels])
        return new

    def restart(self) -> None:
        """Forget everything heard so far."""
        self._drain()
        self._blocks.clear()
        self.frames_db = self.frames_db[:0]
        self.has_gaps = False

    def close(self) -> Samples:
        """Let go of the microphone, and return the take."""
        self._held.close()
        self._drain()
        return np.concatenate(self._blocks)

    def _drain(self) -> Samples:
        arrived = [self._arrived.popleft() for _ in range(len(self._arrived))]
        self._blocks.append(np.concatenate([np.zeros(0, np.float32), *arrived]))
        return self._blocks[-1]

    def _open(self, sounddevice: Any, index: int | None) -> Any:
        try:
            device = sounddevice.query_devices(index, "input")
        except (sounddevice.PortAudioError, ValueError) as error:
            raise RecordingError("no_microphone") from error
        for channels in (1, 2):
            with suppress(sounddevice.PortAudioError):
                return sounddevice.InputStream(
                    device=device["index"], channels=channels, dtype="float32", latency=_LATENCY_S, callback=self._hear
                )
        raise RecordingError("refused")

    def _hear(self, block: Samples, _frames: int, _stamps: Any, status: Any) -> None:
        self.has_gaps |= bool(status.input_overflow)
        self._arrived.append(block.mean(axis=1))


def _inputs(sounddevice: Any) -> dict[str, int]:
    # Windows lists a device once for each of its APIs: the first wins.
    devices = [device for device in sounddevice.query_devices() if device["max_input_channels"] > 0]
    return dict(sorted({device["name"]: device["index"] for device in reversed(devices)}.items()))
