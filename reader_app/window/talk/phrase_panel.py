"""The phrase book on screen: its categories, their phrases, and every change that can be made to them."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QStandardPaths, Signal
from PySide6.QtWidgets import QVBoxLayout, QWidget

from engine.errors import VoceroError
from reader_app.talk.conversation import Conversation
from reader_app.talk.phrase_book import Entry
from reader_app.talk.phrase_files import read_phrases, write_phrases
from reader_app.talk.spelling import tidy
from reader_app.window.parts.basics import label
from reader_app.window.parts.dialogs import ask_text
from reader_app.window.parts.lists import ChoiceList
from reader_app.window.parts.questions import choose_file
from reader_app.window.parts.row import Row, column
from reader_app.window.talk.phrase_dialog import PhraseDialog

# The favourites are listed as a first category, under a name that no real one can have.
_FAVOURITES = ""
_MAX_CATEGORY_LETTERS = 60


class PhrasePanel(QWidget):
    """`keys()` names the key of each favourite, which the user may have changed."""

    speak = Signal(str)
    announce = Signal(str)
    changed = Signal()

    def __init__(
        self, conversation: Conversation, keys: Callable[[], list[str]], report: Callable[[VoceroError], None]
    ) -> None:
        super().__init__()
        self._conversation = conversation
        self._keys = keys
        self._report = report
        self.categories = ChoiceList()
        self.phrases = ChoiceList()
        box = QVBoxLayout(self)
        box.setContentsMargins(0, 0, 0, 0)
        box.addWidget(
            Row(
                column(label(self.tr("Categorías"), self.categories, wrap=True), self.categories),
                column(label(self.tr("Frases"), self.phrases, wrap=True), self.phrases),
                stretches=(2, 3),
            )
        )
        self.categories.currentRowChanged.connect(self._show_category)
        self.categories.chosen.connect(self._enter_category)
        self.categories.removal_asked.connect(self.remove_category)
        self.phrases.chosen.connect(self.speak)
        self.phrases.removal_asked.connect(self.remove_phrase)

    def refresh(self, category: str | None = None, phrase: str | None = None) -> None:
        names = [(name, name) for name in self._conversation.book.categories]
        self.categories.fill([(self.tr("Favoritas"), _FAVOURITES), *names], category)
        self._show_phrases(phrase)

    def add_phrase(self, phrase: str = "") -> None:
        book = self._conversation.book
        proposed = Entry(self.categories.value or "", phrase, book.favourite_of(phrase))
        if entry := PhraseDialog(self.tr("Nueva frase"), book, proposed, self._keys(), self).ask_entry():
            with self._conversation.editing() as book:
                book.put(entry)
            self._done(self.tr("Frase guardada en {category}.").format(category=entry.category), *entry[:2])

    def edit_phrase(self) -> None:
        old = self._current()
        if old is None:
            return
        dialog = PhraseDialog(self.tr("Cambiar la frase"), self._conversation.book, old, self._keys(), self)
        if entry := dialog.ask_entry():
            with self._conversation.editing() as book:
                book.put(entry, instead_of=old)
            shown = entry.category if self.categories.value else _FAVOURITES
            self._done(self.tr("Frase guardada en {category}.").format(category=entry.category), shown, entry.phrase)

    def remove_phrase(self) -> None:
        if entry := self._current():
            with self._conversation.editing() as book:
                if self.categories.value:
                    book.remove(entry.category, entry.phrase)
                    message = self.tr("Se ha quitado «{name}». Se puede deshacer.")
                else:
                    book.set_favourite(entry.phrase, None)
                    message = self.tr("«{name}» ya no es favorita. Se puede deshacer.")
            self._done(message.format(name=entry.phrase))

    def move_phrase(self, steps: int) -> None:
        if self._real_category() and (entry := self._current()):
            with self._conversation.editing() as book:
                book.move(entry.category, entry.phrase, steps)
            place = book.categories[entry.category].index(entry.phrase) + 1
            self._done(self.tr("Posición {place}.").format(place=place))

    def add_category(self) -> None:
        if name := self._ask_category(self.tr("Nueva categoría"), ""):
            with self._conversation.editing() as book:
                name = book.add_category(name)
            self._done(self.tr("Categoría guardada: {name}.").format(name=name), name)

    def rename_category(self) -> None:
        if (old := self._real_category()) and (name := self._ask_category(self.tr("Cambiar la categoría"), old)):
            with self._conversation.editing() as book:
                name = book.rename_category(old, name)
            self._done(self.tr("Categoría guardada: {name}.").format(name=name), name)

    def remove_category(self) -> None:
        if name := self._real_category():
            with self._conversation.editing() as book:
                book.remove_category(name)
            self._done(self.tr("Se ha quitado «{name}». Se puede deshacer.").format(name=name))

    def undo(self) -> None:
        self._done(self.tr("Cambio deshecho.") if self._conversation.undo() else self.tr("No hay nada que deshacer."))

    def import_phrases(self) -> None:
        kinds = [self.tr("Frases (*.csv *.tsv *.txt)"), self.tr("Todos los archivos (*)")]
        choose_file(self, self.tr("Importar frases"), _documents(), kinds, self._import)

    def export_phrases(self) -> None:
        proposed = _documents() / self.tr("frases.csv")
        choose_file(self, self.tr("Exportar frases"), proposed, [self.tr("Tabla (*.csv)")], self._export, saving=True)

    def _import(self, path: Path) -> None:
        try:
            entries = read_phrases(path)
        except VoceroError as error:
            self._report(error)
            return
        with self._conversation.editing() as book:
            added = book.merge(entries)
        self._done(self.tr("Frases nuevas: {count}.").format(count=added), book.find_category(entries[0].category))

    def _export(self, path: Path) -> None:
        try:
            write_phrases(self._conversation.book.entries(), path)
        except VoceroError as error:
            self._report(error)
        else:
            self.announce.emit(self.tr("Frases guardadas en {name}.").format(name=path.name))

    def _current(self) -> Entry | None:
        for entry in self._conversation.book.entries():
            if entry.phrase == self.phrases.value and self.categories.value in (entry.category, _FAVOURITES):
                return entry
        self.announce.emit(self.tr("Elija primero una frase."))
        return None

    def _real_category(self) -> str | None:
        if not self.categories.value:
            self.announce.emit(self.tr("Elija primero una categoría que no sea Favoritas."))
        return self.categories.value

    def _ask_category(self, title: str, name: str) -> str:
        return tidy(ask_text(self, title, self.tr("Nombre"), name, self.tr("Guardar"), _MAX_CATEGORY_LETTERS))

    def _done(self, message: str, category: str | None = None, phrase: str | None = None) -> None:
        self.refresh(category, phrase)
        self.changed.emit()
        self.announce.emit(message)

    def _enter_category(self) -> None:
        self.phrases.setFocus()

    def _show_category(self) -> None:
        self.phrases.setCurrentRow(-1)
        self._show_phrases(None)

    def _show_phrases(self, current: str | None) -> None:
        book, keys = self._conversation.book, self._keys()
        category = self.categories.value
        phrases = book.categories.get(category, []) if category else list(filter(None, book.favourites))
        rows = []
        for phrase in phrases:
            favourite = book.favourite_of(phrase)
            rows.append((f"{phrase}  ({keys[favourite - 1]})" if favourite else phrase, phrase))
        self.phrases.fill(rows, current)


def _documents() -> Path:
    folder = Path(QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation))
    return folder if folder.is_dir() else Path.home()
