"""The colours of each theme, and their contrast as WCAG defines it."""

from typing import NamedTuple

from reader_app.storage.settings import Settings

# WCAG 2.2: level AAA for text, and level AA, below which the user's own colours are kept off the controls.
ENHANCED_CONTRAST = 7.0
MINIMUM_CONTRAST = 4.5
BLACK, WHITE = "#000000", "#ffffff"


class Theme(NamedTuple):
    # The controls: `text` stands on `window`, `surface` and `tint`. `faint` is for what is disabled.
    text: str
    window: str
    surface: str
    tint: str
    border: str
    faint: str
    accent: str
    on_accent: str
    # The text being read: `page_text` stands on `page` and on `sentence`.
    page_text: str
    page: str
    sentence: str
    word: str
    on_word: str


THEMES = {
    "light": Theme(
        *("#1b1c20", "#f3f1ec", "#ffffff", "#e4ecfa", "#74767e", "#74767e", "#123f8c", WHITE),
        *("#1b1c20", "#fffdf8", "#e9f0fb", "#ffd84d", BLACK),
    ),
    "dark": Theme(
        *("#eceef2", "#1b1d22", "#272a31", "#2c3a52", "#8b909b", "#8b909b", "#a4c6ff", "#0b1526"),
        *("#e8e6e1", "#121317", "#222d40", "#ffd84d", BLACK),
    ),
    "contrast": Theme(
        *(WHITE, BLACK, BLACK, "#00264d", WHITE, "#a6a6a6", "#ffff00", BLACK),
        *(WHITE, BLACK, "#00264d", "#00ffff", BLACK),
    ),
}


def theme_of(settings: Settings, system: str) -> Theme:
    """`system` names the theme that matches the desktop's."""
    if settings.theme == "own":
        return _own_theme(settings.text_colour, settings.background_colour, settings.highlight_colour)
    return THEMES[system if settings.theme == "system" else settings.theme]


def contrast(first: str, second: str) -> float:
    darker, lighter = sorted((_luminance(first), _luminance(second)))
    return (lighter + 0.05) / (darker + 0.05)


def ink_for(background: str) -> str:
    """Black or white, whichever stands out more."""
    return max((BLACK, WHITE), key=lambda ink: contrast(ink, background))


def _own_theme(text: str, page: str, word: str) -> Theme:
    least = min(contrast(text, page), ENHANCED_CONTRAST)
    tints = (_mix(page, word, share) for share in (0.25, 0.15, 0.08))
    tint = next((tint for tint in tints if contrast(text, tint) >= least), page)
    border = _mix(text, page, 0.3)
    controls = Theme(text, page, page, tint, border, border, text, page, text, page, tint, word, ink_for(word))
    if least < MINIMUM_CONTRAST:
        # Whoever picks two colours that cannot be told apart must still be able to undo it.
        controls = THEMES["light" if ink_for(page) == BLACK else "dark"]
    return controls._replace(page_text=text, page=page, sentence=tint, word=word, on_word=ink_for(word))


def _channels(colour: str) -> bytes:
    return bytes.fromhex(colour[1:])


def _mix(base: str, other: str, share: float) -> str:
    return "#" + bytes(round(a + (b - a) * share) for a, b in zip(_channels(base), _channels(other), strict=True)).hex()


def _luminance(colour: str) -> float:
    levels = (channel / 255 for channel in _channels(colour))
    red, green, blue = (level / 12.92 if level <= 0.04045 else ((level + 0.055) / 1.055) ** 2.4 for level in levels)
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue
