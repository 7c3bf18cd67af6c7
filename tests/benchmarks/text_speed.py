"""The speed of text to words, beside espeak-ng's to phonemes: `python -m tests.benchmarks.text_speed BOOK`.

Times are CPU time. Each endless text is read at a tenth of a megabyte and at a megabyte: equal rates show linear time.
"""

import argparse
import os
import shutil
import subprocess
import sys
import time
from pathlib import Path

from engine.text.reading import read_sentences
from reader_app.documents import open_document

MEGABYTE = 1_000_000
ENDLESS = {
    "no punctuation": "la casa grande ",
    "no spaces": "palabra",
    "one number": "1234567890",
    "bills": "El recibo de 12,50 € vence el 07/03/2025 a las 16:45, según la Sra. Gil. ",
    "only numbers": "12 ",
}
COLD_START = """
import dataclasses, pathlib, re, sys, time, typing
begun = time.process_time()
from engine.text.reading import read_sentences
list(read_sentences(sys.argv[1]))
print(1000 * (time.process_time() - begun))
"""


def seconds(work):
    begun = time.process_time()
    work()
    return time.process_time() - begun


def rate(text):
    return len(text) / seconds(lambda: sum(len(sentence.words) for sentence in read_sentences(text)))


def first_ms(text):
    return 1000 * seconds(lambda: next(read_sentences(text, start=len(text) // 2)))


def espeak_rate(text):
    before = os.times()
    subprocess.run(
        ["espeak-ng", "-q", "-x", "-v", "es", "--stdin"], input=text.encode(), capture_output=True, check=True
    )
    after = os.times()
    return len(text) / (after.children_user + after.children_system - before.children_user - before.children_system)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("book", type=Path)
    book = open_document(parser.parse_args().book).text
    print(f"{'the book':16}{rate(book):12,.0f} characters a second; first words in {first_ms(book):.1f} ms")
    if shutil.which("espeak-ng"):
        print(f"{'espeak-ng -q -x':16}{espeak_rate(book[:50_000]):12,.0f} characters a second")
    for name, unit in ENDLESS.items():
        text = unit * (MEGABYTE // len(unit))
        tenth = rate(text[: MEGABYTE // 10])
        print(
            f"{name:16}{rate(text):12,.0f} a second ({tenth:,.0f} on a tenth); first words in {first_ms(text):.1f} ms"
        )
    for text in ("Hola", "Son 21 €.", "Hola 😀"):
        command = [sys.executable, "-c", COLD_START, text]
        best = min(float(subprocess.check_output(command)) for _ in range(5))
        print(f"import and read {text!r} in a new process: {best:.0f} ms")


if __name__ == "__main__":
    main()
