"""Where a phrase is given its words, its category and its key."""

from PySide6.QtWidgets import QLineEdit, QWidget

from reader_app.talk.phrase_book import Entry, PhraseBook
from reader_app.talk.spelling import tidy
from reader_app.window.parts.basics import choice, label
from reader_app.window.parts.dialogs import ScrollingDialog


class PhraseDialog(ScrollingDialog):
    def __init__(self, title: str, book: PhraseBook, entry: Entry, keys: list[str], parent: QWidget) -> None:
        super().__init__(title, parent)
        self.phrase = QLineEdit(entry.phrase)
        self.category = choice({})
        self.category.addItems(list(book.categories) or [self.tr("Mis frases")])
        self.category.setCurrentText(entry.category)
        self.favourite = choice({})
        self.favourite.addItem(self.tr("Ninguna"))
        for key, phrase in zip(keys, book.favourites, strict=True):
            self.favourite.addItem(key + ": " + (phrase or self.tr("libre")))
        self.favourite.setCurrentIndex(entry.favourite or 0)
        for control, name in (
            (self.phrase, self.tr("Frase")),
            (self.category, self.tr("Categoría")),
            (self.favourite, self.tr("Tecla de favorita")),
        ):
            self.body.addWidget(label(name, control, wrap=True))
            self.body.addWidget(control)
        self.add_answers(self.tr("Guardar"))
        self.phrase.setFocus()

    def ask_entry(self) -> Entry | None:
        if self.ask() and tidy(self.phrase.text()):
            return Entry(self.category.currentText(), tidy(self.phrase.text()), self.favourite.currentIndex() or None)
        return None
