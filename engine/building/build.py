"""Recordings to a voice: one list of named steps, the same for every corpus."""

from collections.abc import Callable
from functools import partial
from os import PathLike
from pathlib import Path

from engine.building import steps
from engine.building.report import BuildReport
from engine.building.steps import Build, Credits
from engine.building.workspace import Workspace
from engine.errors import BuildError
from engine.text.locales import check_locale
from engine.voice.manifest import MANIFEST

STEPS: tuple[tuple[str, Callable[[Build, steps.Progress], None]], ...] = (
    ("Recortar y nivelar", steps.trim_and_level),
    ("Transcribir", steps.transcribe_takes),
    ("Alinear", steps.force_align),
    ("Marcar el tono", steps.mark_pitch),
    ("Descartar lo mal alineado", steps.drop_mismatched),
    ("Aprender la prosodia", steps.train_prosody),
    ("Medir las unidades", steps.measure_units),
    ("Ajustar los pesos", steps.tune),
    ("Empaquetar", steps.pack),
)


def build_voice(
    corpus: str | PathLike[str],
    output: str | PathLike[str],
    locale: str = "es-ES",
    name: str | None = None,
    progress: Callable[[str, int, int], None] = lambda step, done, total: None,
    credits: Credits | None = None,
) -> BuildReport:
    """Build a voice in `output`, replacing the one there only at the very end. Raising in `progress` cancels."""
    folder = Path(output).resolve()
    if folder.exists() and not (folder.is_dir() and ((folder / MANIFEST).is_file() or not any(folder.iterdir()))):
        raise BuildError("occupied", output)
    workspace = Workspace(folder)
    build = Build(Path(corpus), folder, name or folder.name, check_locale(locale), credits or Credits(), workspace)
    for title, step in STEPS:
        progress(title, 0, 1)
        step(build, partial(progress, title))
        progress(title, 1, 1)
    workspace.remove()
    return steps.report(build)
