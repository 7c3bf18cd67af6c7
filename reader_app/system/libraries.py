"""The system's shared libraries: which are missing, and the command that installs them."""

import ctypes
import shlex
import shutil
import sys
from collections.abc import Sequence
from typing import NamedTuple

from resources import read_table


class Library(NamedTuple):
    file: str
    purpose: str  # "sound" or "window"
    debian_package: str
    arch_package: str


def needed_libraries() -> list[Library]:
    """On Windows and macOS there are none: the wheels of Qt and sounddevice carry all that they need."""
    return [Library(*row) for row in read_table("system/libraries.tsv")] if sys.platform == "linux" else []


def missing_libraries() -> list[Library]:
    return [library for library in needed_libraries() if not _loads(library.file)]


def debian_packages(libraries: Sequence[Library]) -> list[str]:
    # libportaudio2 brings ALSA, whose package name is ambiguous to apt in newer releases.
    packages = {library.debian_package for library in libraries}
    return sorted(packages - {"libasound2"} if "libportaudio2" in packages else packages)


def advice(libraries: Sequence[Library]) -> str:
    """What the user should do to get these libraries, with this system's own package manager."""
    if shutil.which("apt-get"):
        command = ["apt-get", "install", *debian_packages(libraries)]
    elif shutil.which("pacman"):
        command = ["pacman", "-S", *sorted({library.arch_package for library in libraries})]
    elif tool := next(filter(shutil.which, ("dnf", "zypper")), None):
        # RPM finds a package by a library that it provides.
        command = [tool, "install", *(f"{library.file}()(64bit)" for library in libraries)]
    else:
        return "Instale los paquetes que contienen " + ", ".join(library.file for library in libraries)
    return f"Ejecute: sudo {shlex.join(command)}"


def _loads(file: str) -> bool:
    try:
        ctypes.CDLL(file)
    except OSError:
        return False
    return True
