"""Record the script with Kokoro, as the corpus of a bundled voice. For maintainers.

    python -m tools.record_script STYLE.bin CORPUS

The model is given our own transcription, so that labels and audio agree. A recording is named for its text and
transcription: a run that was stopped goes on where it was, and a changed line or rule is recorded again.
"""

import argparse
import hashlib
import json
import sys
from pathlib import Path

import numpy as np
import onnxruntime
import soundfile
from huggingface_hub import hf_hub_download

from engine.building.coverage import best_first
from engine.building.script import script_lines
from engine.phonetics import pronounce_phrase
from engine.phonetics.allophones import allophones, nucleus
from engine.text.model import Word
from engine.text.reading import read_sentences

MODEL = "onnx-community/Kokoro-82M-v1.0-ONNX"
SAMPLE_RATE = 24_000
# The model has one token for each of these.
LIGATURES = {"tʃ": "ʧ", "aɪ": "I", "aʊ": "W", "eɪ": "A"}
# Given a word alone, the model adds sounds before and after it, so such a line is led into.
FEWEST_TOKENS, CARRIER = 13, "Ahora repito. "
ENDINGS = {"statement": ".", "question": "?", "exclamation": "!"}


def transcribe_stretch(words: list[Word]) -> str:
    """Words with no punctuation between them, in IPA with the stress mark just before the vowel."""
    phrase = pronounce_phrase(words)
    phones = iter(allophones(phrase))
    said = []
    for word, syllables in zip(words, phrase, strict=True):
        written = "".join(
            "ˈ" * (syllable.stressed and at == nucleus(syllable)) + next(phones)
            for syllable in syllables
            for at in range(len(syllable.phones))
        )
        # The model glides between words by itself, and has not met a word that ends in a leading glide.
        said.append(written[:-1] + {"j": "i", "w": "u"}.get(written[-1], written[-1]))
        said.append(ENDINGS[word.mood] if word.after == "." else word.after)
        said.append(" ")
    return "".join(said)


def transcribe(line: str) -> str:
    """A line of the script as the model's tokens."""
    said, stretch = "", []
    for sentence in read_sentences(line):
        for word in sentence.words:
            stretch.append(word)
            if word.after or word is sentence.words[-1]:
                said += transcribe_stretch(stretch)
                stretch = []
    for pair, token in LIGATURES.items():
        said = said.replace(pair, token)
    return said.strip()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("style", type=Path, help="a Kokoro style file, such as ef_dora.bin")
    parser.add_argument("corpus", type=Path, help="the folder to fill with x.wav and x.txt")
    parser.add_argument("--threads", type=int, default=0, help="0 uses every core")
    parser.add_argument("--lines", type=int, help="record only so many lines, those of best coverage")
    args = parser.parse_args()
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = args.threads
    options.add_session_config_entry("session.intra_op.allow_spinning", "0")
    model = onnxruntime.InferenceSession(hf_hub_download(MODEL, "onnx/model.onnx"), options)
    tokenizer = json.loads(Path(hf_hub_download(MODEL, "tokenizer.json")).read_text(encoding="utf-8"))
    styles = np.fromfile(args.style, np.float32).reshape(-1, 1, 256)
    args.corpus.mkdir(parents=True, exist_ok=True)
    lines = best_first(script_lines())[: args.lines]
    outdated = set(args.corpus.glob("line-*"))
    for count, line in enumerate(lines, 1):
        if len(transcribe(line)) < FEWEST_TOKENS:
            line = CARRIER + line
        said = transcribe(line)
        name = args.corpus / f"line-{hashlib.sha256((line + said).encode()).hexdigest()[:10]}"
        outdated -= {name.with_suffix(".wav"), name.with_suffix(".txt")}
        if name.with_suffix(".txt").exists():
            continue
        tokens = [tokenizer["model"]["vocab"][token] for token in said]
        inputs = {"input_ids": [[0, *tokens, 0]], "style": styles[len(tokens)], "speed": np.ones(1, np.float32)}
        soundfile.write(name.with_suffix(".wav"), model.run(None, inputs)[0].ravel(), SAMPLE_RATE, "FLOAT")
        name.with_suffix(".txt").write_text(line + "\n", encoding="utf-8")
        print(f"{count}/{len(lines)} {said}", file=sys.stderr, flush=True)
    for path in outdated:
        path.unlink()


if __name__ == "__main__":
    main()
