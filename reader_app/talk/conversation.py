"""What the Talk view remembers. A disk that fails is reported, and never keeps the user from speaking."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from copy import deepcopy

from reader_app.storage.errors import StorageError
from reader_app.storage.store import Report
from reader_app.talk.completion import Vocabulary, suggest
from reader_app.talk.phrase_book import PhraseBook
from reader_app.talk.spelling import tidy
from reader_app.talk.stores import history_store, phrase_store, vocabulary_store

MAX_HISTORY = 200
MAX_UNDO = 50


class Conversation:
    """The history (newest first), the words learned from it, and the phrase book."""

    def __init__(self, report: Report) -> None:
        self._report = report
        self._history_store = history_store(report)
        self._vocabulary_store = vocabulary_store(report)
        self._phrase_store = phrase_store(report)
        self.history = self._history_store.load()
        self.book = self._phrase_store.load()
        self._learned = self._vocabulary_store.load()
        self._book_words: Vocabulary | None = None
        self._earlier_books: list[PhraseBook] = []
        self._remembering_fails = False

    def remember(self, text: str) -> None:
        """Note something that the user typed and said."""
        text = tidy(text)
        self.history = [text, *(said for said in self.history if said != text)][:MAX_HISTORY]
        self._learned.learn(text)
        try:
            self._history_store.save(self.history)
            self._vocabulary_store.save(self._learned)
        except StorageError as problem:
            # Once is enough: a message after every sentence would end the conversation.
            if not self._remembering_fails:
                self._report(problem)
            self._remembering_fails = True
        else:
            self._remembering_fails = False

    def suggestions(self, typed: str, limit: int) -> list[str]:
        """Words for the end of `typed`. Those of the phrase book fill in until enough has been learned."""
        if self._book_words is None:
            self._book_words = Vocabulary()
            for entry in self.book.entries():
                self._book_words.learn(entry.phrase)
        return suggest(typed, self._learned, self._book_words, limit)

    def remove_from_history(self, text: str) -> bool:
        """This and the next two return whether the disk has forgotten too."""
        self.history.remove(text)
        return self._attempt(lambda: self._history_store.save(self.history))

    def erase_history(self) -> bool:
        self.history = []
        return self._attempt(self._history_store.erase)

    def erase_learned_words(self) -> bool:
        self._learned = Vocabulary()
        return self._attempt(self._vocabulary_store.erase)

    @contextmanager
    def editing(self) -> Iterator[PhraseBook]:
        """The book, to make one change that is then saved and can be undone."""
        before = deepcopy(self.book)
        yield self.book
        if self.book.entries() != before.entries():
            self._earlier_books = [*self._earlier_books, before][-MAX_UNDO:]
            self._save_book()

    def undo(self) -> bool:
        """Take back the last change to the book, if there is one."""
        if not self._earlier_books:
            return False
        self.book = self._earlier_books.pop()
        self._save_book()
        return True

    def _save_book(self) -> None:
        self._book_words = None
        self._attempt(lambda: self._phrase_store.save(self.book))

    def _attempt(self, write: Callable[[], None]) -> bool:
        try:
            write()
        except StorageError as problem:
            self._report(problem)
            return False
        return True
