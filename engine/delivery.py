"""How the listener wants a text said."""

from dataclasses import dataclass

from engine.errors import OptionError

WAVEFORMS = ("auto", "psola", "raw")
RATE_RANGE, PITCH_RANGE, EXPRESSIVENESS_RANGE = (0.5, 4), (-12, 12), (0, 2)
_LIMITS = {
    "rate": ("La velocidad", *RATE_RANGE),
    "pitch": ("El tono", *PITCH_RANGE),
    "expressiveness": ("La expresividad", *EXPRESSIVENESS_RANGE),
    "word_pause_s": ("La pausa entre palabras", 0, 10),
    "sentence_pause_s": ("La pausa entre frases", 0, 10),
}


@dataclass(frozen=True, slots=True)
class Delivery:
    """The fields are named as the options of Synthesizer.stream. Pitch is in semitones."""

    rate: float = 1.0
    pitch: float = 0.0
    expressiveness: float = 1.0
    waveform: str = "auto"
    word_pause_s: float = 0.0
    sentence_pause_s: float = 0.0

    def __post_init__(self) -> None:
        for field, (name, low, high) in _LIMITS.items():
            if not low <= (value := getattr(self, field)) <= high:
                raise OptionError(f"{name} debe estar entre {low:g} y {high:g}, y es {value:g}.")
        if self.waveform not in WAVEFORMS:
            raise OptionError(f"Forma de onda desconocida: {self.waveform!r}. Las que hay: {', '.join(WAVEFORMS)}.")
