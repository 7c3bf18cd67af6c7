"""Text in, samples and word marks out."""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from engine.chunk import Chunk, Mark
    from engine.errors import VoceroError
    from engine.synthesizer import Synthesizer

__all__ = ["Chunk", "Mark", "Synthesizer", "VoceroError"]
_HOMES = {"Chunk": "chunk", "Mark": "chunk", "Synthesizer": "synthesizer", "VoceroError": "errors"}


def __getattr__(name: str) -> object:
    # Imported on first use, so that reading text does not wait for numpy.
    if name not in _HOMES:
        raise AttributeError(f"module 'engine' has no attribute {name!r}")
    return getattr(import_module(f"engine.{_HOMES[name]}"), name)
