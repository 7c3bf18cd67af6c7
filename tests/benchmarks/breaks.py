"""Predicted breaks against a speaker's own, on recordings kept out of training, beside punctuation alone.

    python -m tests.benchmarks.breaks CORPUS [--locale L]

Every gap between two words counts once, and the model is trained on alternate recordings and tested on the others,
both ways round. The speaker's breaks are machine-labelled: pauses by the aligner, less closures and glottal attacks,
and breaks in pitch by a drawn-out end of a word and a fall of 2.5 semitones into the next. Strictly right is no break
on both sides, or the same level on both.
"""

import argparse
import tempfile
from collections import Counter
from pathlib import Path

from engine.building import steps
from engine.building.build import STEPS
from engine.building.prosody_training import train_breaks
from engine.building.state import Build, Credits
from engine.building.workspace import Workspace
from engine.prosody.breaks import find_breaks

OUTCOMES = ("no break on either side", "same level", "other level", "missed", "false")


def utterances_of(corpus, locale):
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch, "voice")
        build = Build(corpus, folder, "voice", locale, Credits(), Workspace(folder))
        for _, step in STEPS:
            if step is steps.train_prosody:
                return build.utterances
            step(build, lambda done, total: None)


def predicted(utterance, model):
    """For each gap: 1 a pause, 2 a break in pitch, 0 neither."""
    levels = []
    for group in utterance.transcript.groups:
        pauses, pitch_breaks = find_breaks(group.words, model) if model else ((), ())
        levels += [1 if at in pauses else 2 * (at in pitch_breaks) for at in range(len(group.words) - 1)] + [1]
    return levels[:-1]


def outcome(real, guess):
    if real and guess:
        return OUTCOMES[1 if real == guess else 2]
    return OUTCOMES[3 if real else 4 if guess else 0]


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("corpus", type=Path)
    parser.add_argument("--locale", default="es-MX")
    args = parser.parse_args()
    utterances = utterances_of(args.corpus, args.locale)
    halves = utterances[::2], utterances[1::2]
    for name, models in (("model", [train_breaks(half) for half in halves[::-1]]), ("punctuation alone", [None] * 2)):
        counts, pauses_right = Counter(), 0
        for half, model in zip(halves, models, strict=True):
            for utterance in half:
                for at, guess in enumerate(predicted(utterance, model)):
                    real = 1 if at in utterance.pauses else 2 * (at in utterance.pitch_breaks)
                    counts[outcome(real, guess)] += 1
                    pauses_right += (real == 1) == (guess == 1)
        gaps = counts.total()
        print(f"{name}: {(counts[OUTCOMES[0]] + counts[OUTCOMES[1]]) / gaps:.1%} strictly right, of {gaps} gaps")
        print("  " + ", ".join(f"{kind} {counts[kind] / gaps:.1%}" for kind in OUTCOMES))
        print(f"  pause or no pause alone: {pauses_right / gaps:.1%}")


if __name__ == "__main__":
    main()
