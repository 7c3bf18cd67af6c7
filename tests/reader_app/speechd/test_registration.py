import os

import pytest

from engine.errors import VoceroError
from reader_app.speechd import registration

LISTED = b'# caf\xe9\nAddModule "piper" "sd_generic" "piper.conf"\n'


@pytest.fixture
def configuration(home, monkeypatch):
    monkeypatch.setattr(registration, "SYSTEM_CONFIGURATION", home / "system.conf")
    path = home / ".config/speech-dispatcher/speechd.conf"
    path.parent.mkdir(parents=True)
    return path


def test_where_modules_are_found_by_themselves_the_configuration_is_not_touched(home, configuration):
    configuration.write_bytes(b'#AddModule "espeak-ng" "sd_espeak-ng" "espeak-ng.conf"\n')
    registration.install()
    assert b"vocero" not in configuration.read_bytes()
    assert os.access(home / ".local/libexec/speech-dispatcher-modules/sd_vocero", os.X_OK)
    assert registration.remove()
    assert not registration.launcher_path().exists()
    assert not registration.remove()


def test_where_the_user_lists_modules_we_join_the_list_once_and_leave_it_as_it_was(configuration):
    configuration.write_bytes(LISTED)
    registration.install()
    registration.install()
    assert configuration.read_bytes() == LISTED + f'AddModule "vocero" "{registration.launcher_path()}" ""\n'.encode()
    registration.remove()
    assert configuration.read_bytes() == LISTED


def test_where_the_system_lists_modules_the_user_is_told_the_line_to_add(configuration):
    registration.SYSTEM_CONFIGURATION.write_bytes(LISTED)
    with pytest.raises(VoceroError, match='AddModule "vocero"'):
        registration.install()
    assert not configuration.exists()


def test_a_missing_or_old_server_is_named(tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(VoceroError, match="no está instalado"):
        registration.check_server()
    (tmp_path / "speech-dispatcher").write_text("#!/bin/sh\necho speech-dispatcher 0.9.1\n")
    (tmp_path / "speech-dispatcher").chmod(0o755)
    with pytest.raises(VoceroError, match=r"este es el 0\.9"):
        registration.check_server()
