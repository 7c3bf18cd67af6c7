"""An alignment as labels, and labels laid over an alignment.

A recording may have its times in several places: two tiers, and two formats. A person corrects one of them, so
each time is taken from whichever differs most from what the aligner found.
"""

from collections.abc import Sequence
from dataclasses import replace
from difflib import SequenceMatcher
from typing import NamedTuple

import numpy as np

from engine.building.accents import bare
from engine.building.alignment import Alignment
from engine.building.cleaning import Cleaned
from engine.building.labels.model import Label, LabelError, Tiers
from engine.building.mismatch import BARRED_MISFIT
from engine.building.transcription import Transcript, transcribe
from engine.building.utterances import Utterance
from engine.phonetics.inventory import NUMBER, PAUSE, WORLDBET

# Worldbet, then the spellings of other Spanish corpora, then IPA where it means nothing else.
_PHONES = NUMBER | {symbol: number for number, symbol in enumerate(WORLDBET)}
_PHONES |= {
    written: NUMBER[symbol]
    for written, symbol in {"B": "β", "L": "ʝ", "ʎ": "ʝ", "rr": "r", "z": "s", "s[": "s", "E": "e", "O": "o"}.items()
}
# The toolkit labels a stop's closure apart, as `pc` before `p`.
_CLOSURES = frozenset(f"{stop}c" for stop in ("p", "t", "t[", "k", "b", "d", "d[", "g", "tS", "dZ"))
_LEAST_LIKENESS = 0.6
# Labels are rounded to the millisecond, so a smaller difference is none.
_ROUNDING_S = 0.0011
# A phone whose edge a person moved further than this is trusted, whatever the aligner thought of it.
_MOVED_S = 0.02
_SHORTEST_PHONE_S = 0.004


class Reading(NamedTuple):
    """What one tier says of each phone of a transcript: its start and end (NaN for nothing), and which it is."""

    bounds_s: np.ndarray
    phone: np.ndarray
    of_words: bool


def _word_edges(transcript: Transcript) -> tuple[np.ndarray, np.ndarray]:
    """The first and the last phone of each word."""
    firsts = np.flatnonzero(np.diff(transcript.word, prepend=-1))
    return firsts, np.append(firsts[1:], len(transcript.word)) - 1


def labels_of(transcript: Transcript, alignment: Alignment, audio: Cleaned) -> Tiers:
    starts, ends = (audio.to_file_s(seconds).tolist() for seconds in alignment[:2])
    edges = zip(transcript.words, *_word_edges(transcript), strict=True)
    return Tiers(
        [Label(starts[first], ends[last], word.text) for word, first, last in edges],
        [Label(start, end, WORLDBET[phone]) for start, end, phone in zip(starts, ends, transcript.phone, strict=True)],
    )


def _read_words(labels: list[Label], transcript: Transcript, locale: str) -> Reading:
    written = [bare(word.text) for word in transcript.words]
    firsts, lasts = _word_edges(transcript)
    bounds_s, at = np.full((2, len(transcript.phone)), np.nan), 0
    for start_s, end_s, text in labels:
        said = [bare(text.lower())]
        if written[at : at + 1] != said and (spelled := transcribe(text.lower(), locale)):
            said = [bare(word.text) for word in spelled.words]
        if written[at : at + len(said)] != said:
            raise LabelError(f"«{text[:30]}» no está en ese lugar del texto")
        bounds_s[0, firsts[at]], bounds_s[1, lasts[at + len(said) - 1]] = start_s, end_s
        at += len(said)
    if at < len(written):
        raise LabelError(f"falta «{transcript.words[at].text}»")
    return Reading(bounds_s, transcript.phone, of_words=True)


def _read_phones(labels: list[Label], transcript: Transcript) -> Reading:
    said: list[int] = []
    times, closure_s = [], None
    for start_s, end_s, text in labels:
        if text in _CLOSURES:
            closure_s = start_s
            continue
        # Worldbet writes diacritics after an underscore.
        symbol = text.partition("_")[0].lstrip("ˈ'")
        if _PHONES.get(symbol, PAUSE) == PAUSE:
            raise LabelError(f"«{text[:30]}» no es un sonido conocido")
        said.append(_PHONES[symbol])
        times.append((start_s if closure_s is None else closure_s, end_s))
        closure_s = None
    matcher = SequenceMatcher(None, transcript.phone.tolist(), said, autojunk=False)
    if matcher.real_quick_ratio() < _LEAST_LIKENESS or matcher.ratio() < _LEAST_LIKENESS:
        raise LabelError("los sonidos no son los del texto")
    bounds_s, phone = np.full((2, len(transcript.phone)), np.nan), np.full(len(transcript.phone), PAUSE)
    for _, first, end, start, stop in matcher.get_opcodes():
        if end - first == stop - start:
            bounds_s[:, first:end], phone[first:end] = np.transpose(times[start:stop]), said[start:stop]
    return Reading(bounds_s, phone, of_words=False)


def readings(tiers: Tiers, transcript: Transcript, audio: Cleaned, locale: str) -> list[Reading]:
    """A file's tiers against a transcript, in the time of the cleaned audio. Raises LabelError if they disagree."""
    if any(labels and labels[-1].start_s > audio.duration_s for labels in tiers):
        raise LabelError("los tiempos pasan del final de la grabación")
    found = [_read_words(tiers.words, transcript, locale)] if tiers.words else []
    found += [_read_phones(tiers.phones, transcript)] if tiers.phones else []
    return [reading._replace(bounds_s=audio.from_file_s(reading.bounds_s)) for reading in found]


def _most_changed(found: np.ndarray, offers: Sequence[np.ndarray]) -> np.ndarray:
    stacked = np.array([found, *offers])
    change = np.nan_to_num(np.abs(stacked - found))
    return np.asarray(np.take_along_axis(stacked, (change * (change > _ROUNDING_S)).argmax(axis=0)[None], 0)[0])


def _joined(bounds_s: np.ndarray, before: np.ndarray) -> np.ndarray:
    """Where two phones met and an edit moved the edge of only one into the other, the other gives way."""
    moved = np.abs(bounds_s - before)
    overlaps = np.flatnonzero(bounds_s[1, :-1] > bounds_s[0, 1:])
    edge = np.where(moved[1, overlaps] > moved[0, overlaps + 1], bounds_s[1, overlaps], bounds_s[0, overlaps + 1])
    bounds_s[1, overlaps] = bounds_s[0, overlaps + 1] = edge
    return bounds_s


def corrected(alignment: Alignment, transcript: Transcript, found: Sequence[Reading]) -> tuple[Alignment, np.ndarray]:
    """The alignment with the labels' times, and each phone as the labels name it."""
    aligned = np.array(alignment[:2])
    by_phone = [reading for reading in found if not reading.of_words]
    bounds_s = _joined(_most_changed(aligned, [reading.bounds_s for reading in by_phone]), aligned)
    wanted = _joined(_most_changed(aligned, [reading.bounds_s for reading in found]), aligned)
    # A word whose edges alone were moved takes its phones with it, in proportion.
    for first, last in zip(*_word_edges(transcript), strict=True):
        span, own = (wanted[0, first], wanted[1, last]), bounds_s[:, first : last + 1]
        own[:] = np.interp(own, (own[0, 0], own[1, -1]), span) if span != (own[0, 0], own[1, -1]) else own
    # In order, and with room for each phone, even one that the labels leave out.
    least = _SHORTEST_PHONE_S * ((np.arange(bounds_s.size) + 1) // 2)
    bounds_s = (np.maximum.accumulate(bounds_s.T.ravel() - least) + least).reshape(-1, 2).T

    phone = transcript.phone
    for reading in by_phone:
        phone = np.where(reading.phone != transcript.phone, reading.phone, phone)
    moved = (np.abs(bounds_s - aligned).max(axis=0) > _MOVED_S) | (phone != transcript.phone)
    misfit = np.select([phone == PAUSE, moved], [BARRED_MISFIT, 0], alignment.misfit)
    return Alignment(bounds_s[0], bounds_s[1], misfit, 0.0), np.where(phone == PAUSE, transcript.phone, phone)


def relabelled(utterance: Utterance, phone: np.ndarray) -> Utterance:
    """An utterance with another phone wherever `phone` differs from its transcript's."""
    changed = phone != utterance.transcript.phone
    groups, first = [], 0
    for group in utterance.groups:
        rows = slice(first, first + len(group.segments.phone))
        padded = np.pad(np.where(changed[rows], phone[rows], group.segments.phone), 1, constant_values=PAUSE)
        segments = replace(group.segments, phone=padded[1:-1], left=padded[:-2], right=padded[2:])
        groups.append(replace(group, segments=segments))
        first = rows.stop
    return replace(utterance, groups=tuple(groups))
