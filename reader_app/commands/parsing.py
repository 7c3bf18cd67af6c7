"""argparse in Spanish, with one-line errors."""

import argparse
import re
from collections.abc import Callable, Iterable
from typing import Any, NoReturn

from engine.errors import OptionError

# argparse has no Spanish catalogue, so its messages are translated on their way out.
_TRANSLATIONS = (
    (r"^argument (\S+): ", r"\1: "),
    (r"^unrecognized arguments: ", "argumentos no reconocidos: "),
    (r"^the following arguments are required: ", "falta indicar "),
    (r"^one of the arguments (.*) is required", r"falta indicar uno de estos: \1"),
    (r"not allowed with argument ", "no se puede usar junto con "),
    (r"expected (?:one|at least one|at most one|\d+) arguments?", "falta su valor"),
    (r"ignored explicit argument ", "no admite el valor "),
    (r"invalid choice: (.*?)(?:, maybe you meant .*)? \(choose from (.*)\)", r"\1 no es válido; elija entre \2"),
    (r"invalid \S+ value: (.*)", r"\1 no es un valor válido"),
)


class UsageError(OptionError):
    """The command line is not one that the verb accepts."""


class _Formatter(argparse.HelpFormatter):
    def add_usage(
        self, usage: str | None, actions: Iterable[argparse.Action], groups: Iterable[Any], prefix: str | None = None
    ) -> None:
        super().add_usage(usage, actions, groups, "uso: " if prefix is None else prefix)


class Parser(argparse.ArgumentParser):
    """Takes argparse's own arguments. A mistake raises UsageError, which the command turns into exit code 2."""

    def __init__(self, prog: str | None = None, **settings: Any) -> None:
        settings.setdefault("formatter_class", _Formatter)
        # An abbreviation that works today would break when an option is added.
        settings.setdefault("allow_abbrev", False)
        add_help = settings.pop("add_help", True)
        super().__init__(prog, add_help=False, **settings)
        self._positionals.title = "argumentos"
        self._optionals.title = "opciones"
        if add_help:
            self.add_argument("-h", "--help", action="help", help="muestra esta ayuda")

    def error(self, message: str) -> NoReturn:
        for english, spanish in _TRANSLATIONS:
            message = re.sub(english, spanish, message)
        raise UsageError(message)

    def _parse_optional(self, arg_string: str) -> Any:
        # Dialogue ("-hola, dijo") and numbers with a decimal comma ("-1,5") begin with a dash, and are no options.
        if re.fullmatch(r"-[A-Za-z]|--[A-Za-z][\w-]*(=.*)?", arg_string, re.DOTALL):
            return super()._parse_optional(arg_string)
        return None


def number_between(lowest: float, highest: float) -> Callable[[str], float]:
    """An argparse type: a number in a closed range, with a decimal point or comma."""

    def convert(written: str) -> float:
        try:
            value = float(written.replace(",", "."))
        except ValueError:
            value = float("nan")
        if not lowest <= value <= highest:
            raise argparse.ArgumentTypeError(f"«{written}» no es un número entre {lowest:g} y {highest:g}")
        return value

    return convert
