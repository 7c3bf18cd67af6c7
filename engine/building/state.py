"""A build in progress: its recordings, and what the steps have found so far."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

import numpy as np

from engine.building.acoustic_model import AcousticModel
from engine.building.alignment import Alignment
from engine.building.base_models import BaseModels
from engine.building.cleaning import Cleaned
from engine.building.corpus import Recording
from engine.building.report import BuildReport, LeftOut, Remark, nothing_usable
from engine.building.transcription import Transcript
from engine.building.utterances import Utterance
from engine.building.workspace import Arrays, Workspace
from engine.voice.model import Voice

Progress = Callable[[int, int], None]
# Recordings from which the rate, and the speaker's pitch range and pulse phase, are found.
SAMPLE = 40


class Credits(NamedTuple):
    gender: str = ""
    source: str = ""
    licence: str = ""


@dataclass
class Take:
    """One usable recording."""

    recording: Recording
    key: str
    audio: Cleaned
    transcript: Transcript = field(init=False)
    alignment: Alignment = field(init=False)
    utterance: Utterance = field(init=False)
    # Each phone as the user's labels name it, if they have any for this recording.
    labelled: np.ndarray | None = None

    @property
    def samples(self) -> np.ndarray:
        return self.audio.samples


@dataclass
class Build:
    corpus: Path
    output: Path
    name: str
    locale: str
    credits: Credits
    workspace: Workspace
    takes: list[Take] = field(default_factory=list)
    left_out: list[LeftOut] = field(default_factory=list)
    remarks: list[Remark] = field(default_factory=list)
    arrays: Arrays = field(default_factory=dict)
    sample_rate: int = field(init=False)
    median_f0_hz: float = field(init=False)
    base: BaseModels = field(init=False)
    aligner: AcousticModel = field(init=False)
    voice: Voice = field(init=False)
    report: BuildReport = field(init=False)

    @property
    def minutes(self) -> float:
        return sum(len(take.samples) for take in self.takes) / self.sample_rate / 60

    @property
    def utterances(self) -> list[Utterance]:
        return [take.utterance for take in self.takes]

    def each_take(self, progress: Progress) -> Iterator[Take]:
        for done, take in enumerate(self.takes):
            progress(done, len(self.takes))
            yield take

    def leave_out(self, rejected: list[LeftOut]) -> None:
        names = {name for name, _ in rejected}
        self.takes = [take for take in self.takes if take.recording.name not in names]
        self.left_out += rejected
        if not self.takes:
            raise nothing_usable(self.corpus, rejected)
