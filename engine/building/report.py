"""What a build tells the person who made the recordings."""

from collections import Counter
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from engine.building.coverage import allowed_diphones, best_first, line_diphones, missing_diphones
from engine.building.script import script_lines
from engine.errors import BuildError
from engine.phonetics.inventory import SYMBOLS
from resources import read_table

REASONS = {
    "no_text": "no tiene texto",
    "no_audio": "está en la tabla, pero falta su archivo de sonido",
    "unreadable": "no se puede leer como sonido (sirven WAV, FLAC, Ogg y MP3)",
    "silent": "está en silencio",
    "clipped": "está saturada",
    "too_long": "dura más de dos minutos: divídala en frases",
    "mismatched": "no dice lo mismo que su texto",
}
_NEXT_LINES = 10


class LeftOut(NamedTuple):
    name: str
    reason: str


class Remark(NamedTuple):
    """Something to look at in a recording that was used."""

    name: str
    text: str


class Gaps(NamedTuple):
    """What the recordings lack: phonemes, a share of the diphones, and the lines that would add most."""

    phonemes: tuple[str, ...]
    coverage: float
    next_lines: tuple[str, ...]


def find_gaps(said: Sequence[str], seseo: bool) -> Gaps:
    """`said` holds the words of each recording, spelled out and with their punctuation."""
    allowed, missing = allowed_diphones(seseo), missing_diphones(said, seseo)
    lacking = {first for first, _ in allowed} - {first for first, _ in allowed - missing}
    offered = best_first(script_lines(), said, seseo)[:_NEXT_LINES]
    useful = [line for line in offered if missing.intersection(line_diphones(line, seseo))]
    return Gaps(
        tuple(symbol for symbol in SYMBOLS if symbol in lacking), 1 - len(missing) / len(allowed), tuple(useful)
    )


def nothing_usable(corpus: Path, left_out: Collection[LeftOut]) -> BuildError:
    """The error for a corpus with no recording left, which gives an example of the commonest reason."""
    reason = Counter(reason for _, reason in left_out).most_common(1)[0][0]
    name = min(name for name, why in left_out if why == reason)
    return BuildError("nothing_usable", corpus, f"«{name}» {REASONS[reason]}.")


@dataclass(frozen=True)
class BuildReport:
    used: int
    minutes: float
    left_out: tuple[LeftOut, ...]
    remarks: tuple[Remark, ...]
    labelled: int
    gaps: Gaps

    @property
    def text(self) -> str:
        lines = [f"Grabaciones usadas: {self.used} ({self.minutes:.1f} minutos).".replace(".", ",", 1)]
        lines += [f"Con etiquetas propias: {self.labelled}."] if self.labelled else []
        lines += [f"Descartada {name}: {REASONS[reason]}." for name, reason in self.left_out]
        lines += [f"Revise {name}: {text}." for name, text in self.remarks]
        if self.gaps.phonemes:
            examples = {row[0]: row[1] for row in read_table("building/es/sounds.tsv")}
            lines.append(f"Faltan estos sonidos: {'; '.join(examples[symbol] for symbol in self.gaps.phonemes)}.")
            lines.append("En su lugar se oirá el más parecido.")
        else:
            lines.append("No falta ningún sonido.")
        lines.append(f"Están grabados el {int(100 * self.gaps.coverage)} % de los pares de sonidos del español.")
        if self.gaps.next_lines:
            lines += ["Para mejorar la voz, grabe a continuación:", *(f"  {line}" for line in self.gaps.next_lines)]
        return "\n".join(lines)
