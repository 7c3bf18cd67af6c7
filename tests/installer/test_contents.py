import configparser
import re
import subprocess
from pathlib import Path

import pytest
from PySide6.QtCore import QMimeDatabase
from PySide6.QtGui import QImage

from installer import contents
from installer.debian import build_deb
from installer.icons import write_icon
from reader_app.documents import EXTENSIONS

INSTALLER = Path(contents.__file__).parent


def from_wheel(place):
    return place, f"/environment/site-packages/{place}", "BINARY"


def from_system(name):
    return name, f"/usr/lib/{name}", "BINARY"


def test_a_bundle_has_nothing_under_the_gpl_and_none_of_the_system_s_drivers():
    wanted = [
        *map(from_system, ["libportaudio.so.2", "libxcb-cursor.so.0", "libpython3.11.so.1.0"]),
        *map(from_wheel, ["PySide6/Qt/lib/libQt6Widgets.so.6", "PySide6/Qt/plugins/platforms/libqxcb.so"]),
        *map(from_wheel, ["PySide6/Qt6Gui.dll", "PySide6/QtGui.pyd", "PySide6/plugins/platforms/qwindows.dll"]),
        from_wheel("PySide6/Qt/lib/QtCore.framework/Versions/A/QtCore"),
        ("libQt6Widgets.so.6", "PySide6/Qt/lib/libQt6Widgets.so.6", "SYMLINK"),
    ]
    unwanted = [
        *map(from_system, ["libreadline.so.8", "libgdbm.so.6", "libasound.so.2", "libstdc++.so.6", "libGL.so.1"]),
        *map(from_wheel, ["PySide6/Qt/lib/libQt6Lottie.so.6", "PySide6/Qt6VirtualKeyboard.dll"]),
        from_wheel("PySide6/Qt/plugins/platforminputcontexts/libqtvirtualkeyboardplugin.so"),
        from_wheel("PySide6/Qt/lib/QtVirtualKeyboard.framework/Versions/A/QtVirtualKeyboard"),
        from_wheel("_sounddevice_data/portaudio-binaries/libportaudio64bit-asio.dll"),
        ("QtVirtualKeyboard", "PySide6/Qt/lib/QtVirtualKeyboard.framework/Versions/A/QtVirtualKeyboard", "SYMLINK"),
    ]
    assert contents.choose(wanted + unwanted) == wanted


def test_the_menu_entry_is_valid_and_every_installer_offers_every_document_type():
    entry = INSTALLER / "linux" / "vocero.desktop"
    assert subprocess.check_output(["desktop-file-validate", entry]) == b""
    parser = configparser.ConfigParser(interpolation=None)
    parser.read(entry, encoding="utf-8")
    types = [QMimeDatabase().mimeTypeForName(name) for name in parser["Desktop Entry"]["MimeType"].split(";")]
    assert set(EXTENSIONS) <= {f".{suffix}" for kind in types for suffix in kind.suffixes()}
    script = (INSTALLER / "windows" / "vocero.iss").read_text(encoding="utf-8")
    assert set(re.findall(r"(\.\w+)\\OpenWithProgids", script)) == set(EXTENSIONS)


@pytest.mark.parametrize("suffix", [".ico", ".icns"])
def test_icons_are_made_for_windows_and_macos(qapp, tmp_path, suffix):
    assert QImage(str(write_icon(tmp_path / f"icon{suffix}"))).width() == 256


def test_the_deb_depends_on_just_the_libraries_that_the_bundle_lacks(tmp_path):
    (tmp_path / "bundle/_internal").mkdir(parents=True)
    for name in ("vocero", "_internal/LICENSE", "_internal/THIRD-PARTY.txt", "_internal/libportaudio.so.2"):
        (tmp_path / "bundle" / name).touch()
    deb = build_deb(tmp_path / "bundle", "1.2.3", tmp_path / "stage", tmp_path)
    depends = subprocess.check_output(["dpkg-deb", "--field", deb, "Depends"], text=True)
    assert "libegl1" in depends
    assert "libportaudio2" not in depends
    assert "python" not in depends
    assert "./usr/bin/vocero -> ../lib/vocero/vocero" in subprocess.check_output(["dpkg-deb", "-c", deb], text=True)
