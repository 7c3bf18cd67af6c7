"""What a build tells the person who made the recordings."""

from dataclasses import dataclass
from typing import NamedTuple

REASONS = {
    "no_text": "no tiene texto",
    "unreadable": "no se puede leer como sonido",
    "silent": "está en silencio",
    "clipped": "está saturada",
    "too_long": "dura más de dos minutos",
    "mismatched": "no dice lo mismo que su texto",
}


class LeftOut(NamedTuple):
    name: str
    reason: str


@dataclass(frozen=True)
class BuildReport:
    used: int
    minutes: float
    left_out: tuple[LeftOut, ...]

    @property
    def text(self) -> str:
        lines = [f"Grabaciones usadas: {self.used} ({self.minutes:.1f} minutos)."]
        lines += [f"Descartada {name}: {REASONS[reason]}." for name, reason in self.left_out]
        return "\n".join(lines)
