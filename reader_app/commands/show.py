"""`vocero show`: print what one stage of the engine makes of a text."""

from argparse import Namespace
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

import engine
from reader_app.commands.parsing import Parser, UsageError
from reader_app.commands.source import Source, read_source
from reader_app.commands.speech_options import add_speech_options, stream_options

# From a text to the lines that describe it.
Describe = Callable[[str], Iterable[str]]

# Each stage, and what joins its lines when --each-line allows only one.
_STAGES = {
    "text": " ",
    "sentences": " | ",
    "words": " ",
    "syllables": " ",
    "phonemes": " ",
    "prosody": " | ",
    "units": " | ",
}
_PLOT_SUFFIXES = (".png", ".svg", ".pdf")


def run(arguments: list[str]) -> int:
    """Run the verb."""
    asked = _parse(arguments)
    source = read_source(asked)
    if asked.plot:
        _plot(asked, source)
    describe = _voice_stage(asked) if asked.stage in ("prosody", "units") else _text_stage(asked)
    if asked.each_line:
        for _, line in source.lines():
            print(" ".join(_STAGES[asked.stage].join(describe(line)).splitlines()))
    else:
        for line in describe(source.document.text):
            print(line)
    return 0


def _parse(arguments: list[str]) -> Namespace:
    parser = Parser(
        "vocero show",
        usage="vocero show ETAPA [TEXTO | --file ARCHIVO | -] [opciones]",
        description="Muestra lo que una etapa de la síntesis hace con un texto.",
    )
    parser.add_argument("stage", choices=_STAGES, metavar="ETAPA", help=", ".join(_STAGES))
    add_speech_options(parser)
    parser.add_argument("--plot", type=Path, metavar="IMAGEN", help="con prosody, dibuja la entonación en un .png")
    asked = parser.parse_intermixed_args(arguments)
    if asked.plot and (asked.stage != "prosody" or asked.each_line):
        raise UsageError("--plot solo se usa con la etapa prosody, y sin --each-line")
    if asked.plot and asked.plot.suffix.lower() not in _PLOT_SUFFIXES:
        raise UsageError(f"«{asked.plot}»: el nombre debe terminar en .png, .svg o .pdf")
    return asked


def _text_stage(asked: Namespace) -> Describe:
    """The stages that need no voice, unless one is named, for its locale."""
    from engine.text.locales import check_locale
    from engine.text.model import TextOptions

    if asked.voice is not None:
        locale = engine.Synthesizer(asked.voice, asked.locale).locale
    else:
        locale = TextOptions.locale if asked.locale is None else check_locale(asked.locale)
    if asked.stage == "text":
        return lambda text: [text]
    if asked.stage == "sentences":
        from engine.text.sentences import sentence_spans

        return lambda text: (" ".join(text[start:end].split()) for start, end in sentence_spans(text))

    from engine.phonetics import has_seseo
    from engine.phonetics.display import show_phonemes, show_syllables
    from engine.text.reading import read_sentences

    options = TextOptions(locale, asked.punctuation, asked.spell, stream_options(asked)["dictionary"])

    def describe(text: str) -> Iterator[str]:
        for sentence in read_sentences(text, options):
            if asked.stage == "words":
                yield " ".join(word.text for word in sentence.words)
            elif asked.stage == "syllables":
                yield show_syllables(sentence.words)
            else:
                yield show_phonemes(sentence.words, has_seseo(locale))

    return lambda text: filter(None, describe(text))


def _voice_stage(asked: Namespace) -> Describe:
    from engine.inspection import describe_prosody, describe_units

    synthesizer, options = engine.Synthesizer(asked.voice, asked.locale), stream_options(asked)
    describe = describe_prosody if asked.stage == "prosody" else describe_units
    return lambda text: describe(synthesizer, text, **options)


def _plot(asked: Namespace, source: Source) -> None:
    import tempfile

    from engine.inspection import plot_prosody
    from reader_app.export.staging import staged

    source.refuse_overwriting([asked.plot])
    synthesizer = engine.Synthesizer(asked.voice, asked.locale)
    # The drawing takes its format from its suffix, which a staged file does not have.
    with staged(asked.plot) as partial, tempfile.TemporaryDirectory() as folder:
        drawing = Path(folder, "plot" + asked.plot.suffix.lower())
        plot_prosody(synthesizer, source.document.text, drawing, **stream_options(asked))
        partial.write_bytes(drawing.read_bytes())
