"""Questions, rate and pitch, as Praat measures them.

    python -m tests.benchmarks.intonation SENTENCES.txt [--voice V] [--lines 100]

Each line is said as a statement and as a question, and the median pitch of the last 100 ms of voicing is compared.
Lines with a comma or an "o" are kept, though such a question may rightly end in a fall.
"""

import argparse
from pathlib import Path

import numpy as np

from engine import Synthesizer
from tests.engine.measures import ending_st, pitch_st, spoken

SETTINGS = [(0.5, 0), (2, 0), (3, 0), (4, 0), (1, -6), (1, 6), (2, 6), (0.5, -6)]


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("sentences", type=Path)
    parser.add_argument("--voice")
    parser.add_argument("--lines", type=int, default=100)
    args = parser.parse_args()
    lines = args.sentences.read_text(encoding="utf-8").splitlines()[: args.lines]
    voice = Synthesizer(args.voice)
    rate_hz = voice.sample_rate

    plain = [spoken(voice, line) for line in lines]
    asked = [spoken(voice, f"¿{line.rstrip('.')}?") for line in lines]
    rises = np.array([ending_st(a, rate_hz) - ending_st(b, rate_hz) for a, b in zip(asked, plain, strict=True)])
    print(f"questions 3 semitones or more over statements: {np.mean(rises >= 3):.0%} (median {np.median(rises):.1f})")

    usual = np.median(pitch_st(np.concatenate(plain), rate_hz))
    for rate, pitch in SETTINGS:
        changed = [spoken(voice, line, rate=rate, pitch=pitch) for line in lines]
        lengths = np.array([len(new) * rate / len(old) - 1 for new, old in zip(changed, plain, strict=True)])
        error = np.median(pitch_st(np.concatenate(changed), rate_hz)) - usual - pitch
        print(
            f"rate {rate}, pitch {pitch:+}: length off by {lengths.mean():+.1%} "
            f"(worst line {np.abs(lengths).max():.1%}), pitch by {error:+.2f} semitones"
        )


if __name__ == "__main__":
    main()
