"""A long reading in the real window: `python -m tests.benchmarks.soak MINUTES [DOCUMENT] [--busy]`.

All of it is recorded from a virtual device. The same text is then synthesized again, and each phonic group must be
in the recording, whole, exactly where the one before it ended. Memory and the highlight's error are shown by tenths.
"""

import argparse
import os
import sys
import tempfile
import time
from pathlib import Path

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

import numpy as np

from engine.building.script import script_lines
from tests.benchmarks.window_rig import real_desk, resident_mb, studio
from tests.listening import Highlights, align, speech_of
from tests.sound_server import RATE

PARTS = 10
# A generous count of characters, so that the text outlasts the run.
CHARACTERS_A_MINUTE = 1500
# Two resamplers differ by less than this share of a group's energy; a shift of even one sample gives more.
WHOLE = 0.01
SEARCH_S = 10
FULL_SCALE = 32767


def difference(piece, recorded, start):
    heard = np.pad(recorded[max(0, start) : start + len(piece)] / FULL_SCALE, (max(0, -start), 0))
    return np.sum((heard - piece) ** 2) / np.sum(piece**2)


def follow(chunks, recorded):
    """The recording's sample at which each word began, by span; and the faults, each a second and a shift in ms."""
    words, faults, groups, expected = {}, [], 0, None
    for chunk in chunks:
        piece, marks = speech_of([chunk], RATE)
        start = expected or 0
        if start + len(piece) + (SEARCH_S + 1) * RATE > len(recorded):
            break
        if expected is None or difference(piece, recorded, start) > WHOLE:
            first = max(0, start - RATE)
            start = first + align(piece, recorded[first : start + len(piece) + SEARCH_S * RATE] / FULL_SCALE)
            # The device's resampler starts afresh with the stream, and may round the other way.
            if expected is not None and (abs(start - expected) > 2 or difference(piece, recorded, start) > WHOLE):
                faults.append((round(expected / RATE), round(1000 * (start - expected) / RATE)))
        for span, sample in marks:
            words.setdefault(span, start + sample)
        groups, expected = groups + 1, start + len(piece)
    return words, faults, groups


def read_for(desk, sound, minutes, file):
    highlights = Highlights(desk.view.text)
    recording = sound.record(listener=lambda block: file.write((block * FULL_SCALE).astype("<i2").tobytes()))
    desk.press("Ctrl+Space")
    began, readings = time.monotonic(), []
    for part in range(1, PARTS + 1):
        desk.wait(max(0, began + 60 * minutes * part / PARTS - time.monotonic()))
        readings.append((resident_mb(), os.getloadavg()[0]))
    assert desk.reader.state == "playing", desk.notices or "the text ended early"
    recording.stop()
    desk.press("Esc")
    file.flush()
    return highlights, recording, began, readings


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("minutes", type=float)
    parser.add_argument("document", nargs="?", type=lambda name: Path(name).resolve())
    parser.add_argument("--busy", action="store_true", help="keep every core busy meanwhile")
    arguments = parser.parse_args()
    with studio() as (sound, desktop), real_desk() as desk, tempfile.NamedTemporaryFile() as file:
        if arguments.document:
            desk.open(arguments.document)
        else:
            prose = "\n\n".join(script_lines()) + "\n\n"
            desk.paste(prose * (int(arguments.minutes * CHARACTERS_A_MINUTE) // len(prose) + 1))
        for _ in range(os.cpu_count() if arguments.busy else 0):
            desktop.start(sys.executable, "-c", "while True: pass")
        highlights, recording, began, readings = read_for(desk, sound, arguments.minutes, file)
        chunks = desk.session.speech.reading(desk.session.sheet.text, 0, None)()
        words, faults, groups = follow(chunks, np.memmap(file.name, "<i2", "r"))

    lit = dict(zip(highlights.spans, (moment for _, moment in highlights.seen), strict=True))
    sounded = {span: recording.time_of(sample) for span, sample in words.items()}
    print(f"{groups} phonic groups; gaps or losses (at second, shift in ms): {faults or 'none'}")
    print(f"{len(words)} words, of which {len(words.keys() - lit.keys())} were never lit")
    print(f"{'minute':>6}{'load':>6}{'MB':>7}   highlight after the sound, ms: median, 99 %, worst")
    for part, (memory, load) in enumerate(readings):
        start, end = (began + 60 * arguments.minutes * edge / PARTS for edge in (part, part + 1))
        errors = [1000 * (lit[span] - at) for span, at in sounded.items() if span in lit and start <= at < end]
        figures = (np.median(errors), *np.percentile(np.abs(errors), [99, 100])) if errors else ()
        print(f"{(end - began) / 60:>6.1f}{load:>6.1f}{memory:>7.1f}   " + "".join(f"{ms:>8.0f}" for ms in figures))
    return bool(faults)


if __name__ == "__main__":
    sys.exit(main())
