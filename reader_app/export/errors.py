"""Why an export failed."""

from engine.errors import VoceroError

# The window translates by these kinds.
MESSAGES = {
    "format": "el nombre debe terminar en .wav, .flac, .ogg o .mp3",
    "empty": "el texto no tiene nada que leer",
    "disk_full": "no se puede guardar: el disco está lleno",
    "unwritable": "no se puede guardar",
    "too_long": "el audio no cabe en un WAV; use FLAC, Ogg o MP3, o un archivo por capítulo",
}


class ExportError(VoceroError):
    """`kind` is a key of MESSAGES, `name` the file concerned, and `detail` the system's reason."""

    def __init__(self, kind: str, name: str = "", detail: str = "") -> None:
        super().__init__(kind, name, detail)
        self.kind = kind
        self.name = name
        self.detail = detail

    def __str__(self) -> str:
        return ": ".join(filter(None, (self.name and f"«{self.name}»", MESSAGES[self.kind], self.detail)))
