"""Letters, digits and one-word sentences, each synthesized alone, as key echo and menus say them. Needs judges.txt.

    python -m tests.benchmarks.short_words [--voice V]

Whisper hears ten at a time with silence between them, shuffled so that no order gives them away, and in three orders,
since what it makes of one depends on its neighbours. espeak-ng is judged the same way.
"""

import argparse
import io
import random
import re
import subprocess

import jiwer
import numpy as np
import soundfile
from scipy.signal import resample_poly

from engine import Synthesizer
from tests.benchmarks.word_errors import RATE, recognizer, sounds_of
from tests.engine.measures import spoken

NAMES = "a be ce de e efe ge hache i jota ka ele eme ene eñe o pe cu erre ese te u uve equis ye zeta"
LETTERS = dict(zip("abcdefghijklmnñopqrstuvxyz", NAMES.split(), strict=True))
ORDERS = 3
SETS = {
    "letters": NAMES,
    "digits": "cero uno dos tres cuatro cinco seis siete ocho nueve",
    "words": "sí no hola gracias abrir guardar cerrar salir ayuda espacio punto coma borrar aceptar cancelar voz "
    "menú botón enlace lista",
}


def by_espeak(word):
    return soundfile.read(io.BytesIO(subprocess.check_output(["espeak-ng", "-v", "es", "--stdout", word])))


def heard(model, sounds):
    sound = np.concatenate([np.pad(resample_poly(samples, RATE, rate), RATE // 3) for samples, rate in sounds])
    segments, _ = model.transcribe(
        sound.astype("float32"), language="es", beam_size=1, temperature=0, without_timestamps=True, max_new_tokens=60
    )
    tokens = re.findall(r"\d|[^\W\d]+", " ".join(segment.text for segment in segments).lower())
    return " ".join(LETTERS.get(token, token) for token in tokens)


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--voice")
    parser.add_argument("--no-peer", action="store_true")
    args = parser.parse_args()
    voice, model = Synthesizer(args.voice), recognizer(2)
    speakers = {"vocero": lambda word: (spoken(voice, f"{word}."), voice.sample_rate)}
    for speaker, say in (speakers if args.no_peer else {**speakers, "espeak-ng": by_espeak}).items():
        for name, entries in SETS.items():
            words, right = entries.split(), 0
            orders = [random.Random(seed).sample(words, len(words)) for seed in range(ORDERS)]
            for said in (order[start : start + 10] for order in orders for start in range(0, len(words), 10)):
                text = heard(model, map(say, said))
                right += jiwer.process_words(sounds_of(" ".join(said)), sounds_of(text) or "-").hits
                print("  ", *said, "->", text)
            print(f"{speaker}, {name}: {right} of {ORDERS * len(words)}", flush=True)


if __name__ == "__main__":
    main()
