"""How fast the engine is, beside espeak-ng in the same run. Needs espeak-ng, and Linux or macOS.

    python -m tests.benchmarks.speech_speed TEXT_FILE [--voice V]

The file's lines are repeated or cut to about half an hour of speech.
"""

import argparse
import itertools
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

HALF_HOUR_CHARACTERS = 26_000
RUNS = 5


def cost(command):
    """The median wall seconds, CPU seconds and peak megabytes of a whole process."""
    runs = []
    for _ in range(RUNS):
        began = time.perf_counter()
        _, status, usage = os.wait4(subprocess.Popen(command).pid, 0)
        if status:
            sys.exit(f"{command[0]} failed")
        megabytes = usage.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3)
        runs.append((time.perf_counter() - began, usage.ru_utime + usage.ru_stime, megabytes))
    return [statistics.median(column) for column in zip(*runs, strict=True)]


def seconds_of(path):
    import wave

    with wave.open(str(path)) as sound:
        return sound.getnframes() / sound.getframerate()


def first_chunks_ms(voice, lines):
    # Imported late: a child's peak memory would otherwise start from this process's.
    os.environ["OPENBLAS_NUM_THREADS"] = "1"
    from engine import Synthesizer

    synthesizer = Synthesizer(voice)
    for line in lines:
        began = time.perf_counter()
        next(synthesizer.stream(line), None)
        yield 1000 * (time.perf_counter() - began)


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("text", type=Path)
    parser.add_argument("--voice", default="dora")
    args = parser.parse_args()
    lines = args.text.read_text(encoding="utf-8").splitlines()
    with tempfile.TemporaryDirectory() as folder:
        text, out = Path(folder, "text.txt"), Path(folder, "out.wav")
        repeated = "\n".join(itertools.islice(itertools.cycle(lines), HALF_HOUR_CHARACTERS))
        text.write_text(repeated[:HALF_HOUR_CHARACTERS], encoding="utf-8")
        ours = [sys.executable, "-m", "reader_app", "say", "--voice", args.voice, "--output", out]
        peer = ["espeak-ng", "-v", "es", "-w", out]
        for name, command in (("vocero", [*ours, "Hola"]), ("espeak-ng", [*peer, "Hola"])):
            wall_s, _, megabytes = cost(command)
            print(f"{name}, Hola: {wall_s:.2f} s, {megabytes:.0f} MB")
        times = []
        for name, command in (("vocero", [*ours, "--file", text]), ("espeak-ng", [*peer, "-f", text])):
            times.append(cost(command)[1])
            speech_s = seconds_of(out)
            print(
                f"{name}, {speech_s / 60:.0f} minutes: {times[-1]:.2f} s of CPU, {speech_s / times[-1]:.0f} x real time"
            )
        print(f"vocero takes {times[0] / times[1]:.1f} times espeak-ng's CPU")
    waits = sorted(first_chunks_ms(args.voice, lines))
    print(
        f"first chunk: median {statistics.median(waits):.1f} ms, 95th percentile {waits[len(waits) * 95 // 100]:.1f} ms"
    )


if __name__ == "__main__":
    main()
