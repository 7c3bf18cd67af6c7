"""What to say back when a key is typed."""

from typing import NamedTuple

from engine.text.sentences import sentence_at
from reader_app.storage.settings import Settings

_SENTENCE_ENDS = ".!?…"


class Echo(NamedTuple):
    text: str
    spell: bool = False


def echo_of(line: str, settings: Settings) -> Echo | None:
    """`line` runs up to the character just typed. The largest unit that the character completes is echoed."""
    before, typed = line[:-1], line[-1:]
    # A space ends a word, and a comma or a stop does not: either may be the middle of 12,50 or of 3.000.
    if typed.isspace() and before[-1:].strip():
        ends_sentence = typed == "\n" or before.rstrip('»”")').endswith(tuple(_SENTENCE_ENDS))
        if settings.echo_sentences and ends_sentence:
            return Echo(before[sentence_at(before, len(before) - 1)[0] :])
        if settings.echo_words:
            return Echo(before.split()[-1])
    return Echo(typed, spell=True) if settings.echo_letters and typed else None
