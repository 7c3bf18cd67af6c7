import socket
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

from reader_app.commands.main import main
from reader_app.instance import CONTROLS, Instance, InstanceError, Request, send
from reader_app.storage.runtime import private_runtime_folder

LAUNCH = """
import sys
from PySide6.QtCore import QCoreApplication
from reader_app.instance import Instance, Request
application = QCoreApplication([])
instance = Instance()
instance.received.connect(lambda action, argument: print(argument, flush=True))
print("ready", flush=True)
input()
first = instance.claim(Request("open", sys.argv[1]))
print("first" if first else "handed over", flush=True)
if first:
    application.exec()
"""


@pytest.fixture
def running(qapp):
    instance = Instance()
    instance.requests = []
    instance.received.connect(lambda *request: instance.requests.append(request))
    assert instance.claim(Request("show"))
    yield instance
    instance.close()


@pytest.fixture
def launch():
    processes = []

    def start(*names):
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
        started = [subprocess.Popen([sys.executable, "-c", LAUNCH, name], **pipes) for name in names]
        processes.extend(started)
        assert [process.stdout.readline() for process in started] == ["ready\n"] * len(names)
        for process in started:
            print(file=process.stdin, flush=True)
        return started

    yield start
    for process in processes:
        process.kill()
        process.communicate()


def meanwhile(qtbot, call):
    """Make a blocking call while this thread's event loop answers it."""
    with ThreadPoolExecutor(1) as pool:
        future = pool.submit(call)
        qtbot.waitUntil(future.done, timeout=30_000)
        return future.result()


def test_a_second_launch_hands_over_its_file(running, qtbot):
    path = "/casa/año nuevo\n🙂\udcf1.txt"
    assert meanwhile(qtbot, lambda: Instance().claim(Request("open", path))) is False
    assert running.requests == [("open", path)]


def test_every_control_arrives(running, qtbot):
    assert [meanwhile(qtbot, lambda action=action: main(["control", action])) for action in CONTROLS] == [0] * 5
    assert [action for action, _ in running.requests] == ["play-pause", "stop", "next", "previous", "clipboard"]


def test_the_command_needs_no_display_and_prints_nothing(running, qtbot, monkeypatch):
    monkeypatch.setenv("QT_QPA_PLATFORM", "none-at-all")
    command = [sys.executable, "-m", "reader_app", "control", "next"]
    result = meanwhile(qtbot, lambda: subprocess.run(command, capture_output=True, check=False))
    assert (result.returncode, result.stdout, result.stderr, running.requests) == (0, b"", b"", [("next", "")])


def test_a_control_with_no_window_says_so(qapp, capsys):
    assert main(["control", "stop"]) == 1
    assert "no está abierto" in capsys.readouterr().err
    assert main(["control", "dance"]) == 2


def test_only_the_owner_may_use_the_socket(running):
    folder = private_runtime_folder()
    assert [path.stat().st_mode & 0o077 for path in (folder, folder / "window")] == [0, 0]


def test_of_launches_at_once_one_stays_even_after_a_crash(launch):
    (crashed,) = launch("old")
    assert crashed.stdout.readline() == "first\n"
    crashed.kill()
    crashed.wait()
    assert (private_runtime_folder() / "window").is_socket()
    processes = dict(zip("abc", launch(*"abc"), strict=True))
    outcomes = {name: process.stdout.readline().strip() for name, process in processes.items()}
    assert sorted(outcomes.values()) == ["first", "handed over", "handed over"]
    first = min(outcomes, key=outcomes.get)
    assert {processes[first].stdout.readline().strip() for _ in range(2)} == set("abc") - {first}


def test_a_lock_whose_process_number_is_now_anothers_is_taken(running):
    lock = private_runtime_folder() / "window.lock"
    content = lock.read_bytes()
    running.close()
    lock.write_bytes(content)
    assert running.claim(Request("show"))


def test_a_window_that_hangs_is_reported_and_not_doubled(running):
    with pytest.raises(InstanceError, match="no responde"):
        Instance().claim(Request("show"), patience_s=0.1)


@pytest.mark.parametrize(
    "line",
    [b"stop\n", b"\xff\n", b'{"version": 2, "action": "stop", "argument": ""}\n', b"[" * (1 << 18)],
    ids=range(4),
)
def test_what_is_not_a_request_is_refused_and_the_next_one_works(running, qtbot, line):
    def exchange():
        with socket.socket(socket.AF_UNIX) as client:
            client.settimeout(10)
            client.connect(str(private_runtime_folder() / "window"))
            client.sendall(line)
            return client.recv(100)

    assert meanwhile(qtbot, exchange) == b"refused\n"
    meanwhile(qtbot, lambda: send(Request("stop")))
    assert running.requests == [("stop", "")]
