"""The actions of `vocero voice` that read recordings: build, label and allison."""

import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Callable
from importlib import import_module
from pathlib import Path

from engine.errors import VoceroError
from engine.voice.catalog import voices_folder

AddAction = Callable[[str, str, Callable[[Namespace], None]], ArgumentParser]


def step_progress() -> Callable[[str, int, int], None]:
    """Prints a line for each quarter of a step: a screen reader says every one."""
    shown = ("", -1)

    def progress(step: str, done: int, total: int) -> None:
        nonlocal shown
        if shown != (step, 4 * done // total):
            shown = (step, 4 * done // total)
            print(f"{step}: {25 * shown[1]} %", file=sys.stderr, flush=True)

    return progress


def _require_builder() -> None:
    try:
        import_module("engine.building.build")
    except ImportError as error:
        raise VoceroError(f"Para construir voces falta {error.name}: instale Vocero con el extra «voices».") from error


def _build(asked: Namespace) -> None:
    _require_builder()
    from engine.building.build import build_voice
    from engine.building.state import Credits

    credits = Credits(asked.gender, asked.source, asked.licence)
    print(build_voice(asked.corpus, asked.output, asked.locale, None, step_progress(), credits).text)


def _label(asked: Namespace) -> None:
    _require_builder()
    from engine.building.build import label_corpus

    formats = [asked.format] if asked.format else ["cslu", "textgrid"]
    written, report = label_corpus(asked.corpus, formats, asked.locale, step_progress())
    print(f"{report.text}\nArchivos de etiquetas escritos: {written}. Los que ya había no se han tocado.")


def _allison(asked: Namespace) -> None:
    _require_builder()
    from engine.building.build import build_allison

    print(build_allison(asked.output or voices_folder() / "allison", asked.corpus, step_progress()).text)


def _add_corpus(parser: ArgumentParser) -> None:
    parser.add_argument("corpus", type=Path, metavar="GRABACIONES", help="carpeta con x.wav y x.txt, o metadata.csv")
    parser.add_argument("--locale", default="es-ES", help="el español de quien habla: es-ES, es-MX, es-419…")


def add_building_actions(add: AddAction) -> None:
    build = add("build", "hace una voz con una carpeta de grabaciones", _build)
    _add_corpus(build)
    build.add_argument("--output", type=Path, required=True, metavar="CARPETA", help="dónde queda la voz")
    build.add_argument("--gender", choices=("female", "male"), default="", help="para los lectores de pantalla")
    build.add_argument("--source", default="", help="de quién son las grabaciones")
    build.add_argument("--licence", default="", help="con qué licencia se comparte la voz")

    label = add("label", "escribe junto a cada grabación sus etiquetas, para corregirlas", _label)
    _add_corpus(label)
    label.add_argument("--format", choices=("cslu", "textgrid"), help=".wrd y .phn, o de Praat; si no se indica, ambos")

    allison = add("allison", "hace una voz mexicana con las grabaciones de Allison Smith de Debian", _allison)
    allison.add_argument("--output", type=Path, metavar="CARPETA", help="si no se indica, queda instalada")
    allison.add_argument("--corpus", type=Path, metavar="CARPETA", help="dónde guardar las grabaciones convertidas")
