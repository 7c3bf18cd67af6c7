"""The File menu: opening, saving, and never dropping text that was not saved."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, QStandardPaths, Signal
from PySide6.QtWidgets import QApplication, QMenu

import resources
from reader_app.documents import EXTENSIONS, open_document
from reader_app.documents.model import Progress
from reader_app.documents.plain import read_plain
from reader_app.export.chapters import file_title
from reader_app.reading.session import Session
from reader_app.reading.sheet import Sheet
from reader_app.storage.errors import StorageError
from reader_app.window.access.announcer import Announcer
from reader_app.window.main_window import MainWindow
from reader_app.window.parts.questions import ask, cancel, choose_file
from reader_app.window.task import Task

Then = Callable[[], object]


class Files(QObject):
    # Another sheet is open.
    shown = Signal()

    def __init__(self, session: Session, window: MainWindow, announcer: Announcer) -> None:
        super().__init__(window)
        self._session, self._window, self._announcer = session, window, announcer
        self._read_aloud = False
        self._may_lose = False
        self.loading = Task(self)
        self.loading.progressed.connect(self._show_progress)
        self.loading.succeeded.connect(self._loaded)
        self.loading.failed.connect(self._not_loaded)

    def open(self, path: str | Path) -> None:
        self._session.keep()
        self._load(partial(self._session.shelf.open, Path(path)))
        self._announcer.tell(self.tr("Abriendo «{name}»…").format(name=Path(path).name))

    def play_when_loaded(self) -> None:
        """Play or pause. Pressed while a document is on its way, it is that document that the user wants."""
        if self.loading.running and self._session.reader.state != "playing":
            self._read_aloud = not self._read_aloud
        else:
            self._session.reader.toggle()

    def choose(self) -> None:
        patterns = " ".join(f"*{suffix} *{suffix.upper()}" for suffix in EXTENSIONS)
        kinds = [self.tr("Documentos") + f" ({patterns})", self.tr("Todos los archivos (*)")]
        choose_file(self._window, self.tr("Abrir un documento"), self.folder(), kinds, self.open)

    def open_last(self) -> None:
        others = [path for path in self._session.shelf.recent() if path != self._session.sheet.path]
        if others:
            self.open(others[0])
        else:
            self._announcer.tell(self.tr("No hay documentos recientes."))

    def list_recent(self, menu: QMenu) -> None:
        menu.clear()
        for number, path in enumerate(self._session.shelf.recent(), 1):
            menu.addAction(f"&{number} {path.name.replace('&', '&&')}", partial(self.open, path))
        if menu.isEmpty():
            menu.addAction(self.tr("No hay documentos recientes.")).setEnabled(False)

    def read_clipboard(self) -> None:
        text, title = QApplication.clipboard().text(), self.tr("Portapapeles")
        if text.strip():
            self._load(lambda progress: Sheet.of(read_plain(text, progress), title=title), read_aloud=True)
        else:
            self._announcer.tell(self.tr("El portapapeles no tiene texto."))

    def open_guide(self) -> None:
        self._load(lambda progress: Sheet.of(open_document(resources.ROOT / "guide" / "guia.md", progress)))

    def close_sheet(self) -> None:
        self.loading.cancel()
        self._loaded(self._session.shelf.typed)

    def new(self) -> None:
        shelf = self._session.shelf
        self.loading.cancel()
        self._leave(lambda: self._settle(shelf.typed, lambda: self._show(shelf.new())))

    def cancel(self) -> None:
        if self.loading.running:
            self.loading.cancel()
            self._not_loaded(None)

    def save(self, sheet: Sheet | None = None, then: Then | None = None) -> None:
        sheet = sheet or self._session.sheet
        if sheet.saved_to:
            self._write(sheet, then, sheet.saved_to)
        else:
            self.save_as(sheet, then)

    def save_as(self, sheet: Sheet | None = None, then: Then | None = None) -> None:
        sheet = sheet or self._session.sheet
        start, kinds = sheet.saved_to or self.proposed(sheet, ".txt"), [self.tr("Texto") + " (*.txt)"]
        choose_file(self._window, self.tr("Guardar el texto"), start, kinds, partial(self._write, sheet, then), True)

    def may_quit(self) -> bool:
        """Text is kept for the next start, so there is a question only when the disk has refused it."""
        sheet = None if self._may_lose else self._session.shelf.at_risk(self._session.sheet)
        if sheet:
            self._settle(sheet, self._quit_anyway)
        return sheet is None

    def folder(self) -> Path:
        documents = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation)
        candidates = [*(path.parent for path in self._session.shelf.recent()[:1]), Path(documents)]
        return next((folder for folder in candidates if folder.is_dir()), Path.home())

    def proposed(self, sheet: Sheet, suffix: str) -> Path:
        name = sheet.path.stem if sheet.path else file_title(sheet.title) or self.tr("Mi texto")
        return self.folder() / (name + suffix)

    def _quit_anyway(self) -> None:
        self._may_lose = True
        self._window.close()

    def _load(self, work: Callable[[Progress], Sheet], read_aloud: bool = False) -> None:
        self._read_aloud = read_aloud
        self.loading.start(work)

    def _show_progress(self, share: float) -> None:
        self._window.reading.status.show_progress(share, self.tr("Escape para cancelar"))

    def _loaded(self, sheet: Sheet) -> None:
        read_aloud, self._read_aloud = self._read_aloud, False
        self._leave(partial(self._show, sheet, read_aloud))

    def _not_loaded(self, error: Exception | None) -> None:
        self._read_aloud = False
        self._window.reading.status.message.clear()
        self._session.reader.on_event("advanced")
        if error:
            self._announcer.fail(error)

    def _show(self, sheet: Sheet, read_aloud: bool = False) -> None:
        self._session.show(sheet)
        self._window.show_view("read")
        self.shown.emit()
        if read_aloud:
            self._session.reader.toggle()
        else:
            self._announcer.tell(self.tr("Abierto: {title}").format(title=sheet.title or self.tr("Mi texto")))

    def _leave(self, then: Then) -> None:
        """The user's own text stays on the shelf. Changes to anything else would be lost."""
        sheet = self._session.sheet
        if sheet is self._session.shelf.typed:
            then()
        else:
            self._settle(sheet, then)

    def _settle(self, sheet: Sheet, then: Then) -> None:
        if not (sheet.unsaved and sheet.text.strip()):
            then()
            return
        name = sheet.title or self.tr("Mi texto")
        question = self.tr("«{title}» tiene texto sin guardar. ¿Quiere guardarlo en un archivo?").format(title=name)
        answers: dict[str, Then | None] = {
            self.tr("Guardar…"): partial(self.save, sheet, then),
            self.tr("Descartar"): then,
            cancel(): None,
        }
        ask(self._window, self.tr("Texto sin guardar"), question, answers)

    def _write(self, sheet: Sheet, then: Then | None, path: Path) -> None:
        try:
            sheet.save_to(path)
        except StorageError as error:
            self._announcer.fail(error)
            return
        self._announcer.tell(self.tr("Guardado en «{name}».").format(name=path.name))
        if then:
            then()
