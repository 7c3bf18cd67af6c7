"""The four kinds of message (text, character, key and sound icon), as the parts to be spoken."""

import re
from collections.abc import Callable, Iterable, Iterator
from functools import cache
from pathlib import Path

from reader_app.speechd.markup import read_markup
from reader_app.speechd.message import Beep, Part, SoundFile, Text
from reader_app.speechd.settings import Settings
from resources import read_table

# Where the sound-icons package puts its sounds, and the other modules look for them.
SOUND_ICONS = Path("/usr/share/sounds/sound-icons")


def read_message(kind: str, body: str, settings: Settings) -> Iterator[Part]:
    """`kind` is the server's command, one of READERS."""
    for part in READERS[kind](body):
        if isinstance(part, Text) and (part.spell or (settings.spell and kind == "SPEAK" and not _is_space(body))):
            yield from _spelled(part.text, settings.capitals)
        else:
            yield part


def _is_space(ssml: str) -> bool:
    # How the server passes on the space character, once its symbol rules have seen it.
    return ssml == "<speak>space</speak>"


def _text(ssml: str) -> Iterable[Part]:
    if _is_space(ssml):
        return _character(" ")
    # It turns some other characters into text too.
    if lone := re.fullmatch(r"<speak> ?([^\s<]) ?</speak>", ssml):
        return _character(lone[1])
    return read_markup(ssml)


def _character(character: str) -> Iterable[Part]:
    name = _names().get(f"U+{ord(character):04X}" if len(character) == 1 else character)
    return [Text(name) if name else Text(character, spell=True)]


def _key(combination: str) -> Iterator[Part]:
    """Such as `control_alt_delete`, `shift_a` or `kp-7`."""
    for key in re.findall(r"[^_]+|^_$|(?<=_)_$", combination):
        if key.startswith("kp-"):
            yield Text(_names()["kp-"] + " ")
            key = key.removeprefix("kp-")
        if name := _names().get(key.lower()):
            yield Text(name + " ")
        elif function := re.fullmatch(r"[fF]([0-9]{1,2})", key):
            yield Text(f"{_names()['f-']} {function[1]} ")
        elif len(key) == 1:
            yield from _character(key)
        else:
            yield Text(key.replace("-", " ") + " ")


def _sound_icon(name: str) -> Iterable[Part]:
    if re.fullmatch(r"\w[\w.-]{0,99}", name, re.ASCII) and (SOUND_ICONS / name).is_file():
        return [SoundFile(SOUND_ICONS / name)]
    return [Beep() if name == "capital" else Text(re.sub("[-_]", " ", name))]


def _spelled(text: str, capitals: str) -> Iterator[Part]:
    """In small letters, or the engine would tell of each capital whatever the user has chosen."""
    start = 0
    if capitals in ("spell", "icon"):
        for index, character in enumerate(text):
            if character.isupper():
                if index > start:
                    yield Text(text[start:index].lower(), spell=True)
                letter = Text(character.lower(), spell=True)
                yield from (Beep(), letter) if capitals == "icon" else (letter, Text(_names()["capital-"]))
                start = index + 1
    if start < len(text):
        yield Text(text[start:].lower(), spell=True)


@cache
def _names() -> dict[str, str]:
    return {row[0]: row[1] for row in read_table("speechd/es/keys.tsv")}


READERS: dict[str, Callable[[str], Iterable[Part]]] = {
    "SPEAK": _text,
    "CHAR": _character,
    "KEY": _key,
    "SOUND_ICON": _sound_icon,
}
