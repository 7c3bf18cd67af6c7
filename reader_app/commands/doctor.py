"""`vocero doctor`: checks the installation, and says what to do about each fault."""

from collections.abc import Callable, Iterator

from engine.errors import VoceroError
from reader_app.commands.parsing import Parser
from reader_app.os_errors import describe_os_error
from reader_app.system.checks import CHECKS, Finding
from reader_app.system.crash import report


def run(arguments: list[str]) -> int:
    description = "Comprueba el sonido, la ventana, las voces y las carpetas, y dice cómo arreglar cada fallo."
    Parser("vocero doctor", description=description).parse_args(arguments)
    faults = 0
    for topic, check in CHECKS.items():
        for finding in _findings(check):
            faults += finding.state == "fallo"
            # Words, and no signs or colours: a screen reader may be reading this.
            print(f"{topic}, {finding.state}: {finding.text} {finding.remedy}".rstrip(), flush=True)
    print({0: "No hay ningún fallo.", 1: "Hay un fallo."}.get(faults, f"Hay {faults} fallos."))
    return 1 if faults else 0


def _findings(check: Callable[[], Iterator[Finding]]) -> Iterator[Finding]:
    """A check that breaks is a fault like any other, and the rest still run."""
    try:
        yield from check()
    except VoceroError as error:
        yield Finding("fallo", str(error))
    except OSError as error:
        yield Finding("fallo", describe_os_error(error))
    except Exception as error:
        yield Finding("fallo", report(error))
