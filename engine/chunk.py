"""What synthesis yields."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray


class Mark(NamedTuple):
    """A spoken word: its code-point span in the input, and the second of its chunk at which it begins."""

    start: int
    end: int
    time: float


class Chunk(NamedTuple):
    """One phonic group and the pause after it: mono samples between -1 and 1."""

    samples: NDArray[np.float32]
    sample_rate: int
    marks: tuple[Mark, ...]
