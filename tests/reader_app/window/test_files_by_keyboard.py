import threading

import pytest
import soundfile
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDropEvent
from PySide6.QtWidgets import QLabel

from reader_app.reading.session import Session
from tests.scripted_voice import ScriptedPlayer, ToneVoice, tones_in


def test_a_document_is_opened_by_the_dialog(desk, book):
    desk.press("Ctrl+O")
    desk.answer_file_dialog(book)
    desk.loaded()
    assert "La casa era blanca." in desk.view.text.toPlainText()


def test_a_document_is_opened_by_dropping_it(desk, book):
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(str(book))])
    arguments = (Qt.DropAction.CopyAction, data, Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier)
    for target in (desk.window, desk.view.text):
        desk.press("Ctrl+W")
        target.dropEvent(QDropEvent(QPointF(30, 30), *arguments))
        desk.loaded()
        assert desk.session.sheet.path == book


def test_a_recent_document_is_opened_from_the_menu(desk, book):
    desk.open(book)
    desk.press("Ctrl+W", "Alt+A", "Down", "Down", "Right", "Return")
    desk.loaded()
    assert desk.session.sheet.path == book


def test_play_pressed_while_a_document_loads_reads_that_document(desk, book):
    desk.type("otra cosa")
    desk.program.receive("open", str(book))
    desk.program.receive("play-pause", "")
    desk.loaded()
    assert [call["text"][:3] for call in desk.calls] == ["Uno"]


def test_a_bad_file_is_explained_as_plain_text_and_what_was_open_stays(desk, book, home):
    desk.open(book)
    (home / "<b>roto.epub").write_bytes(b"PK\x03\x04 no")
    desk.open(home / "<b>roto.epub")
    assert "<b>roto.epub" in desk.notices and "dañado" in desk.notices
    assert desk.window.notice.findChild(QLabel).textFormat() == Qt.TextFormat.PlainText
    assert desk.session.sheet.path == book


def test_tomorrow_the_document_opens_where_it_was_left_though_it_has_changed(launch, book):
    desk = launch()
    desk.open(book)
    desk.press("Alt+PgDown", "Alt+Right", "Alt+Right", "Ctrl+B")
    book.write_text("Un prólogo nuevo, y bastante largo.\n\n" + book.read_text())
    desk = launch()
    desk.program.start()
    desk.loaded()
    desk.press("Ctrl+Space")
    desk.until(lambda: any(call["text"].startswith("Cayó la nieve") for call in desk.calls))
    assert desk.session.sheet.bookmarks == [desk.session.sheet.text.index("Cayó")]


def test_typed_text_reaches_the_disk_without_the_program_ending(desk):
    desk.type("Querida tía 😀")

    def survivor():
        session = Session(ScriptedPlayer(), ToneVoice)
        return session.sheet.text

    desk.until(lambda: survivor() == "Querida tía 😀", seconds=5)


def test_typed_text_is_saved_to_a_file(desk, home):
    desk.type("Querida tía")
    desk.press("Ctrl+S")
    desk.answer_file_dialog(home / "carta")
    desk.type(": hola")
    desk.press("Ctrl+S")
    assert (home / "carta.txt").read_text() == "Querida tía: hola"


def test_saving_a_changed_document_asks_where_and_leaves_its_file_alone(desk, book):
    original = book.read_bytes()
    desk.open(book)
    desk.type("x")
    desk.press("Ctrl+S")
    assert desk.dialog.selectedFiles() == [str(book.with_suffix(".txt"))]
    desk.press("Esc")
    assert book.read_bytes() == original


def test_changes_to_a_document_outlive_the_program_and_are_not_dropped_unasked(launch, book):
    desk = launch()
    desk.open(book)
    desk.type("Nota. ")
    desk = launch()
    assert desk.view.text.toPlainText().startswith("Nota. Uno")
    desk.press("Ctrl+W", "Esc")
    assert desk.view.text.toPlainText().startswith("Nota. Uno")
    desk.press("Ctrl+W")
    desk.push("Descartar")
    assert launch().view.text.toPlainText() == ""


def test_a_new_text_asks_before_it_drops_the_old(desk):
    desk.type("borrador")
    desk.press("Ctrl+N")
    desk.push("Cancelar")
    assert desk.view.text.toPlainText() == "borrador"
    desk.press("Ctrl+N")
    desk.push("Descartar")
    assert desk.view.text.toPlainText() == ""


def test_the_guide_opens_and_can_be_read_aloud(desk):
    desk.press("Shift+F1")
    desk.loaded()
    desk.press("Ctrl+Space")
    assert desk.said.startswith("Guía de Vocero") and len(desk.session.sheet.headings) > 5


def export_to(desk, path, *ticks):
    desk.press("Ctrl+E", "Ctrl+A")
    desk.type(str(path))
    for name in ticks:
        desk.push(name)
    desk.push("Exportar")


def test_a_document_is_exported_a_file_a_chapter(desk, book, home):
    desk.open(book)
    export_to(desk, home / "libro.flac", "Un archivo por capítulo")
    desk.until(lambda: desk.dialog.outcome.text() == "Listo: se han guardado 3 archivos.")
    assert len(tones_in(*soundfile.read(home / "libro-03 Tres.flac"))) == len(
        ["Tres", "Y", "volvió", "la", "canción", "del", "río"]
    )


def test_the_selection_is_exported_and_an_existing_file_is_replaced_only_when_asked(desk, home):
    target = home / "voz.wav"
    target.write_text("mío")
    desk.type("uno dos tres")
    desk.press("Ctrl+Shift+Left")
    export_to(desk, target)
    desk.press("Return")
    assert target.read_text() == "mío"
    desk.push("Exportar")
    desk.push("Sustituir")
    desk.until(lambda: desk.dialog.outcome.text().startswith("Listo"))
    assert len(tones_in(*soundfile.read(target))) == 1


def test_a_cancelled_export_leaves_no_file(desk, home):
    (home / "out").mkdir()
    desk.paste("palabra " * 50_000)
    export_to(desk, home / "out" / "largo.ogg")
    desk.until(lambda: list((home / "out").iterdir()))
    desk.press("Esc")
    assert desk.dialog.outcome.text() == "Exportación cancelada."
    assert list((home / "out").iterdir()) == []


@pytest.mark.parametrize("name", ["no/existe/voz.mp3", "x" * 300 + ".mp3"])
def test_an_export_that_cannot_be_written_says_why(desk, home, name):
    (home / "no").write_text("")
    desk.type("hola")
    export_to(desk, home / name)
    desk.until(lambda: "no se puede guardar" in desk.dialog.outcome.text(), seconds=5)


def test_the_window_answers_while_a_document_loads_and_escape_cancels_it(desk, book, monkeypatch):
    ended = threading.Event()

    def endless(_path, progress):
        try:
            while True:
                progress(1, 4)
                ended.wait(0.001)
        finally:
            ended.set()

    monkeypatch.setattr("reader_app.reading.shelf.open_document", endless)
    desk.program.receive("open", str(book))
    desk.until(lambda: desk.view.status.bar.value() == 25)
    desk.press("Esc")
    assert ended.wait(5) and desk.view.status.bar.value() == 0
