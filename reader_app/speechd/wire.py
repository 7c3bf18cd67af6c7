"""The module's side of the pipes to the server: lines and blocks in; replies, events and audio out."""

import threading
from typing import BinaryIO

# Audio travels inside a line, so a newline in it, and the escape itself, are escaped and have bit 5 inverted.
_ESCAPES = ((b"\x7d", b"\x7d\x5d"), (b"\x0a", b"\x7d\x2a"))
SAMPLE_BYTES = 2


class Wire:
    """One thread reads; any may write, and what each call writes stays together."""

    def __init__(self, incoming: BinaryIO, outgoing: BinaryIO) -> None:
        self._incoming = incoming
        self._outgoing = outgoing
        self._writing = threading.Lock()

    def read_line(self) -> str:
        """Raises EOFError when the server has gone."""
        line = self._incoming.readline()
        if not line.endswith(b"\n"):
            raise EOFError
        return line[:-1].decode(errors="replace")

    def read_block(self) -> list[str]:
        """The lines up to a lone dot. The server doubles the dot that starts any other line."""
        return [line.removeprefix(".") for line in iter(self.read_line, ".")]

    def send(self, code: int, summary: str, *details: str) -> None:
        """A reply or an event."""
        self._write(_encode(code, summary, *details))

    def send_mark(self, name: str, then: tuple[int, str] | None = None) -> None:
        """An index mark and, with no time between them, another event."""
        self._write(_encode(700, "INDEX MARK", name) + (_encode(*then) if then else b""))

    def send_audio(self, pcm: bytes, sample_rate: int) -> None:
        """Mono, 16 bits, little-endian, for the server to play."""
        count = len(pcm) // SAMPLE_BYTES
        fields = {"bits": 16, "num_channels": 1, "sample_rate": sample_rate, "num_samples": count, "big_endian": 0}
        for plain, escaped in _ESCAPES:
            pcm = pcm.replace(plain, escaped)
        header = "".join(f"705-{name}={value}\n" for name, value in fields.items())
        self._write(header.encode() + b"705-AUDIO\0" + pcm + b"\n705 AUDIO\n")

    def _write(self, data: bytes) -> None:
        with self._writing:
            self._outgoing.write(data)
            self._outgoing.flush()


def _encode(code: int, summary: str, *details: str) -> bytes:
    """A detail stays on one line, whatever it holds."""
    lines = [f"{code}-{detail}" for detail in details] + [f"{code} {summary}"]
    return "".join(line.replace("\n", " ").replace("\0", " ") + "\n" for line in lines).encode(errors="replace")
