"""Utterances laid end to end as a voice's table of units."""

from collections.abc import Sequence

import numpy as np

from engine.building.outliers import judge_units
from engine.building.spectra import edge_features, envelopes_at
from engine.building.utterances import Utterance
from engine.prosody.prosodemes import PROSODEME_NUMBER

_COPIED = ("phone", "left", "right", "stressed", "word_edge", "place", "word_key", "syllable_key")


def unit_arrays(
    utterances: Sequence[Utterance], recordings: Sequence[np.ndarray], duration_weights: np.ndarray, sample_rate: int
) -> dict[str, np.ndarray]:
    """The columns of voice.model.Units. A pause row, all zeros, stands before each group and after the last."""
    parts: dict[str, list[np.ndarray]] = {}

    def add(name: str, values: np.ndarray, before: int) -> None:
        blank = np.zeros((before, *values.shape[1:]), values.dtype)
        parts.setdefault(name, []).extend([blank, values])

    first_mark = 0
    for number, (utterance, samples) in enumerate(zip(utterances, recordings, strict=True)):
        for group in utterance.groups:
            segments = group.segments
            for name in _COPIED:
                add(name, getattr(segments, name), 1)
            add("prosodeme", np.full(len(segments.phone), PROSODEME_NUMBER[segments.group.prosodeme]), 1)
            add("recording", np.full(len(segments.phone), number), 1)
            add("duration_s", np.diff(group.edge_s[::2]), 1)
            for name, values in zip(("flaw", "outlier"), judge_units(group, utterance, duration_weights), strict=True):
                add(name, values, 2)
            # A group's last edge is the first of the pause after it, so only the pause's middle is left to fill.
            add("edge_mark", group.edge_mark + first_mark, 1)
            edges = utterance.mark_sample[group.edge_mark]
            add("middle_envelope", envelopes_at(samples, (edges[:-1] + edges[1:]) // 2, sample_rate), 2)
            features = edge_features(samples, edges, sample_rate)
            for name, values in zip(("edge_cepstrum", "edge_energy_db", "edge_envelope"), features, strict=True):
                add(name, values, 1)
        first_mark += len(utterance.mark_voiced)

    arrays = {}
    for name, columns in parts.items():
        around = (1, 2) if name.startswith("edge_") else (0, len(columns[0]))
        arrays[name] = np.pad(np.concatenate(columns), [around] + [(0, 0)] * (columns[0].ndim - 1))
    edge_mark = arrays["edge_mark"]
    edge_mark[-1] = first_mark - 1
    middles = 2 * np.flatnonzero(arrays["phone"] == 0) + 1
    edge_mark[middles] = (edge_mark[middles - 1] + edge_mark[middles + 1]) // 2
    arrays["mark_period"] = np.concatenate([np.diff(utterance.mark_sample) for utterance in utterances])
    arrays["mark_voiced"] = np.concatenate([utterance.mark_voiced for utterance in utterances])
    arrays["recording_name"] = np.array([utterance.name for utterance in utterances])
    return {f"units.{name}": array for name, array in arrays.items()}
