"""`vocero [FILE]`: the window."""

import os
import sys
from enum import Enum
from pathlib import Path

from engine.errors import VoceroError
from reader_app.commands.parsing import Parser
from reader_app.system.libraries import advice, missing_libraries


def run(arguments: list[str]) -> int:
    parser = Parser("vocero", description="Abre la ventana de Vocero.")
    parser.add_argument("file", nargs="?", type=Path, metavar="ARCHIVO", help="el documento que se abre")
    file = parser.parse_args(arguments).file
    try:
        from PySide6.QtCore import qInstallMessageHandler
        from PySide6.QtWidgets import QApplication
    except ImportError as error:
        raise VoceroError(_why_no_window()) from error
    qInstallMessageHandler(_explain_fatal)
    application = QApplication(["vocero"])
    qInstallMessageHandler(None)

    from reader_app.window.application import run_window

    return run_window(application, file and file.absolute())


def _explain_fatal(kind: Enum, _context: object, _message: str) -> None:
    """Where Qt finds no screen it writes a page of English and aborts, with no way back into Python."""
    if kind.name == "QtFatalMsg":
        print("vocero:", _why_no_window(), file=sys.stderr, flush=True)
        os._exit(1)


def _why_no_window() -> str:
    if missing := [library for library in missing_libraries() if library.purpose == "window"]:
        return f"faltan bibliotecas del sistema para abrir la ventana. {advice(missing)}"
    return "no hay una pantalla en la que abrir la ventana; use «vocero say», o revise todo con «vocero doctor»"
