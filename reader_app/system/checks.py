"""What `vocero doctor` looks at. Each check yields findings, and a fault comes with what to do about it."""

import os
import shutil
import sys
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any, Literal, NamedTuple

from engine.errors import VoceroError
from reader_app.os_errors import cause_of
from reader_app.storage import folders
from reader_app.system import libraries
from reader_app.system.crash import log_file

# A bundled voice, unpacked, with a little to spare.
ROOM_BYTES = 250_000_000
REINSTALL = "Vuelva a instalar Vocero."


class Finding(NamedTuple):
    # A notice is about something that one can do without.
    state: Literal["bien", "aviso", "fallo"]
    text: str
    remedy: str = ""


def check_sound() -> Iterator[Finding]:
    from reader_app.reading.devices import portaudio

    if missing := _missing_for("sound"):
        yield missing
        return
    try:
        with portaudio() as sounddevice:
            yield from _check_devices(sounddevice)
    except VoceroError as error:
        yield Finding("fallo", str(error))


def _check_devices(sounddevice: Any) -> Iterator[Finding]:
    try:
        name = sounddevice.query_devices(kind="output")["name"]
        with sounddevice.OutputStream(channels=1):
            pass
    except sounddevice.PortAudioError:
        remedy = "Conecte unos altavoces o unos auriculares, y elíjalos como salida en los ajustes del sistema."
        if sys.platform == "linux":
            remedy += " Si otros programas suenan, instale libasound2-plugins o pipewire-alsa."
        yield Finding("fallo", "No se puede abrir ninguna salida de sonido.", remedy)
    else:
        yield Finding("bien", f"La salida «{name}» funciona.")


def check_window() -> Iterator[Finding]:
    if missing := _missing_for("window"):
        yield missing
        return
    try:
        from PySide6 import QtCore, QtNetwork, QtWidgets  # noqa: F401
    except ImportError as error:
        yield Finding("fallo", f"Qt no se puede cargar: {error}.", REINSTALL)
        return
    yield Finding("bien", f"Qt {QtCore.qVersion()} tiene sus bibliotecas.")
    if sys.platform == "linux" and not any(map(os.environ.get, ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"))):
        yield Finding("aviso", "No hay pantalla.", "Abra Vocero desde el escritorio, o use «vocero say».")


def check_voices() -> Iterator[Finding]:
    from engine.voice.catalog import BUNDLED_VOICES, voices_folder

    # By folder, since the list of voices leaves out those that are too damaged to be listed.
    bundled, own = (sorted(home.glob("[!.]*/")) for home in (BUNDLED_VOICES, voices_folder()))
    if not bundled:
        yield Finding("fallo", "Faltan las voces que vienen con Vocero.", REINSTALL)
    yield from (_check_voice(folder, REINSTALL) for folder in bundled)
    yield from (_check_voice(folder, f"Si no la necesita, borre la carpeta {folder}") for folder in own)


def _check_voice(folder: Path, remedy: str) -> Finding:
    from engine import Synthesizer

    try:
        synthesizer = Synthesizer(folder)
        if any(chunk.samples.any() for chunk in synthesizer.stream("Hola.")):
            return Finding("bien", f"«{folder.name}» ({synthesizer.locale}) habla.")
    except VoceroError as error:
        return Finding("fallo", str(error), remedy)
    return Finding("fallo", f"«{folder.name}» no suena.", remedy)


def check_folders() -> Iterator[Finding]:
    uses = {
        "Ajustes": folders.config_folder(),
        "Datos": folders.data_folder(),
        "Caché": folders.cache_folder(),
        "Registro": folders.log_folder(),
    }
    for use, folder in uses.items():
        # The folder is made when first needed, so until then it is its parent that must let us write.
        nearest = next(place for place in (folder, *folder.parents) if os.path.lexists(place))
        try:
            _try_writing(nearest)
        except OSError as error:
            remedy = f"Compruebe que {nearest} es una carpeta suya, con permiso de escritura y con espacio."
            yield Finding("fallo", f"{use}: no se puede escribir en {folder}: {cause_of(error)}.", remedy)
            continue
        if shutil.disk_usage(nearest).free < ROOM_BYTES:
            yield Finding("aviso", f"{use}: queda poco sitio en {folder}.", f"Libere {ROOM_BYTES // 10**6} MB.")
        else:
            yield Finding("bien", f"{use}: {folder}")
    if os.path.exists(log_file()):  # noqa: PTH110 - Path.exists raises where there is no permission to look.
        yield Finding("aviso", "Ha habido errores inesperados.", f"Si pide ayuda, adjunte {log_file()}")


def check_system_voice() -> Iterator[Finding]:
    if sys.platform != "linux":
        return
    from reader_app.speechd import registration

    if not registration.is_installed():
        yield Finding("aviso", "No está activada.", "Para usar estas voces en Orca, ejecute: vocero speechd install")
    elif not registration.is_current():
        yield Finding("aviso", "La sirve otra copia de Vocero.", "Para usar esta, ejecute: vocero speechd install")
    else:
        registration.check_server()
        yield Finding("bien", "Está activada.")


def check_scans() -> Iterator[Finding]:
    from reader_app.documents.pdf.ocr import find_tesseract

    if find_tesseract():
        yield Finding("bien", "Tesseract sabe español.")
    else:
        remedy = "Si los necesita, instale Tesseract con su español (tesseract-ocr y tesseract-ocr-spa)."
        yield Finding("aviso", "No se pueden leer.", remedy)


def _missing_for(purpose: str) -> Finding | None:
    missing = [library for library in libraries.missing_libraries() if library.purpose == purpose]
    if not missing:
        return None
    return Finding("fallo", f"Falta {', '.join(library.file for library in missing)}.", libraries.advice(missing))


def _try_writing(folder: Path) -> None:
    with tempfile.TemporaryFile(dir=folder, buffering=0) as file:
        file.write(b"x")


CHECKS: dict[str, Callable[[], Iterator[Finding]]] = {
    "Sonido": check_sound,
    "Ventana": check_window,
    "Voces": check_voices,
    "Carpetas": check_folders,
    "PDF escaneados": check_scans,
    "Voz del sistema": check_system_voice,
}
