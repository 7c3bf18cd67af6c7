"""A private X screen and D-Bus session with an accessibility bus, in which the real program is run."""

import os
import signal
import subprocess
import time
from contextlib import suppress

BUS_LAUNCHER = "/usr/libexec/at-spi-bus-launcher"


class DesktopSession:
    def __init__(self, size="1366x768"):
        self._processes = []
        self._size = size
        hidden = ("WAYLAND_DISPLAY", "AT_SPI_BUS_ADDRESS", "DBUS_SESSION_BUS_ADDRESS")
        self.environment = {name: value for name, value in os.environ.items() if name not in hidden}
        self.environment |= {"QT_QPA_PLATFORM": "xcb", "GSETTINGS_BACKEND": "memory"}

    def __enter__(self):
        screen = ("-screen", "0", f"{self._size}x24", "-dpi", "96", "-nolisten", "tcp", "-noreset")
        self.environment["DISPLAY"] = ":" + self._first_line("Xvfb", "-displayfd", "1", *screen)
        bus = self._first_line("dbus-daemon", "--session", "--nofork", "--print-address")
        self.environment["DBUS_SESSION_BUS_ADDRESS"] = bus
        return self

    def __exit__(self, *_):
        # Each has a group of its own, which takes in the services that D-Bus started.
        for process in reversed(self._processes):
            with suppress(ProcessLookupError):
                os.killpg(process.pid, signal.SIGTERM)
            process.communicate(timeout=20)

    def start(self, *command, **options):
        self._processes.append(subprocess.Popen(command, env=self.environment, start_new_session=True, **options))
        return self._processes[-1]

    def run(self, *command):
        return subprocess.run(command, env=self.environment, stdout=subprocess.PIPE, text=True, check=True, timeout=60)

    def start_accessibility(self):
        self.environment["QT_LINUX_ACCESSIBILITY_ALWAYS_ON"] = "1"
        self.start(BUS_LAUNCHER, "--launch-immediately", stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        ask = ("--print-reply", "--dest=org.freedesktop.DBus", "/", "org.freedesktop.DBus.NameHasOwner")
        deadline = time.monotonic() + 20
        while "true" not in self.run("dbus-send", *ask, "string:org.a11y.Bus").stdout:
            assert time.monotonic() < deadline, "the accessibility bus did not start"
            time.sleep(0.02)

    def wait_for_window(self, title):
        # xdotool's own --sync looks only twice a second.
        search, deadline = ["xdotool", "search", "--onlyvisible", "--name", title], time.monotonic() + 60
        while subprocess.run(search, env=self.environment, capture_output=True, check=False).returncode:
            assert time.monotonic() < deadline, f"no window is called {title}"
            time.sleep(0.02)

    def press(self, *keys):
        self.run("xdotool", "key", *keys)

    def _first_line(self, *command):
        return (
            self.start(*command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True).stdout.readline().strip()
        )
