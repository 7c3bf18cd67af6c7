"""Files as each release wrote them. A sample is never edited: a new version adds a new one."""

import shutil
from functools import partial
from pathlib import Path

import pytest

from reader_app.recording.session import Notes, notes_store
from reader_app.storage.dictionary import dictionary_store
from reader_app.storage.drafts import Draft, draft_store
from reader_app.storage.positions import Anchor, Places, positions_store
from reader_app.storage.settings import Settings, settings_store
from reader_app.talk.completion import Vocabulary
from reader_app.talk.phrase_book import PhraseBook
from reader_app.talk.phrase_files import read_phrases
from reader_app.talk.stores import history_store, phrase_store, vocabulary_store

SAMPLES = Path(__file__).parent / "samples"
CASES = {
    "settings-v1": (
        settings_store,
        ".config",
        Settings(voice="mi-voz", rate_percent=150, text_points=48, theme="dark", shortcuts={"play": "F12"}),
    ),
    "positions-v1": (
        positions_store,
        ".local/share",
        {"/libros/año.epub": Places(Anchor(20, "era blanca. ", "Tenía"), (Anchor(0, "", "La casa"),))},
    ),
    "typed-text-v1": (partial(draft_store, "typed"), ".local/share", Draft("Querida Begoña:")),
    "edited-text-v1": (
        partial(draft_store, "edited"),
        ".local/share",
        Draft("Uno\n\nLa casa.", "/libros/año.epub", "Año", ((0, 1, "Uno"),)),
    ),
    "dictionary-v1": (dictionary_store, ".config", {"WhatsApp": "guásap", "Dr. Ruiz": "doctora Ruiz"}),
    "phrases-v1": (
        phrase_store,
        ".local/share",
        PhraseBook({"Casa": ["Tengo frío.", "¿Qué hora es?"], "Vacía": []}, ["", "Tengo frío."] + [""] * 6),
    ),
    "history-v1": (history_store, ".local/share", ["Hasta mañana.", "Hola, Begoña."]),
    "words-v1": (
        vocabulary_store,
        ".local/share",
        Vocabulary({"hola": 2, "Begoña": 1}, {" hola": 2, "hola Begoña": 1}),
    ),
    "recording-v1": (
        notes_store,
        ".local/share",
        Notes("es-MX", "USB", False, "mi-voz", ["Efe."], {"Buenos días.": ["clipped", "noisy"]}),
    ),
}


@pytest.mark.parametrize("name", CASES)
def test_a_released_file_is_found_opened_and_saved_again(name, home):
    make_store, folder, expected = CASES[name]
    path = home / folder / "vocero" / f"{name.rpartition('-')[0]}.json"
    path.parent.mkdir(parents=True)
    shutil.copy(SAMPLES / f"{name}.json", path)
    store = make_store(pytest.fail)
    assert store.load() == expected
    store.save(expected)
    assert make_store(pytest.fail).load() == expected


def test_a_released_export_is_imported():
    assert read_phrases(SAMPLES / "phrases-export-v1.csv") == [
        ("Casa", "Tengo frío.", 2),
        ("Casa", '=Sí; "claro", ya voy', None),
        ("Vacía", "", None),
    ]
