"""The time and memory of building a voice, beside the length of its recordings.

    python -m tests.benchmarks.building CORPUS [--locale es-MX] [--output VOICE]

The limits are a sixth of that length, and 2 GB. The peer is Praat tracking the pitch of the same recordings, which
is one step of a build. Times are CPU seconds, so a busy machine does not count. Memory is Linux's peak resident size.
"""

import argparse
import os
import resource
import tempfile
import time
from contextlib import suppress
from pathlib import Path


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("corpus", type=Path)
    parser.add_argument("--locale", default="es-ES")
    parser.add_argument("--output", type=Path, help="where to keep the voice")
    args = parser.parse_args()
    # As the command line does, before numpy is imported.
    os.environ["OPENBLAS_NUM_THREADS"] = "1"
    from engine.building.build import build_voice
    from engine.building.corpus import find_recordings

    began = {}

    def watch(step, done, total):
        began.setdefault(step, time.process_time())
        if done == total:
            print(f"{step:28}{time.process_time() - began[step]:6.1f} s", flush=True)

    with tempfile.TemporaryDirectory() as scratch:
        build_voice(args.corpus, args.output or Path(scratch, "voice"), args.locale, progress=watch)
    build_s, peak_mb = time.process_time(), resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024

    import parselmouth

    length_s, start = 0, time.process_time()
    for recording in find_recordings(args.corpus)[0]:
        with suppress(parselmouth.PraatError):
            sound = parselmouth.Sound(str(recording.path))
            length_s += sound.duration
            sound.to_pitch()
    print(
        f"{length_s / 60:.1f} minutes built in {build_s:.0f} s (1/{length_s / build_s:.0f} of them), {peak_mb:.0f} MB"
    )
    print(f"Praat's pitch alone: {time.process_time() - start:.0f} s")


if __name__ == "__main__":
    main()
