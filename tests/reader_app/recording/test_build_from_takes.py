import sys

import pytest

from engine.voice.catalog import DEFAULT_VOICE, voices_folder
from reader_app.recording.build import build_from_takes, voice_folder
from reader_app.recording.errors import RecordingError


@pytest.mark.parametrize(
    ("wanted", "name"),
    [("Voz de Begoña", "voz-de-begoña"), ("../a/b", "a-b"), ("🙂", "mi-voz"), (DEFAULT_VOICE, f"{DEFAULT_VOICE}-2")],
)
def test_any_name_gives_a_folder_of_the_users_own(wanted, name):
    assert voice_folder(wanted) == voices_folder() / name


def test_without_the_builder_it_says_what_to_install(tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "engine.building.build", None)
    with pytest.raises(RecordingError, match=r"vocero\[voices\]"):
        build_from_takes(tmp_path, tmp_path / "voice", "es-ES", print)
