import errno
import os
import random
import re
import subprocess
import sys

import pytest
from PySide6.QtWidgets import QApplication

from reader_app.reading.player import Player
from reader_app.storage.folders import config_folder
from reader_app.system.crash import log_file
from tests.scripted_voice import ToneVoice

KEYS = [
    *["Ctrl+Space"] * 6,
    *("Esc", "Ctrl+Return", "Ctrl+R", "Ctrl+Shift+R", "Ctrl+L", "Ctrl+B", "Ctrl+K", "Ctrl+Shift+L", "Ctrl+G", "Ctrl+J"),
    *("Alt+Right", "Alt+Left", "Alt+Up", "Alt+Down", "Alt+PgUp", "Alt+PgDown", "F11", "F12", "Ctrl+Shift+D"),
    *("Left", "Up", "Down", "Ctrl+Right", "Ctrl+Shift+Left", "Ctrl+Home", "Ctrl+End", "Ctrl+A"),
    *("Backspace", "Del", "Return", "Shift+Return", "Ctrl+Z", "Ctrl+Z", "Ctrl+Y", "Ctrl+X", "Ctrl+V", "Ctrl+W"),
]
SCRAPS = ["hola ", "😀", "ñ", ". ", " 12,50 € ", "\n\nOtro párrafo 👋🏽 más.\r\n", "\xa0"]


def storm(desk, book, seed, steps):
    chance = random.Random(seed)
    moves = [
        *[lambda: desk.press(chance.choice(KEYS))] * 8,
        lambda: desk.paste(chance.choice(SCRAPS)),
        lambda: desk.type(chance.choice("ab .😀")),
        lambda: desk.session.change(voice=chance.choice(["", "otra"]), pitch_semitones=chance.randint(-2, 2)),
        lambda: desk.program.receive(*chance.choice([("open", str(book)), ("clipboard", ""), ("next", "")])),
        lambda: desk.wait(chance.random() * 0.06),
    ]
    lit = 0
    for _ in range(steps):
        chance.choice(moves)()
        while desk.dialog:
            next(b for b in desk.dialog.findChildren(type(desk.view.back)) if b.text() == "Descartar").click()
            desk.window.activateWindow()
            desk.wait()
        sheet, word = desk.session.sheet, desk.reader.word
        assert sheet.text == re.sub("[\u2028\u2029]", "\n", desk.view.text.document().toRawText())
        assert all(
            0 <= at <= len(sheet.text) for at in (sheet.position, *sheet.bookmarks, *(h[0] for h in sheet.headings))
        )
        assert desk.view.text.word == word
        if word:
            lit += 1
            assert desk.reader.state != "stopped" and word[0] == sheet.position
            assert desk.lit[-1] == sheet.text[slice(*word)] and re.fullmatch(r"\w+", desk.lit[-1])
    return lit


@pytest.mark.parametrize("seed", range(int(os.environ.get("STORM_SEEDS", "2"))))
def test_a_storm_of_actions_leaves_no_hang_no_crash_and_no_stale_highlight(sound_server, launch, book, seed):
    desk = launch(Player())
    desk.open(book)
    assert storm(desk, book, seed, steps=500) > 10
    desk.loaded()
    if desk.dialog:
        desk.press("Esc")
    desk.press("Esc", "Ctrl+1", "Ctrl+A")
    desk.type("sigue viva")
    desk.press("Ctrl+Space")
    desk.until(lambda: desk.lit[-1:] == ["viva"])
    assert desk.notices == ""


def test_an_unexpected_error_is_shown_spoken_and_logged_without_the_text(launch):
    class Faulty(ToneVoice):
        def stream(self, text, **options):
            if "secreto" in text:
                raise IndexError(text)
            return super().stream(text, **options)

    voice = Faulty()
    desk = launch(load=lambda *_: voice)
    desk.type("mi secreto")
    desk.press("Ctrl+Space")
    desk.until(lambda: desk.notices)
    assert desk.notices == voice.calls[-1]["text"] == "Ha ocurrido un error inesperado. Puede seguir usando Vocero."
    assert "IndexError" in log_file().read_text() and "secreto" not in log_file().read_text()


def test_an_error_in_a_slot_of_the_real_program_is_logged_and_it_goes_on():
    script = """
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication
from reader_app.commands.main import main
from reader_app.window.application import Program
from reader_app.window.parts.notice import NoticeBar

Program.start = lambda self, file: QTimer.singleShot(0, lambda: 1 / 0)
NoticeBar.add = lambda self, message: (print(message), QApplication.exit())
raise SystemExit(main([]))
"""
    ending = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, timeout=60, check=True)
    assert "error inesperado" in ending.stdout and "Traceback" not in ending.stderr
    assert "ZeroDivisionError" in log_file().read_text()


def test_with_no_screen_the_command_says_so_in_one_line(monkeypatch):
    monkeypatch.setenv("QT_QPA_PLATFORM", "xcb")
    monkeypatch.delenv("DISPLAY", raising=False)
    ending = subprocess.run([sys.executable, "-m", "reader_app"], capture_output=True, text=True, check=False)
    assert ending.returncode == 1 and re.fullmatch("vocero: no hay una pantalla.*\n", ending.stderr)


@pytest.fixture
def read_only_home(monkeypatch):
    """Permissions do not stop root, so it is the system's answer that is played."""

    def refuse(path, *_, **__):
        raise OSError(errno.EROFS, os.strerror(errno.EROFS), path)

    with monkeypatch.context() as patch:
        patch.setattr(os, "mkdir", refuse)
        yield


def test_a_read_only_home_is_reported_once_reading_works_and_quitting_warns(desk, read_only_home):
    desk.type("mi carta")
    desk.press("F12", "Ctrl+Space")
    desk.hear()
    desk.until(lambda: "solo lectura" in desk.notices)
    assert desk.lit[-1] == "mi"
    desk.press("Ctrl+Q")
    assert desk.window.isVisible() and "sin guardar" in desk.dialog.accessibleDescription()
    desk.press("Esc")
    desk.wait(0.25)
    desk.window.notice.dismiss()
    desk.session.keep()
    desk.wait(0.25)
    assert desk.notices == ""


def test_damaged_settings_are_set_aside_and_reported(launch):
    config_folder().mkdir(parents=True)
    (config_folder() / "settings.json").write_text('{"version": 1, "data": {"rate_percent": "mucha"}}')
    desk = launch()
    desk.until(lambda: "settings.json.damaged-1" in desk.notices)
    assert desk.session.settings.rate_percent == 100


def test_a_huge_paste_is_refused_and_the_text_stays(desk, monkeypatch):
    monkeypatch.setattr("reader_app.documents.plain.MAX_CHARACTERS", 100)
    desk.type("hola")
    QApplication.clipboard().setText("línea\n" * 100)
    desk.press("Ctrl+V")
    assert "demasiado grande" in desk.notices and desk.session.sheet.text == "hola"
