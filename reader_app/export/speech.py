"""A document, or a span of it, to audio files. Only one phonic group is in memory at a time."""

from __future__ import annotations

import os
from collections.abc import Iterator, Mapping, Sequence
from contextlib import ExitStack
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from engine.errors import OptionError
from reader_app.documents.model import Document, Progress
from reader_app.export.audio import check_audio_name, write_audio
from reader_app.export.chapters import file_title, find_chapters
from reader_app.export.errors import ExportError
from reader_app.export.staging import staged, staged_text
from reader_app.export.subtitles import SUBTITLE_FORMATS, SubtitleWriter

if TYPE_CHECKING:
    from engine.synthesizer import Synthesizer
    from reader_app.export.audio import Samples
    from reader_app.export.marks import MarksWriter

# A part with nothing to say still gets its file, and many programs refuse one with no samples.
_SILENT_PART_S = 0.1
# Slower than any of our voices reads, to tell in advance whether a plain WAV may overflow.
_SLOW_CHARACTERS_PER_S = 11


class Part(NamedTuple):
    """What goes into one file: a span of `text`, which itself begins at `offset` of the whole input."""

    path: Path
    text: str
    start: int
    end: int
    offset: int = 0

    def files(self, subtitles: str | None) -> list[Path]:
        """The audio file, and the subtitles beside it."""
        return [self.path, self.path.with_suffix(f".{subtitles}")] if subtitles else [self.path]


def export_speech(
    synthesizer: Synthesizer,
    document: Document,
    path: str | os.PathLike[str],
    *,
    start: int = 0,
    end: int | None = None,
    options: Mapping[str, Any] | None = None,
    by_chapter: bool = False,
    subtitles: str | None = None,
    progress: Progress | None = None,
) -> list[Path]:
    """Write the files that `planned_files` names, replacing any that exist, and return them.

    `options` are those of `Synthesizer.stream`. `progress` counts characters, and cancels by raising.
    """
    parts = plan_parts(document, Path(path), start, end, by_chapter)
    write_parts(synthesizer, parts, options or {}, subtitles=subtitles, progress=progress)
    return [file for part in parts for file in part.files(subtitles)]


def planned_files(
    document: Document,
    path: str | os.PathLike[str],
    *,
    start: int = 0,
    end: int | None = None,
    by_chapter: bool = False,
    subtitles: str | None = None,
) -> list[Path]:
    """The files that an export would write, so that the user can be asked before any is replaced."""
    return [file for part in plan_parts(document, Path(path), start, end, by_chapter) for file in part.files(subtitles)]


def plan_parts(document: Document, path: Path, start: int, end: int | None, by_chapter: bool) -> list[Part]:
    """One part, or one a chapter, named `STEM-01 Title.ext`."""
    check_audio_name(path)
    end = len(document.text) if end is None else min(end, len(document.text))
    if not by_chapter:
        return [Part(path, document.text, start, end)]
    chapters = find_chapters(document, start, end)
    digits = max(2, len(str(len(chapters))))
    names = (f"{path.stem}-{n:0{digits}} {file_title(chapter.title)}" for n, chapter in enumerate(chapters, 1))
    return [
        Part(path.with_name(name.rstrip() + path.suffix), document.text, chapter.start, chapter.end)
        for name, chapter in zip(names, chapters, strict=True)
    ]


def write_parts(
    synthesizer: Synthesizer,
    parts: Sequence[Part],
    options: Mapping[str, Any],
    *,
    subtitles: str | None = None,
    marks: MarksWriter | None = None,
    progress: Progress | None = None,
    allow_silence: bool = False,
) -> None:
    """Write each part in turn. If one fails, those before it stay, whole."""
    if subtitles not in (None, *SUBTITLE_FORMATS):
        raise OptionError(f"los subtítulos «{subtitles}» no existen; elija entre {', '.join(SUBTITLE_FORMATS)}")
    total, done = sum(part.end - part.start for part in parts), 0
    several = len(parts) > 1

    def speak(part: Part, index: int, cues: SubtitleWriter | None) -> Iterator[Samples]:
        frames = 0
        for chunk in synthesizer.stream(part.text, start=part.start, end=part.end, **options):
            time_s = frames / chunk.sample_rate
            frames += len(chunk.samples)
            if cues:
                cues.add(chunk, time_s)
            if marks:
                marks.add(chunk, time_s, part.offset, index if several else None)
            if progress and chunk.marks:
                progress(min(done + max(chunk.marks[-1].end - part.start, 0), total), total)
            yield chunk.samples
        if cues:
            cues.finish()
        if not frames:
            if not (several or allow_silence):
                raise ExportError("empty")
            import numpy as np

            yield np.zeros(round(_SILENT_PART_S * synthesizer.sample_rate), np.float32)

    for index, part in enumerate(parts):
        expected_s = (part.end - part.start) / _SLOW_CHARACTERS_PER_S / (options.get("rate") or 1)
        with ExitStack() as files:
            cues = None
            if subtitles:
                file = files.enter_context(staged_text(part.files(subtitles)[1]))
                cues = SubtitleWriter(file, subtitles, part.text, part.start, part.end)
            audio = files.enter_context(staged(part.path))
            write_audio(audio, part.path.suffix, speak(part, index, cues), synthesizer.sample_rate, expected_s)
        done += part.end - part.start
    if progress:
        progress(total, total)
