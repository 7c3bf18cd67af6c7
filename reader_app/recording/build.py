"""Building a voice from the takes, on a thread of its own."""

import re
import threading
import unicodedata
from itertools import chain, count
from pathlib import Path


from reader_app.recording.errors import RecordingError

DEFAULT_NAME = "mi-voz"
MAX_NAME_LETTERS = 30


class _Cancelled(Exception):
    pass


def free_name(wanted: str, own: str) -> str:
    """`wanted` as a name that every file system takes, and that no voice has unless it is the session's `own`."""
    from engine.voice.catalog import list_voices, voices_folder

    letters = unicodedata.normalize("NFKD", wanted.lower()).encode("ascii", "ignore").decode()
    base = "-".join(re.findall("[a-z0-9]+", letters)) or DEFAULT_NAME
    taken = {voice.name.lower() for voice in list_voices()}
    names = chain([base], (f"{base}-{number}" for number in count(2)))
    return next(name for name in names if name == own or not (name in taken or (voices_folder() / name).exists()))


class VoiceBuild:
    """Starts at once. When it is no longer `running` it has a `report`, or an `error`, or else it was cancelled."""

    def __init__(self, corpus: Path, name: str, locale: str) -> None:
        self.name = name
        self.progress = ("", 0, 0)
        self.report: str | None = None
        self.error: Exception | None = None
        self._cancelled = threading.Event()
        self._thread = threading.Thread(target=self._build, args=(corpus, locale), name="voice build", daemon=True)
        self._thread.start()

    @property
    def running(self) -> bool:
        return self._thread.is_alive()

    def cancel(self, wait_s: float = 0) -> None:
        self._cancelled.set()
        self._thread.join(wait_s)

    def _build(self, corpus: Path, locale: str) -> None:
        try:
            # Late, and here: it brings scipy, which is slow to load and need not be installed.
            from engine.building.build import build_voice
            from engine.voice.catalog import voices_folder

            output = voices_folder() / self.name
            self.report = build_voice(corpus, output, locale=locale, name=self.name, progress=self._advance).text
        except _Cancelled:
            pass
        except ModuleNotFoundError:
            self.error = RecordingError("no_builder")
        except Exception as error:
            self.error = error

    def _advance(self, step: str, done: int, total: int) -> None:
        if self._cancelled.is_set():
            raise _Cancelled
        self.progress = (step, done, total)
