"""Which line to record next, and how far the recording has come, over as many days as it takes."""

import shutil
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any, NamedTuple, get_args

from engine.building.coverage import Diphone, allowed_diphones, best_first, line_diphones
from engine.building.script import script_lines
from engine.errors import OptionError
from engine.phonetics import has_seseo
from engine.text.locales import check_locale
from reader_app.recording.build import discard_unfinished
from reader_app.recording.quality import EMPTY, Fault, Samples, find_faults
from reader_app.recording.takes import Take, find_takes, unused_path, write_take
from reader_app.storage.errors import StorageError, write_error
from reader_app.storage.folders import data_folder
from reader_app.storage.store import Report, Store, checked

# The fewest from which the builder makes a voice at all.
MIN_TAKES = 10


@dataclass
class Notes:
    """What the takes themselves do not say. Losing it loses no recording."""

    locale: str = "es-ES"
    microphone: str = ""
    stop_on_silence: bool = True
    # The name that the voice was last built under.
    voice: str = ""
    skipped: list[str] = field(default_factory=list)
    faults: dict[str, list[Fault]] = field(default_factory=dict)


class Verdict(NamedTuple):
    faults: list[Fault]
    kept: bool


class Standing(NamedTuple):
    """The takes that the builder can use, their length, and their share of the diphones of Spanish."""

    takes: int
    duration_s: float
    coverage: float


def notes_store(report: Report, system_locale: str = "") -> Store[Notes]:
    """Until the speaker says otherwise, their accent is the computer's, if that is a Spanish one."""

    def first_notes() -> Notes:
        try:
            return Notes(check_locale(system_locale))
        except OptionError:
            return Notes()

    path = data_folder() / "recording.json"
    return Store(path, version=1, parse=_parse_notes, dump=asdict, default=first_notes, report=report)


class Session:
    """`lines` holds those recorded, then the rest with the best coverage first, and last those that were skipped."""

    def __init__(self, report: Report, system_locale: str = "") -> None:
        self.folder: Path = data_folder() / "recordings"
        self._report = report
        self._store = notes_store(report, system_locale)
        self.notes = self._store.load()
        self._takes = find_takes(self.folder)
        self._diphones: dict[str, list[Diphone]] = {}
        self._latest: str | None = None
        self._arrange()

    @property
    def line(self) -> str:
        return self.lines[self.position]

    @property
    def take(self) -> Take | None:
        return self._takes.get(self.line)

    @property
    def faults(self) -> list[Fault]:
        return self.notes.faults.get(self.line, []) if self.take else []

    def standing(self) -> Standing:
        usable = self._usable_lines()
        seseo = has_seseo(self.notes.locale)
        for line in set(usable) - self._diphones.keys():
            self._diphones[line] = line_diphones(line, seseo)
        allowed = allowed_diphones(seseo)
        missing = allowed.difference(*(self._diphones[line] for line in usable))
        duration_s = sum(self._takes[line].duration_s for line in usable)
        return Standing(len(usable), duration_s, 1 - len(missing) / len(allowed))

    def move(self, steps: int) -> bool:
        """False at either end. A line that is passed over is not offered first another day."""
        if not 0 <= self.position + steps < len(self.lines):
            return False
        if steps > 0 and not self.take and self.line not in self.notes.skipped:
            self.notes.skipped.append(self.line)
            self.save_notes()
        self.position += steps
        return True

    def move_to_pending(self) -> bool:
        """Go to the first line whose take has a fault, or else to the first that is neither recorded nor skipped."""
        faulty = [line for line in self._takes if self.notes.faults.get(line)]
        missing = [line for line in self.lines if line not in self._takes]
        fresh = [line for line in missing if line not in self.notes.skipped]
        pending = faulty + (fresh or missing)[:1]
        if not pending:
            return False
        # Asking again moves on, so that one line that will not come out right does not hide the others.
        following = pending[(pending.index(self.line) + 1) % len(pending)] if self.line in pending else pending[0]
        self.position = self.lines.index(following)
        return True

    def return_to_latest(self) -> bool:
        """Go back to the line before this one, if it is the one that has just been recorded."""
        return self.position > 0 and self.lines[self.position - 1] == self._latest and self.move(-1)

    def keep(self, samples: Samples, sample_rate: int, has_gaps: bool = False) -> Verdict:
        """Store a take of the current line, unless it is empty or would replace a clean one with a faulty one."""
        faults = find_faults(samples, sample_rate, self.line)
        if EMPTY.intersection(faults):
            return Verdict(faults, kept=False)
        if has_gaps:
            faults.append("gaps")
        if faults and self.take and not self.faults:
            return Verdict(faults, kept=False)
        audio = self.take.audio if self.take else unused_path(self.folder)
        self._takes[self.line] = write_take(audio, self.line, samples, sample_rate)
        self._latest = self.line
        self.notes.faults.pop(self.line, None)
        if faults:
            self.notes.faults[self.line] = faults
        self.notes.skipped = [line for line in self.notes.skipped if line != self.line]
        self.save_notes()
        return Verdict(faults, kept=True)

    def set_options(self, locale: str, microphone: str, stop_on_silence: bool) -> None:
        self.notes.locale = check_locale(locale)
        self.notes.microphone = microphone
        self.notes.stop_on_silence = stop_on_silence
        self._diphones.clear()
        self.save_notes()

    def name_voice(self, name: str) -> None:
        if self.notes.voice not in ("", name):
            discard_unfinished(self.notes.voice)
        self.notes.voice = name
        self.save_notes()

    def erase(self) -> None:
        """Delete every take, or raise StorageError. A voice built from them stays."""
        try:
            if self.folder.exists():
                shutil.rmtree(self.folder)
        except OSError as error:
            raise write_error(error, self.folder) from error
        finally:
            self._takes = find_takes(self.folder)
        self.name_voice("")
        self.notes = Notes(self.notes.locale, self.notes.microphone, self.notes.stop_on_silence)
        self.save_notes()
        self._arrange()

    def save_notes(self) -> None:
        try:
            self._store.save(self.notes)
        except StorageError as problem:
            self._report(problem)

    def _usable_lines(self) -> list[str]:
        return [line for line in self._takes if "clipped" not in self.notes.faults.get(line, [])]

    def _arrange(self) -> None:
        waiting = [line for line in script_lines() if line not in self._takes]
        skipped = set(self.notes.skipped)
        offered = [line for line in waiting if line not in skipped]
        ordered = best_first(offered, self._usable_lines(), has_seseo(self.notes.locale))
        self.lines = [*self._takes, *ordered, *(line for line in waiting if line in skipped)]
        self.position = min(len(self._takes), len(self.lines) - 1)


def _parse_notes(data: Any) -> Notes:
    return Notes(
        locale=check_locale(checked(data["locale"], str)),
        microphone=checked(data["microphone"], str),
        stop_on_silence=checked(data["stop_on_silence"], bool),
        voice=checked(data["voice"], str),
        skipped=[checked(line, str) for line in checked(data["skipped"], list)],
        faults={
            line: [fault for fault in checked(faults, list) if fault in get_args(Fault)]
            for line, faults in data["faults"].items()
        },
    )
