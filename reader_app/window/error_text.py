"""An error in plain words, in the language of the interface."""

import sys

from PySide6.QtCore import QCoreApplication

from engine.errors import VoceroError
from reader_app.os_errors import cause_of, describe_os_error
from reader_app.system import crash

translate = QCoreApplication.translate
# The context under which the messages of modules that know nothing of Qt are translated.
ERRORS = "Errors"


def is_expected(error: BaseException) -> bool:
    return isinstance(error, VoceroError | OSError | MemoryError)


def explain(error: BaseException) -> str:
    """An unexpected error is also logged."""
    if isinstance(error, VoceroError):
        text = _translated(error)
    elif isinstance(error, OSError):
        text = describe_os_error(error).replace(cause_of(error), translate(ERRORS, cause_of(error)))
    elif isinstance(error, MemoryError):
        text = translate("Faults", "No hay memoria suficiente.")
    else:
        crash.report(error)
        text = translate("Faults", "Ha ocurrido un error inesperado. Puede seguir usando Vocero.")
    return text[:1].upper() + text[1:]


def _translated(error: VoceroError) -> str:
    """An error with a `kind` takes its words from a table of its module, whose name ends in MESSAGES."""
    text, fields = str(error), vars(error)
    for name, table in vars(sys.modules[type(error).__module__]).items():
        if name.endswith("MESSAGES") and isinstance(table, dict) and (template := table.get(fields.get("kind"))):
            text = text.replace(template.format_map(fields), translate(ERRORS, template).format_map(fields))
    if detail := fields.get("detail"):
        text = text.replace(detail, translate(ERRORS, detail))
    return text
