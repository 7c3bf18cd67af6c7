import pytest
from PySide6.QtGui import QPalette

from reader_app.window.language import use_language
from tests.desk import Desk
from tests.scripted_voice import ScriptedPlayer

BOOK = """# Uno

La casa era blanca. Tenía un patio 😀 con naranjos.

Nadie vivía en ella.

# Dos

Llegó el invierno. Cayó la nieve sobre el tejado.

# Tres

Y volvió la canción del río.
"""


@pytest.fixture
def launch(qapp, qtbot):
    """Starts the program, ending the one that it started before. `qtbot` fails the test on an error in any slot."""
    desks = []

    def start(player=None, load=None):
        while desks:
            desks.pop().close()
        desks.append(Desk(player or ScriptedPlayer(), load))
        return desks[0]

    yield start
    while desks:
        desks.pop().close()
    use_language(qapp, "es")
    qapp.setPalette(QPalette())


@pytest.fixture
def desk(launch):
    return launch()


@pytest.fixture
def book(home):
    path = home / "mi libro ñ.md"
    path.write_text(BOOK, encoding="utf-8")
    return path
