"""The `vocero` command: finds the verb, runs it, and turns whatever goes wrong into one line and an exit code."""

import atexit
import gc
import io
import os
import sys
from importlib import import_module

from engine.errors import OptionError, VoceroError

# Each verb is a module of this package with `run(arguments) -> int`. Only the one that is asked for is imported.
VERBS = {
    "say": "lee un texto en voz alta, o lo guarda como audio",
    "show": "muestra una etapa de la síntesis",
    "voice": "lista, crea e instala voces",
    "control": "da órdenes a la ventana abierta",
    "doctor": "comprueba la instalación",
    "speechd": "ofrece la voz a los lectores de pantalla",
}

EXIT_FAILURE = 1
EXIT_USAGE = 2
# What a shell reports for a process ended by SIGINT and by SIGPIPE.
EXIT_INTERRUPTED = 130
EXIT_BROKEN_PIPE = 141

# Our matrices are small: a pool of BLAS threads only slows the start and takes the second core.
_BLAS_THREADS = ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS")


def main(arguments: list[str] | None = None) -> int:
    """Run the command line, and return its exit code."""
    for name in _BLAS_THREADS:
        os.environ.setdefault(name, "1")
    _prepare_streams()
    try:
        code = _dispatch(sys.argv[1:] if arguments is None else arguments)
        sys.stdout.flush()
    except KeyboardInterrupt:
        return _fail("interrumpido", EXIT_INTERRUPTED)
    except BrokenPipeError:
        _discard_output()
        return EXIT_BROKEN_PIPE
    except VoceroError as error:
        return _fail(str(error), EXIT_USAGE if isinstance(error, OptionError) else EXIT_FAILURE)
    except OSError as error:
        from reader_app.os_errors import describe_os_error

        return _fail(describe_os_error(error), EXIT_FAILURE)
    except MemoryError:
        return _fail("no hay memoria suficiente", EXIT_FAILURE)
    except Exception as error:
        from reader_app.system.crash import report

        return _fail(report(error), EXIT_FAILURE)
    return code


def _dispatch(arguments: list[str]) -> int:
    first = arguments[0] if arguments else ""
    if first == "--version":
        from importlib.metadata import version

        print("vocero", version("vocero"))
        return 0
    if first in ("-h", "--help"):
        print(_help())
        return 0
    verb, rest = (first, arguments[1:]) if first in VERBS else ("window", arguments)
    if verb == "say":
        _collect_seldom()
    try:
        code: int = import_module(f"reader_app.commands.{verb}").run(rest)
    except SystemExit as ending:  # How argparse ends --help.
        if not isinstance(ending.code, int | None):
            raise
        return ending.code or 0
    return code


def _collect_seldom() -> None:
    """Looking for garbage among the modules, as they load and again at exit, takes a tenth of a short run."""
    gc.set_threshold(50_000)
    atexit.register(gc.freeze)


def _help() -> str:
    return "\n".join(
        [
            "uso: vocero [ARCHIVO]",
            "     vocero ORDEN [opciones]",
            "",
            "Lee español en voz alta. Sin una orden, abre la ventana.",
            "",
            "órdenes:",
            *(f"  {verb:<11}{summary}" for verb, summary in VERBS.items()),
            "",
            "opciones:",
            "  -h, --help muestra esta ayuda; tras una orden, la de esa orden",
            "  --version  muestra la versión",
        ]
    )


def _prepare_streams() -> None:
    """Write UTF-8 whatever the locale says, since IPA fits no code page. A windowed build has no streams at all."""
    for name in ("stdout", "stderr"):
        stream = getattr(sys, name)
        if stream is None:
            setattr(sys, name, io.StringIO())
        elif isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")


def _fail(message: str, code: int) -> int:
    try:
        sys.stdout.flush()
    except OSError:
        _discard_output()
    print("vocero:", " ".join(message.splitlines()), file=sys.stderr)
    return code


def _discard_output() -> None:
    """Keep Python from failing again, noisily, when it flushes standard output at exit."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
