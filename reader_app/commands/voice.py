"""`vocero voice`: list and build voices."""

import sys
from argparse import Namespace
from pathlib import Path

from engine.errors import VoceroError, VoiceError
from engine.voice.catalog import find_voice, list_voices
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


def _pack(asked: Namespace) -> None:
    from engine.voice.archive import SUFFIX, pack_voice

    file = asked.output or Path()
    if file.is_dir():
        file /= find_voice(asked.voice).resolve().name + SUFFIX
    pack_voice(asked.voice, file)
    print(f"Voz guardada en «{file}».")


def _install(asked: Namespace) -> None:
    from engine.voice.archive import install_voice

    try:
        print(f"Voz «{install_voice(asked.file, asked.replace).name}» instalada.")
    except VoiceError as error:
        if error.kind == "exists":
            raise VoceroError(f"{error} Para sustituirla, añada --replace.") from error
        raise


def _remove(asked: Namespace) -> None:
    from engine.voice.archive import remove_voice

    remove_voice(asked.voice)
    print(f"Voz «{asked.voice}» quitada.")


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
    pack = actions.add_parser("pack", help="guarda una voz como un solo archivo")
    pack.add_argument("voice", metavar="VOZ", help="su nombre o su carpeta")
    pack.add_argument("--output", type=Path, metavar="ARCHIVO", help="si no se indica, VOZ.vocero")
    pack.set_defaults(action=_pack)
    install = actions.add_parser("install", help="instala una voz guardada como archivo")
    install.add_argument("file", type=Path, metavar="ARCHIVO", help="un archivo .vocero")
    install.add_argument("--replace", action="store_true", help="sustituye la voz que tenga el mismo nombre")
    install.set_defaults(action=_install)
    remove = actions.add_parser("remove", help="quita una voz instalada")
    remove.add_argument("voice", metavar="VOZ", help="su nombre")
    remove.set_defaults(action=_remove)
    asked = parser.parse_args(arguments)
    asked.action(asked)
    return 0
