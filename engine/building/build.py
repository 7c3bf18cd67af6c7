"""Recordings to a voice: one list of named steps, the same for every corpus."""

import glob
import shutil
import tempfile
from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import replace
from functools import partial
from os import PathLike
from pathlib import Path

from filelock import FileLock, Timeout

from engine.building import allison, steps
from engine.building.labels.corrections import labels_of
from engine.building.labels.files import write_labels
from engine.building.report import BuildReport
from engine.building.state import Build, Credits, Progress
from engine.building.workspace import Workspace
from engine.errors import BuildError, OptionError
from engine.text.locales import check_locale
from engine.voice.catalog import BUNDLED_VOICES, voices_folder
from engine.voice.places import bring_back, check_replaceable

Step = tuple[str, Callable[[Build, Progress], None]]
StepProgress = Callable[[str, int, int], None]

_ALIGNING: tuple[Step, ...] = (
    ("Recortar y nivelar", steps.trim_and_level),
    ("Transcribir", steps.transcribe_takes),
    ("Alinear", steps.force_align),
    ("Leer las etiquetas", steps.apply_labels),
    ("Descartar lo mal alineado", steps.drop_mismatched),
)
STEPS: tuple[Step, ...] = (
    *_ALIGNING,
    ("Marcar el tono", steps.mark_pitch),
    ("Aprender la prosodia", steps.train_prosody),
    ("Medir las unidades", steps.measure_units),
    ("Ajustar los pesos", steps.tune),
    ("Empaquetar", steps.pack),
)


def _unseen(step: str, done: int, total: int) -> None:
    """Progress that nobody watches."""


def _run(chosen: Sequence[Step], build: Build, progress: StepProgress) -> None:
    for title, step in chosen:
        progress(title, 0, 1)
        step(build, partial(progress, title))
        progress(title, 1, 1)


@contextmanager
def _claimed(folder: Path) -> Iterator[Workspace]:
    """The workspace of a voice, held against any other build. It is kept only if the build is stopped midway."""
    bring_back(folder)
    check_replaceable(folder)
    if folder.parent == voices_folder().resolve() and (BUNDLED_VOICES / folder.name.casefold()).exists():
        raise OptionError(f"«{folder.name}» es el nombre de una voz que viene con Vocero: elija otro.")
    workspace = Workspace(folder)
    workspace.folder.mkdir(parents=True, exist_ok=True)
    # The system frees the lock when its holder dies, so a killed build never blocks the next.
    lock = FileLock(workspace.folder / "lock", timeout=0)
    try:
        lock.acquire()
    except Timeout as error:
        raise BuildError("busy", folder) from error
    finished = False
    try:
        # What a build that was killed while writing the voice left half written.
        for scratch in folder.parent.glob(f".{glob.escape(folder.name)}.{'?' * 8}"):
            with suppress(OSError):
                if [entry.name for entry in scratch.iterdir()] == ["voice"]:
                    shutil.rmtree(scratch)
        yield workspace
        finished = True
    except BuildError:
        finished = True
        raise
    finally:
        lock.release()
        if finished:
            workspace.remove()


def _build(corpus: Path, folder: Path, name: str, locale: str, credits: Credits, workspace: Workspace) -> Build:
    def printable(text: str) -> str:
        return "".join(letter if letter.isprintable() else " " for letter in text)

    return Build(corpus, folder, printable(name), locale, Credits(*map(printable, credits)), workspace)


def build_voice(
    corpus: str | PathLike[str],
    output: str | PathLike[str],
    locale: str = "es-ES",
    name: str | None = None,
    progress: StepProgress = _unseen,
    credits: Credits | None = None,
) -> BuildReport:
    """Build a voice in `output`, replacing the one there only at the very end. Raising in `progress` cancels."""
    folder, locale = Path(output).resolve(), check_locale(locale)
    if not Path(corpus).is_dir():
        raise BuildError("no_folder", corpus)
    with _claimed(folder) as workspace:
        build = _build(Path(corpus), folder, name or folder.name, locale, credits or Credits(), workspace)
        _run(STEPS, build, progress)
    return build.report


def build_allison(output: Path, corpus: Path | None = None, progress: StepProgress = _unseen) -> BuildReport:
    """Build the voice of Debian's Allison recordings. They are converted into `corpus`, if that is to be kept."""
    folder = output.resolve()
    with _claimed(folder) as workspace:
        corpus = corpus or workspace.folder / "corpus"
        allison.write_corpus(corpus, partial(progress, "Convertir"))
        build = _build(corpus, folder, folder.name, allison.LOCALE, allison.CREDITS, workspace)
        _run(STEPS, build, progress)
    return build.report


def label_corpus(
    corpus: Path, formats: Collection[str], locale: str = "es-ES", progress: StepProgress = _unseen
) -> tuple[int, BuildReport]:
    """Write labels beside each usable recording, over none that exist. Returns how many files, and the report."""
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch, "voice")
        build = _build(corpus, folder, folder.name, check_locale(locale), Credits(), Workspace(folder))
        _run(_ALIGNING, build, progress)
    written = 0
    for take in build.takes:
        transcript = take.transcript if take.labelled is None else replace(take.transcript, phone=take.labelled)
        tiers = labels_of(transcript, take.alignment, take.audio)
        written += write_labels(take.recording.path, tiers, take.audio.duration_s, formats)
    return written, steps.report(build)
