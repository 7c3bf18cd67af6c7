"""Builds the window around a session, and says what each action and signal does."""

from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import QApplication

from reader_app.reading.session import Session
from reader_app.window.access.announcer import Announcer
from reader_app.window.access.key_echo import KeyEcho
from reader_app.window.access.self_voice import SelfVoice
from reader_app.window.keymap import Keymap
from reader_app.window.links.adjusting import Adjusting
from reader_app.window.links.dialogs import Dialogs
from reader_app.window.links.editing import Editing
from reader_app.window.links.files import Files
from reader_app.window.links.places import Places
from reader_app.window.links.playback import Playback
from reader_app.window.main_window import MainWindow
from reader_app.window.menus import SWITCHES, Menus
from reader_app.window.recorder.view import RecorderView
from reader_app.window.talk.view import TalkView
from reader_app.window.task import Task


class Wiring:
    def __init__(self, application: QApplication, session: Session) -> None:
        self.session = session
        # The views may report a damaged file before there is a window to show it in.
        report = session.problems.append
        self.talk = TalkView(report)
        self.recorder = RecorderView(report, output_device=lambda: session.settings.device or None)
        self.window = window = MainWindow(self.talk, self.recorder)
        self.announcer = announcer = Announcer(application, session, window)
        self.menus = Menus(window.menuBar(), {"talk": self.talk.menu_actions, "record": self.recorder.menu_actions})
        self.keymap = Keymap(window.menuBar(), self.menus.actions, self.menus.views)
        self.playback = Playback(session, window, announcer)
        self.files = Files(session, window, announcer)
        self.editing = Editing(session, window, announcer)
        self.places = Places(session, window, announcer)
        self.adjusting = Adjusting(session, window, announcer, self.keymap)
        self.dialogs = Dialogs(session, window, announcer, self.keymap)
        self.self_voice = SelfVoice(session, announcer)
        KeyEcho(session, announcer, application)
        self.commands = self._commands()
        self._connect()
        self._enter_view()
        self.show_settings()
        self.playback.show_sheet()

    def show_settings(self) -> None:
        self.adjusting.apply()
        self.self_voice.follow_settings()
        self.playback.draw()
        self.window.settings_changed.emit()

    def receive(self, action: str, argument: str = "") -> None:
        """A request from another launch of Vocero."""
        if action in ("show", "open"):
            self.window.come_forward()
            if argument:
                self.files.open(argument)
        else:
            names = {"play-pause": "play", "next": "next-sentence", "previous": "previous-sentence"}
            self.commands[names.get(action, action)]()

    def close(self) -> None:
        for task in self.window.findChildren(Task):
            task.cancel(wait=True)
        self.recorder.shutdown()
        self.window.hide()
        self.window.deleteLater()

    def _commands(self) -> dict[str, Callable[[], object]]:
        files, playback, editing, places = self.files, self.playback, self.editing, self.places
        adjusting, dialogs = self.adjusting, self.dialogs
        return {
            "new": files.new,
            "open": files.choose,
            "last": files.open_last,
            "close": files.close_sheet,
            "save": files.save,
            "save-as": files.save_as,
            "export": lambda: dialogs.export(files.proposed(self.session.sheet, ".mp3")),
            "quit": self.window.close,
            **{name: partial(editing.forward, name) for name in ("undo", "redo", "cut", "copy", "paste")},
            "select-all": partial(editing.forward, "selectAll"),
            "find": editing.open_bar,
            "find-next": partial(editing.find, False),
            "find-previous": partial(editing.find, True),
            "play": files.play_when_loaded,
            "stop": self._stop,
            "from-caret": playback.from_caret,
            "selection": playback.selection,
            "clipboard": files.read_clipboard,
            "repeat": playback.repeat,
            "spell": playback.spell,
            "faster": partial(adjusting.nudge, "rate_percent", 1),
            "slower": partial(adjusting.nudge, "rate_percent", -1),
            "louder": partial(adjusting.nudge, "volume_percent", 2),
            "softer": partial(adjusting.nudge, "volume_percent", -2),
            "sleep": playback.ask_sleep,
            "next-sentence": partial(playback.step, "sentence", True),
            "previous-sentence": partial(playback.step, "sentence", False),
            "next-paragraph": partial(playback.step, "paragraph", True),
            "previous-paragraph": partial(playback.step, "paragraph", False),
            "next-heading": partial(playback.step, "heading", True),
            "previous-heading": partial(playback.step, "heading", False),
            "contents": places.toggle_contents,
            "bookmark": places.toggle_bookmark,
            "bookmarks": places.toggle_bookmarks,
            "follow": playback.follow,
            "where": playback.where,
            **{f"view-{name}": partial(self.window.show_view, name) for name in self.window.views},
            "larger": partial(adjusting.resize_text, 1),
            "smaller": partial(adjusting.resize_text, -1),
            "usual-size": adjusting.usual_size,
            "next-theme": adjusting.next_theme,
            **{name: partial(adjusting.switch, name) for name in SWITCHES},
            "settings": dialogs.settings,
            "dictionary": lambda: dialogs.dictionary(playback.current_word()),
            "guide": files.open_guide,
            "shortcuts": dialogs.shortcuts,
            "about": dialogs.about,
        }

    def _connect(self) -> None:
        window, reader = self.window, self.session.reader
        for name, command in self.commands.items():
            self.menus.actions[name].triggered.connect(lambda _checked=False, command=command: command())
        for name, button in {**window.reading.transport.buttons, "follow": window.reading.back}.items():
            button.clicked.connect(self.menus.actions[name].trigger)
        self.menus.recent.aboutToShow.connect(partial(self.files.list_recent, self.menus.recent))
        self.files.shown.connect(self.playback.show_sheet)
        self.files.shown.connect(self.places.refresh)
        window.reading.text.edited.connect(self.places.refresh)
        window.file_dropped.connect(self.files.open)
        window.view_changed.connect(self._enter_view)
        window.may_close = self.files.may_quit
        for view in (self.talk, self.recorder):
            view.speak.connect(reader.remarks.say)
            view.announce.connect(self.announcer.announce)
            view.stop.connect(reader.silence)
        self.recorder.recording.connect(self.announcer.mute)
        self.recorder.voice_built.connect(self.session.use_new_voice)

    def _enter_view(self) -> None:
        self.menus.show_view(self.window.view)
        if self.window.view != "read":
            self.session.reader.pause()

    def _stop(self) -> None:
        if not self.session.reader.busy:
            self.window.notice.dismiss()
        self.files.cancel()
        self.session.reader.stop()
