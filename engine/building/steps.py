"""The steps of a build. Each adds its results to the Build, and keeps on disk those that are slow to get."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from typing import NamedTuple

import numpy as np
import soundfile

from engine.building import prosody_training
from engine.building.acoustic_model import AcousticModel
from engine.building.alignment import Alignment, align, mismatched, standardised
from engine.building.base_models import ALIGNER, BaseModels, aligner_file, base_models
from engine.building.cleaning import Unusable, clean
from engine.building.corpus import Recording, find_recordings
from engine.building.forced_path import chain_of, least_frames
from engine.building.pitch import PitchRange, speaker_range, track_pitch
from engine.building.pitch_marks import loudest_phase, pitch_marks
from engine.building.report import REASONS, BuildReport, LeftOut
from engine.building.spectra import aligner_features, frame_centres
from engine.building.transcription import Transcript, transcribe
from engine.building.tuning import tune_weights
from engine.building.unit_table import unit_arrays
from engine.building.utterances import Utterance, utterance_of
from engine.building.workspace import Arrays, Workspace, fingerprint
from engine.errors import BuildError
from engine.voice.folder import assemble, write_voice
from engine.voice.manifest import Manifest
from engine.voice.model import Voice

Progress = Callable[[int, int], None]
_VOICE_RATES = (16_000, 22_050, 24_000)
# Recordings from which the speaker's pitch range and pulse phase are found.
_SAMPLE = 40


class Credits(NamedTuple):
    gender: str = ""
    source: str = ""
    licence: str = ""


@dataclass
class Take:
    """One usable recording, and what the steps have found in it so far."""

    recording: Recording
    key: str
    samples: np.ndarray
    transcript: Transcript = field(init=False)
    alignment: Alignment = field(init=False)
    utterance: Utterance = field(init=False)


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
    arrays: Arrays = field(default_factory=dict)
    sample_rate: int = field(init=False)
    median_f0_hz: float = field(init=False)
    base: BaseModels = field(init=False)
    aligner: AcousticModel = field(init=False)
    voice: Voice = field(init=False)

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
            name, reason = self.left_out[-1]
            raise BuildError("nothing_usable", self.corpus, f"«{name}» {REASONS[reason]}.")


def _voice_rate(recordings: list[Recording]) -> int:
    """The lowest usual rate that loses nothing of most recordings, up to 24 kHz."""
    rates = []
    for recording in recordings[:: -(-len(recordings) // _SAMPLE)]:
        try:
            rates.append(soundfile.info(recording.path).samplerate)
        except soundfile.SoundFileError:
            rates.append(_VOICE_RATES[-1])
    return next((rate for rate in _VOICE_RATES if rate >= np.median(rates)), _VOICE_RATES[-1])


def _cleaned(path: Path, sample_rate: int) -> Arrays:
    return {"samples": clean(path, sample_rate)}


def trim_and_level(build: Build, progress: Progress) -> None:
    recordings, rejected = find_recordings(build.corpus)
    build.sample_rate = _voice_rate(recordings)
    for done, recording in enumerate(recordings):
        progress(done, len(recordings))
        status = recording.path.stat()
        key = fingerprint(recording.name, status.st_size, status.st_mtime_ns, build.sample_rate)
        try:
            kept = build.workspace.kept("audio", key, partial(_cleaned, recording.path, build.sample_rate))
            build.takes.append(Take(recording, key, kept["samples"]))
        except Unusable as fault:
            rejected.append(LeftOut(recording.name, fault.args[0]))
    build.leave_out(rejected)
    build.base = base_models(build.minutes)


def transcribe_takes(build: Build, progress: Progress) -> None:
    rejected = []
    for take in build.each_take(progress):
        transcript = transcribe(take.recording.text, build.locale)
        if transcript is None:
            rejected.append(LeftOut(take.recording.name, "no_text"))
        elif least_frames(chain_of(transcript)) > len(frame_centres(len(take.samples), build.sample_rate)):
            rejected.append(LeftOut(take.recording.name, "mismatched"))
        else:
            take.transcript = transcript
    build.leave_out(rejected)


def force_align(build: Build, progress: Progress) -> None:
    def aligned() -> Arrays:
        features = standardised([aligner_features(take.samples, build.sample_rate) for take in build.takes])
        chains = [chain_of(take.transcript) for take in build.takes]
        alignments, model = align(chains, features, build.base.aligner, progress)
        phones = np.concatenate([alignment[:3] for alignment in alignments], axis=1)
        overall = np.array([alignment.overall_misfit for alignment in alignments])
        return {"phones": phones, "overall": overall, "mean": model.mean, "covariance": model.covariance}

    key = fingerprint([(take.key, take.recording.text, take.transcript.phone.tolist()) for take in build.takes])
    kept = build.workspace.kept("alignment", key, aligned)
    build.aligner = AcousticModel(kept["mean"], kept["covariance"])
    tables = np.split(kept["phones"], np.cumsum([len(take.transcript.phone) for take in build.takes])[:-1], axis=1)
    for take, (start_s, end_s, misfit), overall in zip(build.takes, tables, kept["overall"].tolist(), strict=True):
        take.alignment = Alignment(start_s, end_s, misfit, overall)


def _marked(samples: np.ndarray, sample_rate: int, limits: PitchRange, phase: float) -> Arrays:
    marks, voiced = pitch_marks(samples, track_pitch(samples, sample_rate, limits), sample_rate, phase)
    return {"marks": marks, "voiced": voiced}


def mark_pitch(build: Build, progress: Progress) -> None:
    rate = build.sample_rate
    some = [take.samples for take in build.takes[:: -(-len(build.takes) // _SAMPLE)]]
    limits = speaker_range(some, rate)
    tracks = [track_pitch(samples, rate, limits) for samples in some]
    f0_hz = np.concatenate(tracks)
    if not f0_hz.any():
        build.leave_out([LeftOut(take.recording.name, "silent") for take in build.takes])
    build.median_f0_hz = round(float(np.median(f0_hz[f0_hz > 0])), 1)
    phase = round(loudest_phase(some, tracks, rate), 3)
    for take in build.each_take(progress):
        key = fingerprint(take.key, limits, phase)
        kept = build.workspace.kept("marks", key, partial(_marked, take.samples, rate, limits, phase))
        marks = kept["marks"], kept["voiced"]
        take.utterance = utterance_of(
            take.recording.name, take.samples, take.transcript, take.alignment, marks, rate, build.median_f0_hz
        )


def drop_mismatched(build: Build, progress: Progress) -> None:
    wrong = mismatched(np.array([take.alignment.overall_misfit for take in build.takes]))
    build.leave_out([LeftOut(build.takes[at].recording.name, "mismatched") for at in np.flatnonzero(wrong)])


def train_prosody(build: Build, progress: Progress) -> None:
    build.arrays["duration_weights"] = prosody_training.train_durations(build.utterances, build.base.duration_weights)
    contours = prosody_training.train_contours(build.utterances, build.base.contours)
    breaks = prosody_training.train_breaks(build.utterances)
    for part, model in (("contours", contours), ("breaks", breaks)):
        build.arrays |= {f"{part}.{name}": array for name, array in vars(model).items()}


def measure_units(build: Build, progress: Progress) -> None:
    recordings = [take.samples for take in build.takes]
    build.arrays |= unit_arrays(build.utterances, recordings, build.arrays["duration_weights"], build.sample_rate)
    audio = np.concatenate(recordings)
    pitch_range = prosody_training.pitch_range_st(build.utterances)
    manifest = Manifest(
        build.name, build.locale, build.sample_rate, len(audio), build.median_f0_hz, *pitch_range, *build.credits
    )
    build.voice = assemble(manifest, audio, build.arrays)


def tune(build: Build, progress: Progress) -> None:
    weights = tune_weights(build.voice, build.utterances, progress)
    build.voice = replace(build.voice, manifest=replace(build.voice.manifest, weights=weights))


def pack(build: Build, progress: Progress) -> None:
    write_voice(build.voice, build.output, {ALIGNER: aligner_file(build.aligner)})


def report(build: Build) -> BuildReport:
    return BuildReport(len(build.takes), build.minutes, tuple(sorted(build.left_out)))
