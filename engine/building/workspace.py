"""Results kept on disk while a voice is built, so that a build that was stopped goes on where it was."""

import hashlib
import shutil
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

import numpy as np

from engine.voice.folder import read_arrays

Arrays = dict[str, np.ndarray]
# Raise this when a step's results change, so that none is taken from an older release's unfinished build.
_EDITION = 2


def fingerprint(*inputs: object) -> str:
    return hashlib.sha256(repr((_EDITION, inputs)).encode(errors="replace")).hexdigest()[:24]


class Workspace:
    """A hidden folder beside the voice to be."""

    def __init__(self, output: Path) -> None:
        self.folder = output.with_name(f".{output.name}.building")

    def kept(self, step: str, key: str, compute: Callable[[], Arrays]) -> Arrays:
        """The arrays that `compute` gives, worked out only if those for this key are not on disk, whole."""
        path = self.folder / f"{step}-{key}.npz"
        with suppress(ValueError):
            return read_arrays(path)
        arrays = compute()
        self.folder.mkdir(parents=True, exist_ok=True)
        np.savez(path, allow_pickle=False, **arrays)
        return arrays

    def remove(self) -> None:
        shutil.rmtree(self.folder, ignore_errors=True)
