"""The errors that Vocero raises on purpose."""

VOICE_MESSAGES = {
    "unknown": "No hay ninguna voz llamada «{name}». Las que hay: {detail}.",
    "not_a_voice": "«{name}» no es una voz de Vocero.",
    "damaged": "La voz «{name}» está dañada ({detail}). Instálela o constrúyala de nuevo.",
    "newer": "La voz «{name}» es de una versión más reciente de Vocero. Actualice Vocero para usarla.",
    "unwritten": "No se pudo escribir la voz «{name}». Compruebe que queda sitio en el disco.",
}

BUILD_MESSAGES = {
    "no_folder": "No existe la carpeta de grabaciones «{name}».",
    "no_recordings": "En «{name}» no hay grabaciones con su texto (x.wav y x.txt, o metadata.csv).",
    "nothing_usable": "Ninguna grabación de «{name}» sirve para hacer una voz: {detail}",
    "occupied": "«{name}» ya existe y no es una voz: elija otra carpeta.",
    "busy": "Ya se está construyendo una voz en «{name}».",
}


class VoceroError(Exception):
    """A fault that the user can act on. Its message is one line that names the cause."""


class VoiceError(VoceroError):
    """A voice is missing, damaged, or of a format that this release does not know."""

    def __init__(self, kind: str, name: object, detail: object = "") -> None:
        self.kind, self.name, self.detail = kind, str(name), str(detail)
        super().__init__(VOICE_MESSAGES[kind].format(name=name, detail=detail))


class BuildError(VoceroError):
    """Recordings cannot be made into a voice."""

    def __init__(self, kind: str, name: object, detail: object = "") -> None:
        self.kind, self.name, self.detail = kind, str(name), str(detail)
        super().__init__(BUILD_MESSAGES[kind].format(name=name, detail=detail))


class OptionError(VoceroError, ValueError):
    """An option is outside its range, or is not one of its choices."""
