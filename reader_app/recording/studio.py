"""The sound of a recording session: a tone to begin, the take, its end, and hearing it back."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from engine.chunk import Chunk
from reader_app.reading.player import Player
from reader_app.recording.microphone import Capture
from reader_app.recording.quality import SILENCE_DB, Samples, has_finished

# The longest line of the script, read very slowly.
MAX_TAKE_S = 60.0

_TONE_RATE = 24_000
_TONE_HZ = 880
_TONE_S = 0.12
# The tone dies away in the room, and its last trace comes through the microphone's buffer, within this.
_AFTER_TONE_S = 0.3
# A device that has not played the tone by then is not waited for.
_LONGEST_CUE_S = 2.0


class Heard(NamedTuple):
    """How a take stands: still before the tone's end, the peak since the last look, and whether it should end."""

    cueing: bool
    peak_db: float
    finished: bool


class Studio:
    """Records or plays, never both. While it is `recording`, `look` must be called several times a second."""

    def __init__(self, output_device: Callable[[], str | None]) -> None:
        self._output_device = output_device
        self._player: Player | None = None
        self._capture: Capture | None = None
        self._cueing = False

    @property
    def recording(self) -> bool:
        return self._capture is not None

    def start(self, microphone: str | None) -> None:
        """Open the microphone and sound the tone. The take begins when that ends, so no first word is lost."""
        if self._player:
            # A microphone that has just been plugged in is only seen while no device is open.
            self._player.stop()
            self._player.release_device()
        self._capture = Capture(microphone)
        self._cueing = True
        self.play(_tone(), _TONE_RATE)

    def look(self, line: str, stop_on_silence: bool) -> Heard:
        assert self._capture is not None
        new = self._capture.collect()
        peak_db = float(20 * np.log10(np.abs(new).max(initial=10 ** (SILENCE_DB / 20))))
        if self._cueing:
            progress = self._player.progress() if self._player else None
            if progress is None or progress.done or self._capture.duration_s > _LONGEST_CUE_S:
                self.silence()
                self._capture.restart()
                self._cueing = False
            return Heard(self._cueing, SILENCE_DB, finished=False)
        fell_silent = stop_on_silence and has_finished(self._capture.frames_db, line)
        return Heard(False, peak_db, fell_silent or self._capture.duration_s >= MAX_TAKE_S)

    def finish(self) -> tuple[Samples, int, bool]:
        """The take, its rate, and whether the computer was too busy to catch all of it."""
        assert self._capture is not None
        capture, self._capture = self._capture, None
        self.silence()
        samples = capture.close()
        return samples[:0] if self._cueing else samples, capture.sample_rate, capture.has_gaps

    def play(self, samples: Samples, sample_rate: int) -> None:
        self._player = self._player or Player()
        self._player.play(lambda: [Chunk(samples, sample_rate, ())], self._output_device())

    def still_playing(self) -> bool:
        """Raises whatever has kept the sound from being heard."""
        progress = self._player.progress() if self._player else None
        if progress and progress.error:
            self.silence()
            raise progress.error
        return progress is not None and not progress.done

    def silence(self) -> None:
        if self._player:
            self._player.stop()

    def close(self) -> None:
        """Drop any take in progress, and let go of the devices until they are next needed."""
        if self._capture:
            self.finish()
        if self._player:
            self._player.close()
            self._player = None


def _tone() -> Samples:
    time_s = np.arange(round(_TONE_S * _TONE_RATE)) / _TONE_RATE
    tone = 0.2 * np.hanning(len(time_s)) * np.sin(2 * np.pi * _TONE_HZ * time_s)
    return np.pad(tone, (0, round(_AFTER_TONE_S * _TONE_RATE))).astype(np.float32)
