"""Agreement with a list of pronunciations: `python -m tests.benchmarks.pronunciations LIST [--locale L]`.

LIST has a word and its phones on each line, parted by a tab, as WikiPron's do. Notation is folded first: such lists
voice p, t and k at a syllable's end, and write off-glides as vowels. Fails under 99 % of the lower-case words.
"""

import argparse
import re
import sys
from collections import defaultdict
from pathlib import Path

from engine.phonetics import has_seseo, pronounce

TARGET_PERCENT = 99
VOICED = {"p": "b", "t": "d", "k": "ɡ"}
BEFORE_CONSONANT = re.compile("[ptk](?![aeiouɾlʃ])|t(?=l)")


def folded(phones):
    plain = phones.translate(str.maketrans("jw", "iu", " \u031d\u0361"))
    return BEFORE_CONSONANT.sub(lambda stop: VOICED[stop[0]], plain)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("list", type=Path)
    parser.add_argument("--locale", default="es-ES")
    arguments = parser.parse_args()
    listed = defaultdict(list)
    for line in arguments.list.read_text(encoding="utf-8").splitlines():
        word, phones = line.split("\t")
        if word.islower():
            listed[word].append(phones)
    agreed = 0
    for word, choices in listed.items():
        ours = " ".join(phone for syllable in pronounce(word, has_seseo(arguments.locale)) for phone in syllable.phones)
        if folded(ours) in map(folded, choices):
            agreed += 1
        else:
            print(f"{word}\tours: {ours}\tlisted: {choices[0]}")
    percent = 100 * agreed / len(listed)
    print(f"{agreed} of {len(listed)} lower-case words agree: {percent:.2f} %")
    return percent < TARGET_PERCENT


if __name__ == "__main__":
    sys.exit(main())
