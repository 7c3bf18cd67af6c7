import subprocess

from engine.voice.catalog import DEFAULT_VOICE, voices_folder
from reader_app.commands.main import main
from reader_app.system import checks, libraries
from tests.reader_app.commands.running import COMMAND


def faults(capsys):
    assert main(["doctor"]) == 1
    return "\n".join(line for line in capsys.readouterr().out.splitlines() if ", fallo:" in line)


def test_a_sound_installation_has_no_fault(sound_server):
    result = subprocess.run([*COMMAND, "doctor"], capture_output=True, text=True, check=False)
    assert result.returncode == 0, result.stdout
    for line in ("Sonido, bien", "Ventana, bien", f"Voces, bien: «{DEFAULT_VOICE}»", "No hay ningún fallo."):
        assert line in result.stdout


def test_with_no_sound_device_it_says_to_connect_one(capsys):
    assert "Conecte unos altavoces" in faults(capsys)


def test_a_missing_library_is_named_with_its_package(capsys, monkeypatch):
    monkeypatch.setattr(libraries, "_loads", lambda file: file not in ("libportaudio.so.2", "libxcb-cursor.so.0"))
    sound, window = faults(capsys).splitlines()
    assert sound.startswith("Sonido, fallo: Falta libportaudio.so.2. ")
    assert window == "Ventana, fallo: Falta libxcb-cursor.so.0. Ejecute: sudo apt-get install libxcb-cursor0"


def test_a_folder_that_cannot_be_written_is_named(capsys, home):
    (home / ".config").write_text("a file")
    assert f"Ajustes: no se puede escribir en {home}/.config/vocero" in faults(capsys)


def test_a_damaged_voice_is_named_with_its_folder(capsys):
    folder = voices_folder() / "rota"
    folder.mkdir(parents=True)
    (folder / "manifest.json").write_text("{")
    assert f"borre la carpeta {folder}" in faults(capsys)


def test_a_check_that_breaks_does_not_stop_the_others(capsys, monkeypatch):
    monkeypatch.setitem(checks.CHECKS, "Sonido", lambda: 1 / 0)
    assert main(["doctor"]) == 1
    printed = capsys.readouterr().out
    assert "Sonido, fallo: Ha ocurrido un error inesperado" in printed
    assert "Voces, bien" in printed
