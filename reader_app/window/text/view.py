"""The text as it is read: its looks, the lit word and sentence, and keeping them in sight."""

from collections.abc import Iterator
from typing import cast

from PySide6.QtCore import QEvent, QPointF, QRectF, Qt, QTimer, Signal
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPaintEvent, QPen, QResizeEvent, QTextBlock, QTextLine
from PySide6.QtWidgets import QTextEdit, QWidget

from reader_app.reading.feed import Span
from reader_app.storage.settings import Settings
from reader_app.window.appearance.fonts import text_font
from reader_app.window.appearance.themes import THEMES, Theme
from reader_app.window.text.editor import Editor
from reader_app.window.text.layout import syllable_starts

MARGIN_PX = 8
# Left of the text, for the bar that marks the sentence.
GUTTER_PX = 14
# Of 255: what hides the lines that are out of focus, and leaves their shape.
VEIL_OPACITY = 200


class TextView(Editor):
    # Whether the user has scrolled the spoken word out of sight.
    strayed = Signal(bool)

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.word: Span | None = None
        self.sentence: Span | None = None
        self.hint = ""
        self._astray = False
        self._settings = Settings()
        self._theme = THEMES["light"]
        self._font = QFont()
        self._shape: object = None
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.verticalScrollBar().actionTriggered.connect(self._note_scroll)
        self.caret_moved.connect(self._note_scroll)
        self.cursorPositionChanged.connect(self.viewport().update)
        self.dress(self._theme, self._settings)

    def dress(self, theme: Theme, settings: Settings) -> None:
        self._theme, self._settings = theme, settings
        self._font = text_font(settings, self.logicalDpiY())
        self.setCursorWidth(max(2, settings.text_points // 10))
        shape = (self._font, settings.line_spacing_percent, settings.column_characters, settings.syllables)
        if shape != self._shape:
            self._shape = shape
            self._lay_out()
        self.light(self.word, self.sentence)

    def light(self, word: Span | None, sentence: Span | None) -> None:
        """Highlight, and keep the word in sight unless the user has scrolled away from it."""
        moved = word != self.word
        self.word, self.sentence = word, sentence
        selections = []
        for span, wanted, ink, paper in (
            (sentence, self._settings.highlight_sentence, self._theme.page_text, self._theme.sentence),
            (word, self._settings.highlight_word, self._theme.on_word, self._theme.word),
        ):
            if span and wanted:
                selection = QTextEdit.ExtraSelection()
                selection.cursor = self.cursor_over(*span)
                selection.format.setForeground(QColor(ink))
                selection.format.setBackground(QColor(paper))
                selections.append(selection)
        self.setExtraSelections(selections)
        self.viewport().update()
        if word is None or (self._astray and self.in_sight(word[0])):
            self._set_astray(False)
        elif moved and not self._astray:
            self.reveal(word[0])

    def reveal(self, offset: int) -> None:
        """Scroll a place into sight, with a little of what comes before it, and follow the reading again."""
        self._set_astray(False)
        lines = int(self.viewport().height() // self.spacing.line_px)
        if not self.in_sight(offset, spare_lines=lines // 5):
            self._scroll_to(self.mirror.to_units(offset), lines // 4)

    def in_sight(self, offset: int, spare_lines: int = 0) -> bool:
        bottom = self.viewport().height() - spare_lines * self.spacing.line_px
        return any(box.top() >= 0 and box.bottom() <= bottom for box in self._boxes((offset, offset)))

    def changeEvent(self, event: QEvent) -> None:
        # The editor would give the document the font of the controls.
        if event.type() not in (QEvent.Type.FontChange, QEvent.Type.ApplicationFontChange):
            super().changeEvent(event)

    def resizeEvent(self, event: QResizeEvent) -> None:
        # In this order: before the window is shown, new margins bring no second event at which to wrap the lines.
        self._fit_column()
        super().resizeEvent(event)
        self._keep_up()

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        with QPainter(self.viewport()) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            ink = QColor(self._theme.page_text)
            if not self.mirror.text:
                painter.setPen(ink)
                painter.drawText(
                    self.viewport().rect(), Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap, self.hint
                )
            # Each highlight has a shape as well as a colour: a bar beside the sentence, a frame round the word.
            if self.sentence and self._settings.highlight_sentence and (boxes := list(self._boxes(self.sentence))):
                painter.fillRect(QRectF(0, boxes[0].top(), GUTTER_PX // 3, boxes[-1].bottom() - boxes[0].top()), ink)
            if self.word and self._settings.highlight_word:
                stroke = max(0.6, self._settings.text_points / 24)
                for box in self._boxes(self.word):
                    for colour, margin in ((QColor(self._theme.word), stroke), (ink, 3 * stroke)):
                        painter.setPen(QPen(colour, 2 * stroke))
                        painter.drawRoundedRect(box.adjusted(-margin, 0, margin, 0), margin, margin)
            if self._settings.syllables:
                self._paint_syllable_dots(painter)
            if self._settings.line_focus:
                self._paint_veil(painter)

    def _paint_syllable_dots(self, painter: QPainter) -> None:
        radius, rise = self.spacing.gap_px / 5, QFontMetricsF(self._font).xHeight() / 2
        before = (self.spacing.gap_px + self._font.letterSpacing()) / 2
        lit = self.word if self.word and self._settings.highlight_word else (0, 0)
        first, last = map(self.mirror.to_units, lit)
        painter.setPen(Qt.PenStyle.NoPen)
        for block, line, origin in self._lines_in_sight():
            for start in syllable_starts(block.text()):
                if line.textStart() < start < line.textStart() + line.textLength():
                    on_word = first < block.position() + start < last
                    painter.setBrush(QColor(self._theme.on_word if on_word else self._theme.page_text))
                    centre = QPointF(_x_of(line, start) - before, line.y() + line.ascent() - rise)
                    painter.drawEllipse(origin + centre, radius, radius)

    def _paint_veil(self, painter: QPainter) -> None:
        caret = self.selection()[1]
        if boxes := list(self._boxes(self.word or (caret, caret))):
            veil = QColor(self._theme.page)
            veil.setAlpha(VEIL_OPACITY)
            width, height = self.viewport().width(), self.viewport().height()
            slack = max(2.0, (self.spacing.line_px - boxes[0].height()) / 2)
            painter.fillRect(QRectF(0, 0, width, max(0, boxes[0].top() - slack)), veil)
            painter.fillRect(QRectF(0, boxes[-1].bottom() + slack, width, height), veil)

    def _lines_in_sight(self) -> Iterator[tuple[QTextBlock, QTextLine, QPointF]]:
        """Each with the point of the viewport from which its paragraph is measured."""
        block, origin, bottom = self.firstVisibleBlock(), self.contentOffset(), self.viewport().height()
        while block.isValid() and origin.y() < bottom:
            height = self.spacing.blockBoundingRect(block).height()
            layout = block.layout()
            for index in range(max(0, int(-origin.y() // self.spacing.line_px)), layout.lineCount()):
                if origin.y() + index * self.spacing.line_px >= bottom:
                    return
                yield block, layout.lineAt(index), origin
            block, origin = block.next(), origin + QPointF(0, height)

    def _boxes(self, span: Span) -> Iterator[QRectF]:
        """The rectangle of a span on each line in sight. An empty span has one of no width."""
        first, last = map(self.mirror.to_units, span)
        for block, line, origin in self._lines_in_sight():
            start = max(first - block.position(), line.textStart())
            line_end = line.textStart() + line.textLength()
            end = min(last - block.position(), line_end)
            if start < end or (first == last and start == end and (end < line_end or end == block.length() - 1)):
                left, right = sorted((_x_of(line, start), _x_of(line, end)))
                yield QRectF(left, line.y(), right - left, line.height()).translated(origin)

    def _lay_out(self) -> None:
        top = next((block.position() + line.textStart() for block, line, _ in self._lines_in_sight()), 0)
        self.document().setDocumentMargin(max(GUTTER_PX, self._settings.text_points // 3))
        self.spacing.configure(self._font, self._settings.line_spacing_percent / 100, self._settings.syllables)
        self._fit_column()
        self._scroll_to(top, 0)
        self._keep_up()

    def _keep_up(self) -> None:
        if self.word and not self._astray:
            self.reveal(self.word[0])

    def _scroll_to(self, units: int, lines_above: int) -> None:
        block = self.document().findBlock(units)
        # The scroll bar counts lines, and a paragraph has its true count only once it is laid out.
        for number in range(block.blockNumber() - lines_above, block.blockNumber() + 1):
            self.spacing.blockBoundingRect(self.document().findBlockByNumber(number))
        line = block.layout().lineForTextPosition(units - block.position())
        bar = self.verticalScrollBar()
        value = max(0, block.firstLineNumber() + line.lineNumber() - lines_above)
        # After a new layout the same number is another line, and the bar would take it for no change.
        if bar.value() == value:
            bar.valueChanged.emit(value)
        bar.setValue(value)

    def _fit_column(self) -> None:
        sample = "el viento mueve las hojas del camino "
        character_px = QFontMetricsF(self._font).horizontalAdvance(sample) / len(sample)
        room = self.width() - self.verticalScrollBar().sizeHint().width()
        side = max(MARGIN_PX, round((room - character_px * self._settings.column_characters) / 2))
        if side != self.viewportMargins().left():
            self.setViewportMargins(side, MARGIN_PX, 0 if side == MARGIN_PX else side, 0)

    def _note_scroll(self) -> None:
        # The view moves just after the user's action is reported.
        QTimer.singleShot(0, self, lambda: self._set_astray(self.word is not None and not self.in_sight(self.word[0])))

    def _set_astray(self, astray: bool) -> None:
        if astray != self._astray:
            self._astray = astray
            self.strayed.emit(astray)


def _x_of(line: QTextLine, position: int) -> float:
    # PySide returns the position too, which its type stubs do not say.
    return cast("tuple[float, int]", line.cursorToX(position))[0]
