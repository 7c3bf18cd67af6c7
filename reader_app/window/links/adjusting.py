"""Settings on the screen, and the actions that change one without a dialog."""

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QApplication

from reader_app.reading.session import Session
from reader_app.storage.settings import CHOICES, Settings
from reader_app.window.access.announcer import Announcer
from reader_app.window.appearance.style import dress, system_theme
from reader_app.window.appearance.themes import theme_of
from reader_app.window.keymap import Keymap, caption_of
from reader_app.window.main_window import MainWindow
from reader_app.window.menus import SWITCHES
from reader_app.window.preferences.wording import Wording


class Adjusting(QObject):
    def __init__(self, session: Session, window: MainWindow, announcer: Announcer, keymap: Keymap) -> None:
        super().__init__(window)
        self._session, self._window, self._announcer = session, window, announcer
        self._keymap = keymap
        self._wording = Wording(self)
        QApplication.styleHints().colorSchemeChanged.connect(self.apply)
        window.reading.text.zoom_asked.connect(self.resize_text)
        window.reading.transport.speed.chosen.connect(lambda percent: session.change(rate_percent=percent))

    def apply(self) -> None:
        settings, view = self._session.settings, self._window.reading
        theme = theme_of(settings, system_theme())
        dress(self._window, theme, settings)
        view.text.dress(theme, settings)
        view.transport.dress(theme)
        view.transport.speed.show_value(settings.rate_percent)
        self._keymap.apply(settings.shortcuts)
        for action, setting in SWITCHES.items():
            self._keymap.actions[action].setChecked(getattr(settings, setting))

    def nudge(self, setting: str, steps: int) -> None:
        self._session.nudge(setting, steps)
        self._tell_number(setting)

    def resize_text(self, direction: int) -> None:
        # Large type takes larger steps, or it would be forty presses from one end to the other.
        self.nudge("text_points", direction * max(1, self._session.settings.text_points // 16))

    def usual_size(self) -> None:
        self._session.change(text_points=Settings().text_points)
        self._tell_number("text_points")

    def next_theme(self) -> None:
        themes = CHOICES["theme"]
        theme = themes[(themes.index(self._session.settings.theme) + 1) % len(themes)]
        self._session.change(theme=theme)
        self._announcer.tell(f"{self._wording.names['theme']}: {self._wording.options['theme'][theme]}")

    def switch(self, action: str) -> None:
        on = not getattr(self._session.settings, SWITCHES[action])
        self._session.change(**{SWITCHES[action]: on})
        state = self.tr("activado") if on else self.tr("desactivado")
        message = f"{caption_of(self._keymap.actions[action])}: {state}"
        self._announcer.tell(message)
        if action == "self-voicing" and not on:
            self._session.reader.remarks.say(message, polite=True)

    def _tell_number(self, setting: str) -> None:
        value = getattr(self._session.settings, setting)
        self._announcer.tell(f"{self._wording.names[setting]}: {value} {self._wording.units[setting]}")
