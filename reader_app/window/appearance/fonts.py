"""The fonts on offer, and the font of the text."""

from PySide6.QtGui import QFont, QFontDatabase
from PySide6.QtWidgets import QApplication

from reader_app.storage.settings import Settings

# Drawn for readers with dyslexia or low vision, or commonly recommended to them.
_EASY_TO_READ = (
    "dyslexi",
    "atkinson",
    "lexend",
    "lexie",
    "luciole",
    "andika",
    "sarakanda",
    "tiresias",
    "comic",
    "verdana",
)


def font_families() -> tuple[list[str], list[str]]:
    """The installed families that can write Spanish: those that are easy to read, and the rest."""
    families = [
        f for f in QFontDatabase.families(QFontDatabase.WritingSystem.Latin) if not QFontDatabase.isPrivateFamily(f)
    ]
    easy = [family for family in families if any(name in family.lower() for name in _EASY_TO_READ)]
    return easy, [family for family in families if family not in easy]


def text_font(settings: Settings, dots_per_inch: int) -> QFont:
    font = QFont(settings.font or QApplication.font().family(), settings.text_points)
    em_px = settings.text_points * dots_per_inch / 72
    if settings.letter_spacing_percent:
        font.setLetterSpacing(QFont.SpacingType.AbsoluteSpacing, em_px * settings.letter_spacing_percent / 100)
    font.setWordSpacing(em_px * settings.word_spacing_percent / 100)
    return font
