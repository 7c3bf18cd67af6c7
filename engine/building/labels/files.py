"""The files of labels that stand beside a recording."""

from collections.abc import Collection
from pathlib import Path

from engine.building.labels.cslu import read_cslu, write_cslu
from engine.building.labels.model import Label, LabelError, Tiers
from engine.building.labels.textgrid import read_textgrid, write_textgrid
from engine.encoding import decode_text

LABEL_SUFFIXES = (".textgrid", ".phn", ".wrd")
FORMATS = ("cslu", "textgrid")
_LARGEST_BYTES = 1 << 22


def read_labels(path: Path) -> Tiers:
    """A file's tiers, one of which may be empty. Raises LabelError."""
    try:
        with path.open("rb") as file:
            data = file.read(_LARGEST_BYTES + 1)
    except OSError as error:
        raise LabelError("no se puede abrir") from error
    if len(data) > _LARGEST_BYTES:
        raise LabelError("ocupa más de 4 MB")
    if path.suffix.lower() == ".textgrid":
        return read_textgrid(decode_text(data))
    labels = read_cslu(decode_text(data))
    return Tiers(labels, []) if path.suffix.lower() == ".wrd" else Tiers([], labels)


def write_labels(audio: Path, tiers: Tiers, duration_s: float, formats: Collection[str]) -> int:
    """Write the files that are not yet beside a recording, since one that is may be corrected. Returns how many."""
    texts: dict[str, str] = {}
    if "cslu" in formats:
        capitals = [Label(start_s, end_s, text.upper()) for start_s, end_s, text in tiers.words]
        texts |= {".wrd": write_cslu(capitals, duration_s), ".phn": write_cslu(tiers.phones, duration_s)}
    if "textgrid" in formats:
        texts[".TextGrid"] = write_textgrid(tiers, duration_s)
    missing = [suffix for suffix in texts if not audio.with_suffix(suffix).exists()]
    for suffix in missing:
        part = audio.with_name(f".{audio.stem}{suffix}.part")
        try:
            part.write_text(texts[suffix], encoding="utf-8")
            part.replace(audio.with_suffix(suffix))
        finally:
            part.unlink(missing_ok=True)
    return len(missing)
