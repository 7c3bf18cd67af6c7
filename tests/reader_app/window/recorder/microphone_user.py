"""Someone who speaks into the virtual microphone when the recorder asks."""

import threading

PATIENCE_MS = 60_000


def begin_take(qtbot, view, keys):
    keys.press("F2")
    qtbot.waitUntil(lambda: "Grabando" in view.status.text(), timeout=PATIENCE_MS)


def speak(qtbot, server, samples, rate, view):
    """Play into the microphone while the view runs. Returns the highest level that its meter showed."""
    voice = threading.Thread(target=server.say_into_microphone, args=(samples, rate))
    voice.start()
    levels = []
    while voice.is_alive():
        qtbot.wait(20)
        levels.append(view.meter.level_db)
    return max(levels)
