"""Line spacing and gaps between syllables, for a plain text editor.

Qt's rich editor has line spacing, but lays out all that comes before a place in order to show it. The plain one lays
out only the paragraphs in sight, so a book opens, zooms and jumps at once. This adjusts each as it is laid out, which
leaves the text and its undo history untouched.
"""

import re
from functools import lru_cache

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QFont, QFontMetricsF, QTextBlock, QTextCharFormat, QTextDocument, QTextLayout
from PySide6.QtWidgets import QPlainTextDocumentLayout

from engine.phonetics.display import syllable_breaks
from reader_app.window.text.mirror import Mirror

# In widths of an x: room for the dot that is drawn there.
SYLLABLE_GAP = 0.6
# Qt's time grows with the square of a paragraph's formats. A longer paragraph is shown whole.
LONGEST_SPLIT_PARAGRAPH = 20_000
_LETTERS = re.compile(r"[^\W\d_]{2,40}")
_UNTOUCHED = -1


@lru_cache(maxsize=64)
def syllable_starts(paragraph: str) -> list[int]:
    """Where each syllable but a word's first begins, in UTF-16 units."""
    if len(paragraph) > LONGEST_SPLIT_PARAGRAPH:
        return []
    mirror = Mirror(paragraph)
    return [
        mirror.to_units(word.start() + at) for word in _LETTERS.finditer(paragraph) for at in syllable_breaks(word[0])
    ]


class SpacedLayout(QPlainTextDocumentLayout):
    def __init__(self, document: QTextDocument) -> None:
        super().__init__(document)
        self.line_px = 1.0
        self.gap_px = 0.0
        self._letter_spacing_px = 0.0

    def configure(self, font: QFont, line_spacing: float, syllables: bool) -> None:
        metrics = QFontMetricsF(font)
        # Spacing is in multiples of the type's size, as in WCAG, but lines never overlap.
        em_px = metrics.fontDpi() * font.pointSizeF() / 72
        self.line_px = round(max(metrics.height(), em_px * line_spacing))
        self.gap_px = metrics.horizontalAdvance("x") * SYLLABLE_GAP if syllables else 0.0
        self._letter_spacing_px = font.letterSpacing()
        self.document().setDefaultFont(font)

    def blockBoundingRect(self, block: QTextBlock) -> QRectF:
        if not block.isValid():
            return QRectF()
        if self.gap_px or block.userState() != _UNTOUCHED:
            self._part_syllables(block)
        rectangle = super().blockBoundingRect(block)
        layout = block.layout()
        count = layout.lineCount()
        if count and abs(layout.lineAt(count - 1).y() - self._top_of(layout, count - 1)) > 0.5:
            for index in range(count):
                line = layout.lineAt(index)
                line.setPosition(QPointF(line.x(), self._top_of(layout, index)))
        rectangle.setHeight(count * self.line_px)
        return rectangle

    def _top_of(self, layout: QTextLayout, index: int) -> float:
        return index * self.line_px + (self.line_px - layout.lineAt(index).height()) // 2

    def _part_syllables(self, block: QTextBlock) -> None:
        text = block.text() if block.length() <= LONGEST_SPLIT_PARAGRAPH else ""
        state = hash((text, self.gap_px, self._letter_spacing_px)) & 0x7FFFFFFF if self.gap_px else _UNTOUCHED
        if block.userState() == state:
            return
        block.setUserState(state)
        wider = QTextCharFormat()
        wider.setFontLetterSpacingType(QFont.SpacingType.AbsoluteSpacing)
        wider.setFontLetterSpacing(self._letter_spacing_px + self.gap_px)
        ranges = []
        for start in syllable_starts(text) if self.gap_px else ():
            last_letter = QTextLayout.FormatRange()
            last_letter.start, last_letter.length, last_letter.format = start - 1, 1, wider
            ranges.append(last_letter)
        block.layout().setFormats(ranges)
        block.clearLayout()
