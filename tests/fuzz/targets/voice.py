"""A voice that is damaged anywhere is refused with its own error, or else it speaks.

An input is a change to a small, sound voice: a byte for what is changed, three for the place, and what goes there.
The manifest and the tables are changed behind their checksums, as a careless tool would leave them.
"""

from contextlib import suppress
from functools import cache

import numpy as np

from engine import Synthesizer
from engine.building.build import build_voice
from engine.delivery import Delivery
from engine.errors import VoiceError
from engine.pipeline import Pipeline
from engine.text.model import TextOptions
from engine.voice.archive import install_voice, pack_voice, remove_voice
from engine.voice.checks import LAYOUT
from engine.voice.folder import PROSODY, UNITS, assemble, read_arrays, read_voice
from engine.voice.manifest import MANIFEST, read_manifest
from tests.engine.little_voice import LINES, write_corpus

TEXT = "¿Ya llegó, chico?"
# A ZIP file's structure is at its two ends.
ARCHIVE_EDGE = 600


def seeds():
    return [bytes([choice, 0, 0, 40, 1, 50]) for choice in range(2 + len(LAYOUT))]


@cache
def original(folder):
    build_voice(write_corpus(folder / "corpus", LINES[:4]), folder / "voice")
    pack_voice(folder / "voice", folder / "voice.vocero")
    arrays = read_arrays(folder / "voice" / UNITS) | read_arrays(folder / "voice" / PROSODY)
    return read_voice(folder / "voice"), arrays


def patched(content, place, patch):
    place %= len(content)
    return (content[:place] + patch + content[place + len(patch) :])[: len(content)]


def speak(manifest, audio, arrays):
    try:
        voice = assemble(manifest, audio, arrays)
    except ValueError:
        return
    for speech in Pipeline.of(voice, manifest.locale).read(TEXT, TextOptions(manifest.locale), Delivery(), 0, None):
        assert np.abs(speech.samples).max() <= 1


def check(data, folder):
    voice, arrays = original(folder)
    choice, place, patch = sum(data[:1]) % (2 + len(LAYOUT)), int.from_bytes(data[1:4]), data[4:]
    if choice == 0:
        content = (folder / "voice.vocero").read_bytes()
        (folder / "changed.vocero").write_bytes(patched(content, place % (2 * ARCHIVE_EDGE) - ARCHIVE_EDGE, patch))
        with suppress(VoiceError):
            name = install_voice(folder / "changed.vocero").name
            assert list(Synthesizer(name).stream(TEXT))
            remove_voice(name)
    elif choice == 1:
        content = (folder / "voice" / MANIFEST).read_bytes()
        (folder / MANIFEST).write_bytes(patched(content, place, patch))
        with suppress(VoiceError):
            speak(read_manifest(folder), voice.audio, arrays)
    elif (array := arrays[name := list(LAYOUT)[choice - 2]]).size:
        changed = np.frombuffer(patched(array.tobytes(), place, patch), array.dtype).reshape(array.shape)
        speak(voice.manifest, voice.audio, arrays | {name: changed})
