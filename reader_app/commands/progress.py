"""A line of progress on a terminal."""

import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager

from reader_app.documents.model import Progress

# A screen reader speaks every change, so the line appears only for a long job, and changes seldom.
_INTERVAL_S = 1.0


@contextmanager
def terminal_progress(label: str) -> Iterator[Progress | None]:
    """A callback that shows a percentage on standard error and erases it at the end. None off a terminal."""
    if not sys.stderr.isatty():
        yield None
        return
    shown, shown_at = "", time.monotonic()

    def report(done: int, total: int) -> None:
        nonlocal shown, shown_at
        line = f"{label}: {100 * done // max(total, 1)} %"
        if line != shown and time.monotonic() - shown_at >= _INTERVAL_S:
            print(f"\r{line}", end="", file=sys.stderr, flush=True)
            shown, shown_at = line, time.monotonic()

    try:
        yield report
    finally:
        if shown:
            print("\r" + " " * len(shown), end="\r", file=sys.stderr, flush=True)
