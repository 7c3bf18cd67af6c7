"""Praat's TextGrids. The long and the short form hold the same values in the same order; the long one names them."""

import re
from collections.abc import Iterator

from engine.building.labels.model import Label, LabelError, Tiers, spoken, with_pauses

# A string, a comment, an index in brackets, or a number that stands alone.
_TOKEN = re.compile(
    r'"((?:[^"]|"")*)"|![^\r\n]*|\[\d*\]|(?<![^\s=])([-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?)(?!\S)'
)
_WORD_TIER = re.compile(r"word|palabra|wrd|ort", re.IGNORECASE)
_PHONE_TIER = re.compile(r"phon|fon|phn|segment", re.IGNORECASE)


def write_textgrid(tiers: Tiers, duration_s: float) -> str:
    """The long form, with the interval tiers `words` and `phones`."""
    duration_s = max(duration_s, *(with_pauses(labels, duration_s)[-1].end_s for labels in tiers))
    span = ["xmin = 0", f"xmax = {duration_s:.3f}"]
    lines = ['File type = "ooTextFile"', 'Object class = "TextGrid"', "", *span, "tiers? <exists>", "size = 2"]
    lines.append("item []:")
    for number, (name, labels) in enumerate(tiers._asdict().items(), 1):
        intervals = with_pauses(labels, duration_s)
        tier = ['class = "IntervalTier"', f'name = "{name}"', *span, f"intervals: size = {len(intervals)}"]
        for at, (start_s, end_s, text) in enumerate(intervals, 1):
            quoted = text.replace('"', '""')
            tier += [f"intervals [{at}]:", f"    xmin = {start_s:.3f}", f"    xmax = {end_s:.3f}"]
            tier.append(f'    text = "{quoted}"')
        lines += [f"    item [{number}]:", *(f"        {line}" for line in tier)]
    return "\n".join([*lines, ""])


class _Values:
    def __init__(self, text: str) -> None:
        self._tokens: Iterator[re.Match[str]] = (token for token in _TOKEN.finditer(text) if token.lastindex)

    def _next(self, kind: int) -> str:
        token = next(self._tokens, None)
        if token is None or token.lastindex != kind:
            raise LabelError("no es un TextGrid de texto completo")
        return token[kind]

    def string(self) -> str:
        return self._next(1).replace('""', '"')

    def number(self) -> float:
        return float(self._next(2))

    def size(self) -> range:
        """The count that follows the start and end of the grid, or of a tier."""
        *_, count = (self.number() for _ in range(3))
        return range(int(min(max(count, 0), 1e9)))


def read_textgrid(text: str) -> Tiers:
    """The labels that are not pauses, from the first tiers named for words and for phones. Raises LabelError."""
    values = _Values(text)
    if not values.string().startswith("ooTextFile") or values.string() != "TextGrid":
        raise LabelError("no es un TextGrid de texto completo")
    tiers = {}
    for _ in values.size():
        kind, name = values.string(), values.string()
        if kind == "IntervalTier":
            tiers[name] = [Label(values.number(), values.number(), values.string()) for _ in values.size()]
        else:
            for _ in values.size():
                values.number(), values.string()
    words, phones = (
        spoken(next((labels for name, labels in tiers.items() if wanted.search(name)), []))
        for wanted in (_WORD_TIER, _PHONE_TIER)
    )
    if not (words or phones):
        raise LabelError("no hay una hilera «words» ni «phones» con etiquetas")
    return Tiers(words, phones)
