import re
import subprocess
from pathlib import Path

import PySide6
import pytest

from reader_app.system import libraries

QT = Path(PySide6.__file__).parent / "Qt"
# Every system that runs Python has these, or gets them with a library of the table.
BASIC = re.compile(r"ld-linux|lib(c|m|z|dl|rt|pthread|resolv|stdc\+\+|gcc_s|brotlicommon|gthread-2\.0)\.so")


def test_the_table_has_every_library_that_qt_is_linked_to():
    files = [QT / f"lib/libQt6{name}.so.6" for name in ("Core", "Gui", "Network", "DBus", "XcbQpa", "WaylandClient")]
    headers = subprocess.check_output(["readelf", "-d", *files, QT / "plugins/platforms/libqxcb.so"], text=True)
    linked = set(re.findall(r"NEEDED.*\[(.*)\]", headers))
    from_system = {name for name in linked if not BASIC.match(name) and not (QT / "lib" / name).exists()}
    assert "libxcb-cursor.so.0" in from_system
    assert from_system <= {library.file for library in libraries.needed_libraries()}


@pytest.mark.parametrize(
    ("tool", "advice"),
    [
        ("apt-get", "Ejecute: sudo apt-get install libportaudio2"),
        ("pacman", "Ejecute: sudo pacman -S portaudio"),
        ("dnf", "Ejecute: sudo dnf install 'libportaudio.so.2()(64bit)'"),
        ("emerge", "Instale los paquetes que contienen libportaudio.so.2"),
    ],
)
def test_advice_is_for_this_system_s_package_manager(tmp_path, monkeypatch, tool, advice):
    (tmp_path / tool).touch(0o755)
    monkeypatch.setenv("PATH", str(tmp_path))
    assert libraries.advice(libraries.needed_libraries()[:1]) == advice
