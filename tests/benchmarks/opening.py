"""How soon a document speaks, and how that grows: `python -m tests.benchmarks.opening BOOK`.

Each size is measured in a fresh process, so the readers' imports count. The voice is loaded first, as in the window.
Ten times the text is made for an EPUB or a text file. The peer is pandoc, if it is installed.
"""

import argparse
import json
import re
import resource
import shutil
import subprocess
import sys
import tempfile
import time
import zipfile
from pathlib import Path

TIMES = 10


def peak_mb():
    return int(re.search(r"VmHWM:\s*(\d+)", Path("/proc/self/status").read_text())[1]) / 1024


def timed(action):
    wall, cpu = time.perf_counter(), time.process_time()
    result = action()
    return result, time.perf_counter() - wall, time.process_time() - cpu


def measure(path):
    from engine import Synthesizer
    from reader_app.documents import open_document

    synthesizer = Synthesizer()
    before_mb = peak_mb()
    document, *opening = timed(lambda: open_document(path))
    grown_mb = peak_mb() - before_mb
    _, *first = timed(lambda: next(synthesizer.stream(document.text)))
    chapters = [heading for heading in document.headings if "capítulo" in heading.title.lower()] or document.headings
    last = chapters[-1].start if chapters else document.paragraphs[-1]
    _, *jump = timed(lambda: next(synthesizer.stream(document.text, start=last)))
    speaking = [a + b for a, b in zip(opening, first, strict=True)]
    return {"characters": len(document.text), "speaking": speaking, "jump": jump, "mb": grown_mb}


def multiplied(path, folder):
    """The same book with each chapter, or the whole text, ten times over."""
    longer = folder / path.name
    if path.suffix.lower() == ".txt":
        longer.write_bytes(path.read_bytes() * TIMES)
        return longer
    with zipfile.ZipFile(path) as book, zipfile.ZipFile(longer, "w", zipfile.ZIP_DEFLATED) as copy:
        for name in book.namelist():
            data = book.read(name)
            copy.writestr(name, re.sub(rb"(?s)(<body[^>]*>)(.*)(?=</body>)", lambda m: m[1] + m[2] * TIMES, data))
    return longer


def report(label, path):
    run = subprocess.run([sys.executable, "-m", __spec__.name, "--child", path], stdout=subprocess.PIPE, check=True)
    found = json.loads(run.stdout)
    print(
        f"{label}: {found['characters']:,} characters;",
        "speaking after {:.2f} s ({:.2f} s of CPU);".format(*found["speaking"]),
        "last chapter after {:.3f} s ({:.3f} s of CPU);".format(*found["jump"]),
        f"opening takes {found['mb']:.0f} MB",
    )
    return found


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("book", type=Path)
    parser.add_argument("--child", action="store_true", help=argparse.SUPPRESS)
    arguments = parser.parse_args()
    if arguments.child:
        print(json.dumps(measure(arguments.book)))
        return
    once = report("the book", arguments.book)
    if arguments.book.suffix.lower() in (".epub", ".txt"):
        with tempfile.TemporaryDirectory() as folder:
            many = report(f"{TIMES} times", multiplied(arguments.book, Path(folder)))
        cpu, memory = many["speaking"][1] / once["speaking"][1], many["mb"] / max(once["mb"], 1)
        print(f"{TIMES} times the text: {cpu:.1f} times the CPU, {memory:.1f} times the memory")
    if shutil.which("pandoc") and arguments.book.suffix.lower() in (".epub", ".docx", ".odt"):
        before = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
        subprocess.run(["pandoc", arguments.book, "-t", "plain"], capture_output=True, check=True)
        print(f"pandoc, to plain text: {sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before:.2f} s of CPU")


if __name__ == "__main__":
    main()
