"""Word error rate of speech, as Whisper small hears it.

    python -m tests.benchmarks.word_errors SENTENCES.txt FOLDER [FOLDER ...] [--lines 100] [--show]

Line i is spoken in FOLDER/{i:04}.wav, as `vocero say --each-line` writes it. Needs judges.txt. Spellings
that sound alike count as one word. --packed hears several sentences in each of Whisper's 30-second windows: five
times quicker, good for comparing two settings, and not the published measure.
"""

import argparse
import re
import unicodedata
from pathlib import Path

import jiwer
import numpy as np
import soundfile
from faster_whisper import WhisperModel
from faster_whisper.tokenizer import Tokenizer
from num2words import num2words
from scipy.signal import resample_poly

RATE = 16_000
MARGIN = RATE // 5
WINDOW = 27 * RATE
HOMOPHONES = {"ch": "C", "h": "", "v": "b", "ll": "y", "z|c(?=[ei])": "s", "g(?=[ei])": "j", "qu|c": "k"}


def sounds_of(text):
    text = re.sub(r"\d+", lambda digits: f" {num2words(int(digits[0][:15]), lang='es')} ", text.lower())
    text = unicodedata.normalize("NFC", unicodedata.normalize("NFD", text).translate({0x301: None, 0x308: None}))
    for spelling, sound in HOMOPHONES.items():
        text = re.sub(spelling, sound, text)
    return " ".join(re.findall(r"[^\W\d_]+", text))


def recognizer(threads, size="small"):
    folder = Path.home() / ".cache" / f"whisper-{size}-int8"
    if not (folder / "model.bin").exists():
        from ctranslate2.converters import TransformersConverter

        source = TransformersConverter(f"openai/whisper-{size}", copy_files=["tokenizer.json"])
        source.convert(str(folder), quantization="int8", force=True)
    return WhisperModel(str(folder), compute_type="int8", cpu_threads=threads)


def clips(sentences, folder, packed):
    """Each text to be recognized, with its sound."""
    texts, sounds = [], []
    for number, sentence in enumerate(sentences):
        samples, rate = soundfile.read(folder / f"{number:04}.wav")
        sound = np.pad(resample_poly(samples, RATE, rate), MARGIN).astype("float32")
        if sounds and (not packed or sum(map(len, sounds)) + len(sound) > WINDOW or len(texts) == 12):
            yield texts, np.concatenate(sounds)
            texts, sounds = [], []
        texts.append(sentence)
        sounds.append(sound)
    yield texts, np.concatenate(sounds)


def word_errors(model, sentences, folder, packed=False, show=False):
    """The words misheard, and the words said."""
    errors = words = 0
    for texts, sound in clips(sentences, folder, packed):
        segments, _ = model.transcribe(
            sound,
            language="es",
            beam_size=1,
            temperature=0,
            without_timestamps=True,
            max_new_tokens=min(80 * len(texts), 300),
        )
        said = sounds_of(" ".join(texts)).split()
        heard = sounds_of(" ".join(segment.text for segment in segments)).split() or ["-"]
        result = jiwer.process_words(" ".join(said), " ".join(heard))
        # A transcript that runs away counts for no more than its sentence.
        errors += min(result.substitutions + result.deletions + result.insertions, len(said))
        words += len(said)
        for part in result.alignments[0] if show else []:
            if part.type != "equal":
                wanted = said[max(part.ref_start_idx - 1, 0) : part.ref_end_idx + 1]
                print("  ", *wanted, "->", *heard[part.hyp_start_idx : part.hyp_end_idx])
    return errors, words


def surprise(model, sentences, folder):
    """The mean negative log probability that the model gives each token of the true text: finer than a count."""
    tokenizer, probabilities = Tokenizer(model.hf_tokenizer, True, "transcribe", "es"), []
    for texts, sound in clips(sentences, folder, packed=True):
        encoded = model.encode(model.feature_extractor(np.pad(sound, (0, 30 * RATE)))[:, :3000])
        tokens = tokenizer.encode(" " + " ".join(texts))
        probabilities += model.model.align(encoded, tokenizer.sot_sequence, [tokens], 3000)[0].text_token_probs
    # The floor keeps one hopeless token from outweighing the rest.
    return -np.log(np.array(probabilities) + 0.003).mean()


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("sentences", type=Path)
    parser.add_argument("folders", type=Path, nargs="+")
    parser.add_argument("--lines", type=int, default=100)
    parser.add_argument("--threads", type=int, default=2)
    parser.add_argument("--packed", action="store_true")
    parser.add_argument("--show", action="store_true", help="print what was misheard")
    args = parser.parse_args()
    sentences = args.sentences.read_text(encoding="utf-8").splitlines()[: args.lines]
    model = recognizer(args.threads)
    for folder in args.folders:
        errors, words = word_errors(model, sentences, folder, args.packed, args.show)
        print(f"{folder}: {errors}/{words} words, WER {100 * errors / words:.1f}", flush=True)


if __name__ == "__main__":
    main()
