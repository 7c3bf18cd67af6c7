"""Any label file is read with possible times, or refused with its own error. Any list of transcripts is read."""

from contextlib import suppress

from engine.building.accents import with_accents
from engine.building.labels.cslu import read_cslu, write_cslu
from engine.building.labels.model import Label, LabelError, Tiers
from engine.building.labels.textgrid import read_textgrid, write_textgrid
from engine.building.metadata import read_metadata
from engine.encoding import decode_text

WORDS = [Label(0.1, 0.4, "año"), Label(0.5, 0.9, '"sí"')]
PHONES = [Label(0.1, 0.2, "a"), Label(0.2, 0.3, "ɲ"), Label(0.3, 0.4, "o")]


def seeds():
    textgrid = write_textgrid(Tiers(WORDS, PHONES), 1.0)
    short = "\n".join(line.rpartition("= ")[2] for line in textgrid.splitlines() if not line.endswith(":"))
    texts = (textgrid, short, write_cslu(WORDS, 1.0), 'a|Tambien el ano|También\n"wavs/a.wav";"Si, ""ya"""\na: hola')
    return [*(text.encode() for text in texts), textgrid.encode("utf-16")]


def check_labels(labels):
    assert all(0 <= start_s <= end_s < float("inf") and text for start_s, end_s, text in labels)


def check(data, folder):
    text = decode_text(data)
    with suppress(LabelError):
        check_labels(read_cslu(text))
    with suppress(LabelError):
        for tier in read_textgrid(text):
            check_labels(tier)
    with_accents(list(read_metadata(text, {"a"}).values()))
