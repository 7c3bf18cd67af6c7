"""Where the user says how a word is to be pronounced, and hears the result."""

import unicodedata

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QLineEdit, QWidget

from reader_app.storage.dictionary import MAX_LETTERS, dictionary_store
from reader_app.storage.errors import StorageError
from reader_app.storage.store import Report
from reader_app.talk.spelling import tidy
from reader_app.window.parts.basics import button, label
from reader_app.window.parts.dialogs import ScrollingDialog, confirm
from reader_app.window.parts.lists import ChoiceList
from reader_app.window.parts.row import Row, column


class DictionaryDialog(ScrollingDialog):
    """Every change is saved at once. What `speak` carries is to be said without the dictionary."""

    speak = Signal(str)
    announce = Signal(str)
    changed = Signal(object)

    def __init__(self, report: Report, parent: QWidget | None = None, word: str = "") -> None:
        super().__init__("", parent)
        self.setWindowTitle(self.tr("Diccionario de pronunciación"))
        self._report = report
        self._store = dictionary_store(report)
        self._entries = self._store.load()
        self.written = QLineEdit(maxLength=MAX_LETTERS)
        self.said = QLineEdit(maxLength=MAX_LETTERS)
        self.entries = ChoiceList()
        self.status = label(
            self.tr("Por ejemplo: whatsapp se dice guásap. Si la escribe en minúsculas, vale también con mayúsculas."),
            wrap=True,
        )
        save = button(self.tr("Guardar"), self._save)
        for widget in (
            Row(
                column(label(self.tr("Se escribe"), self.written, wrap=True), self.written),
                column(label(self.tr("Se dice"), self.said, wrap=True), self.said),
            ),
            Row(button(self.tr("Escuchar"), self._listen), save),
            self.status,
            label(self.tr("Palabras guardadas"), self.entries, wrap=True),
            self.entries,
            Row(button(self.tr("Quitar"), self._remove), button(self.tr("Cerrar"), self.reject)),
        ):
            self.body.addWidget(widget, stretch=widget is self.entries)
        save.setDefault(True)
        self._show_entries(tidy(word))
        self.entries.chosen.connect(self._open)
        self.entries.removal_asked.connect(self._remove)
        self._show_fields(tidy(word))
        (self.said if word else self.written).setFocus()

    def reject(self) -> None:
        written, said = tidy(self.written.text()), tidy(self.said.text())
        typed = self.written.isModified() or self.said.isModified()
        if typed and written and said and self._entries.get(written) != said:
            question = self.tr("¿Guardar «{said}» para «{written}»?").format(written=written, said=said)
            if confirm(self, self.windowTitle(), question, self.tr("Guardar"), harmless=True):
                self._save()
        super().reject()

    def _listen(self) -> None:
        if text := tidy(self.said.text()) or tidy(self.written.text()):
            self.speak.emit(text)
        else:
            self._tell(self.tr("Escriba primero una palabra."))

    def _save(self) -> None:
        written, said = tidy(self.written.text()), tidy(self.said.text())
        if not written:
            self.written.setFocus()
            self._tell(self.tr("Escriba primero una palabra."))
        elif not said:
            self.said.setFocus()
            self._tell(self.tr("Escriba cómo se dice."))
        elif self._keep(self._entries | {written: said}):
            self._show_entries(written)
            self._show_fields("")
            self.written.setFocus()
            self._tell(self.tr("Guardado: «{written}» se dice «{said}».").format(written=written, said=said))

    def _remove(self) -> None:
        written = self.entries.value
        if written is None:
            self._tell(self.tr("No hay ninguna palabra guardada."))
            return
        # It stays in the fields, so that a slip is undone by saving again.
        self._show_fields(written)
        if self._keep({other: said for other, said in self._entries.items() if other != written}):
            self._show_entries(None)
            self._tell(self.tr("Se ha quitado «{written}». Pulse Guardar para recuperarla.").format(written=written))

    def _open(self, written: str) -> None:
        self._show_fields(written)
        self.said.setFocus()
        self.speak.emit(self._entries[written])

    def _keep(self, entries: dict[str, str]) -> bool:
        try:
            self._store.save(entries)
        except StorageError as problem:
            self.status.setText(self.tr("No se ha podido guardar el cambio."))
            self._report(problem)
            return False
        self._entries = entries
        self.changed.emit(dict(entries))
        return True

    def _show_fields(self, written: str) -> None:
        self.written.setText(written)
        self.said.setText(self._entries.get(written, ""))
        self.said.selectAll()

    def _show_entries(self, current: str | None) -> None:
        order = sorted(self._entries, key=lambda written: unicodedata.normalize("NFD", written.lower()))
        row = self.tr("{written}, se dice {said}")
        self.entries.fill(((row.format(written=key, said=self._entries[key]), key) for key in order), current)

    def _tell(self, message: str) -> None:
        self.status.setText(message)
        self.announce.emit(message)
