"""Type and it is spoken; or choose a phrase, or something said before."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QVBoxLayout, QWidget

from engine.errors import VoceroError
from reader_app.talk.conversation import Conversation
from reader_app.talk.phrase_book import FAVOURITE_COUNT
from reader_app.talk.spelling import tidy
from reader_app.window.parts.actions import keys_of, menu_action
from reader_app.window.parts.basics import button, label
from reader_app.window.parts.dialogs import confirm
from reader_app.window.parts.lists import ChoiceList
from reader_app.window.parts.row import Row, column
from reader_app.window.talk.phrase_panel import PhrasePanel
from reader_app.window.talk.typing_line import TypingLine

# F1 is help, and F10 the menu.
_FIRST_FUNCTION_KEY = 2


class TalkView(QWidget):
    speak = Signal(str)
    stop = Signal()
    announce = Signal(str)

    def __init__(self, report: Callable[[VoceroError], None], parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self._conversation = Conversation(report)
        self._last_said = ""
        self._favourite_actions = [self._favourite_action(number) for number in range(1, FAVOURITE_COUNT + 1)]
        self.entry = TypingLine(self._conversation)
        self.book = PhrasePanel(self._conversation, self._favourite_keys, report)
        self.history = ChoiceList()
        self.status = label(wrap=True)
        self.menu_actions = [*self._speaking_actions(), *self._favourite_actions, *self._keeping_actions()]
        self._lay_out()
        self.entry.returnPressed.connect(self._say_typed)
        self.entry.completed.connect(self.announce)
        self.book.speak.connect(self._say)
        self.book.announce.connect(self._tell)
        self.book.changed.connect(self.entry.suggest)
        self.history.chosen.connect(self._say)
        self.history.removal_asked.connect(self._remove_from_history)
        for action in self._favourite_actions:
            action.changed.connect(self._show_book)
        self.setFocusProxy(self.entry)
        self._show_book()
        self._show_history()

    def _lay_out(self) -> None:
        self.entry.setAccessibleDescription(self.tr("Flecha abajo: sugerencias. Flecha arriba: lo dicho antes."))
        self.entry.setProperty("readingText", True)
        say = button(self.tr("Decir"), self._say_typed)
        say.setObjectName("primary")
        suggestions = self.entry.suggestions
        box = QVBoxLayout(self)
        box.addWidget(label(self.tr("Escriba y pulse Intro"), self.entry, wrap=True))
        box.addWidget(self.entry)
        box.addWidget(Row(label(self.tr("Sugerencias"), suggestions, wrap=True), suggestions, stretches=(0, 1)))
        box.addWidget(
            Row(
                say,
                button(self.tr("Repetir"), self._repeat),
                button(self.tr("Callar"), self.stop.emit),
                button(self.tr("Nueva frase"), self._add_phrase),
                button(self.tr("Cambiar frase"), self.book.edit_phrase),
            )
        )
        history = column(label(self.tr("Historial"), self.history, wrap=True), self.history)
        box.addWidget(Row(self.book, history, stretches=(5, 3)), stretch=1)
        box.addWidget(self.status)

    def _favourite_action(self, number: int) -> QAction:
        text = self.tr("Decir la favorita {number}").format(number=number)
        key = f"F{_FIRST_FUNCTION_KEY + number - 1}"
        return menu_action(self, f"talk.favourite_{number}", text, key, partial(self._say_favourite, number))

    def _speaking_actions(self) -> list[QAction]:
        return self._actions(
            ("write", self.tr("Ir a escribir"), "Ctrl+Shift+W", self.entry.setFocus),
            ("complete", self.tr("Aceptar la primera sugerencia"), "Ctrl+I", self._complete),
            ("repeat", self.tr("Repetir lo último"), "Ctrl+M", self._repeat),
            ("phrases", self.tr("Ir a las frases"), "Ctrl+P", self.book.categories.setFocus),
            ("history", self.tr("Ir al historial"), "Ctrl+Shift+H", self.history.setFocus),
        )

    def _keeping_actions(self) -> list[QAction]:
        book = self.book
        return self._actions(
            ("add_phrase", self.tr("Nueva frase…"), "Ctrl+Shift+N", self._add_phrase),
            ("edit_phrase", self.tr("Cambiar la frase o su tecla…"), "Ctrl+Shift+M", book.edit_phrase),
            ("remove_phrase", self.tr("Quitar la frase"), "Ctrl+Shift+Q", book.remove_phrase),
            ("phrase_up", self.tr("Subir la frase"), "Ctrl+Shift+Up", partial(book.move_phrase, -1)),
            ("phrase_down", self.tr("Bajar la frase"), "Ctrl+Shift+Down", partial(book.move_phrase, 1)),
            ("add_category", self.tr("Nueva categoría…"), "Ctrl+Shift+C", book.add_category),
            ("rename_category", self.tr("Cambiar el nombre de la categoría…"), "Ctrl+Shift+K", book.rename_category),
            ("remove_category", self.tr("Quitar la categoría"), "Ctrl+Shift+Del", book.remove_category),
            ("undo", self.tr("Deshacer el cambio en las frases"), "Ctrl+Shift+Y", book.undo),
            ("import", self.tr("Importar frases…"), "Ctrl+Shift+I", book.import_phrases),
            ("export", self.tr("Exportar frases…"), "Ctrl+Shift+X", book.export_phrases),
            ("erase_history", self.tr("Borrar el historial…"), "Ctrl+Shift+B", self._erase_history),
            ("erase_words", self.tr("Borrar las palabras aprendidas…"), "Ctrl+Shift+V", self._erase_words),
        )

    def _actions(self, *rows: tuple[str, str, str, Callable[[], object]]) -> list[QAction]:
        return [menu_action(self, f"talk.{name}", text, keys, act) for name, text, keys, act in rows]

    def _say(self, text: str) -> None:
        self._last_said = text
        self.status.clear()
        self.speak.emit(text)

    def _say_typed(self) -> None:
        self.entry.setFocus()
        if text := tidy(self.entry.take_text()):
            # Speech starts first; the disk can wait.
            self._say(text)
            self._conversation.remember(text)
            self._show_history()
            self.history.setCurrentRow(0)
            self.entry.suggest()

    def _say_favourite(self, number: int) -> None:
        if phrase := self._conversation.book.favourites[number - 1]:
            self._say(phrase)
        else:
            self._tell(self.tr("Esa tecla no tiene ninguna frase."))

    def _repeat(self) -> None:
        if self._last_said:
            self.speak.emit(self._last_said)
        else:
            self._tell(self.tr("Todavía no ha dicho nada."))

    def _complete(self) -> None:
        if self.entry.suggestions.count():
            self.entry.accept(self.entry.suggestions.item(0).text())
        else:
            self._tell(self.tr("No hay sugerencias."))

    def _add_phrase(self) -> None:
        """Offer what is most likely meant: the row of the history, what is being typed, or what was just said."""
        chosen = self.history.value if self.history.hasFocus() else None
        self.book.add_phrase(chosen or tidy(self.entry.text()) or self._last_said)

    def _remove_from_history(self) -> None:
        text = self.history.value
        if text is not None and self._conversation.remove_from_history(text):
            self._tell(self.tr("Quitado del historial."))
        self._show_history()

    def _erase_history(self) -> None:
        question = self.tr("¿Borrar todo el historial? Las palabras aprendidas se borran aparte.")
        if confirm(self, self.tr("Borrar el historial"), question, self.tr("Borrar")):
            self._last_said = ""
            # Otherwise undoing in the line would bring back what was said.
            self.entry.setText(self.entry.text())
            if self._conversation.erase_history():
                self._tell(self.tr("Historial borrado."))
            self._show_history()

    def _erase_words(self) -> None:
        question = self.tr("¿Borrar las palabras que Vocero ha aprendido de usted? Sus frases no cambian.")
        if confirm(self, self.tr("Borrar las palabras aprendidas"), question, self.tr("Borrar")):
            if self._conversation.erase_learned_words():
                self._tell(self.tr("Palabras aprendidas borradas."))
            self.entry.suggest()

    def _tell(self, message: str) -> None:
        self.status.setText(message)
        self.announce.emit(message)

    def _favourite_keys(self) -> list[str]:
        return [keys_of(action) or str(number) for number, action in enumerate(self._favourite_actions, 1)]

    def _show_book(self) -> None:
        self.book.refresh()

    def _show_history(self) -> None:
        self.history.fill((text, text) for text in self._conversation.history)
