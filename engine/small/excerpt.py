"""A voice made of some of another's units, at a lower rate."""

from collections.abc import Iterable
from dataclasses import replace

import numpy as np
import soxr

from engine.phonetics.inventory import PAUSE
from engine.small.inventory import Piece
from engine.voice.checks import LAYOUT
from engine.voice.folder import assemble
from engine.voice.model import Voice, to_arrays
from engine.waveform.periods import LEAD_MARKS, TAIL_MARKS

# Marks kept beyond a cut: one for the window of the last period, and one in which the sound fades to the splice.
_MARGIN_MARKS = 2


def _runs(voice: Voice, pieces: Iterable[Piece]) -> list[Piece]:
    """The pieces in the order of the audio, those that touch made one."""
    kept = np.zeros(len(voice.units.flaw), bool)
    for start, end in pieces:
        kept[start:end] = True
    return [Piece(*run) for run in np.flatnonzero(np.diff(kept, prepend=False, append=False)).reshape(-1, 2).tolist()]


def _marks(voice: Voice, run: Piece) -> tuple[int, int]:
    """The first mark to copy, and the one after the last. Beside a pause, the onset and the dying sound come too."""
    units = voice.units
    before = LEAD_MARKS + 1 if units.phone[(run.start - 1) // 2] == PAUSE else _MARGIN_MARKS
    after = TAIL_MARKS + 1 if units.phone[run.end // 2] == PAUSE else _MARGIN_MARKS
    first, last = units.edge_mark[[run.start, run.end]].tolist()
    return max(first - before, 0), min(last + after, len(units.mark_period))


def seconds_of(voice: Voice, pieces: Iterable[Piece]) -> float:
    """The length of the excerpt that these pieces would make."""
    spans = voice.index.mark_sample[np.array([_marks(voice, run) for run in _runs(voice, pieces)])]
    return float(np.diff(spans).sum() / voice.manifest.sample_rate)


def _spliced(voice: Voice, spans: list[tuple[int, int]], sample_rate: int) -> np.ndarray:
    parts = []
    for first, last in spans:
        start, rise, fall, end = voice.index.mark_sample[[first, first + 1, last - 1, last]].tolist()
        part = voice.audio[start:end].astype(np.float32)
        part[: rise - start] *= np.linspace(0, 1, rise - start)
        part[fall - start :] *= np.linspace(1, 0, end - fall)
        parts.append(part)
    # A little silence at the end, so that no rounded mark lies past it.
    parts.append(np.zeros(16, np.float32))
    samples = soxr.resample(np.concatenate(parts), voice.manifest.sample_rate, sample_rate)
    return np.asarray(np.rint(samples).clip(-32768, 32767), np.int16)


def excerpt(voice: Voice, pieces: Iterable[Piece], sample_rate: int) -> Voice:
    """A pause row parts the runs, and holds their margins. A phone cut in two keeps its row, with one half empty."""
    units, runs = voice.units, _runs(voice, pieces)
    spans = [_marks(voice, run) for run in runs]
    # For each new row and edge, the old one; row 0 and edge 0 are a pause's.
    rows, edges, edge_marks, reached = [np.zeros(1, int)], [np.zeros(1, int)], [np.zeros(1, int)], 0
    for run, (first, last) in zip(runs, spans, strict=True):
        own = np.arange(run.start // 2, (run.end + 1) // 2)
        own_edges = np.arange(2 * own[0], 2 * own[-1] + 3).clip(run.start, run.end)
        rows += [own, rows[0]]
        edges += [edges[0], own_edges]
        edge_marks += [np.array([reached]), units.edge_mark[own_edges] - first + reached]
        reached += last - first
    row, edge = np.concatenate(rows), np.concatenate([*edges, [0, 0]])
    unit = (2 * row[:, None] + [0, 1]).ravel()
    mark = np.concatenate([np.arange(*span) for span in spans])
    chosen = {"phones": row, "units": unit, "edges": edge, "marks": mark}

    arrays = to_arrays(voice)
    for name, (_, shape, _, _) in LAYOUT.items():
        if shape[0] in chosen:
            arrays[name] = arrays[name][chosen[str(shape[0])]]
    arrays["units.edge_mark"] = np.concatenate([*edge_marks, [reached, reached]]).clip(max=reached - 1)
    mark_sample = np.rint(np.cumsum(units.mark_period[mark], dtype=float) * sample_rate / voice.manifest.sample_rate)
    arrays["units.mark_period"] = np.diff(mark_sample, prepend=0).clip(1)
    used, arrays["units.recording"] = np.unique(arrays["units.recording"], return_inverse=True)
    arrays["units.recording_name"] = units.recording_name[used]
    audio = _spliced(voice, spans, sample_rate)
    audio = np.pad(audio, (0, max(0, int(arrays["units.mark_period"].sum()) - len(audio))))
    return assemble(replace(voice.manifest, sample_rate=sample_rate, sample_count=len(audio)), audio, arrays)
