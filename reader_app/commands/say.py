"""`vocero say`: speak a text, or write it as audio."""

from __future__ import annotations

import signal
import threading
from argparse import Namespace
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from pathlib import Path
from typing import TYPE_CHECKING, Any

import engine
from reader_app.commands.parsing import Parser, UsageError
from reader_app.commands.progress import terminal_progress
from reader_app.commands.source import Source, read_source
from reader_app.commands.speech_options import add_speech_options, stream_options
from reader_app.export.errors import ExportError
from reader_app.export.marks import MarksWriter, open_marks
from reader_app.export.speech import Part, plan_parts, write_parts
from reader_app.export.staging import write_error
from reader_app.export.subtitles import SUBTITLE_FORMATS

if TYPE_CHECKING:
    from engine.chunk import Chunk


def run(arguments: list[str]) -> int:
    """Run the verb."""
    asked = _parse(arguments)
    source = read_source(asked)
    parts = _plan(asked, source)
    outputs = [file for part in parts for file in part.files(asked.subtitles)]
    source.refuse_overwriting([*outputs, asked.marks] if asked.marks else outputs)
    options = stream_options(asked)
    synthesizer = engine.Synthesizer(asked.voice, asked.locale)
    if asked.each_line and asked.output:
        _make_folder(asked.output)
    with _termination_as_interrupt(), _marks(asked, source) as marks:
        if asked.output is None:
            _play(synthesizer, source, options, asked.each_line, marks)
            return 0
        with terminal_progress("Guardando") as progress:
            write_parts(
                synthesizer,
                parts,
                options,
                subtitles=asked.subtitles,
                marks=marks,
                progress=progress,
                allow_silence=asked.each_line,
            )
    return 0


def _parse(arguments: list[str]) -> Namespace:
    parser = Parser(
        "vocero say",
        usage="vocero say [TEXTO | --file ARCHIVO | -] [opciones]",
        description="Lee un texto en voz alta. Con --output, lo guarda como audio.",
    )
    add_speech_options(parser)
    add = parser.add_argument
    add("--output", type=Path, metavar="SALIDA", help="archivo .wav, .flac, .ogg o .mp3; con --each-line, una carpeta")
    add("--marks", type=Path, metavar="ARCHIVO", help="guarda en JSON dónde está cada palabra y cuándo suena")
    add("--subtitles", choices=SUBTITLE_FORMATS, help="guarda subtítulos junto al audio")
    add("--by-chapter", action="store_true", help="guarda un archivo por capítulo")
    asked = parser.parse_intermixed_args(arguments)
    if asked.output is None and (asked.subtitles or asked.by_chapter):
        raise UsageError("--subtitles y --by-chapter necesitan --output")
    if asked.each_line and asked.by_chapter:
        raise UsageError("--by-chapter no se puede usar junto con --each-line")
    return asked


def _plan(asked: Namespace, source: Source) -> list[Part]:
    if asked.output is None:
        return []
    if not asked.each_line:
        return plan_parts(source.document, asked.output, 0, None, asked.by_chapter)
    return [
        Part(asked.output / f"{number:04}.wav", line, 0, len(line), offset)
        for number, (offset, line) in enumerate(source.lines())
    ]


def _make_folder(folder: Path) -> None:
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except FileExistsError:
        raise UsageError(f"«{folder}» es un archivo; con --each-line, --output es una carpeta") from None
    except OSError as error:
        raise write_error(folder, error) from error


def _marks(asked: Namespace, source: Source) -> AbstractContextManager[MarksWriter | None]:
    if asked.marks is None:
        return nullcontext()
    if source.original is None:
        return open_marks(asked.marks)
    from reader_app.documents.offsets import OriginalOffsets

    return open_marks(asked.marks, OriginalOffsets(source.document.text, source.original).span)


def _play(
    synthesizer: engine.Synthesizer, source: Source, options: dict[str, Any], each_line: bool, marks: MarksWriter | None
) -> None:
    from reader_app.reading.player import play_to_end

    def chunks() -> Iterator[Chunk]:
        time_s = 0.0
        for offset, text in source.lines() if each_line else [(0, source.document.text)]:
            for chunk in synthesizer.stream(text, **options):
                if marks:
                    marks.add(chunk, time_s, offset)
                time_s += len(chunk.samples) / chunk.sample_rate
                yield chunk
        if not time_s:
            raise ExportError("empty")

    play_to_end(chunks())


@contextmanager
def _termination_as_interrupt() -> Iterator[None]:
    """Let `kill`, or the closing of the terminal, remove the unfinished file as Ctrl+C does."""
    endings = [getattr(signal, name) for name in ("SIGTERM", "SIGHUP") if hasattr(signal, name)]
    is_main = threading.current_thread() is threading.main_thread()
    taken = [ending for ending in endings if is_main and signal.getsignal(ending) == signal.SIG_DFL]
    for ending in taken:
        signal.signal(ending, signal.default_int_handler)
    try:
        yield
    finally:
        for ending in taken:
            signal.signal(ending, signal.SIG_DFL)
