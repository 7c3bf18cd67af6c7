"""`vocero control`: drive the open window from a desktop shortcut or a switch."""

from PySide6.QtCore import QCoreApplication

from reader_app.commands.parsing import Parser
from reader_app.instance import CONTROLS, Request, send


def run(arguments: list[str]) -> int:
    parser = Parser("vocero control", description="Da una orden a la ventana de Vocero que está abierta.")
    parser.add_argument(
        "action",
        choices=CONTROLS,
        metavar="ORDEN",
        help="play-pause (leer o pausar), stop (detener), next (frase siguiente), previous (frase anterior) "
        "o clipboard (leer el portapapeles)",
    )
    action = parser.parse_args(arguments).action
    # Qt's sockets need an application, though not a display.
    if QCoreApplication.instance() is None:
        QCoreApplication([])
    send(Request(action))
    return 0
