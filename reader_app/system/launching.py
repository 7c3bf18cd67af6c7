"""What differs when Vocero runs from a bundle, and not from a Python environment."""

import ctypes.util
import os
import sys
from pathlib import Path


def is_bundle() -> bool:
    return getattr(sys, "frozen", False)


def own_command() -> list[str]:
    """The command that starts this very copy of Vocero, from any folder."""
    return [sys.executable] if is_bundle() else [sys.executable, "-P", "-m", "reader_app"]


def settle_bundle() -> None:
    """Call once, first of all, in a bundle."""
    if sys.platform != "linux":
        return
    # The loader has read this already. Left as it is, it would give our libraries to the programs that we start.
    if (original := os.environ.pop("LD_LIBRARY_PATH_ORIG", None)) is not None:
        os.environ["LD_LIBRARY_PATH"] = original
    else:
        os.environ.pop("LD_LIBRARY_PATH", None)
    # sounddevice asks for PortAudio by a search that knows only the system's folders.
    portaudio = Path(getattr(sys, "_MEIPASS", "")) / "libportaudio.so.2"
    find_library = ctypes.util.find_library
    ctypes.util.find_library = lambda name: str(portaudio) if name == "portaudio" else find_library(name)
