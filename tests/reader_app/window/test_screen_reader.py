"""The real program on a real X screen, driven by key presses, and seen through the real AT-SPI bus."""

import json
import subprocess
import time
from pathlib import Path

import pytest

from tests.desktop_session import DesktopSession

CONTROLS = {
    *("push button", "button", "toggle button", "check box", "radio button", "combo box", "slider", "spin button"),
    *("text", "list", "list item", "table", "tree", "page tab", "page tab list", "progress bar"),
    *("menu item", "check menu item", "popup menu", "dialog", "frame"),
}
# The keys to press, and a name that is on the screen once they have had their effect.
TOUR = [
    ("", "Frase siguiente"),
    ("ctrl+k", "Índice"),
    ("ctrl+b ctrl+shift+l", "Quitar el marcador"),
    ("ctrl+f", "Cerrar la búsqueda"),
    ("Escape ctrl+space", "Cerrar el aviso"),
    ("alt+a", "Texto nuevo"),
    ("Escape Escape ctrl+o", "Abrir un documento", "dialog"),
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
    ("Escape|ctrl+1 a ctrl+w", "Descartar"),
]


class ScreenReader:
    def __init__(self, session):
        script = Path(__file__).with_name("atspi_walker.py")
        self._walker = session.start(
            "/usr/bin/python3", script, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True
        )

    def look_until(self, condition):
        deadline = time.monotonic() + 20
        while True:
            print(file=self._walker.stdin, flush=True)
            sight = json.loads(self._walker.stdout.readline())
            if condition(sight):
                return sight
            assert time.monotonic() < deadline, [(node["role"], node["name"]) for node in sight["nodes"]]

    def find(self, name, role=None):
        def is_there(sight):
            return any(node["name"] == name and role in (None, node["role"]) for node in sight["nodes"])

        return self.look_until(is_there)["nodes"]

    def wait_for_main_window(self):
        self.look_until(
            lambda sight: [n["active"] for n in sight["nodes"] if n["role"] in ("frame", "dialog")] == [True]
        )


@pytest.fixture
def session():
    with DesktopSession() as session:
        session.start_accessibility()
        yield session


def test_no_view_or_dialog_has_an_unnamed_control_and_changes_are_announced(session, book):
    reader = ScreenReader(session)
    program = session.start_vocero(str(book))
    reader.find("Uno — Vocero")
    unnamed = []
    for keys, *landmark in TOUR:
        for index, group in enumerate(filter(None, keys.split("|"))):
            if index:
                reader.wait_for_main_window()
            session.press(*group.split())
        nodes = reader.find(*landmark)
        controls = [node for node in nodes if node["role"] in CONTROLS or node["focusable"]]
        assert len(controls) > 10
        unnamed += [(landmark[0], node["role"], node["depth"]) for node in controls if not node["name"].strip()]
    assert unnamed == []

    announced = reader.look_until(lambda sight: sight["announced"])["announced"]
    assert "Marcador puesto." in announced and any("dispositivo de sonido" in message for message in announced)
    program.terminate()
    assert program.wait(20) == 0
