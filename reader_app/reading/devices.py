"""The sound devices that PortAudio knows, and what can go wrong with them."""

import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, Literal

from engine.errors import VoceroError

SoundFault = Literal["library", "no-device", "refused", "lost"]
MESSAGES: dict[SoundFault, str] = {
    "library": "Falta la biblioteca de sonido PortAudio. En Debian y Ubuntu, instale el paquete libportaudio2.",
    "no-device": "No hay ningún dispositivo de sonido. Conecte unos altavoces o unos auriculares.",
    "refused": "No se puede abrir el dispositivo de sonido. Puede que lo esté usando otro programa.",
    "lost": "El dispositivo de sonido se ha desconectado o ha dejado de responder.",
}
# ALSA opens every device in order to list it, which on some computers takes much longer than this.
QUICK_SCAN_S = 0.02

_lock = threading.Lock()
_holders = 0
_scan_s = 0.0


class SoundError(VoceroError):
    """Nothing can be played."""

    def __init__(self, kind: SoundFault) -> None:
        super().__init__(MESSAGES[kind])
        self.kind = kind


@contextmanager
def portaudio(in_a_hurry: bool = False) -> Iterator[Any]:
    """The `sounddevice` module. Hold it for as long as a stream is open.

    PortAudio sees a new device only when it is started again, which would close every stream. So the first holder
    gets a fresh list of devices, and the others share it. One `in_a_hurry` takes the old list where a fresh one
    has proved slow.
    """
    global _holders, _scan_s
    with _lock:
        try:
            import sounddevice
        except OSError as error:
            raise SoundError("library") from error
        except Exception as error:  # Its own PortAudioError, which cannot be named when the import fails.
            raise SoundError("no-device") from error
        if not _holders and not (in_a_hurry and _scan_s > QUICK_SCAN_S and sounddevice._initialized):
            began = time.monotonic()
            _restart(sounddevice)
            _scan_s = time.monotonic() - began
        _holders += 1
    try:
        yield sounddevice
    finally:
        with _lock:
            _holders -= 1


def output_names() -> list[str]:
    """The names of the devices that can play; none where there is no sound at all."""
    try:
        with portaudio() as sounddevice:
            return list(outputs(sounddevice))
    except SoundError:
        return []


def outputs(sounddevice: Any) -> dict[str, int]:
    """The index of each device that can play, by name. Windows lists one once for each of its APIs: the first wins."""
    indexes: dict[str, int] = {}
    for device in sounddevice.query_devices():
        if device["max_output_channels"] > 0:
            indexes.setdefault(device["name"], device["index"])
    return indexes


def _restart(sounddevice: Any) -> None:
    # sounddevice has no public way to do this.
    try:
        if sounddevice._initialized:
            sounddevice._terminate()
        sounddevice._initialize()
    except sounddevice.PortAudioError as error:
        raise SoundError("no-device") from error
