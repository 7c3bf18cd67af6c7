"""The options that `say` and `show` share: what to read, and how."""

from argparse import Namespace
from typing import Any

from engine.delivery import EXPRESSIVENESS_RANGE, PITCH_RANGE, RATE_RANGE, WAVEFORMS
from reader_app.commands.parsing import Parser, number_between


def add_speech_options(parser: Parser) -> None:
    """Add TEXT and the options of input and of voice."""
    add = parser.add_argument
    add("text", nargs="?", metavar="TEXTO", help="el texto, o - para leer la entrada estándar")
    add("--file", metavar="ARCHIVO", help="lee un documento: TXT, Markdown, HTML, EPUB, PDF, DOCX, ODT o RTF")
    add("--each-line", action="store_true", help="trata cada línea por separado")
    add("--voice", metavar="VOZ", help="nombre o carpeta de la voz")
    add("--locale", metavar="VARIANTE", help="es-ES, es-MX, es-419…; si falta, la de la voz")
    add("--rate", type=number_between(*RATE_RANGE), default=1.0, metavar="N", help="velocidad, de 0.5 a 4")
    add("--pitch", type=number_between(*PITCH_RANGE), default=0.0, metavar="N", help="tono, de -12 a 12 semitonos")
    add(
        "--expressiveness",
        type=number_between(*EXPRESSIVENESS_RANGE),
        default=1.0,
        metavar="N",
        help="entonación, de 0 (plana) a 2",
    )
    add("--waveform", choices=WAVEFORMS, default="auto", help="cuándo se retoca el sonido grabado")
    add("--punctuation", choices=("none", "some", "all"), default="none", help="qué signos de puntuación se nombran")
    add("--spell", action="store_true", help="deletrea")
    add("--no-dictionary", action="store_true", help="no aplica su diccionario de pronunciación")


def stream_options(arguments: Namespace) -> dict[str, Any]:
    """The keyword arguments of `Synthesizer.stream`, with the user's dictionary."""
    from reader_app.storage.dictionary import load_dictionary

    names = ("rate", "pitch", "expressiveness", "waveform", "punctuation", "spell")
    options = {name: getattr(arguments, name) for name in names}
    return options | {"dictionary": {} if arguments.no_dictionary else load_dictionary()}
