"""Emoji and flags, by their Spanish names in CLDR."""

import re
import unicodedata
from functools import cache, lru_cache

from engine.text.cleaning import clean
from engine.text.language import LETTER, phrase
from engine.text.numerals import cardinal
from engine.text.passage import Passage, Reading
from engine.text.rules.acronyms import word_said

_TONES = "\U0001f3fb-\U0001f3ff"
_PICTURE = "[\u2190-\u2bff\u3030\u303d\u3297\u3299\U0001f000-\U0001faff]"
_SEQUENCE = re.compile(
    f"[\U0001f1e6-\U0001f1ff]{{2}}|{_PICTURE}[{_TONES}]?[\U000e0020-\U000e007f]{{0,8}}(?:\u200d{_PICTURE}[{_TONES}]?){{0,4}}"
)
_FLAG = re.compile("[\U0001f1e6-\U0001f1ff\U000e007f]$")
_TONE = re.compile(f"(?<=.)[{_TONES}]")
_NAME_PART = re.compile(rf"{LETTER}+|\d+")
_BULLETS = "▪▫◾◽■□●○◦►▶➤➡🔹🔸"
_MOST_REPEATS = 999


@cache
def _names() -> dict[str, str]:
    # The package takes longer to load than a sentence takes to speak, so only a text with emoji pays for it.
    import emoji

    emoji.config.load_language("es")
    return {key.replace("\ufe0f", ""): str(data.get("es", "")) for key, data in emoji.EMOJI_DATA.items()}


@lru_cache(maxsize=1024)
def emoji_name(sequence: str) -> str:
    """The name of an emoji with no word on skin tone; empty if it is none."""
    name = _names().get(_TONE.sub("", sequence), "")
    parts = _NAME_PART.findall(clean(name.replace("’", "")).text)
    words = [cardinal(int(part)) if part.isdigit() else part if part in "aeouy" else word_said(part) for part in parts]
    if len(words) > 1 and _FLAG.search(sequence):
        words.insert(1, phrase("of"))
    return " ".join(words)


def pictograph(passage: Passage, start: int) -> Reading | None:
    """An emoji, said once however often it is repeated, with the count."""
    found = _SEQUENCE.match(passage.text, start)
    if found is None or (found[0] in _BULLETS and passage.starts_line(start) and len(passage.text) > 2):
        return None
    sequence = found[0]
    if not emoji_name(sequence):
        sequence = sequence[0]
    name = emoji_name(sequence)
    if not name:
        unknown = sequence >= "\U0001f000" and unicodedata.category(sequence) in ("So", "Cn")
        return Reading(start + 1, f", {phrase('symbol')} ,") if unknown else None
    count = 1
    while count < _MOST_REPEATS and passage.text.startswith(sequence, start + count * len(sequence)):
        count += 1
    times = f"{cardinal(count, 'f')} {phrase('repeated')}" if count > 1 else ""
    return Reading(start + count * len(sequence), f", {name} {times} ,")
