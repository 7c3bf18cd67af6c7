"""What a document has that is spelled, rewritten or skipped: `python -m tests.benchmarks.odd_tokens FILE`."""

import argparse
from collections import Counter
from itertools import groupby
from pathlib import Path

from reader_app.documents import open_document
from tests.engine.text.saying import words_of


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("file", type=Path)
    text = open_document(parser.parse_args().file).text
    odd, skipped, position = Counter(), Counter(), 0
    for (start, end), group in groupby(words_of(text), lambda word: (word.start, word.end)):
        words = list(group)
        spoken = " ".join(word.text for word in words)
        if any(word.letter for word in words):
            odd["spelled", text[start:end], spoken] += 1
        elif spoken != text[start:end].lower():
            odd["rewritten", text[start:end], spoken] += 1
        skipped.update("".join(text[position:start].split()))
        position = end
    for (kind, written, spoken), count in sorted(odd.items()):
        print(f"{kind}\t{count}\t{written!r}\t{spoken}")
    for character, count in skipped.most_common():
        print(f"skipped\t{count}\t{character!r}")


if __name__ == "__main__":
    main()
