"""The memory of exporting a book beside that of its first chapter: `python -m tests.benchmarks.exporting BOOK`.

Each export has a fresh process. Memory is the peak of Linux's RssAnon, read after every phonic group, which leaves
out the mapped voice; and the kernel's own peak less the mapped files at the end, which also sees inside a group.
"""

import argparse
import re
import subprocess
import sys
import tempfile
import time
from pathlib import Path


def status_mb(field):
    return int(re.search(rf"{field}:\s*(\d+)", Path("/proc/self/status").read_text())[1]) / 1024


def measure(book, suffix, part):
    import soundfile

    from engine import Synthesizer
    from reader_app.documents import open_document
    from reader_app.export import export_speech
    from reader_app.export.chapters import find_chapters

    document = open_document(book)
    chapter = next(chapter for chapter in find_chapters(document, 0, len(document.text)) if chapter.title)
    span = {"start": chapter.start, "end": chapter.end} if part == "chapter" else {}
    peak_mb = 0

    def watch(done, total):
        nonlocal peak_mb
        peak_mb = max(peak_mb, status_mb("RssAnon"))

    # Held to the end: once freed, the voice would be in the kernel's peak but no longer among the mapped files.
    synthesizer = Synthesizer()
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "book" + suffix)
        export_speech(synthesizer, document, path, subtitles="srt", progress=watch, **span)
        cpu_s, kernel_mb = time.process_time(), status_mb("VmHWM") - status_mb("RssFile")
        seconds = soundfile.info(path).duration
        print(
            f"{part}: {peak_mb:.0f} MB between groups, {kernel_mb:.0f} MB by the kernel's peak;",
            f"{seconds / 60:.1f} minutes in {path.stat().st_size / 1e6:.1f} MB; {cpu_s:.0f} s of CPU",
        )


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("book")
    parser.add_argument("--suffix", default=".mp3")
    parser.add_argument("--child", help=argparse.SUPPRESS)
    arguments = parser.parse_args()
    if arguments.child:
        measure(arguments.book, arguments.suffix, arguments.child)
        return
    from engine import Synthesizer

    Synthesizer()  # Unpacks the voice, if this is its first use, outside what is measured.
    for part in ("chapter", "book"):
        subprocess.run([sys.executable, "-m", __spec__.name, *sys.argv[1:], "--child", part], check=True)


if __name__ == "__main__":
    main()
