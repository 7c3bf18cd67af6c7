"""A private PulseAudio server: virtual speakers whose sound can be recorded, and a virtual microphone."""

import os
import shutil
import subprocess
import tempfile
import threading
import time
from pathlib import Path

import numpy as np

RATE = 48_000
# Each virtual device is a null sink. ALSA, and so PortAudio, lists these names beside "default".
SPEAKERS, HEADPHONES, MICROPHONE = "speakers", "headphones", "microphone"
ALSA_CONFIGURATION = f"""
pcm.!default {{ type pulse }}
ctl.!default {{ type pulse }}
pcm.{HEADPHONES} {{ type pulse device "{HEADPHONES}" }}
"""


class SoundServer:
    """A process that has `environment` among its variables plays to, and records from, this server alone."""

    def __init__(self):
        # Not pytest's temporary folder: a socket's path may have little more than 100 bytes.
        self._folder = Path(tempfile.mkdtemp(prefix="sound-"))
        self._process = None
        self._recordings = []
        alsa = self._folder / "asound.conf"
        alsa.write_text(ALSA_CONFIGURATION)
        client = self._folder / "client.conf"
        client.write_text("autospawn = no\n")
        self.environment = {
            "PULSE_SERVER": f"unix:{self._folder}/socket",
            "PULSE_CLIENTCONFIG": str(client),
            "PULSE_COOKIE": str(self._folder / "cookie"),
            "ALSA_CONFIG_PATH": str(alsa),
        }

    def __enter__(self):
        self.start()
        return self

    def __exit__(self, *_):
        for recording in self._recordings:
            recording.stop()
        self.kill()
        shutil.rmtree(self._folder, ignore_errors=True)

    def start(self):
        """Start the server, or start it again after `kill`."""
        (self._folder / "socket").unlink(missing_ok=True)
        command = ["pulseaudio", "-n", "--daemonize=no", "--exit-idle-time=-1", "--use-pid-file=no", "--disable-shm"]
        for name in (SPEAKERS, HEADPHONES, MICROPHONE):
            # Without `norewinds` an idle null sink works 2 s ahead, and its monitor repeats or drops what is rewound.
            command += ["-L", f"module-null-sink sink_name={name} rate={RATE} channels=1 norewinds=1"]
        command += ["-L", f"module-native-protocol-unix auth-anonymous=1 socket={self._folder}/socket"]
        private = dict.fromkeys(("HOME", "XDG_CONFIG_HOME", "XDG_RUNTIME_DIR", "PULSE_STATE_PATH"), str(self._folder))
        with (self._folder / "log").open("w") as log:
            self._process = subprocess.Popen(command, env=self._variables() | private, stdout=log, stderr=log)
        deadline = time.monotonic() + 20
        while self._control("set-default-sink", SPEAKERS).returncode:
            if time.monotonic() > deadline or self._process.poll() is not None:
                raise RuntimeError(f"PulseAudio did not start: {(self._folder / 'log').read_text()}")
            time.sleep(0.02)
        self._control("set-default-source", f"{MICROPHONE}.monitor").check_returncode()

    def kill(self):
        """End the server with no warning to its clients, as a crash would."""
        if self._process:
            self._process.kill()
            self._process.wait()
            self._process = None

    def record(self, device=SPEAKERS, listener=None):
        """Record what is played on a device, from now on. See `Recording`."""
        recording = Recording(device, self._variables(), listener)
        self._recordings.append(recording)
        return recording

    def say_into_microphone(self, samples, sample_rate):
        """Make the default input hear these mono samples. Returns when they have been played."""
        command = ["pacat", "--raw", "--format=float32le", "--channels=1", f"--rate={sample_rate}", "-d", MICROPHONE]
        data = np.asarray(samples, "<f4").tobytes()
        subprocess.run([*command, "--latency-msec=100"], input=data, env=self._variables(), check=True)

    def _control(self, *arguments):
        return subprocess.run(["pactl", *arguments], env=self._variables(), capture_output=True, check=False)

    def _variables(self):
        return os.environ | self.environment


class Recording:
    """Mono float32 samples at `RATE`, and when each was played by the clock of `time.monotonic`.

    A `listener(samples)` is given each block instead of its being kept, so that a recording may last for hours.
    """

    sample_rate = RATE

    def __init__(self, device, variables, listener=None):
        command = ["parec", "--raw", "--format=float32le", "--channels=1", f"--rate={RATE}", "--latency-msec=10"]
        self._process = subprocess.Popen(
            [*command, "-d", f"{device}.monitor"], env=variables, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL
        )
        self._blocks = []
        self._listener = listener or self._blocks.append
        self._earliest_origins = {}
        self._started = threading.Event()
        self._reader = threading.Thread(target=self._read, daemon=True)
        self._reader.start()
        if not self._started.wait(20):
            raise RuntimeError(f"nothing could be recorded from {device}")

    @property
    def samples(self):
        """What has been recorded so far."""
        return np.concatenate([np.zeros(0, np.float32), *self._blocks])

    def stop(self):
        """End the recording, and return its samples."""
        self._process.terminate()
        self._process.wait()
        self._reader.join()
        self._process.stdout.close()
        return self.samples

    def time_of(self, sample):
        """When a sample was played. A block can arrive late but never early, so the promptest one nearby tells."""
        second = int(sample) // RATE
        origins = [self._earliest_origins.get(near) for near in (second - 1, second, second + 1)]
        return min(origin for origin in origins if origin is not None) + sample / RATE

    def _read(self):
        count, rest = 0, b""
        while data := self._process.stdout.read1(1 << 16):
            now = time.monotonic()
            data = rest + data
            whole = len(data) // 4
            rest = data[whole * 4 :]
            count += whole
            origin = now - count / RATE
            self._earliest_origins[count // RATE] = min(origin, self._earliest_origins.get(count // RATE, origin))
            self._listener(np.frombuffer(data, "<f4", whole))
            self._started.set()
