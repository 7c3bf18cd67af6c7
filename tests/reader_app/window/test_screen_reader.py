"""The real program on a real X screen, driven by key presses, and seen through the real AT-SPI bus."""

import json
import subprocess
import sys
import time
from pathlib import Path

import pytest

from reader_app.recording import session as recording
from tests.desktop_session import DesktopSession
from tests.reader_app.recording.signals import RATE, babble

CONTROLS = {
    *("push button", "button", "toggle button", "check box", "radio button", "combo box", "slider", "spin button"),
    *("text", "list", "list item", "table", "tree", "page tab", "page tab list", "progress bar"),
    *("menu item", "check menu item", "popup menu", "dialog", "frame"),
}
# The keys to press, and a name that is on the screen once they have had their effect. At a bar, a dialog has closed.
TOUR = [
    ("a", "Frase siguiente"),
    ("ctrl+k", "Índice"),
    ("ctrl+b ctrl+shift+l", "Quitar el marcador"),
    ("ctrl+f", "Cerrar la búsqueda"),
    ("Escape ctrl+space", "Cerrar el aviso"),
    ("ctrl+o", "Abrir un documento", "dialog"),
    ("Escape|ctrl+s", "Guardar el texto", "dialog"),
    ("Escape|ctrl+e", "Formato"),
    ("Escape|ctrl+t", "Sin temporizador"),
    ("Escape|F1", "Atajos iniciales"),
    ("Escape|ctrl+shift+F1", "Acerca de Vocero", "dialog"),
    ("Escape|ctrl+d", "Se dice"),
    ("Escape|ctrl+comma", "Tono"),
    ("Down", "Salida de sonido"),
    ("Down", "Tipo de letra"),
    ("Down", "Resaltar la frase"),
    ("Down", "Al escribir, decir cada letra"),
    ("Down", "Idioma de la ventana"),
    ("Down", "Voces instaladas"),
    ("Escape|ctrl+2", "Historial"),
    ("ctrl+shift+n", "Tecla de favorita"),
    ("Escape|ctrl+shift+c", "Nueva categoría", "dialog"),
    ("Escape|ctrl+shift+b", "Borrar el historial", "dialog"),
    ("Escape|ctrl+3", "Oír la frase"),
    ("shift+F2", "Micrófono"),
    ("Escape|F9", "Nombre de la voz"),
    ("Return", "Progreso"),
    ("Escape|ctrl+w", "Descartar"),
    ("Escape|alt+a", "Texto nuevo"),
]
# The program itself, except that building a voice, which takes minutes, stays at its start until it is cancelled.
PROGRAM = """
import sys, time
from reader_app.commands.main import main
from reader_app.recording import build

def wait(*arguments):
    while True:
        arguments[-1](0, 1)
        time.sleep(0.1)

build.build_from_takes = wait
sys.exit(main())
"""


class ScreenReader:
    def __init__(self, session):
        script = Path(__file__).with_name("atspi_walker.py")
        self._walker = session.start(
            "/usr/bin/python3", script, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True
        )

    def look_until(self, condition, request="controls"):
        deadline = time.monotonic() + 30
        while True:
            print(request, file=self._walker.stdin, flush=True)
            sight = json.loads(self._walker.stdout.readline())
            if condition(sight):
                return sight
            assert time.monotonic() < deadline, ", ".join(node["name"] for node in sight["nodes"])
            time.sleep(0.05)

    def find(self, name, role=None):
        def is_there(sight):
            return any(node["name"] == name and role in (None, node["role"]) for node in sight["nodes"])

        return self.look_until(is_there)["nodes"]

    def wait_for_main_window(self):
        self.look_until(lambda sight: [window["active"] for window in sight["nodes"]] == [True], "windows")


@pytest.fixture
def session():
    with DesktopSession() as session:
        session.start_accessibility()
        yield session


def test_no_view_or_dialog_has_an_unnamed_control_and_changes_are_announced(session, book):
    takes = recording.Session(pytest.fail)
    for _ in range(10):
        assert takes.keep(babble(5), RATE).kept
        takes.move(1)
    reader = ScreenReader(session)
    program = session.start(sys.executable, "-c", PROGRAM, book)
    reader.find("Uno — Vocero")
    unnamed = []
    for keys, *landmark in TOUR:
        for index, group in enumerate(filter(None, keys.split("|"))):
            if index:
                reader.wait_for_main_window()
            session.press(*group.split())
        nodes = reader.find(*landmark)
        controls = [node for node in nodes if node["role"] in CONTROLS or node["focusable"]]
        assert len(controls) > 1
        unnamed += [(landmark[0], node["role"]) for node in controls if not node["name"].strip()]
    assert unnamed == []

    announced = reader.look_until(lambda sight: sight["announced"])["announced"]
    assert "Marcador puesto." in announced and any("dispositivo de sonido" in message for message in announced)
    program.terminate()
    assert program.wait(20) == 0
