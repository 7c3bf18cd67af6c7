"""Which recordings do not say what their text does, and in the rest, which words."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from engine.building.alignment import Alignment, misfit_limit
from engine.building.transcription import Transcript

# The misfit given to a phone so that it goes on the blacklist.
BARRED_MISFIT = 30.0
# With their own text, nine in ten recordings misfit by under 2 nats a frame; with another's, all by over 7.
_PLAUSIBLE_MISFIT = 5.0
# A word is doubtful past this many nats a frame, and this many times what a recording's worst word usually has.
_DOUBTFUL_MISFIT, _DOUBTFUL_RATIO = 5.0, 5.0
# A short word misfits easily, so its misfit is spread over this much more time.
_SHORT_WORD_S = 0.1


class Verdict(NamedTuple):
    """The alignment has the doubtful words barred, with the phone to either side of them."""

    mismatched: bool
    doubtful_words: list[str]
    alignment: Alignment


def _word_misfits(transcript: Transcript, alignment: Alignment) -> np.ndarray:
    duration_s = alignment.end_s - alignment.start_s
    total = np.bincount(transcript.word, alignment.misfit * duration_s)
    return np.asarray(total / (np.bincount(transcript.word, duration_s) + _SHORT_WORD_S))


def judge_transcripts(transcripts: Sequence[Transcript], alignments: Sequence[Alignment]) -> list[Verdict]:
    overall = np.array([alignment.overall_misfit for alignment in alignments])
    wrong = overall > misfit_limit(overall[overall < _PLAUSIBLE_MISFIT])
    by_word = list(map(_word_misfits, transcripts, alignments))
    worst = [misfits.max() for misfits, dropped in zip(by_word, wrong, strict=True) if not dropped]
    limit = max(_DOUBTFUL_MISFIT, _DOUBTFUL_RATIO * float(np.median(worst or [0])))
    verdicts = []
    for transcript, alignment, misfits, dropped in zip(transcripts, alignments, by_word, wrong.tolist(), strict=True):
        barred = np.convolve((misfits > limit)[transcript.word], np.ones(3))[1:-1] > 0
        words = [transcript.words[at].text for at in np.flatnonzero(misfits > limit)]
        marked = alignment._replace(misfit=np.where(barred, BARRED_MISFIT, alignment.misfit))
        verdicts.append(Verdict(dropped, words, marked))
    return verdicts
