"""Making the module known to the user's Speech Dispatcher, and unknown again."""

import os
import re
import shlex
import shutil
import subprocess
from pathlib import Path

from engine.errors import VoceroError
from reader_app.storage.atomic import write_atomically
from reader_app.storage.folders import config_folder, data_folder
from reader_app.system.launching import own_command

NAME = "vocero"
# The first that finds a user's modules, and plays their audio for them.
OLDEST_SERVER = (0, 11)
SYSTEM_CONFIGURATION = Path("/etc/speech-dispatcher/speechd.conf")

_OUR_LINE = re.compile(rb'^AddModule "vocero" .*\n?', re.MULTILINE)
_OTHER_LINE = re.compile(rb'^[ \t]*AddModule[ \t]+(?!"vocero")', re.MULTILINE | re.IGNORECASE)


def launcher_path() -> Path:
    # The server looks in DATA/../libexec, so a link is followed before going up.
    return data_folder().parent.resolve().parent / "libexec" / "speech-dispatcher-modules" / f"sd_{NAME}"


def _launcher() -> bytes:
    command = shlex.join([*own_command(), "speechd", "serve"])
    return f"#!/bin/sh\n# Written by `vocero speechd install`.\nexec {command}\n".encode(errors="surrogateescape")


def is_installed() -> bool:
    return launcher_path().exists()


def is_current() -> bool:
    """Whether it is this copy of Vocero that the server starts."""
    return _read(launcher_path()) == _launcher()


def check_server() -> None:
    """Raise VoceroError unless there is a Speech Dispatcher that can run the module."""
    program = shutil.which("speech-dispatcher")
    if program is None:
        raise VoceroError("Speech Dispatcher no está instalado: instale el paquete speech-dispatcher (solo en Linux)")
    answer = subprocess.run([program, "--version"], capture_output=True, check=False)
    found = re.search(rb"(\d+)\.(\d+)", answer.stdout)
    if found and (int(found[1]), int(found[2])) < OLDEST_SERVER:
        raise VoceroError(f"hace falta Speech Dispatcher 0.11 o posterior, y este es el {found[0].decode()}")


def install() -> None:
    """The server finds modules by itself unless its configuration lists them; only then are we added to the list.

    A first AddModule line would end that search, and take every other voice away.
    """
    path = launcher_path()
    line = f'AddModule "{NAME}" "{path}" ""\n'
    data_folder().parent.mkdir(parents=True, exist_ok=True)
    write_atomically(path, _launcher())
    path.chmod(0o755)
    configuration = _user_configuration()
    in_force = _read(configuration if configuration.exists() else SYSTEM_CONFIGURATION)
    if not _OTHER_LINE.search(in_force):
        return
    if configuration.exists():
        others = _OUR_LINE.sub(b"", in_force)
        write_atomically(configuration, others + (b"" if others.endswith(b"\n") else b"\n") + os.fsencode(line))
    elif not _OUR_LINE.search(in_force):
        raise VoceroError(f"{SYSTEM_CONFIGURATION} enumera sus módulos, y falta añadirle esta línea: {line.strip()}")


def remove() -> bool:
    """Whether there was anything to remove."""
    before = _read(_user_configuration())
    after = _OUR_LINE.sub(b"", before)
    if after != before:
        write_atomically(_user_configuration(), after)
    installed = is_installed()
    launcher_path().unlink(missing_ok=True)
    return installed or after != before


def _user_configuration() -> Path:
    return config_folder().parent / "speech-dispatcher" / "speechd.conf"


def _read(path: Path) -> bytes:
    return path.read_bytes() if path.exists() else b""
