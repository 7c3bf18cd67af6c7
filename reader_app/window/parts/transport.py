"""The few large buttons under the text, and the speed."""

from PySide6.QtCore import QSize
from PySide6.QtWidgets import QWidget

from reader_app.window.appearance.icons import icon
from reader_app.window.appearance.themes import THEMES, Theme
from reader_app.window.parts.basics import button
from reader_app.window.parts.flow import FlowLayout
from reader_app.window.parts.number import Number

BUTTON_HEIGHT_PX = 52


class Transport(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._theme = THEMES["light"]
        self._playing = False
        # By the name of the action that each one sets off.
        self.buttons = {
            "play": button(""),
            "stop": button(self.tr("Detener")),
            "previous-sentence": button(self.tr("Anterior"), name=self.tr("Frase anterior")),
            "next-sentence": button(self.tr("Siguiente"), name=self.tr("Frase siguiente")),
            "open": button(self.tr("Abrir…"), name=self.tr("Abrir un documento")),
        }
        self.buttons["play"].setObjectName("primary")
        self.speed = Number("rate_percent", self.tr("Velocidad"), "%", in_line=True)
        self.speed.setContentsMargins(12, 0, 0, 0)
        self.setLayout(FlowLayout(*self.buttons.values(), self.speed))
        self.setStyleSheet(f"QPushButton {{ min-height: {BUTTON_HEIGHT_PX - 6}px; }}")

    def dress(self, theme: Theme) -> None:
        self._theme = theme
        self.ensurePolished()
        metrics = self.buttons["play"].fontMetrics()
        for each in self.buttons.values():
            each.setIconSize(QSize(metrics.height(), metrics.height()))
        for name, sign in (("stop", "stop"), ("previous-sentence", "previous"), ("next-sentence", "next")):
            self.buttons[name].setIcon(icon(sign, theme.text))
        # Wide enough for either caption, so that nothing moves when it is pressed.
        self.buttons["play"].setMinimumWidth(metrics.horizontalAdvance("n") * 11 + 24)
        self._draw_play()

    def show_playing(self, playing: bool) -> None:
        if playing != self._playing:
            self._playing = playing
            self._draw_play()

    def _draw_play(self) -> None:
        self.buttons["play"].setText(self.tr("Pausa") if self._playing else self.tr("Leer"))
        self.buttons["play"].setIcon(icon("pause" if self._playing else "play", self._theme.on_accent))
