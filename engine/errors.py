"""The errors that Vocero raises on purpose."""

VOICE_MESSAGES = {
    "unknown": "No hay ninguna voz llamada «{name}». Las que hay: {detail}.",
    "not_a_voice": "«{name}» no es una voz de Vocero.",
    "damaged": "La voz «{name}» está dañada ({detail}). Instálela o constrúyala de nuevo.",
    "newer": "La voz «{name}» es de una versión más reciente de Vocero. Actualice Vocero para usarla.",
    "unwritten": "No se pudo escribir la voz «{name}». Compruebe que queda sitio en el disco.",
    "exists": "Ya hay una voz llamada «{name}».",
    "bundled": "La voz «{name}» viene con Vocero y no se puede quitar.",
    "too_large": "«{name}» ocupa más de 2 GB: es demasiado grande para ser una voz.",
    "damaged_file": "El archivo «{name}» está dañado o incompleto. Cópielo o descárguelo de nuevo.",
    "other_files": "En «{name}» hay algo que no es de una voz y que se perdería: «{detail}».",
    "too_small": "La voz «{name}» no cabe en tan poco: necesita al menos {detail}.",
    "in_place": "El resultado no puede ir en la carpeta de la propia voz «{name}»: elija otro sitio.",
    "too_long": "La voz «{name}» es demasiado larga para ese formato: redúzcala antes.",
}

BUILD_MESSAGES = {
    "no_folder": "No existe la carpeta de grabaciones «{name}».",
    "no_recordings": "En «{name}» no hay grabaciones con su texto (x.wav y x.txt, o metadata.csv).",
    "nothing_usable": "Ninguna grabación de «{name}» sirve para hacer una voz: {detail}",
    "occupied": "«{name}» ya existe y no es una voz: elija otra carpeta.",
    "busy": "Ya se está construyendo una voz en «{name}».",
    "no_package": "Falta «{name}». En Debian o Ubuntu se instala con: sudo apt install {detail}",
    "bad_labels": "No se entienden las etiquetas de «{name}»: {detail}.",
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
