"""What the prosody and selection stages decided, written out or drawn for people."""

from collections.abc import Iterator
from dataclasses import fields
from itertools import groupby, islice, pairwise
from pathlib import Path
from typing import Any

import numpy as np

from engine.delivery import Delivery
from engine.errors import VoceroError
from engine.phonetics.inventory import SYMBOLS
from engine.selection.candidates import TIERS, tiers
from engine.synthesizer import Synthesizer, word_times_s
from engine.text.model import TextOptions
from engine.voice.model import Voice
from engine.waveform.render import Speech

_MOST_PLOTTED_GROUPS = 12


def speeches(synthesizer: Synthesizer, text: str, **options: Any) -> Iterator[Speech]:
    """What `stream` would make its chunks from, with the same options."""
    reading = {name: options[name] for name in ("punctuation", "spell", "dictionary") if options.get(name)}
    delivery = {field.name: options[field.name] for field in fields(Delivery) if field.name in options}
    return synthesizer._pipeline.read(text, TextOptions(synthesizer.locale, **reading), Delivery(**delivery))


def _hertz(pitch_st: np.ndarray, voice: Voice) -> np.ndarray:
    return np.asarray(voice.manifest.median_f0_hz * 2 ** (pitch_st / 12))


def describe_prosody(synthesizer: Synthesizer, text: str, **options: Any) -> Iterator[str]:
    """A line for each phonic group: prosodeme, words with `/` at a break in pitch, pause, and phones."""
    voice = synthesizer._pipeline.voice
    for speech in speeches(synthesizer, text, **options):
        segments = speech.selection.target.segments
        group = segments.group
        words = " ".join(word.text + " /" * (at in group.phrase_ends) for at, word in enumerate(group.words))
        milliseconds = 1000 / synthesizer.sample_rate
        durations = np.diff(speech.edge_sample[::2]) * milliseconds
        pitches = _hertz(speech.contour_st[1::2], voice)
        phones = ", ".join(
            f"{SYMBOLS[phone]} {duration:.0f} ms {pitch:.0f} Hz"
            for phone, duration, pitch in zip(segments.phone, durations, pitches, strict=True)
        )
        pause = (len(speech.samples) - speech.edge_sample[-1]) * milliseconds
        yield f"[{group.prosodeme}] {words} [pause {pause:.0f} ms]\t{phones}"


def _runs(units: np.ndarray) -> list[tuple[int, int]]:
    """The stretches of half-phones that were recorded in one piece."""
    return list(pairwise([0, *(np.flatnonzero(np.diff(units) != 1) + 1).tolist(), len(units)]))


def describe_units(synthesizer: Synthesizer, text: str, **options: Any) -> Iterator[str]:
    """A line for each stretch: phones, tier and recording. A hyphen stands for the other half of a phone."""
    voice = synthesizer._pipeline.voice
    for speech in speeches(synthesizer, text, **options):
        units, segments = speech.selection.units, speech.selection.target.segments
        tier = tiers(units, segments, voice)
        for first, last in _runs(units):
            for number, members in groupby(range(first, last), tier.__getitem__):
                halves = list(members)
                phones = " ".join(SYMBOLS[phone] for phone in segments.phone[halves[0] // 2 : halves[-1] // 2 + 1])
                written = "-" * (halves[0] % 2) + phones + "-" * (1 - halves[-1] % 2)
                recording = voice.units.recording_name[voice.units.recording[units[halves[0]] >> 1]]
                yield f"{written}\t{TIERS[number]}\t{recording}"


def plot_prosody(synthesizer: Synthesizer, text: str, path: Path, **options: Any) -> None:
    """Draw the first groups of a text: waveform, words and joins, and under them the target and the measured pitch."""
    try:
        from matplotlib.figure import Figure

        from engine.building.pitch import PitchRange, track_pitch
        from engine.building.spectra import FRAME_S
    except ImportError as error:
        raise VoceroError(f"Para dibujar falta {error.name}: instale Vocero con el extra «plot».") from error
    voice, rate = synthesizer._pipeline.voice, synthesizer.sample_rate
    spoken = list(islice(speeches(synthesizer, text, **options), _MOST_PLOTTED_GROUPS))
    if not spoken:
        raise VoceroError("El texto no tiene nada que leer.")
    samples = np.concatenate([speech.samples for speech in spoken])
    figure = Figure(figsize=(min(max(8, 4 * len(samples) / rate), 60), 6), layout="constrained")
    wave, tune = figure.subplots(2, sharex=True)
    wave.plot(np.arange(len(samples)) / rate, samples, linewidth=0.4)
    start_s = 0.0
    for speech in spoken:
        group, edges_s = speech.selection.target.segments.group, start_s + speech.edge_sample / rate
        for word, at in zip(group.words, word_times_s(speech, rate), strict=True):
            wave.text(start_s + at, 0.93, f"|{word.text}", transform=wave.get_xaxis_transform())
        for first, _ in _runs(speech.selection.units)[1:]:
            for axes in (wave, tune):
                axes.axvline(edges_s[first], color="grey", linewidth=0.5)
        tune.plot(edges_s, _hertz(speech.contour_st, voice), color="tab:orange", label=None if start_s else "objetivo")
        tune.text(start_s, 0.93, group.prosodeme, transform=tune.get_xaxis_transform())
        start_s += len(speech.samples) / rate
    median_hz = voice.manifest.median_f0_hz * 2 ** (options.get("pitch", 0) / 12)
    f0_hz = track_pitch(samples, rate, PitchRange(0.5 * median_hz, 2.4 * median_hz))
    tune.plot((np.flatnonzero(f0_hz) + 0.5) * FRAME_S, f0_hz[f0_hz > 0], ".", label="medido")
    tune.set(xlabel="segundos (líneas grises: uniones)", ylabel="Hz", xlim=(0, start_s))
    tune.legend(loc="lower left")
    figure.savefig(path)
