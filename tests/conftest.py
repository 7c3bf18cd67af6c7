"""What every test gets: private folders, no display and no sound device, and one voice cache for the whole run."""

import os
import tempfile

import pytest

from tests.sound_server import SoundServer

# Qt reads this once, when the application is made, which is before any fixture of ours.
os.environ["QT_QPA_PLATFORM"] = "offscreen"


@pytest.fixture(scope="session", autouse=True)
def voice_cache(tmp_path_factory):
    """Unpacking a voice takes seconds, so it is done once. Fixtures of wider scope get private folders here too."""
    root = tmp_path_factory.mktemp("session")
    with pytest.MonkeyPatch.context() as patch, tempfile.TemporaryDirectory(prefix="run-") as runtime:
        _move_home(patch, root, runtime)
        patch.setenv("XDG_CACHE_HOME", str(root / "cache"))
        # No test may sound on the speakers of whoever runs it: ALSA's only device is a server that is not there.
        (root / "asound.conf").write_text("pcm.!default { type pulse }")
        patch.setenv("ALSA_CONFIG_PATH", str(root / "asound.conf"))
        patch.setenv("PULSE_SERVER", f"unix:{runtime}/no-sound-server")
        yield root / "cache"


@pytest.fixture(autouse=True)
def home(voice_cache, tmp_path_factory, monkeypatch):
    """An empty home folder, which holds the configuration, data and state of this test alone."""
    folder = tmp_path_factory.mktemp("home")
    # The runtime folder holds sockets, whose paths must be short.
    with tempfile.TemporaryDirectory(prefix="run-") as runtime:
        _move_home(monkeypatch, folder, runtime)
        yield folder


@pytest.fixture
def sound_server(monkeypatch):
    """A running `SoundServer`, which this process and those that it starts will use."""
    with SoundServer() as server:
        for name, value in server.environment.items():
            monkeypatch.setenv(name, value)
        yield server


def _move_home(patch, folder, runtime):
    patch.setenv("HOME", str(folder))
    patch.setenv("XDG_CONFIG_HOME", str(folder / ".config"))
    patch.setenv("XDG_DATA_HOME", str(folder / ".local/share"))
    patch.setenv("XDG_STATE_HOME", str(folder / ".local/state"))
    patch.setenv("XDG_RUNTIME_DIR", runtime)
