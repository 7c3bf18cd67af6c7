"""What each method adds: the same sentences with one method switched off at a time. Needs judges.txt.

    python -m tests.benchmarks.methods SENTENCES.txt OUTPUT_FOLDER [--voice V] [--lines 100]

Clarity is Whisper base's surprise at the true text, in nats a token: 100 lines have too few word errors to compare.
"""

import argparse
from dataclasses import replace
from pathlib import Path

import numpy as np
import soundfile

from engine.delivery import Delivery
from engine.pipeline import Pipeline
from engine.prosody.contours import ContourModel
from engine.selection.weights import Weights
from engine.text.model import TextOptions
from engine.voice.cache import load_voice
from engine.voice.catalog import find_voice
from engine.voice.model import without_envelopes
from tests.benchmarks.smoothness import joined, jumps_a_minute, opinion_score
from tests.benchmarks.word_errors import recognizer, surprise


def variants(voice):
    """Each name, with the voice and the waveform method that it stands for."""

    def weighted(weights):
        return replace(voice, manifest=replace(voice.manifest, weights=weights))

    def without(*names):
        return weighted(voice.manifest.weights._replace(**dict.fromkeys(names, 0.0)))

    units = voice.units
    means = np.bincount(units.phone, units.duration_s) / np.bincount(units.phone).clip(1)
    by_phone = np.zeros_like(voice.duration_weights)
    by_phone[1 : 1 + len(means)] = np.log(means + 1e-3)
    yield "all on", voice, "auto"
    yield "no breaks", replace(voice, breaks=replace(voice.breaks, probability=0 * voice.breaks.probability)), "auto"
    yield "mean durations", replace(voice, duration_weights=by_phone), "auto"
    yield "no contours", replace(voice, contours=ContourModel(*(c[:0] for c in vars(voice.contours).values()))), "auto"
    yield "no envelope cost", without("envelope"), "auto"
    yield "no envelopes", without_envelopes(voice), "auto"
    yield "no word or syllable tier", without("word", "syllable"), "auto"
    yield "no join costs", without("join_pitch", "join_energy", "join_cepstrum"), "auto"
    yield (
        "no blacklist",
        replace(voice, units=replace(units, outlier=units.outlier & False, flaw=0 * units.flaw)),
        "auto",
    )
    yield "untuned weights", weighted(Weights()), "auto"
    yield "raw", voice, "raw"
    yield "psola", voice, "psola"


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("sentences", type=Path)
    parser.add_argument("output", type=Path)
    parser.add_argument("--voice")
    parser.add_argument("--lines", type=int, default=100)
    args = parser.parse_args()
    lines = args.sentences.read_text(encoding="utf-8").splitlines()[: args.lines]
    model = recognizer(1, "base")
    for name, voice, waveform in variants(load_voice(find_voice(args.voice))):
        pipeline, folder = Pipeline.of(voice, voice.manifest.locale), args.output / name.replace(" ", "-")
        folder.mkdir(parents=True, exist_ok=True)
        joins = 0
        for number, line in enumerate(lines):
            groups = list(pipeline.read(line, TextOptions(voice.manifest.locale), Delivery(waveform=waveform)))
            joins += sum(np.count_nonzero(np.diff(group.selection.units) != 1) for group in groups)
            samples = np.concatenate([group.samples for group in groups])
            soundfile.write(folder / f"{number:04}.wav", samples, voice.manifest.sample_rate)
        speech = joined(folder)
        row = f"{name}: {joins / len(lines):.1f} joins a line, {jumps_a_minute(speech):.0f} jumps"
        row += f", DNSMOS {opinion_score(speech):.2f}"
        print(f"{row}, surprise {surprise(model, lines, folder):.3f}", flush=True)


if __name__ == "__main__":
    main()
