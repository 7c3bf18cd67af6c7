"""What goes into a bundle, of all that PyInstaller finds.

Qt's parts and Linux's libraries are let in by name. So nothing under the GPL (readline, Qt's virtual keyboard) can
slip in, and the graphics, font and sound libraries stay the system's, as they must to work with its drivers.
"""

import re
import sys
from pathlib import Path, PurePath

# An entry of PyInstaller's tables: the place in the bundle, the source, and the kind.
Entry = tuple[str, str, str]

# Our libraries can use these, but need none of them for what we ask.
EXCLUDED_MODULES = ["readline", "curses", "dbm", "tkinter", "ssl"]
EXCLUDED_MODULES += ["matplotlib", "PIL", "yaml", "setuptools", "pytest", "mypy"]

_QT_LIBRARIES = {"Core", "Gui", "Widgets", "Network", "DBus", "Svg", "OpenGL", "XcbQpa"}
_QT_LIBRARIES |= {"WaylandClient", "WlShellIntegration"}
_QT_PLUGINS = re.compile(
    r"platforms/(lib)?q(xcb|wayland|offscreen|windows|cocoa)|styles/|platformthemes/libqxdgdesktopportal"
    r"|platforminputcontexts/lib(compose|ibus)|(imageformats|iconengines)/(lib)?qsvg"
    r"|wayland-(decoration-client|shell-integration)/"
)
# What Python's own modules need, PortAudio with its needs, and the X11 libraries that desktops often lack.
_SYSTEM_LIBRARIES = re.compile(
    r"lib(python3.*|ffi|z|bz2|lzma|expat|uuid|crypto|mpdec|portaudio|jack|db-[\d.]+"
    r"|xcb-(cursor|icccm|image|keysyms|render-util|util))\.so"
)


def is_from_system(entry: Entry) -> bool:
    """Whether it is a Linux library that came from no Python package."""
    place, source, kind = entry
    is_packaged = "site-packages" in Path(source).parts
    return sys.platform == "linux" and kind == "BINARY" and not is_packaged and "lib-dynload" not in place


def belongs(entry: Entry) -> bool:
    place = PurePath(entry[0]).as_posix()
    if is_from_system(entry):
        return bool(_SYSTEM_LIBRARIES.match(place))
    if plugin := re.search(r"PySide6/(?:Qt/)?plugins/(.*)", place):
        return bool(_QT_PLUGINS.match(plugin[1]))
    if library := re.search(r"(?:^|/)(?:lib)?Qt6?(\w+)\.(?:so|dll|framework)", place):
        return library[1] in _QT_LIBRARIES
    if place.startswith("PySide6/") and place.endswith(".qm"):
        return place.endswith(("qtbase_es.qm", "qtbase_en.qm"))
    if place.startswith("babel/locale-data/"):
        return bool(re.search(r"/(root|es|en)(_\w+)?\.dat$|LICENSE", place))
    # The ASIO build of PortAudio has a licence of its own; direct_url.json holds the builder's path.
    return not place.endswith(("-asio.dll", "direct_url.json"))


def choose(entries: list[Entry]) -> list[Entry]:
    """The entries that belong, less the links to those that do not."""
    kept = [entry for entry in entries if belongs(entry)]
    dropped = {entry[0] for entry in entries} - {entry[0] for entry in kept}
    return [entry for entry in kept if not (entry[2] == "SYMLINK" and entry[1] in dropped)]
