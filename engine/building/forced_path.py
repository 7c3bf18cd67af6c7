"""The likeliest way through a transcript's chain of HMM states, for many recordings in step."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from engine.building.acoustic_model import STATE_COUNT, STATES
from engine.building.transcription import Transcript
from engine.phonetics.inventory import IS_STOP, IS_VOWEL, PAUSE

# A state that stands twice must last two frames, which sets each kind of sound's least duration.
_PHONE, _LONG_PHONE, _PAUSE, _EDGE_PAUSE = (0, 1, 2), (0, 1, 1, 2), (0, 1, 1, 1, 1, 1, 2), (0, 1, 2)
# Log likelihood given up for a pause where the text has no punctuation.
_UNWRITTEN_PAUSE = 12.0
_NEVER = -1e30


class Chain(NamedTuple):
    """For each link: its model state, its phone in the transcript (-1 in a pause), and the cost of entering it.

    Each pause between words may be jumped, from the link before it to the link after.
    """

    state: np.ndarray
    position: np.ndarray
    entry_cost: np.ndarray
    jumps: np.ndarray


def chain_of(transcript: Transcript) -> Chain:
    links: list[tuple[int, int, float]] = []
    jumps = []

    def add(phone: int, states: tuple[int, ...], position: int, cost: float = 0.0) -> None:
        links.extend((phone * STATES + state, position, cost * (at == 0)) for at, state in enumerate(states))

    add(PAUSE, _EDGE_PAUSE, -1)
    words = transcript.word.tolist()
    for position, phone in enumerate(transcript.phone.tolist()):
        if position and words[position] != words[position - 1]:
            jumps.append((len(links) - 1, len(links) + len(_PAUSE)))
            add(PAUSE, _PAUSE, -1, 0.0 if transcript.words[words[position - 1]].after else _UNWRITTEN_PAUSE)
        add(phone, _LONG_PHONE if IS_VOWEL[phone] or IS_STOP[phone] else _PHONE, position)
    add(PAUSE, _EDGE_PAUSE, -1)
    state, position_column, cost = np.array(links).T
    return Chain(state.astype(int), position_column.astype(int), cost, np.array(jumps, int).reshape(-1, 2))


def least_frames(chain: Chain) -> int:
    return len(chain.state) - len(_PAUSE) * len(chain.jumps)


def best_paths(chains: Sequence[Chain], log_likelihoods: Sequence[np.ndarray]) -> list[np.ndarray]:
    """For each recording, the link of each frame. Every recording has at least `least_frames`."""
    sizes = np.array([len(chain.state) for chain in chains])
    lengths = np.array([len(values) for values in log_likelihoods])
    firsts = np.cumsum(sizes) - sizes
    scores = np.zeros((lengths.max(), len(chains), STATE_COUNT), np.float32)
    for at, values in enumerate(log_likelihoods):
        scores[: len(values), at] = values
    columns = np.concatenate([chain.state + at * STATE_COUNT for at, chain in enumerate(chains)])
    entry = -np.concatenate([chain.entry_cost for chain in chains])
    entry[firsts] = _NEVER
    jump_from, jump_to = np.concatenate([chain.jumps + first for chain, first in zip(chains, firsts, strict=True)]).T

    total = np.full(len(columns), _NEVER)
    total[firsts] = 0
    back = np.zeros((len(scores), len(columns)), np.int8)
    arriving = np.full(len(columns), _NEVER)
    for frame in range(1, len(scores)):
        np.add(total[:-1], entry[1:], out=arriving[1:])
        jumped = total[jump_from] > arriving[jump_to]
        arriving[jump_to[jumped]] = total[jump_from[jumped]]
        back[frame] = arriving > total
        back[frame, jump_to[jumped]] *= len(_PAUSE) + 1
        np.maximum(total, arriving, out=total)
        total += scores[frame].take(columns)

    link = firsts + sizes - 1
    paths = np.empty((len(scores), len(chains)), int)
    for frame in range(len(scores) - 1, -1, -1):
        paths[frame] = link
        link = link - back[frame, link] * (frame < lengths)
    return [paths[:length, at] - first for at, (length, first) in enumerate(zip(lengths, firsts, strict=True))]
