"""The commands, each in a process of its own, in odd home folders and with their system calls watched."""

import os
import re
import shutil
import signal
import subprocess
import time

import pytest
import soundfile

from engine.voice.cache import cache_file
from engine.voice.catalog import find_voice
from reader_app.speechd import registration
from tests.reader_app.commands.running import COMMAND
from tests.speech_server import PATIENCE_S, audible

# Root may write anywhere, unless it gives that right up.
AS_ORDINARY_USER = ["setpriv", "--bounding-set=-dac_override,-dac_read_search"] if os.geteuid() == 0 else []


def run(*arguments, prefix=(), **options):
    command = [*prefix, *COMMAND, *map(str, arguments)]
    return subprocess.run(command, capture_output=True, encoding="utf-8", timeout=120, check=False, **options)


def live_in(folder, monkeypatch):
    folder.mkdir()
    monkeypatch.setenv("HOME", str(folder))
    for kind in ("CONFIG", "DATA", "STATE", "CACHE"):
        monkeypatch.delenv(f"XDG_{kind}_HOME")
    return folder


def test_a_home_with_spaces_accents_and_quotes_serves_every_command(tmp_path, monkeypatch):
    home = live_in(tmp_path / "José O'Núñez $2", monkeypatch)
    monkeypatch.setenv("LC_ALL", "C")
    (home / "carta al señor.txt").write_text("Mañana iré.", encoding="utf-8")
    assert run("say", "--file", home / "carta al señor.txt", "--output", home / "así suena.wav").stderr == ""
    assert len(audible(soundfile.read(home / "así suena.wav")[0])) > 5000
    assert cache_file(find_voice(None)).is_relative_to(home)
    assert cache_file(find_voice(None)).exists()
    assert run("speechd", "install").returncode == 0
    module = subprocess.run([registration.launcher_path()], input=b"INIT\nQUIT\n", capture_output=True, check=True)
    assert module.stdout.endswith(b"299 OK LOADED SUCCESSFULLY\n210 OK QUIT\n")
    assert f"Carpetas, bien: Datos: {home}" in run("doctor").stdout
    shutil.rmtree(home)


def test_with_a_read_only_home_it_still_speaks_and_says_what_it_cannot_do(tmp_path, monkeypatch):
    home = live_in(tmp_path / "home", monkeypatch)
    home.chmod(0o555)
    spoken = run("say", "Mañana iré.", "--output", tmp_path / "a.wav", prefix=AS_ORDINARY_USER)
    assert (spoken.returncode, spoken.stderr) == (0, "")
    assert len(audible(soundfile.read(tmp_path / "a.wav")[0])) > 5000
    refused = run("speechd", "install", prefix=AS_ORDINARY_USER)
    assert refused.returncode == 1
    assert re.fullmatch(f"vocero: .*{re.escape(str(home))}.*permiso.*\n", refused.stderr)
    assert not any(home.iterdir())


@pytest.fixture
def watched(tmp_path):
    """A prefix for a command, and afterwards the check that it, and all it started, made only local sockets."""
    log = tmp_path / "calls"
    yield ["strace", "--follow-forks", "--seccomp-bpf", "--trace=socket", "--output-append-mode", f"--output={log}"]
    families = set(re.findall(r"socket\((\w+)", log.read_text()))
    # The sound server is reached by a local socket, which shows that the watch works.
    assert "AF_UNIX" in families
    assert families <= {"AF_UNIX", "AF_NETLINK"}


@pytest.fixture
def page(tmp_path):
    """A document that invites a connection, to a port of this machine."""
    path = tmp_path / "page.html"
    link = "http://127.0.0.1:9/a"
    path.write_text(f'<link rel="stylesheet" href="{link}"><img src="{link}"><p>Hola. <a href="{link}">{link}</a></p>')
    return path


def test_the_commands_open_no_network_connection(sound_server, watched, page):
    for arguments in (["say", "--file", page, "--rate", 4], ["doctor"], ["speechd", "install"]):
        assert run(*arguments, prefix=watched).returncode == 0


def test_the_window_opens_no_network_connection(sound_server, watched, page):
    recording = sound_server.record()
    window = subprocess.Popen([*watched, *COMMAND, page], start_new_session=True)
    try:
        deadline = time.monotonic() + PATIENCE_S
        while run("control", "play-pause").returncode or not heard_within(recording, 3):
            assert time.monotonic() < deadline
    finally:
        os.killpg(window.pid, signal.SIGKILL)
        window.wait()


def heard_within(recording, seconds):
    deadline = time.monotonic() + seconds
    while time.monotonic() < deadline:
        if len(audible(recording.samples)):
            return True
        time.sleep(0.05)
    return False
