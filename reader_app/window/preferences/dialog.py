"""The settings. Each takes effect as it is chosen."""

from functools import partial
from itertools import pairwise
from typing import Any

from PySide6.QtCore import QLocale, Qt
from PySide6.QtWidgets import QDialog, QHBoxLayout, QListWidget, QVBoxLayout, QWidget

from engine.text.locales import LOCALES
from reader_app.reading.session import Session
from reader_app.storage.settings import RANGES, Settings
from reader_app.window.access.announcer import Announcer
from reader_app.window.appearance.fonts import font_families
from reader_app.window.appearance.style import system_theme
from reader_app.window.appearance.themes import ENHANCED_CONTRAST, contrast, theme_of
from reader_app.window.parts.basics import Pages, button, fit_to_screen, label, scrolling
from reader_app.window.parts.flow import FlowLayout
from reader_app.window.parts.number import Number
from reader_app.window.preferences.fields import Choice, Colour, Tick
from reader_app.window.preferences.voices import VoicesPage, voice_captions
from reader_app.window.preferences.wording import Wording
from reader_app.window.task import Task
from reader_app.window.text.view import TextView

PAGES = {
    "voice": ("voice", "rate_percent", "pitch_semitones", "volume_percent", "expressiveness_percent"),
    "reading": ("locale", "punctuation", "word_pause_ms", "sentence_pause_ms", "device"),
    "type": (
        *("text_points", "font", "letter_spacing_percent", "word_spacing_percent", "line_spacing_percent"),
        *("column_characters", "syllables"),
    ),
    "colours": (
        *("theme", "highlight_word", "highlight_sentence", "line_focus"),
        *("text_colour", "background_colour", "highlight_colour"),
    ),
    "access": ("self_voicing", "echo_letters", "echo_words", "echo_sentences"),
    "language": ("language",),
    "voices": (),
}
# The voice speaks Spanish, whatever the language of the window. This shows the seseo, the signs and the tunes.
SAMPLE = "Hola, así suena mi voz. ¿Empezamos a leer (despacio) a las cinco?"
PREVIEW, PREVIEW_WORD, PREVIEW_SENTENCE = "Así se verá el texto. Esta frase se lee ahora.", (27, 32), (22, 46)


class SettingsDialog(QDialog):
    def __init__(self, session: Session, announcer: Announcer, parent: QWidget, page: str = "voice") -> None:
        super().__init__(parent)
        self._session, self._announcer = session, announcer
        self._wording = Wording(self)
        self.setWindowTitle(self.tr("Ajustes"))
        self.fields: dict[str, Number | Choice | Tick] = {}
        self.sections = QListWidget()
        self.sections.setAccessibleName(self.tr("Apartados"))
        self.sections.setSizeAdjustPolicy(QListWidget.SizeAdjustPolicy.AdjustToContents)
        self.sections.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._pages = Pages()
        self._remark = label(wrap=True)
        self._preview = TextView()
        self._preview.setAccessibleName(self.tr("Muestra del texto"))
        self._preview.setReadOnly(True)
        self._preview.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._preview.load(PREVIEW)
        self._finding_devices = Task(self)
        self._finding_devices.succeeded.connect(self._list_devices)
        self._lay_out()
        self.sections.currentRowChanged.connect(self._turn_page)
        self.sections.setCurrentRow(list(PAGES).index(page))
        self.sections.setFocus()
        fit_to_screen(self, 88, 34)

    def show_settings(self) -> None:
        settings = self._session.settings
        for name, field in self.fields.items():
            field.show_value(getattr(settings, name))
        self._preview.dress(theme_of(settings, system_theme()), settings)
        self._preview.setFixedHeight(round(self._preview.spacing.line_px) + 40)
        self._preview.light(PREVIEW_WORD, PREVIEW_SENTENCE)
        ratio = contrast(settings.text_colour, settings.background_colour)
        weak = settings.theme == "own" and ratio < ENHANCED_CONTRAST
        remark = self.tr("Sus colores tienen poco contraste: {ratio} a 1. Se recomienda 7 a 1.") if weak else ""
        remark = remark.format(ratio=QLocale().toString(ratio, "f", 1))
        if remark and remark != self._remark.text():
            self._announcer.announce(remark)
        self._remark.setText(remark)
        self._remark.setVisible(weak)

    def _lay_out(self) -> None:
        titles = [
            *(self.tr("Voz"), self.tr("Lectura"), self.tr("Letra"), self.tr("Colores")),
            *(self.tr("Ayuda hablada"), self.tr("Idioma"), self.tr("Mis voces")),
        ]
        self.sections.addItems(titles)
        self._defaults = button(self.tr("Valores iniciales"), self._restore, self.tr("Valores iniciales del apartado"))
        close = button(self.tr("Cerrar"), self.accept)
        right = QVBoxLayout()
        right.addWidget(self._pages, 1)
        right.addWidget(self._remark)
        right.addWidget(self._preview)
        body = QHBoxLayout()
        body.addWidget(self.sections)
        body.addLayout(right, 1)
        layout = QVBoxLayout(self)
        layout.addLayout(body, 1)
        sample = button(self.tr("Oír una muestra"), self._sample)
        layout.addLayout(FlowLayout(sample, self._defaults, close))
        sample.setDefault(True)

    def _page(self, names: tuple[str, ...]) -> QWidget:
        if not names:
            voices = VoicesPage(self._session, self._announcer)
            voices.changed.connect(self._list_voices)
            return voices
        page = QWidget()
        layout = QVBoxLayout(page)
        for name in names:
            field = self.fields[name] = self._field(name)
            field.chosen.connect(partial(self._choose, name))
            layout.addWidget(field)
        layout.addStretch()
        return page

    def _field(self, name: str) -> Number | Choice | Tick:
        caption = self._wording.names[name]
        if name in RANGES:
            return Number(name, caption, self._wording.units[name])
        if isinstance(getattr(Settings(), name), bool):
            return Tick(caption)
        return (
            Colour(caption, self._wording.colours) if name.endswith("_colour") else Choice(caption, self._options(name))
        )

    def _options(self, name: str) -> dict[str, str]:
        if name == "voice":
            return {"": self.tr("La predeterminada")} | voice_captions()
        if name == "locale":
            return {"": self.tr("La de la voz")} | {locale: _place_of(locale) for locale in LOCALES}
        if name == "device":
            self._finding_devices.start(lambda _progress: self._session.find_devices())
            return {"": self.tr("La del sistema")}
        if name == "font":
            easy, others = font_families()
            marked = {family: self.tr("{font} (lectura fácil)").format(font=family) for family in easy}
            return {"": self.tr("La del sistema")} | marked | {family: family for family in others}
        return self._wording.options[name]

    def _list_voices(self) -> None:
        self._offer("voice", self._options("voice"))

    def _list_devices(self, names: list[str]) -> None:
        self._offer("device", {"": self.tr("La del sistema")} | {name: name for name in names})

    def _offer(self, name: str, options: dict[str, str]) -> None:
        if isinstance(field := self.fields.get(name), Choice):
            field.offer(options)
            self.show_settings()

    def _turn_page(self, row: int) -> None:
        page = list(PAGES)[row]
        # A page is made when it is first shown: Orca gives up on a program that keeps it waiting for a second.
        if row not in self._pages.pages:
            self._pages.put(row, scrolling(self._page(PAGES[page])))
            stops = [
                w for w in self._pages.pages[row].findChildren(QWidget) if w.focusPolicy() & Qt.FocusPolicy.TabFocus
            ]
            for first, second in pairwise([self.sections, *(stop for stop in stops if stop.window() is self)]):
                self.setTabOrder(first, second)
            self.show_settings()
        self._pages.turn_to(row)
        self._preview.setVisible(page in ("type", "colours"))
        self._defaults.setVisible(bool(PAGES[page]))

    def _choose(self, name: str, value: Any) -> None:
        self._session.change(**{name: value}, **({"theme": "own"} if name.endswith("_colour") else {}))

    def _sample(self) -> None:
        self._session.reader.remarks.say(SAMPLE)

    def _restore(self) -> None:
        names = list(PAGES.values())[self.sections.currentRow()]
        self._announcer.announce(self.tr("Se han puesto los valores iniciales."))
        self._session.change(**{name: getattr(Settings(), name) for name in names})


def _place_of(locale: str) -> str:
    place = QLocale(locale)
    spanish = QLocale().language() == QLocale.Language.Spanish
    return place.nativeTerritoryName() if spanish else QLocale.territoryToString(place.territory())
