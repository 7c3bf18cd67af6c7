"""A message's parts, as audio with each index mark at its place."""

from collections import deque
from collections.abc import Iterable, Iterator, Mapping
from itertools import groupby
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray

from reader_app.speechd.message import Audio, Beep, Event, IndexMark, Part, Silence, SoundFile, Text
from reader_app.speechd.settings import Settings

if TYPE_CHECKING:
    from engine import Synthesizer

Samples = NDArray[np.float32]

# Below this (-54 dB) the edge of a chunk counts as silence.
SILENT_LEVEL = 0.002
# What is kept of the pause that ends a text, at normal rate: the next message is waiting behind it.
FINAL_PAUSE_S = 0.1
BEEP_HZ = 1320
BEEP_S = 0.04
BEEP_LEVEL = 0.25


class Renderer:
    def __init__(self, synthesizer: "Synthesizer", settings: Settings, dictionary: Mapping[str, str]) -> None:
        self._synthesizer = synthesizer
        self._settings = settings
        self._dictionary = dictionary
        self._sample_rate: int = synthesizer.sample_rate

    def render(self, parts: Iterable[Part]) -> Iterator[list[Event]]:
        """Lazily, a list for each phonic group."""
        for spell, group in groupby(_with_spelling(parts), key=lambda pair: pair[0]):
            run = [part for _, part in group]
            if spell is None:
                yield from ([self._sound(part)] for part in run if not isinstance(part, Text))
            else:
                yield from self._speech(run, spell)

    def _sound(self, part: IndexMark | Silence | Beep | SoundFile) -> Event:
        if isinstance(part, Silence):
            return self._audio(np.zeros(round(part.duration_s * self._sample_rate), np.float32))
        if isinstance(part, Beep):
            time_s = np.arange(round(BEEP_S * self._sample_rate)) / self._sample_rate
            tone = BEEP_LEVEL * np.hanning(len(time_s)) * np.sin(2 * np.pi * BEEP_HZ * time_s)
            return self._audio(tone.astype(np.float32))
        return part

    def _speech(self, run: list[Part], spell: bool) -> Iterator[list[Event]]:
        """Text and marks are synthesized as one, so that a mark before each word does not break the tune."""
        text, waiting = _joined(run)
        settings = self._settings
        chunks = self._synthesizer.stream(
            text,
            rate=settings.rate,
            pitch=settings.pitch,
            expressiveness=settings.expressiveness,
            punctuation="all" if spell else settings.punctuation,
            spell=spell,
            dictionary=self._dictionary,
        )
        # A chunk's pause is held back until we know whether more speech follows it.
        pause: Samples | None = None
        for chunk in chunks:
            start, end = _sounding_span(chunk.samples)
            position = start if pause is None else 0
            events: list[Event] = [] if pause is None else [self._audio(pause)]
            for word in chunk.marks:
                while waiting and waiting[0][0] < word.end:
                    cut = min(end, max(position, round(word.time * self._sample_rate)))
                    events += [self._audio(chunk.samples[position:cut]), waiting.popleft()[1]]
                    position = cut
            yield [*events, self._audio(chunk.samples[position:end])]
            pause = chunk.samples[end:]
        kept = round(FINAL_PAUSE_S / settings.rate * self._sample_rate)
        yield [*([] if pause is None else [self._audio(pause[:kept])]), *(mark for _, mark in waiting)]

    def _audio(self, samples: Samples) -> Audio:
        scaled = np.clip(samples * self._settings.gain, -1, 1) * np.iinfo(np.int16).max
        return Audio(scaled.round().astype("<i2").tobytes(), self._sample_rate)


def _with_spelling(parts: Iterable[Part]) -> Iterator[tuple[bool | None, Part]]:
    """Each part, after whether it is spelled: None for what is not text. A mark goes with what came before it."""
    spell: bool | None = None
    for part in parts:
        if not isinstance(part, IndexMark):
            spell = part.spell if isinstance(part, Text) else None
        yield spell, part


def _joined(run: list[Part]) -> tuple[str, deque[tuple[int, IndexMark]]]:
    pieces, length = [], 0
    marks: deque[tuple[int, IndexMark]] = deque()
    for part in run:
        if isinstance(part, Text):
            pieces.append(part.text)
            length += len(part.text)
        elif isinstance(part, IndexMark):
            marks.append((length, part))
    return "".join(pieces), marks


def _sounding_span(samples: Samples) -> tuple[int, int]:
    sounding = np.flatnonzero(np.abs(samples) > SILENT_LEVEL)
    return (int(sounding[0]), int(sounding[-1]) + 1) if len(sounding) else (0, 0)
