import pytest

from engine import Synthesizer
from engine.voice.cache import load_voice
from engine.voice.catalog import find_voice


@pytest.fixture(scope="session")
def synthesizer():
    return Synthesizer()


@pytest.fixture(scope="session")
def voice():
    return load_voice(find_voice(None))
