from itertools import pairwise

import pytest
from PySide6.QtGui import QColor
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QAbstractSlider,
    QComboBox,
    QLineEdit,
    QTabBar,
    QWidget,
)

from reader_app.storage.settings import CHOICES, Settings
from reader_app.window.appearance.themes import contrast, theme_of
from reader_app.window.preferences.dialog import PAGES

TEXT_ON_GROUND = [
    *[("text", ground) for ground in ("window", "surface", "tint")],
    *[("page_text", ground) for ground in ("page", "sentence")],
    *[("on_accent", "accent"), ("on_word", "word")],
]


def test_contrast_is_that_of_wcag():
    assert contrast("#000000", "#ffffff") == pytest.approx(21)
    assert contrast("#ffffff", "#767676") == pytest.approx(4.54, abs=0.01)


@pytest.mark.parametrize("name", CHOICES["theme"])
def test_every_theme_has_seven_to_one_highlight_included(name):
    theme = theme_of(Settings(theme=name), "dark")._asdict()
    assert {pair for pair in TEXT_ON_GROUND if contrast(theme[pair[0]], theme[pair[1]]) < 7} == set()
    for ground in ("window", "surface"):
        assert contrast(theme["accent"], theme[ground]) >= 7
        assert contrast(theme["border"], theme[ground]) >= 3


def test_the_controls_stay_legible_when_the_users_colours_are_not():
    theme = theme_of(Settings(theme="own", text_colour="#ffffff", background_colour="#ffffff"), "light")
    assert theme.page_text == "#ffffff" and contrast(theme.text, theme.window) >= 7


def picture(desk):
    desk.wait()
    return desk.view.text.viewport().grab().toImage()


def colours_in(image):
    return {image.pixel(x, y) for x in range(0, image.width(), 2) for y in range(0, 120, 2)}


@pytest.fixture
def reading(desk):
    desk.paste("Una ventana abierta.\n\nOtra línea.")
    desk.press("Ctrl+Space")
    desk.hear(2)
    return desk


def test_what_is_painted_has_the_colours_whose_contrast_was_checked(reading):
    for name in ("dark", "contrast"):
        reading.session.change(theme=name)
        theme = theme_of(reading.session.settings, "light")
        painted = colours_in(picture(reading))
        assert {QColor(colour).rgb() for colour in (theme.page, theme.page_text, theme.sentence, theme.word)} <= painted


@pytest.mark.parametrize("setting", ["highlight_word", "highlight_sentence"])
def test_each_highlight_shows_with_no_colour_of_its_own_and_can_be_turned_off(reading, setting):
    plain = {"text_colour": "#000000", "background_colour": "#ffffff", "highlight_colour": "#ffffff"}
    reading.session.change(theme="own", highlight_word=False, highlight_sentence=False, **plain)
    unlit = picture(reading)
    assert reading.lit == []
    reading.session.change(**{setting: True})
    lit = picture(reading)
    inked = [(x, y) for x in range(lit.width()) for y in range(60) if lit.pixelColor(x, y).value() < 60]
    assert sum(unlit.pixelColor(x, y).value() == 255 for x, y in inked) > 50


def test_line_focus_dims_every_line_but_the_spoken_one(reading):
    reading.press("Ctrl+Shift+F")
    image, text = picture(reading), reading.view.text
    rows = [text.cursorRect(text.cursor_over(offset, offset)).center().y() for offset in (0, 25)]
    spoken, other = (min(image.pixelColor(x, y).value() for x in range(image.width())) for y in rows)
    assert spoken < 60 and other > 180


def test_the_syllable_view_parts_the_syllables_and_leaves_the_text_alone(reading):
    text = reading.view.text

    def widths():
        edges = [text.cursorRect(text.cursor_over(offset, offset)).x() for offset in range(4, 12)]
        return [right - left for left, right in pairwise(edges)]

    whole = widths()
    reading.press("Ctrl+Shift+D")
    assert (
        "".join(c + "-" * (new > old + 3) for c, old, new in zip("ventana", whole, widths(), strict=True))
        == "ven-ta-na"
    )
    assert text.toPlainText() == reading.session.sheet.text == "Una ventana abierta.\n\nOtra línea."
    reading.press("Ctrl+Shift+D")
    assert widths() == whole


def test_spacing_and_column_width_change_the_layout(reading):
    text = reading.view.text

    def corner(offset):
        return text.cursorRect(text.cursor_over(offset, offset)).topLeft()

    reading.session.change(line_spacing_percent=200, text_points=18)
    assert corner(22).y() - corner(0).y() == 2 * 48
    for setting in ("letter_spacing_percent", "word_spacing_percent"):
        before = corner(20).x()
        reading.session.change(**{setting: 20})
        assert corner(20).x() > before + 8
    reading.session.change(column_characters=20, letter_spacing_percent=0)
    assert text.viewport().width() < text.width() / 2


@pytest.mark.parametrize("paragraphs", [1, 99])
def test_no_line_is_wider_than_the_column_from_the_very_start(launch, paragraphs):
    desk = launch()
    desk.session.change(column_characters=20)
    desk.view.text.insertPlainText(("palabra " * 20 + "\n") * paragraphs)
    text = launch().view.text
    block = text.document().firstBlock()
    text.spacing.blockBoundingRect(block)
    assert block.layout().lineCount() > 1 and block.layout().lineAt(0).rect().right() <= text.viewport().width()


def small_targets(root):
    sizes = []
    for widget in root.findChildren(QWidget):
        if not widget.isVisible():
            continue
        if isinstance(widget, QAbstractButton | QComboBox | QLineEdit | QAbstractSlider):
            sizes.append((widget, widget.size()))
        elif isinstance(widget, QTabBar):
            sizes += [(widget, widget.tabRect(tab).size()) for tab in range(widget.count())]
        elif isinstance(widget, QAbstractItemView) and widget.model().rowCount():
            sizes.append((widget, widget.visualRect(widget.model().index(0, 0)).size()))
    assert sizes
    return [(widget, widget.accessibleName(), size) for widget, size in sizes if min(size.toTuple()) < 44]


def test_every_target_has_44_pixels_even_with_the_smallest_text(desk, book):
    desk.session.change(text_points=10)
    desk.open(book)
    for keys in ("Ctrl+K", "Ctrl+F", "Ctrl+2", "Ctrl+3", "Ctrl+1"):
        desk.press(keys)
        assert small_targets(desk.window) == []
    for keys in ("F1", "Ctrl+E", "Ctrl+D", "Ctrl+T", "Ctrl+,"):
        desk.press(keys)
        for _ in PAGES if keys == "Ctrl+," else [keys]:
            assert small_targets(desk.dialog) == []
            desk.press("Down")
        desk.press("Esc")
    for menu in [desk.window.menuBar(), *desk.program.wiring.menus.menus.values()]:
        menu.ensurePolished()
        boxes = [menu.actionGeometry(action) for action in menu.actions() if action.text() and action.isVisible()]
        assert min(min(box.size().toTuple()) for box in boxes) >= 44, menu


def test_the_controls_grow_with_the_text_and_the_window_still_fits_a_small_screen(desk, book):
    desk.open(book)
    before = desk.view.transport.buttons["stop"].font().pointSize()
    desk.session.change(text_points=96)
    desk.press("Ctrl+K", "Ctrl+F")
    needed = desk.window.minimumSizeHint()
    assert desk.view.transport.buttons["stop"].font().pointSize() > 1.8 * before
    assert needed.width() <= 1366 and needed.height() <= 720
