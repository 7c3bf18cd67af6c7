"""The files of the Talk view: the phrase book, the history and the learned words."""

from typing import Any

import resources
from reader_app.storage.folders import data_folder
from reader_app.storage.store import Report, Store, checked
from reader_app.talk.completion import Vocabulary
from reader_app.talk.phrase_book import FAVOURITE_COUNT, PhraseBook
from reader_app.talk.phrase_files import read_phrases

_STARTER_FAVOURITES = (
    "Sí.",
    "No.",
    "Gracias.",
    "Un momento, estoy escribiendo.",
    "Necesito ayuda, por favor.",
    "No puedo hablar, pero oigo y entiendo bien.",
    "¿Puedes repetirlo, por favor?",
    "Necesito ir al baño.",
)


def starter_book() -> PhraseBook:
    book = PhraseBook(favourites=list(_STARTER_FAVOURITES))
    book.merge(read_phrases(resources.ROOT / "phrases" / "es.txt"))
    return book


def phrase_store(report: Report) -> Store[PhraseBook]:
    path = data_folder() / "phrases.json"
    return Store(path, version=1, parse=_parse_book, dump=_dump_book, default=starter_book, report=report)


def history_store(report: Report) -> Store[list[str]]:
    return Store(data_folder() / "history.json", version=1, parse=_strings, default=list, report=report)


def vocabulary_store(report: Report) -> Store[Vocabulary]:
    return Store(
        data_folder() / "words.json",
        version=1,
        parse=lambda data: Vocabulary(_counts(data["words"]), _counts(data["pairs"])),
        dump=lambda vocabulary: {"words": vocabulary.words, "pairs": vocabulary.pairs},
        default=Vocabulary,
        report=report,
    )


def _parse_book(data: Any) -> PhraseBook:
    categories = {name: _strings(phrases) for name, phrases in data["categories"].items()}
    favourites = _strings(data["favourites"]) + [""] * FAVOURITE_COUNT
    return PhraseBook(categories, favourites[:FAVOURITE_COUNT])


def _dump_book(book: PhraseBook) -> object:
    return {"categories": book.categories, "favourites": book.favourites}


def _strings(data: object) -> list[str]:
    return [checked(item, str) for item in checked(data, list)]


def _counts(data: object) -> dict[str, int]:
    return {key: checked(count, int) for key, count in checked(data, dict).items()}
