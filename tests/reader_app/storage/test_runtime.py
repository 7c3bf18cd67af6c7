import os
import tempfile
from pathlib import Path

import pytest

from reader_app.storage.runtime import private_runtime_folder


@pytest.fixture
def usual(monkeypatch):
    with tempfile.TemporaryDirectory() as other:
        monkeypatch.setenv("XDG_CACHE_HOME", f"{other}/cache")
        monkeypatch.setattr(tempfile, "tempdir", other)
        yield Path(os.environ["XDG_RUNTIME_DIR"]) / "vocero"


def test_a_folder_left_open_is_closed_to_others(usual):
    usual.mkdir()
    usual.chmod(0o755)
    assert private_runtime_folder().stat().st_mode & 0o777 == 0o700


def test_a_link_is_not_trusted(usual, tmp_path):
    usual.symlink_to(tmp_path)
    assert private_runtime_folder() == Path(os.environ["XDG_CACHE_HOME"]) / "vocero" / "run"


def test_the_folders_of_another_user_are_not_used(usual, monkeypatch):
    monkeypatch.setattr(os, "getuid", lambda: os.geteuid() + 1)
    assert private_runtime_folder() is None


def test_a_path_too_long_for_a_socket_is_passed_over(usual, monkeypatch):
    deep = usual.parent / ("x" * 90)
    deep.mkdir(mode=0o700)
    monkeypatch.setenv("XDG_RUNTIME_DIR", str(deep))
    assert private_runtime_folder().name == "run"
