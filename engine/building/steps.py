"""The steps of a build. Each adds its results to the Build, and keeps on disk those that are slow to get."""

from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np
import soundfile

from engine.building import prosody_training
from engine.building.acoustic_model import AcousticModel
from engine.building.alignment import Alignment, align, standardised
from engine.building.base_models import aligner_file, base_models
from engine.building.cleaning import Cleaned, Unusable, clean
from engine.building.corpus import Recording, find_recordings
from engine.building.envelope_training import train_envelopes
from engine.building.forced_path import chain_of, least_frames
from engine.building.labels.corrections import corrected, readings, relabelled
from engine.building.labels.files import read_labels
from engine.building.labels.model import LabelError
from engine.building.mismatch import judge_transcripts
from engine.building.pitch import PitchRange, speaker_range, track_pitch
from engine.building.pitch_marks import loudest_phase, pitch_marks
from engine.building.report import BuildReport, LeftOut, Remark, find_gaps
from engine.building.spectra import aligner_features, frame_centres
from engine.building.state import SAMPLE, Build, Progress, Take
from engine.building.transcription import transcribe
from engine.building.tuning import tune_weights
from engine.building.unit_table import unit_arrays
from engine.building.utterances import utterance_of
from engine.building.workspace import Arrays, fingerprint
from engine.phonetics import has_seseo
from engine.voice.folder import assemble, write_voice
from engine.voice.manifest import Manifest
from engine.voice.model import Units, columns
from engine.voice.places import ALIGNER, REPORT, VOCABULARY, check_replaceable

_VOICE_RATES = (16_000, 22_050, 24_000)


def _voice_rate(recordings: list[Recording]) -> int:
    """The lowest usual rate that loses nothing of most recordings, up to 24 kHz."""
    rates = []
    for recording in recordings[:: -(-len(recordings) // SAMPLE)]:
        try:
            with recording.path.open("rb") as file:
                rates.append(soundfile.info(file).samplerate)
        except (soundfile.SoundFileError, OSError):
            rates.append(_VOICE_RATES[-1])
    return next((rate for rate in _VOICE_RATES if rate >= np.median(rates)), _VOICE_RATES[-1])


def _cleaned(path: Path, sample_rate: int) -> Arrays:
    return {name: np.asarray(value) for name, value in clean(path, sample_rate)._asdict().items()}


def trim_and_level(build: Build, progress: Progress) -> None:
    recordings, rejected = find_recordings(build.corpus)
    build.sample_rate = _voice_rate(recordings)
    for done, recording in enumerate(recordings):
        progress(done, len(recordings))
        status = recording.path.stat()
        key = fingerprint(recording.name, status.st_size, status.st_mtime_ns, build.sample_rate)
        try:
            kept = build.workspace.kept("audio", key, partial(_cleaned, recording.path, build.sample_rate))
            audio = Cleaned(kept["samples"], kept["kept_s"], kept["file_s"], float(kept["duration_s"]))
            build.takes.append(Take(recording, key, audio))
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


def apply_labels(build: Build, progress: Progress) -> None:
    for take in build.each_take(progress):
        found = []
        for path in take.recording.labels:
            try:
                found += readings(read_labels(path), take.transcript, take.audio, build.locale)
            except LabelError as fault:
                build.remarks.append(Remark(take.recording.name + path.suffix, f"no se ha usado, porque {fault}"))
        if found:
            take.alignment, take.labelled = corrected(take.alignment, take.transcript, found)


def drop_mismatched(build: Build, progress: Progress) -> None:
    """A recording with labels of its own is taken on trust."""
    rejected = []
    verdicts = judge_transcripts([take.transcript for take in build.takes], [take.alignment for take in build.takes])
    for take, verdict in zip(build.takes, verdicts, strict=True):
        if verdict.mismatched and take.labelled is None:
            rejected.append(LeftOut(take.recording.name, "mismatched"))
        elif verdict.doubtful_words:
            take.alignment = verdict.alignment
            words = ", ".join(f"«{word}»" for word in verdict.doubtful_words)
            build.remarks.append(Remark(take.recording.name, f"no parece decir {words}; se ha usado el resto"))
    build.leave_out(rejected)


def _marked(samples: np.ndarray, sample_rate: int, limits: PitchRange, phase: float) -> Arrays:
    marks, voiced = pitch_marks(samples, track_pitch(samples, sample_rate, limits), sample_rate, phase)
    return {"marks": marks, "voiced": voiced}


def mark_pitch(build: Build, progress: Progress) -> None:
    rate = build.sample_rate
    some = [take.samples for take in build.takes[:: -(-len(build.takes) // SAMPLE)]]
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
        if take.labelled is not None:
            take.utterance = relabelled(take.utterance, take.labelled)


def train_prosody(build: Build, progress: Progress) -> None:
    build.arrays["duration_weights"] = prosody_training.train_durations(build.utterances, build.base.duration_weights)
    contours = prosody_training.train_contours(build.utterances, build.base.contours)
    breaks = prosody_training.train_breaks(build.utterances)
    for part, model in (("contours", contours), ("breaks", breaks)):
        build.arrays |= {f"{part}.{name}": array for name, array in vars(model).items()}


def measure_units(build: Build, progress: Progress) -> None:
    recordings = [take.samples for take in build.takes]
    build.arrays |= unit_arrays(build.utterances, recordings, build.arrays["duration_weights"], build.sample_rate)
    units = Units(**columns(build.arrays, "units"))
    build.arrays["envelope_weights"] = train_envelopes(units, build.base.envelope_weights)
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
    build.report = report(build)
    words = sorted({word.text for take in build.takes for word in take.transcript.words})
    extras = {
        ALIGNER: aligner_file(build.aligner),
        VOCABULARY: "".join(f"{word}\n" for word in words).encode(),
        REPORT: f"{build.report.text}\n".encode(),
    }
    # Again, as files may have been put there since the build began.
    check_replaceable(build.output)
    write_voice(build.voice, build.output, extras)


def report(build: Build) -> BuildReport:
    said = [" ".join(word.text + word.after for word in take.transcript.words) for take in build.takes]
    return BuildReport(
        used=len(build.takes),
        minutes=build.minutes,
        left_out=tuple(sorted(build.left_out)),
        remarks=tuple(sorted(build.remarks)),
        labelled=sum(take.labelled is not None for take in build.takes),
        gaps=find_gaps(said, has_seseo(build.locale)),
    )
