"""From the takes to a voice in the user's folder of voices."""

import re
import threading
from collections.abc import Callable
from pathlib import Path

from engine.building.workspace import Workspace
from engine.voice.catalog import BUNDLED_VOICES, voices_folder
from reader_app.recording.errors import RecordingError
from reader_app.talk.spelling import tidy

DEFAULT_NAME = "mi-voz"
MAX_NAME_LETTERS = 30

# A cancelled build runs on until its next report of progress, and must be over before another begins.
_building = threading.Lock()


def voice_folder(wanted: str) -> Path:
    """Where a voice of that name goes, respelled so that every file system takes it and no bundled voice hides it."""
    name = "-".join(re.findall(r"[^\W_]+", tidy(wanted).lower())) or DEFAULT_NAME
    return voices_folder() / (f"{name}-2" if (BUNDLED_VOICES / name).exists() else name)


def build_from_takes(takes: Path, voice: Path, locale: str, progress: Callable[[int, int], None]) -> str:
    """Build the voice, and return the builder's report. Raising in `progress(done, total)` cancels."""
    try:
        # Late: it brings scipy, which is slow to load and need not be installed.
        from engine.building.build import STEPS, build_voice
    except ModuleNotFoundError as error:
        raise RecordingError("no_builder") from error
    places = {title: place for place, (title, _) in enumerate(STEPS)}

    def advance(step: str, done: int, total: int) -> None:
        progress(100 * places[step] + 100 * done // max(total, 1), 100 * len(STEPS))

    with _building:
        return build_voice(takes, voice, locale=locale, name=voice.name, progress=advance).text


def discard_unfinished(name: str) -> None:
    """Remove what a cancelled build keeps in order to resume, which includes copies of the takes."""
    with _building:
        Workspace(voice_folder(name)).remove()
