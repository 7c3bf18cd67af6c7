"""The engine's public face."""

from collections.abc import Iterator, Mapping
from os import PathLike

import numpy as np

from engine.chunk import Chunk, Mark
from engine.delivery import Delivery
from engine.pipeline import Pipeline
from engine.text.locales import check_locale
from engine.text.model import PunctuationLevel, TextOptions
from engine.voice.cache import load_voice
from engine.voice.catalog import find_voice
from engine.waveform.render import Speech


def word_times_s(speech: Speech, sample_rate: int) -> list[float]:
    """The second at which each word of a group begins."""
    first_phones = np.flatnonzero(speech.selection.target.segments.word_edge & 1)
    return list((speech.edge_sample[2 * first_phones] / sample_rate).tolist())


class Synthesizer:
    """Speaks text with one voice, given by name or by folder. With no locale, the voice's own is used.

    One synthesizer may serve several threads.
    """

    def __init__(self, voice: str | PathLike[str] | None = None, locale: str | None = None) -> None:
        chosen = None if locale is None else check_locale(locale)
        loaded = load_voice(find_voice(voice))
        self.voice_name = loaded.manifest.name
        self.sample_rate = loaded.manifest.sample_rate
        self.locale = chosen or check_locale(loaded.manifest.locale)
        self._pipeline = Pipeline.of(loaded, self.locale)

    def stream(
        self,
        text: str,
        rate: float = 1.0,
        pitch: float = 0.0,
        *,
        start: int = 0,
        end: int | None = None,
        waveform: str = "auto",
        expressiveness: float = 1.0,
        punctuation: PunctuationLevel = "none",
        spell: bool = False,
        dictionary: Mapping[str, str] | None = None,
        word_pause_s: float = 0.0,
        sentence_pause_s: float = 0.0,
    ) -> Iterator[Chunk]:
        """Lazily, the speech of `text[start:end]`, a phonic group at a time. The options are checked at the call."""
        reading = TextOptions(self.locale, punctuation, spell, dictionary or {})
        delivery = Delivery(rate, pitch, expressiveness, waveform, word_pause_s, sentence_pause_s)
        return map(self._chunk, self._pipeline.read(text, reading, delivery, start, end))

    def _chunk(self, speech: Speech) -> Chunk:
        words = zip(speech.selection.target.segments.group.words, word_times_s(speech, self.sample_rate), strict=True)
        return Chunk(speech.samples, self.sample_rate, tuple(Mark(word.start, word.end, at) for word, at in words))
