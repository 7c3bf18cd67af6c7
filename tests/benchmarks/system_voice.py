"""Key echo and stop through the real Speech Dispatcher, beside espeak-ng's module.

Each time runs from the client's call to the sound, or its end, in a virtual device. Run it on an idle machine.
"""

import os
import random
import tempfile
import time

import numpy as np

from reader_app.commands.main import main as vocero
from tests.sound_server import SoundServer
from tests.speech_server import Message, SpeechServer, audible

KEYS = "abcdefghijklmnñopqrstuvwxyzáé0123456789"
STOPS = 25
# Voiced throughout, so that no stop falls in a silence that was there anyway.
SENTENCE = "La mañana en la aldea era la de una a la manera de " * 3 + "la marea"


def key_echo_ms(client, recording):
    for key in KEYS:
        start = len(recording.samples)
        pressed = time.monotonic()
        client.char(key)
        time.sleep(0.4)
        client.cancel()
        time.sleep(random.uniform(0.15, 0.2))
        yield 1000 * (recording.time_of(start + audible(recording.samples[start:])[0]) - pressed)


def stop_ms(client, recording):
    for _ in range(STOPS):
        message = Message(client, SENTENCE).wait_for("begin")
        time.sleep(random.uniform(0.5, 0.9))
        stopped = time.monotonic()
        client.cancel()
        message.wait_for("cancel")
        time.sleep(0.4)
        yield 1000 * (recording.time_of(audible(recording.samples)[-1]) - stopped)


def main():
    random.seed(1)
    with tempfile.TemporaryDirectory() as home, SoundServer() as sound:
        folders = {"XDG_DATA_HOME": f"{home}/share", "XDG_CONFIG_HOME": home, "XDG_CACHE_HOME": home, "HOME": home}
        os.environ.update(sound.environment | folders)
        vocero(["speechd", "install"])
        with SpeechServer() as server:
            print(f"{'ms':<22}{'median':>8}{'95 %':>8}{'worst':>8}")
            for module in ("vocero", "espeak-ng"):
                client = server.connect(module)
                Message(client, "Preparados, listos.").wait_for("end")
                time.sleep(1)
                for name, measure in (("key echo", key_echo_ms), ("stop", stop_ms)):
                    recording = sound.record()
                    figures = np.percentile(list(measure(client, recording)), [50, 95, 100])
                    recording.stop()
                    print(f"{module + ', ' + name:<22}" + "".join(f"{figure:8.0f}" for figure in figures))


if __name__ == "__main__":
    main()
