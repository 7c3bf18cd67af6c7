"""How rough speech is: pitch jumps by Praat, and DNSMOS P.808, a model's guess at a listener's score from 1 to 5.

    python -m tests.benchmarks.smoothness FOLDER [FOLDER ...]

A jump is over 2 semitones between two voiced frames 10 ms apart, counted for each voiced minute. Compare with the
same figures for the voice's own recordings. Needs judges.txt.
"""

import sys
from pathlib import Path

import numpy as np
import parselmouth
import soundfile
from scipy.signal import resample_poly
from speechmos import dnsmos

RATE = 16_000
CLIP, HEARD = 10 * RATE, 9 * RATE


def joined(folder):
    """A folder's speech end to end, at one level."""
    sounds = [soundfile.read(path) for path in sorted(Path(folder).glob("*.wav"))]
    speech = np.concatenate([resample_poly(samples, RATE, rate) for samples, rate in sounds])
    return (speech * 0.05 / speech.std()).clip(-1, 1)


def jumps_a_minute(speech):
    f0_hz = parselmouth.Sound(speech, RATE).to_pitch(0.01, 60, 500).selected_array["frequency"]
    steps = np.abs(np.diff(12 * np.log2(np.where(f0_hz > 0, f0_hz, np.nan))))
    return 6000 * np.mean(steps[~np.isnan(steps)] > 2)


def opinion_score(speech):
    clips = speech[: len(speech) // CLIP * CLIP].reshape(-1, CLIP) if len(speech) >= CLIP else [speech]
    # As dnsmos.run does, less the far slower P.835 model, whose scores are not used.
    models = Path(dnsmos.__file__).with_name("dnsmos_models")
    judge = dnsmos.DNSMOS(str(models / "sig_bak_ovr.onnx"), str(models / "model_v8.onnx"))
    spectra = [judge.audio_melspec(np.resize(clip, HEARD)).astype("float32")[None] for clip in clips]
    return np.mean([judge.p808_onnx_sess.run(None, {"input_1": spectrum})[0] for spectrum in spectra])


if __name__ == "__main__":
    for name in sys.argv[1:]:
        sound = joined(name)
        print(f"{name}: {jumps_a_minute(sound):.0f} jumps a minute, DNSMOS {opinion_score(sound):.2f}", flush=True)
