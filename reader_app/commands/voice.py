"""`vocero voice`: list and build voices."""

import sys
from argparse import Namespace
from pathlib import Path

from engine.errors import VoceroError
from engine.voice.catalog import list_voices
from reader_app.commands.parsing import Parser


def _list(asked: Namespace) -> None:
    for voice in list_voices():
        print("\t".join((voice.name, voice.locale, voice.gender, voice.source, voice.licence)).rstrip())


def _build(asked: Namespace) -> None:
    try:
        from engine.building.build import build_voice
        from engine.building.steps import Credits
    except ImportError as error:
        raise VoceroError(f"Para construir voces falta {error.name}: instale Vocero con el extra «voices».") from error
    shown = ("", -1)

    def progress(step: str, done: int, total: int) -> None:
        nonlocal shown
        # A line for each quarter: a screen reader says every one.
        if shown != (step, 4 * done // total):
            shown = (step, 4 * done // total)
            print(f"{step}: {25 * shown[1]} %", file=sys.stderr, flush=True)

    credits = Credits(asked.gender, asked.source, asked.licence)
    print(build_voice(asked.corpus, asked.output, asked.locale, None, progress, credits).text)


def run(arguments: list[str]) -> int:
    parser = Parser("vocero voice", description="Lista y construye voces.")
    actions = parser.add_subparsers(required=True, metavar="ACCIÓN")
    actions.add_parser("list", help="muestra las voces instaladas").set_defaults(action=_list)
    build = actions.add_parser("build", help="hace una voz con una carpeta de grabaciones")
    build.add_argument("corpus", type=Path, metavar="GRABACIONES", help="carpeta con pares x.wav y x.txt")
    build.add_argument("--output", type=Path, required=True, metavar="CARPETA", help="dónde queda la voz")
    build.add_argument("--locale", default="es-ES", help="el español de quien habla: es-ES, es-MX, es-419…")
    build.add_argument("--gender", choices=("female", "male"), default="", help="para los lectores de pantalla")
    build.add_argument("--source", default="", help="de quién son las grabaciones")
    build.add_argument("--licence", default="", help="con qué licencia se comparte la voz")
    build.set_defaults(action=_build)
    asked = parser.parse_args(arguments)
    asked.action(asked)
    return 0
