"""Dressing the window in a theme and a size."""

import math
from string import Template

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QFont, QFontMetrics, QPalette
from PySide6.QtWidgets import QApplication, QWidget

import resources
from reader_app.storage.settings import Settings
from reader_app.window.appearance.themes import BLACK, Theme, ink_for

# WCAG 2.2, target size (enhanced).
TARGET_PX = 44
# The line that is typed in Talk, and the sentence to record, share the screen with many controls.
LARGEST_FIELD_POINTS = 48
FOLDER = resources.ROOT / "window"


def control_points(text_points: int) -> int:
    """The controls grow more slowly than the text, from 12 points to 24: the most that fits a 1366×768 screen."""
    return min(24, round(11.5 + (text_points - 10) * 0.17))


def system_theme() -> str:
    hints = QApplication.styleHints()
    # Qt reports the wish for high contrast from 6.10 on.
    if hasattr(hints, "accessibility") and hints.accessibility().contrastPreference().name == "HighContrast":
        return "contrast"
    return "dark" if hints.colorScheme() == Qt.ColorScheme.Dark else "light"


def dress(window: QWidget, theme: Theme, settings: Settings) -> None:
    points = control_points(settings.text_points)
    line_px = QFontMetrics(QFont(settings.font or QApplication.font().family(), points)).height()
    ink = "black" if ink_for(theme.surface) == BLACK else "white"
    family = settings.font.replace("\\", "").replace('"', "")
    sheet = Template((FOLDER / "style.qss").read_text(encoding="utf-8")).substitute(
        theme._asdict(),
        points=points,
        reading_points=max(points, min(settings.text_points, LARGEST_FIELD_POINTS)),
        family=f'font-family: "{family}";' if family else "",
        menu_padding=max(4, math.ceil((TARGET_PX - line_px) / 2)),
        mark=line_px,
        arrow_room=line_px + 16,
        tick=(FOLDER / f"tick-{ink}.svg").as_posix(),
        arrow=(FOLDER / f"arrow-{ink}.svg").as_posix(),
    )
    if sheet != window.styleSheet():
        QApplication.setPalette(_palette(theme))
        # Its menus and dialogs inherit it. Set on the application it takes several times as long.
        window.setStyleSheet(sheet)


def _palette(theme: Theme) -> QPalette:
    role = QPalette.ColorRole
    palette = QPalette(QColor(theme.surface), QColor(theme.window))
    for colour, roles in (
        (theme.text, (role.WindowText, role.Text, role.ButtonText, role.ToolTipText, role.PlaceholderText)),
        (theme.surface, (role.Base, role.AlternateBase, role.ToolTipBase)),
        (theme.accent, (role.Highlight, role.Link, role.Accent)),
        (theme.on_accent, (role.HighlightedText,)),
    ):
        for each in roles:
            palette.setColor(each, QColor(colour))
    return palette
