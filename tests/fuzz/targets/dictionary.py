"""Any dictionary file is loaded or set aside, and whatever it holds can be used to read."""

import json

from engine.text.model import TextOptions
from reader_app.storage.dictionary import dictionary_store
from tests.fuzz.targets.text import check_reading

ENTRIES = {"Orca": "órca", "C++": "ce más más", "p. ej.": "por ejemplo", "a": "", "😀": "risa 2", "Nueva York": "¿$1?"}


def seeds():
    return [json.dumps({"version": 1, "data": ENTRIES}, ensure_ascii=escaped).encode() for escaped in (False, True)]


def check(data, folder):
    store = dictionary_store(report=lambda problem: None)
    store.path = folder / "dictionary.json"
    store.path.write_bytes(data)
    entries = store.load()
    # Nothing is lost: the file is still there, or has been set aside.
    assert [path.read_bytes() for path in folder.glob("dictionary.json*")] == [data]
    store.erase()
    check_reading(f"{' '.join(entries)}. Usa {', '.join(entries).upper()} y 3 más.", TextOptions(dictionary=entries))
