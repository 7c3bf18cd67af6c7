"""SRT and WebVTT cues, written as the speech goes by."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING, TextIO

if TYPE_CHECKING:
    from engine.chunk import Chunk

SUBTITLE_FORMATS = ("srt", "vtt")

# The usual limit in subtitling: two lines of 42 characters.
_LINE_CHARACTERS = 42
_CUE_CHARACTERS = 76
# Quieter than this (-54 dB) is the pause after a phonic group.
_SILENCE = 0.002
# A cue stays this long into a pause, for the eye to finish it.
_LINGER_S = 0.3
_ENDS_CUE = re.compile(r"[.?!…]|\n\s*\n")
_WORD_JOINER = "\u2060"


class SubtitleWriter:
    """Cuts the text as written into cues, at the ends of sentences, at pauses, or when the screen is full."""

    def __init__(self, file: TextIO, style: str, text: str, start: int, end: int) -> None:
        self._file, self._style, self._text, self._end = file, style, text, end
        self._count = 0
        self._cue_start = self._word_end = start
        self._cue_time_s: float | None = None
        self._sound_end_s = self._audio_end_s = 0.0
        if style == "vtt":
            file.write("WEBVTT\n\n")

    def add(self, chunk: Chunk, time_s: float) -> None:
        """Take a chunk that begins at `time_s` of the audio."""
        for index, mark in enumerate(chunk.marks):
            now_s = time_s + mark.time
            if self._cue_time_s is None:
                self._cue_time_s = now_s
            elif now_s > self._cue_time_s and (cut := self._cut_before(mark.start, mark.end, after_pause=index == 0)):
                self._write(cut, min(now_s, self._sound_end_s + _LINGER_S) if index == 0 else now_s)
                self._cue_time_s = now_s
            self._word_end = max(self._word_end, mark.end)
        loud = (abs(chunk.samples) > _SILENCE).nonzero()[0]
        self._audio_end_s = time_s + len(chunk.samples) / chunk.sample_rate
        self._sound_end_s = time_s + int(loud[-1]) / chunk.sample_rate if len(loud) else self._audio_end_s

    def finish(self) -> None:
        """Write the last cue."""
        self._write(self._end, min(self._audio_end_s, self._sound_end_s + _LINGER_S))

    def _cut_before(self, start: int, end: int, after_pause: bool) -> int | None:
        """Where to end the cue, if this word should open another. Opening signs go with their word."""
        gap = self._text[self._word_end : start]
        space = re.search(r"\s(?=\S*\Z)", gap[-_CUE_CHARACTERS:])
        if space is None:
            return None
        full = end - self._cue_start > _CUE_CHARACTERS
        if full or (after_pause and (_ENDS_CUE.search(gap) or start - self._cue_start > _LINE_CHARACTERS)):
            return start - (len(space.string) - space.end())
        return None

    def _write(self, cut: int, end_s: float) -> None:
        words = " ".join(self._text[self._cue_start : cut].split())
        self._cue_start = cut
        if self._cue_time_s is None or not words:
            return
        self._count += 1
        times = f"{self._clock(self._cue_time_s)} --> {self._clock(max(end_s, self._cue_time_s + 0.001))}"
        self._file.write(f"{self._count}\n{times}\n{self._escape(_in_two_lines(words))}\n\n")

    def _clock(self, time_s: float) -> str:
        seconds, milliseconds = divmod(round(time_s * 1000), 1000)
        separator = "," if self._style == "srt" else "."
        return f"{seconds // 3600:02}:{seconds // 60 % 60:02}:{seconds % 60:02}{separator}{milliseconds:03}"

    def _escape(self, words: str) -> str:
        if self._style == "vtt":
            return words.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
        # SRT has no escapes, yet players obey <i>, {\an8} and arrows. An invisible joiner disarms them.
        return re.sub(r"<(?=\S)|\{(?=\S)|--(?=>)", lambda sign: sign[0] + _WORD_JOINER, words)


def _in_two_lines(words: str) -> str:
    if len(words) <= _LINE_CHARACTERS or " " not in words:
        return words
    middle = min((space.start() for space in re.finditer(" ", words)), key=lambda at: abs(2 * at - len(words)))
    return f"{words[:middle]}\n{words[middle + 1 :]}"
