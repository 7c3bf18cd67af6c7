"""Stand-ins whose every step is known: a voice that sounds one tone a word, and a player that moves when told to."""

import re

import numpy as np

from engine.chunk import Chunk, Mark
from reader_app.reading.player import Progress

RATE = 24_000
TONE_S, REST_S = 0.14, 0.06
WORDS_IN_A_CHUNK = 4


def frequency_of(word):
    return 300 + 100 * len(word)


class ToneVoice:
    """A word's tone tells its length. `calls` has the voice, the text and the options of each call of `stream`."""

    sample_rate = RATE

    def __init__(self, name=None, locale=None, calls=None):
        self.voice_name, self.locale = name, locale
        self.calls = [] if calls is None else calls

    def stream(self, text, rate=1.0, pitch=0.0, *, start=0, end=None, **options):
        self.calls.append({"voice": self.voice_name, "text": text[start:end], "rate": rate, "pitch": pitch, **options})
        return self._chunks(re.compile(r"\w+").finditer(text, start, len(text) if end is None else end), rate)

    def _chunks(self, words, rate):
        times = np.arange(round(TONE_S / rate * RATE)) / RATE
        rest = np.zeros(round(REST_S / rate * RATE))
        while group := [word for _, word in zip(range(WORDS_IN_A_CHUNK), words, strict=False)]:
            tones = [np.r_[0.5 * np.sin(2 * np.pi * frequency_of(word[0]) * times), rest] for word in group]
            marks = tuple(Mark(*word.span(), index * len(tones[0]) / RATE) for index, word in enumerate(group))
            yield Chunk(np.concatenate(tones).astype(np.float32), RATE, marks)


class ScriptedPlayer:
    """Has the interface of `Player`. Each `advance` is one more word heard, or the end."""

    def __init__(self):
        self.volume = self.device = None
        self._number = 0
        self._progress = None

    def play(self, source, device=None):
        self._number += 1
        self.device = device
        self._progress = Progress(self._number)
        try:
            self._words = ((mark.start, mark.end) for chunk in source() for mark in chunk.marks)
        except Exception as error:
            self.fail(error)
        return self._number

    def advance(self):
        if self._progress and not self._progress.done:
            word = next(self._words, None)
            self._progress = self._progress._replace(word=word or self._progress.word, done=word is None)

    def fail(self, error):
        self._progress = self._progress._replace(done=True, error=error)

    def progress(self):
        return self._progress

    def stop(self):
        self._progress = None

    close = stop

    def set_volume(self, volume):
        self.volume = volume

    def release_device(self):
        pass


def tones_in(samples, sample_rate):
    """The first sample, the length in samples and the frequency of each tone of a recording."""
    loud = np.flatnonzero(np.abs(samples) > 0.02)
    runs = np.split(loud, np.flatnonzero(np.diff(loud) > 0.002 * sample_rate) + 1) if len(loud) else []
    return [
        (run[0], run[-1] - run[0], np.abs(np.fft.rfft(samples[run[0] : run[-1]], sample_rate)).argmax()) for run in runs
    ]
