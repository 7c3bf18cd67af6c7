"""What the recording script covers of Spanish, and what it lacks: `python -m tests.benchmarks.script_coverage`.

Running text is wordfreq's Spanish list, less the entries with a digit, a sign or a letter that Spanish does not have.
Its abbreviations and foreign words stay in, read by the same rules as any word. An entry with no vowel (km, http) is
spelled out when read and is no syllable, so the share of syllables is given without those entries, and with them.
"""

import argparse
import re
from collections import Counter

import wordfreq

from engine.building.coverage import allowed_diphones, line_diphones, line_words
from engine.building.script import script_lines
from engine.phonetics import pronounce
from engine.phonetics.syllables import VOWELS

COMMON_WORDS = 2000
SPANISH_WORD = re.compile("[a-záéíóúüñ]+")


def syllables(word):
    return ["".join(syllable.phones) for syllable in pronounce(word)]


def report_diphones(lines):
    counts = Counter(diphone for line in lines for diphone in line_diphones(line))
    allowed = sorted(allowed_diphones())
    print(f"diphones: {sum(counts[diphone] > 0 for diphone in allowed)} of {len(allowed)}")
    for label, times in (("missing", 0), ("only once", 1)):
        found = ["-".join(diphone) for diphone in allowed if counts[diphone] == times]
        print(f"  {label} ({len(found)}):", *found)


def report_syllables(words, frequencies, shown):
    have = {syllable for word in words for syllable in syllables(word)}
    weights, examples, spelled = Counter(), {}, 0
    for word, frequency in frequencies.items():
        said = syllables(word)
        if VOWELS.isdisjoint("".join(said)):
            spelled += frequency
            continue
        for syllable in said:
            weights[syllable] += frequency
            examples.setdefault(syllable, word)
    covered = sum(weights[syllable] for syllable in have)
    missing = [f"{syllable} ({examples[syllable]})" for syllable, _ in weights.most_common() if syllable not in have]
    print(f"syllables: {len(have)}, which make {covered / weights.total():.2%} of running text")
    print(f"  counting each entry with no vowel as a missing syllable: {covered / (weights.total() + spelled):.2%}")
    print("  commonest missing:", *missing[:shown])


def report_words(words, frequencies, shown):
    missing = [word for word in list(frequencies)[:COMMON_WORDS] if word not in words]
    print(f"the {COMMON_WORDS} commonest words: {1 - len(missing) / COMMON_WORDS:.2%}")
    print(f"  missing ({len(missing)}):", *missing[:shown])


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--show", type=int, default=100, help="how many missing syllables and words to list")
    shown = parser.parse_args().show
    lines = script_lines()
    words = Counter(word for line in lines for word in line_words(line))
    ranked = sorted(wordfreq.get_frequency_dict("es").items(), key=lambda entry: -entry[1])
    frequencies = {word: frequency for word, frequency in ranked if SPANISH_WORD.fullmatch(word)}
    print(f"{len(lines)} lines, {words.total()} words, {len(words)} of them different")
    report_diphones(lines)
    report_syllables(words, frequencies, shown)
    report_words(words, frequencies, shown)


if __name__ == "__main__":
    main()
