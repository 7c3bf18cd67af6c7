"""The locales that Vocero reads, and how each writes numbers and money."""

from typing import NamedTuple

from engine.errors import OptionError
from engine.text.language import rows


class Conventions(NamedTuple):
    """A locale's decimal separator, its own currency, and the currency that a bare $ stands for."""

    name: str
    decimal: str
    currency: str
    dollar: str


_CONVENTIONS = {row[0].lower(): Conventions(*row) for row in rows("locales")}
_FIRST = ("es-ES", "es-MX", "es-419")
LOCALES: tuple[str, ...] = _FIRST + tuple(c.name for c in _CONVENTIONS.values() if c.name not in _FIRST)


def conventions_of(name: str) -> Conventions:
    """The conventions of a locale written in any usual way: es-MX, es_mx, es_MX.UTF-8, or es for es-ES."""
    key = name.strip().partition(".")[0].replace("_", "-").lower()
    found = _CONVENTIONS.get("es-es" if key == "es" else key)
    if found is None:
        raise OptionError(f"Variante regional desconocida: {name!r}. Las que hay: {', '.join(LOCALES)}.")
    return found


def check_locale(name: str) -> str:
    """The canonical name of a locale; OptionError if Vocero does not have it."""
    return conventions_of(name).name
