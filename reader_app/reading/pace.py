"""How long the rest of a text will take, learned from how fast it has gone so far."""

# Where the estimate starts: ordinary Spanish read aloud, pauses included. It counts for one minute of evidence.
USUAL_CHARACTERS_PER_S = 16.0
PRIOR_S = 60.0


class Pace:
    def __init__(self) -> None:
        self._characters = USUAL_CHARACTERS_PER_S * PRIOR_S
        self._seconds_at_normal_rate = PRIOR_S

    def observe(self, characters: int, seconds: float, rate: float) -> None:
        self._characters += characters
        self._seconds_at_normal_rate += seconds * rate

    def seconds_for(self, characters: int, rate: float) -> float:
        return characters * self._seconds_at_normal_rate / self._characters / rate
