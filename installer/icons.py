"""The icon in the formats that Windows and macOS want."""

from pathlib import Path

from PySide6.QtGui import QImage

from resources import ROOT


def write_icon(path: Path) -> Path:
    """The suffix, .ico or .icns, chooses the format."""
    if not QImage(str(ROOT / "icons" / "vocero.png")).save(str(path)):
        raise RuntimeError(f"Qt could not write {path}")
    return path
