"""A text's phonic groups, with the pauses that the listener has asked for."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace

from engine.delivery import Delivery
from engine.prosody.breaks import BreakModel
from engine.prosody.model import PhonicGroup
from engine.prosody.phrasing import PAUSE_S, phonic_groups, speakable
from engine.text.model import Sentence

_ANYTHING = re.compile(r"\S")


def _word_by_word(group: PhonicGroup, pause_s: float) -> Iterator[PhonicGroup]:
    for word in group.words[:-1]:
        yield PhonicGroup((word,), "suspension", pause_s)
    yield PhonicGroup(group.words[-1:], group.prosodeme, group.pause_s + pause_s)


def paced_groups(
    sentences: Iterable[Sentence],
    text: str,
    model: BreakModel | None,
    delivery: Delivery,
) -> Iterator[PhonicGroup]:
    """The groups of the sentences of `text`. An extra pause lasts as long as was asked, whatever the rate."""
    rate, word_pause_s = delivery.rate, delivery.word_pause_s
    for sentence in map(speakable, sentences):
        groups = list(phonic_groups(sentence, model, rate))
        if not groups:
            continue
        last = groups[-1]
        if not _ANYTHING.search(text, sentence.end):
            # Whoever waits for the end, as key echo does, should not wait out a full stop.
            groups[-1] = replace(last, pause_s=PAUSE_S[","])
        elif last.words[-1].after not in ("", ","):
            groups[-1] = replace(last, pause_s=last.pause_s + delivery.sentence_pause_s * rate)
        for group in groups:
            yield from _word_by_word(group, word_pause_s * rate) if word_pause_s else [group]
