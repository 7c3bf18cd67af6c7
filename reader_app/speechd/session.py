"""The server's commands, and the answer to each."""

from collections.abc import Callable
from contextlib import suppress

from reader_app.speechd.requests import READERS
from reader_app.speechd.settings import read_settings
from reader_app.speechd.speaker import Speaker
from reader_app.speechd.utterance import Utterance
from reader_app.speechd.wire import Wire


class Session:
    """`on_error` is called, from another thread, with whatever a message's synthesis raises."""

    def __init__(self, wire: Wire, speaker: Speaker, on_error: Callable[[Exception], None]) -> None:
        self._wire = wire
        self._speaker = speaker
        self._on_error = on_error
        self._values: dict[str, str] = {}
        self._utterance: Utterance | None = None

    def run(self) -> None:
        """Answer until the server says QUIT, or goes."""
        with suppress(EOFError, BrokenPipeError):
            for line in iter(self._wire.read_line, "QUIT"):
                self._answer(line)
            self._stop()
            self._wire.send(210, "OK QUIT")
        with suppress(BrokenPipeError):
            self._stop()

    def _answer(self, line: str) -> None:
        match line.split():
            case [kind] if kind in READERS:
                self._speak(kind)
            case ["STOP"]:
                self._stop()
            case ["PAUSE"]:
                if self._utterance:
                    self._utterance.pause()
            case ["SET"]:
                self._values |= self._read_values()
                self._wire.send(203, "OK SETTINGS RECEIVED")
            case ["INIT"]:
                self._wire.send(299, "OK LOADED SUCCESSFULLY", "Vocero")
            case ["AUDIO"]:
                if self._read_values().get("audio_output_method") == "server":
                    self._wire.send(203, "OK AUDIO INITIALIZED")
                else:
                    self._wire.send(300, "MODULE ERROR", "Vocero plays only through the server (0.11 or later)")
            case ["LIST", "VOICES", *wanted]:
                self._list_voices(wanted[0] if wanted else "")
            # We keep no log of our own, since it would hold the user's text.
            case ["LOGLEVEL"]:
                self._read_values()
                self._wire.send(203, "OK LOGLEVEL SET")
            case ["DEBUG", "ON" | "OFF" as state, *_]:
                self._wire.send(200, f"OK DEBUGGING {state}")
            case _:
                self._wire.send(300, "ERR UNKNOWN COMMAND")

    def _speak(self, kind: str) -> None:
        self._stop()
        self._wire.send(202, "OK RECEIVING MESSAGE")
        body = "\n".join(self._wire.read_block())
        self._wire.send(200, "OK SPEAKING")
        groups = self._speaker.render(kind, body, read_settings(self._values))
        self._utterance = Utterance(self._wire, groups, self._on_error)
        self._utterance.start()

    def _stop(self) -> None:
        if self._utterance:
            self._utterance.stop()

    def _read_values(self) -> dict[str, str]:
        self._wire.send(207, "OK RECEIVING SETTINGS")
        return {name: value for name, _, value in (line.partition("=") for line in self._wire.read_block())}

    def _list_voices(self, language: str) -> None:
        voices = [
            voice for voice in self._speaker.voices.refresh() if voice.locale.lower().startswith(language.lower())
        ]
        if voices:
            self._wire.send(200, "OK VOICE LIST SENT", *(f"{voice.name}\t{voice.locale}\tnone" for voice in voices))
        else:
            self._wire.send(304, "CANT LIST VOICES")
