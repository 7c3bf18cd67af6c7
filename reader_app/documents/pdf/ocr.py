"""The text of a scanned page, from Tesseract."""

import os
import re
import shutil
import subprocess
import tempfile
from collections.abc import Callable
from contextlib import closing, suppress
from pathlib import Path
from statistics import median
from typing import NamedTuple

import pypdfium2 as pdfium

from reader_app.documents.errors import DocumentError
from reader_app.documents.pdf.geometry import Span

# Tesseract's documentation asks for 300 dots an inch; a poster is rendered coarser.
_DPI = 300
_LONGEST_SIDE_PIXELS = 5000
_POLL_S = 0.2
_PAGE_TIMEOUT_S = 300
# Out of 100. A line below it is a picture or a stain taken for letters.
_LEAST_CONFIDENCE = 45
# Its estimates of size are rough: between these ratios to the page's usual size, they mean that size.
_NOISE = (0.87, 1.22)
# Keeps a console from flashing up on Windows.
_FLAGS = getattr(subprocess, "CREATE_NO_WINDOW", 0)


class Tesseract(NamedTuple):
    """The program, and whether it has the data that turns a page upright."""

    path: str
    detects_rotation: bool


def find_tesseract() -> Tesseract | None:
    """Tesseract, if it is installed with Spanish. Its installers do not always put it on a window's PATH."""
    usual = (str(Path(os.environ.get("PROGRAMFILES", "/opt"), "Tesseract-OCR")), "/opt/homebrew/bin")
    path = shutil.which("tesseract") or shutil.which("tesseract", path=os.pathsep.join(usual))
    if path is None:
        return None
    try:
        listing = subprocess.run([path, "--list-langs"], capture_output=True, timeout=30, creationflags=_FLAGS)
    except (OSError, subprocess.TimeoutExpired):
        return None
    languages = listing.stdout.split()
    return Tesseract(path, b"osd" in languages) if b"spa" in languages else None


def recognize(tesseract: Tesseract, page: pdfium.PdfPage, tick: Callable[[], None]) -> list[Span]:
    """The page's lines. `tick` is called while waiting, and may raise to cancel."""
    scale = min(_DPI / 72, _LONGEST_SIDE_PIXELS / max(*page.get_size(), 1))
    with tempfile.TemporaryDirectory(prefix="vocero-") as folder:
        with closing(page.render(scale=scale, grayscale=True)) as bitmap:
            pixels = bytes(bitmap.buffer)
            rows = (pixels[at : at + bitmap.width] for at in range(0, bitmap.height * bitmap.stride, bitmap.stride))
            Path(folder, "page.pgm").write_bytes(b"P5 %d %d 255\n" % (bitmap.width, bitmap.height) + b"".join(rows))
        mode = "1" if tesseract.detects_rotation else "3"
        options = ["-l", "spa", "--psm", mode, "--dpi", str(_DPI), "-c", "tessedit_create_hocr=1"]
        _run([tesseract.path, "page.pgm", "page", *options], folder, tick)
        return _spans(Path(folder, "page.hocr").read_text(encoding="utf-8", errors="replace"), scale)


def _run(command: list[str], folder: str, tick: Callable[[], None]) -> None:
    # Its threads spin, and on two cores are slower than one.
    environment = os.environ | {"OMP_THREAD_LIMIT": "1"}
    quiet = subprocess.DEVNULL
    with subprocess.Popen(
        command, cwd=folder, env=environment, stdin=quiet, stdout=quiet, stderr=quiet, creationflags=_FLAGS
    ) as process:
        try:
            for _ in range(round(_PAGE_TIMEOUT_S / _POLL_S)):
                tick()
                with suppress(subprocess.TimeoutExpired):
                    process.wait(_POLL_S)
                    break
        finally:
            process.kill()
    if process.returncode:
        raise DocumentError("ocr_failed")


def _spans(hocr: str, scale: float) -> list[Span]:
    from selectolax.lexbor import LexborHTMLParser

    spans: list[Span] = []
    for line in LexborHTMLParser(hocr).css(".ocr_par > span"):
        words = line.css(".ocrx_word")
        confidences = [_numbers(word.attributes.get("title"), "x_wconf")[0] for word in words]
        if not words or sum(confidences) / len(words) < _LEAST_CONFIDENCE:
            continue
        facts = line.attributes.get("title")
        x0, y0, x1, y1 = _numbers(facts, "bbox")
        turns = round(_numbers(facts, "textangle")[0] / 90) % 4
        left, right, bottom = ((x0, x1, y1), (-y1, -y0, x1), (-x1, -x0, -y0), (y0, y1, -x0))[turns]
        baseline = bottom + _numbers(facts, "baseline")[-1]
        size = max(_numbers(facts, "x_size")[0], 1)
        text = " ".join(word.text().strip() for word in words)
        # Its Spanish model takes the two dots of a diaeresis for two letters.
        text = re.sub(r"(?<=g)ii(?=[eéií])", "ü", text)
        spans.append(Span(text, left / scale, right / scale, baseline / scale, size / scale, False, len(spans)))
    usual = round(median(span.size for span in spans)) or 1 if spans else 1
    return [span._replace(size=usual) if _NOISE[0] < span.size / usual < _NOISE[1] else span for span in spans]


def _numbers(facts: str | None, name: str) -> list[float]:
    found = re.search(rf"\b{name}((?: -?\d+(?:\.\d+)?)+)", facts or "")
    return [float(number) for number in found[1].split()] if found else [0.0]
