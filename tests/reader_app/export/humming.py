"""A synthesizer whose timing is known: each word is a quarter of a second of tone, and a pause follows each clause."""

import re

import numpy as np

from engine.chunk import Chunk, Mark

WORD_S, PAUSE_S, TONE_HZ = 0.25, 0.5, 200


class Humming:
    def __init__(self, voice=None, locale=None, sample_rate=24000):
        self.sample_rate, self.locale = sample_rate, locale or "es-ES"

    def stream(self, text, rate=1.0, pitch=0.0, *, start=0, end=None, **options):
        for clause in re.compile(r"[^.,?\n]+").finditer(text, start, len(text) if end is None else end):
            words = list(re.compile(r"[\w\u0301]+").finditer(text, *clause.span()))
            if words:
                times = np.arange(round(len(words) * WORD_S * self.sample_rate)) / self.sample_rate
                samples = np.append(
                    0.5 * np.sin(2 * np.pi * TONE_HZ * times), np.zeros(round(PAUSE_S * self.sample_rate))
                )
                marks = tuple(Mark(*word.span(), index * WORD_S) for index, word in enumerate(words))
                yield Chunk(samples.astype(np.float32), self.sample_rate, marks)
