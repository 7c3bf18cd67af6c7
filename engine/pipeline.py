"""The stages of the engine, in order: each a function from one frozen dataclass to the next."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from engine.delivery import Delivery
from engine.phonetics import has_seseo
from engine.prosody.contours import best_contours
from engine.prosody.durations import cited, predict_durations
from engine.prosody.envelopes import predict_envelopes, sustained
from engine.prosody.model import Segments, Target
from engine.prosody.pauses import paced_groups
from engine.prosody.prosodemes import prosodeme_curve
from engine.prosody.segments import segment
from engine.selection.candidates import Pools
from engine.selection.search import Selector
from engine.text.model import TextOptions
from engine.text.reading import read_sentences
from engine.voice.model import Voice
from engine.waveform.render import Speech, render

RECORDED_CONTOURS = 3
_WORKING_BYTES = 4 << 20


def _keep_working_memory() -> None:
    """Once glibc has freed a block this large, it keeps smaller ones for reuse.

    Otherwise each group's arrays are new pages from the kernel, which takes a sixth of the time of speaking.
    """
    np.empty(_WORKING_BYTES, np.uint8)


def plan(segments: Segments, voice: Voice) -> Target:
    """The durations, the envelopes and the contours to look for."""
    duration_s = cited(predict_durations(segments, voice.duration_weights), segments)
    curve_st = prosodeme_curve(segments, np.array([voice.manifest.low_range_st, voice.manifest.high_range_st]))
    contours, costs = best_contours(segments, duration_s, curve_st, voice.contours, RECORDED_CONTOURS)
    return Target(segments, duration_s, predict_envelopes(sustained(segments), voice.envelope_weights), contours, costs)


@dataclass(frozen=True)
class Pipeline:
    """A voice ready to speak."""

    voice: Voice
    selector: Selector
    seseo: bool

    @classmethod
    def of(cls, voice: Voice, locale: str) -> "Pipeline":
        _keep_working_memory()
        selector = Selector(voice, voice.manifest.weights, Pools(voice, voice.units.outlier))
        # A speaker who has no θ would only have an s stand in for it, and no word with one would be found whole.
        return cls(voice, selector, has_seseo(locale) or has_seseo(voice.manifest.locale))

    def read(
        self, text: str, reading: TextOptions, delivery: Delivery, start: int = 0, end: int | None = None
    ) -> Iterator[Speech]:
        """Each stage is lazy, so nothing is worked out beyond the group that is asked for."""
        voice = self.voice
        sentences = read_sentences(text, reading, start, end)
        groups = paced_groups(sentences, text, voice.breaks, delivery)
        segments = (segment(group, self.seseo) for group in groups)
        targets = (plan(phones, voice) for phones in segments)
        selections = (self.selector.select(target) for target in targets)
        return (render(selection, voice, delivery) for selection in selections)
