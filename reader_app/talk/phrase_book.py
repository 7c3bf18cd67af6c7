"""Ready-made phrases in categories, and the favourites that have a key of their own."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from reader_app.talk.spelling import fold, tidy

FAVOURITE_COUNT = 8


class Entry(NamedTuple):
    """A phrase in its category. An empty phrase stands for the category alone; favourites count from 1."""

    category: str
    phrase: str
    favourite: int | None = None


@dataclass
class PhraseBook:
    """Categories and phrases keep the user's order. `favourites` has a phrase, or "", for each key."""

    categories: dict[str, list[str]] = field(default_factory=dict)
    favourites: list[str] = field(default_factory=lambda: [""] * FAVOURITE_COUNT)

    def find_category(self, name: str) -> str | None:
        """The category of that name, whatever its capitals and accents."""
        wanted = fold(tidy(name))
        return next((category for category in self.categories if fold(category) == wanted), None)

    def add_category(self, name: str) -> str:
        """The category of that name, made if it is new."""
        category = self.find_category(name) or tidy(name)
        self.categories.setdefault(category, [])
        return category

    def rename_category(self, category: str, name: str) -> str:
        """Rename in place. Taking the name of another category joins the two."""
        other = self.find_category(name)
        if other not in (None, category):
            for phrase in self.categories.pop(category):
                self.add(name, phrase)
            return self.add_category(name)
        self.categories = {tidy(name) if old == category else old: phrases for old, phrases in self.categories.items()}
        return tidy(name)

    def remove_category(self, category: str) -> None:
        del self.categories[category]
        self._free_unused_keys()

    def add(self, category: str, phrase: str) -> bool:
        """Add a phrase at the end of a category. False if it is empty or already there."""
        phrases = self.categories[self.add_category(category)]
        phrase = tidy(phrase)
        if not phrase or phrase in phrases:
            return False
        phrases.append(phrase)
        return True

    def put(self, entry: Entry, instead_of: Entry | None = None) -> None:
        """Store a phrase with its key. A new wording in the same category keeps the place of the old."""
        if instead_of:
            phrases = self.categories[instead_of.category]
            place = phrases.index(instead_of.phrase)
            del phrases[place]
            if entry.category == instead_of.category and entry.phrase not in phrases:
                phrases.insert(place, entry.phrase)
        self.add(entry.category, entry.phrase)
        if entry.favourite or instead_of:
            self.set_favourite(entry.phrase, entry.favourite)
        self._free_unused_keys()

    def move(self, category: str, phrase: str, steps: int) -> None:
        phrases = self.categories[category]
        place = max(phrases.index(phrase) + steps, 0)
        phrases.remove(phrase)
        phrases.insert(place, phrase)

    def remove(self, category: str, phrase: str) -> None:
        self.categories[category].remove(phrase)
        self._free_unused_keys()

    def favourite_of(self, phrase: str) -> int | None:
        return self.favourites.index(phrase) + 1 if phrase and phrase in self.favourites else None

    def set_favourite(self, phrase: str, favourite: int | None) -> None:
        """Give a phrase one key, taking it from the phrase that had it; None leaves the phrase with no key."""
        self.favourites = ["" if old == phrase else old for old in self.favourites]
        if favourite is not None:
            self.favourites[favourite - 1] = phrase

    def entries(self) -> list[Entry]:
        return [
            Entry(category, phrase, self.favourite_of(phrase))
            for category, phrases in self.categories.items()
            for phrase in phrases or [""]
        ]

    def merge(self, entries: Iterable[Entry]) -> int:
        """Add what is new, and return how many phrases that was. A key that is in use keeps its phrase."""
        added = 0
        for category, phrase, favourite in entries:
            added += self.add(category, phrase)
            if favourite and not self.favourites[favourite - 1] and not self.favourite_of(tidy(phrase)):
                self.set_favourite(tidy(phrase), favourite)
        return added

    def _free_unused_keys(self) -> None:
        kept = {phrase for phrases in self.categories.values() for phrase in phrases}
        self.favourites = [phrase if phrase in kept else "" for phrase in self.favourites]
