"""What the benchmarks of the window run in."""

import os
import tempfile
from contextlib import contextmanager
from pathlib import Path

from PySide6.QtWidgets import QApplication

from reader_app.reading.speech import load_synthesizer
from tests.desk import Desk
from tests.desktop_session import DesktopSession
from tests.sound_server import SoundServer


@contextmanager
def studio():
    """For a benchmark: a private home, sound device and X screen, for this process and those that it starts."""
    with tempfile.TemporaryDirectory() as home, SoundServer() as sound:
        folders = ("XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_STATE_HOME", "XDG_CACHE_HOME", "XDG_RUNTIME_DIR")
        os.environ.update(sound.environment | dict.fromkeys(folders, home))
        with DesktopSession() as desktop:
            os.environ.update(desktop.environment)
            yield sound, desktop


@contextmanager
def real_desk():
    """The window with the real voice and player, as it stands a moment after launch."""
    if QApplication.instance() is None:
        QApplication(["vocero"])
    desk = Desk(load=load_synthesizer)
    desk.session.speech.warm_up()
    try:
        yield desk
    finally:
        desk.close()


def resident_mb():
    """It leaves out the mapped voice, whose pages belong to the system's file cache."""
    status = Path("/proc/self/status").read_text().splitlines()
    return next(int(line.split()[1]) for line in status if line.startswith("RssAnon")) / 1024
