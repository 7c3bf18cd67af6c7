"""`vocero voice`: list, build, move and shrink voices."""

from argparse import ArgumentParser, Namespace
from collections.abc import Callable
from pathlib import Path

from engine.errors import VoceroError, VoiceError
from engine.voice.catalog import find_voice, list_voices
from reader_app.commands.parsing import Parser
from reader_app.commands.voice_build import AddAction, add_building_actions


def _list(asked: Namespace) -> None:
    for voice in list_voices():
        fields = (voice.name, voice.locale, voice.gender, voice.source, voice.licence)
        # A manifest may come from anyone, and must not break the line or command the terminal.
        print("\t".join("".join(c if c.isprintable() else " " for c in field) for field in fields).rstrip())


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


def _shrink(asked: Namespace) -> None:
    from engine.small.shrinking import parse_size, shrink_voice

    size_bytes, seconds, sample_rate = shrink_voice(asked.voice, parse_size(asked.size), asked.output)
    print(f"Voz reducida en «{asked.output}»: {size_bytes // 1000} KB, {seconds:.0f} s de habla a {sample_rate} Hz.")


def _export(asked: Namespace) -> None:
    from engine.small.embedded import export_embedded

    export_embedded(asked.voice, asked.output)
    print(f"Escritos corpus.dat, defindex.dat y defindph.dat en «{asked.output}».")


def _add_small_actions(add: AddAction) -> None:
    shrink = add("shrink", "hace una voz más pequeña", _shrink)
    shrink.add_argument("--size", required=True, metavar="TAMAÑO", help="lo más que puede ocupar: 640KB, 5MB…")
    shrink.add_argument("--output", type=Path, required=True, metavar="CARPETA", help="dónde queda la voz")
    export = add("export", "escribe una voz para un microcontrolador", _export)
    export.add_argument("--format", choices=("embedded",), required=True, help="muestras y dos índices ordenados")
    export.add_argument("--output", type=Path, default=Path(), metavar="CARPETA", help="si no se indica, la actual")
    for action in (shrink, export):
        action.add_argument("voice", nargs="?", metavar="VOZ", help="su nombre o su carpeta; si no, la predeterminada")


def _add_moving_actions(add: AddAction) -> None:
    pack = add("pack", "guarda una voz como un solo archivo", _pack)
    pack.add_argument("voice", metavar="VOZ", help="su nombre o su carpeta")
    pack.add_argument("--output", type=Path, metavar="ARCHIVO", help="si no se indica, VOZ.vocero")
    install = add("install", "instala una voz guardada como archivo", _install)
    install.add_argument("file", type=Path, metavar="ARCHIVO", help="un archivo .vocero")
    install.add_argument("--replace", action="store_true", help="sustituye la voz que tenga el mismo nombre")
    add("remove", "quita una voz instalada", _remove).add_argument("voice", metavar="VOZ", help="su nombre")


def run(arguments: list[str]) -> int:
    parser = Parser("vocero voice", description="Lista, construye, traslada y reduce voces.")
    actions = parser.add_subparsers(required=True, metavar="ACCIÓN")

    def add(name: str, purpose: str, action: Callable[[Namespace], None]) -> ArgumentParser:
        added = actions.add_parser(name, help=purpose, description=f"{purpose[0].upper()}{purpose[1:]}.")
        added.set_defaults(action=action)
        return added

    add("list", "muestra las voces instaladas", _list)
    add_building_actions(add)
    _add_moving_actions(add)
    _add_small_actions(add)
    asked = parser.parse_args(arguments)
    asked.action(asked)
    return 0
