"""How soon the window is ready, and how soon it speaks: `python -m tests.benchmarks.window_speed [DOCUMENT]`.

The real window runs on a virtual screen. A time to speech runs from the key press to the first sound on a virtual
device. The times are by the clock, so the load average is printed with them.
"""

import argparse
import os
import random
import shutil
import subprocess
import sys
import time
from pathlib import Path

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

import numpy as np

from engine.building.script import script_lines
from reader_app import instance
from reader_app.documents import open_document
from reader_app.reading.speech import load_synthesizer
from tests.benchmarks.window_rig import real_desk, resident_mb, studio

LAUNCHES, PRESSES = 5, 20
AUDIBLE = 0.003
BARE_QT = """
from PySide6.QtWidgets import QApplication, QPlainTextEdit
application, window = QApplication([]), QPlainTextEdit(windowTitle="Bare")
window.show()
application.exec()
"""


def report(name, seconds):
    median, worst = 1000 * np.percentile(seconds, [50, 100])
    print(f"{name:<52}{median:>8.0f}{worst:>8.0f}{os.getloadavg()[0]:>7.1f}", flush=True)


def launch_s(desktop, title, *command):
    began = time.monotonic()
    process = desktop.start(sys.executable, *command)
    desktop.wait_for_window(title)
    if title == "Vocero":
        instance.send(instance.Request("stop"))  # It is answered once the window is taking events.
    ready = time.monotonic()
    process.terminate()
    process.wait()
    return ready - began


def to_sound_s(desk, sound, act):
    desk.wait(0.3)
    recording = sound.record()
    began = time.monotonic()
    act()
    while not (np.abs(recording.samples) > AUDIBLE).any():
        desk.wait(0.05)
    desk.press("Esc")
    return recording.time_of((np.abs(recording.stop()) > AUDIBLE).argmax()) - began


def plays_s(desk, sound, text):
    path = Path(os.environ["XDG_DATA_HOME"], f"{len(text)}.txt")
    path.write_text(text, encoding="utf-8")
    desk.open(path)
    for _ in range(PRESSES):
        offset = random.randrange(len(desk.session.sheet.text) - 40)
        desk.view.text.setTextCursor(desk.view.text.cursor_over(offset, offset))
        yield to_sound_s(desk, sound, lambda: desk.press("Ctrl+Space"))


def espeak_s(desk, sound, lines):
    for line in random.sample(lines, PRESSES):
        speakers = []
        yield to_sound_s(desk, sound, lambda: speakers.append(subprocess.Popen(["espeak-ng", "-v", "es", line])))  # noqa: B023
        speakers[0].kill()
        speakers[0].wait()


def open_and_play(desk, path):
    desk.program.receive("open", str(path))
    desk.press("Ctrl+Space")


def book_figures(sound, path):
    with real_desk() as desk:
        opens, jumps = [], []
        for _ in range(5):
            desk.press("Ctrl+W")
            opens.append(to_sound_s(desk, sound, lambda: open_and_play(desk, path)))
            desk.press("Ctrl+K", "End")
            jumps.append(to_sound_s(desk, sound, lambda: desk.press("Return")))
            desk.press("Esc", "Ctrl+Home")
        report(f"{path.name}: opened to speaking", opens)
        report(f"{path.name}: jump to the last heading", jumps)
    text = open_document(path).text
    for times in (1, 10):
        copy = Path(os.environ["XDG_DATA_HOME"], f"times-{times}.txt")
        copy.write_text("\n\n".join([text] * times), encoding="utf-8")
        # A process for each, since freed memory is used again.
        subprocess.run([sys.executable, "-m", __spec__.name, "--alone", copy], check=True)


def alone(path):
    with studio() as (sound, _), real_desk() as desk:
        before = resident_mb()
        seconds = to_sound_s(desk, sound, lambda: open_and_play(desk, path))
        report(f"{len(desk.session.sheet.text):,} characters opened: +{resident_mb() - before:.0f} MB", [seconds])


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("document", nargs="?", type=lambda name: Path(name).resolve())
    parser.add_argument("--alone", action="store_true", help="only open the document, and show time and memory")
    arguments = parser.parse_args()
    if arguments.alone:
        return alone(arguments.document)
    random.seed(1)
    lines = list(script_lines())
    prose = "\n\n".join(" ".join(lines[at : at + 5]) for at in range(0, len(lines), 5)) + "\n\n"
    print(f"{'ms':<52}{'median':>8}{'worst':>8}{'load':>7}")
    with studio() as (sound, desktop):
        load_synthesizer(None, None)
        report("launch to ready", [launch_s(desktop, "Vocero", "-m", "reader_app") for _ in range(LAUNCHES)])
        report("  peer: an empty Qt window", [launch_s(desktop, "Bare", "-c", BARE_QT) for _ in range(LAUNCHES)])
        with real_desk() as desk:
            for length in (500, 100_000, 2_000_000):
                text = (prose * (length // len(prose) + 1))[:length]
                report(f"play to first sound, {length:,} characters", list(plays_s(desk, sound, text)))
            if shutil.which("espeak-ng"):
                report("  peer: the espeak-ng command, one sentence", list(espeak_s(desk, sound, lines)))
        if arguments.document:
            book_figures(sound, arguments.document)


if __name__ == "__main__":
    main()
