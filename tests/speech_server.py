"""A private Speech Dispatcher, and its own Python client."""

import importlib.util
import os
import queue
import socket
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from functools import cache
from pathlib import Path

import numpy as np

# Debian installs the client, which is pure Python, for the system's interpreter alone.
CLIENT = Path("/usr/lib/python3/dist-packages/speechd/__init__.py")
# What counts as sound in a recording: -46 dB.
AUDIBLE = 0.005
PATIENCE_S = 30


@cache
def speechd():
    spec = importlib.util.spec_from_file_location("speechd", CLIENT)
    sys.modules["speechd"] = module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


def audible(samples):
    """The indexes of the samples that can be heard."""
    return np.flatnonzero(np.abs(samples) > AUDIBLE)


class SpeechServer:
    """It takes its home folder and its sound server from this process's environment."""

    def __enter__(self):
        self._folder = tempfile.TemporaryDirectory(prefix="speech-")
        self._socket = Path(self._folder.name) / "socket"
        self._clients = []
        self._environment = os.environ | {
            "XDG_RUNTIME_DIR": self._folder.name,
            "SPEECHD_ADDRESS": f"unix_socket:{self._socket}",
        }
        command = ["speech-dispatcher", "--run-single", "--timeout=0", f"--socket-path={self._socket}"]
        quiet = subprocess.DEVNULL
        self.process = subprocess.Popen(command, env=self._environment, stdout=quiet, stderr=quiet)
        deadline = time.monotonic() + PATIENCE_S
        while not self._is_listening():
            if time.monotonic() > deadline or self.process.poll() is not None:
                self.process.kill()
                raise RuntimeError("Speech Dispatcher did not start")
            time.sleep(0.02)
        return self

    def _is_listening(self):
        with socket.socket(socket.AF_UNIX) as probe:
            return probe.connect_ex(str(self._socket)) == 0

    def __exit__(self, *_):
        for client in self._clients:
            client.close()
        self.process.terminate()
        try:
            self.process.wait(5)
        except subprocess.TimeoutExpired:
            self.process.kill()
            self.process.wait()
        self._folder.cleanup()

    def connect(self, module="vocero"):
        client = speechd().SSIPClient("tests", address=f"unix_socket:{self._socket}", autospawn=False)
        self._clients.append(client)
        # The client's own callbacks miss an event that comes before `speak` has returned, so we keep them all.
        client.events = defaultdict(queue.SimpleQueue)
        client._conn.set_callback(
            lambda number, _, kind, index_mark=None: client.events[number].put((index_mark or kind, time.monotonic()))
        )
        if module:
            client.set_output_module(module)
        client.set_language("es")
        return client

    def spd_say(self, *arguments):
        """Run the command-line client, and return what it prints."""
        command = ["spd-say", *arguments]
        return subprocess.check_output(command, env=self._environment, text=True, timeout=PATIENCE_S)


class Message:
    """A text given to a client, and the events that come back: begin, end, cancel, pause, resume, or a mark's name."""

    def __init__(self, client, text):
        self.events = []
        self.times = {}
        _, _, (number,) = client.speak(text)
        self._arriving = client.events[int(number)]

    def wait_for(self, *wanted):
        while not self.events or self.events[-1] not in wanted:
            try:
                event, self.times[event] = self._arriving.get(timeout=PATIENCE_S)
            except queue.Empty:
                raise TimeoutError(f"no {wanted} after {self.events}") from None
            self.events.append(event)
        return self
