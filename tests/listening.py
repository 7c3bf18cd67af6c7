"""Comparing what was recorded, and what was lit, with what the synthesizer made."""

import time

import numpy as np
import soxr
from PySide6.QtCore import QEvent, QObject


class Highlights(QObject):
    """`seen` has each lit word, as Qt has it, and the moment at which the text area began to paint it."""

    def __init__(self, text_view):
        super().__init__(text_view)
        self.seen, self.spans = [], []
        self._view = text_view
        text_view.viewport().installEventFilter(self)

    def eventFilter(self, _watched, event):
        if event.type() == QEvent.Type.Paint and self._view.word not in (None, *self.spans[-1:]):
            self.spans.append(self._view.word)
            selections = self._view.extraSelections()
            self.seen.append((selections[-1].cursor.selectedText(), time.monotonic()))
        return False


def speech_of(chunks, sample_rate):
    """All the samples at this rate, and the span and first sample of each written word."""
    pieces, marks, count = [], [], 0
    for chunk in chunks:
        for mark in chunk.marks:
            if not marks or marks[-1][0] != (mark.start, mark.end):
                marks.append(((mark.start, mark.end), count + round(mark.time * sample_rate)))
        pieces.append(soxr.resample(chunk.samples, chunk.sample_rate, sample_rate))
        count += len(pieces[-1])
    return np.concatenate(pieces), marks


def align(piece, recorded):
    """The sample of the recording at which it best matches the piece. It is negative if the piece began before."""
    size = 1 << (len(piece) + len(recorded)).bit_length()
    best = int(np.fft.irfft(np.fft.rfft(recorded, size) * np.fft.rfft(piece, size).conj(), size).argmax())
    return best if best < len(recorded) else best - size
