"""The bundled voice's models, from which a voice with little speech starts."""

import io
from dataclasses import dataclass

import numpy as np

from engine.building.acoustic_model import AcousticModel
from engine.prosody.contours import ContourModel
from engine.voice.catalog import BUNDLED_VOICES, DEFAULT_VOICE
from engine.voice.folder import PROSODY, read_arrays
from engine.voice.model import columns
from engine.voice.places import ALIGNER

# With this much speech a flat start does as well, and the voice owes nothing to another.
_ENOUGH_MINUTES = 45


@dataclass(frozen=True)
class BaseModels:
    aligner: AcousticModel | None = None
    duration_weights: np.ndarray | None = None
    envelope_weights: np.ndarray | None = None
    contours: ContourModel | None = None


def base_models(minutes: float) -> BaseModels:
    folder = BUNDLED_VOICES / DEFAULT_VOICE
    if minutes >= _ENOUGH_MINUTES or not folder.is_dir():
        return BaseModels()
    prosody = read_arrays(folder / PROSODY)
    aligner = AcousticModel(**read_arrays(folder / ALIGNER))
    contours = ContourModel(**columns(prosody, "contours"))
    return BaseModels(aligner, prosody["duration_weights"], prosody["envelope_weights"].astype(np.float32), contours)


def aligner_file(model: AcousticModel) -> bytes:
    file = io.BytesIO()
    np.savez_compressed(file, mean=model.mean.astype(np.float32), covariance=model.covariance.astype(np.float16))
    return file.getvalue()
