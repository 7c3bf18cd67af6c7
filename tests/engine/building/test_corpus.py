import unicodedata

import pytest

from engine.building.accents import with_accents
from engine.building.corpus import find_recordings
from engine.building.script import script_lines
from engine.errors import BuildError

TEXTS = {"año": 'Dijo: "sí, señor"; y se fue.', "b.1": "¿Qué tal, María?"}


def lay_out(folder, files):
    for name, data in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(data.encode() if isinstance(data, str) else data)
    recordings, left_out = find_recordings(folder)
    return {recording.name: recording.text for recording in recordings}, dict(left_out)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252", "cp850"])
def test_a_text_may_be_in_any_encoding(tmp_path, encoding):
    files = {"a.WAV": "", "a.TXT": "¿Qué tal,\r\nseñor García?\r\n".encode(encoding)}
    assert lay_out(tmp_path, files) == ({"a": "¿Qué tal, señor García?"}, {})


@pytest.mark.parametrize(
    "table",
    [
        'año|Dijo: "sí, señor"; y se fue.\nb.1|¿Qué tal, María?\n',
        'Mis frases\n\nname|text\r\nwavs\\AÑO.wav | Dijo: "sí, señor"; y se fue.\r\n\r\nb.1.wav|¿Qué tal, María?|',
        'año|Dijo: "sí, Sr."; y se fue.|Dijo: "sí, señor"; y se fue.\nb.1|ana|¿Qué tal, María?',
        'sep=;\nnombre;texto\naño;"Dijo: ""sí, señor""; y se fue."\nb.1;¿Qué tal, María?\n;\n',
        'año,"Dijo: ""sí, señor""; y se fue."\nb.1,¿Qué tal, María?',
        'id,path,sentence,votes\n1,año.mp3,"Dijo: ""sí, señor""; y se fue.",2\n2,b.1.mp3,"¿Qué tal, María?",0',
        unicodedata.normalize("NFD", 'año\tDijo: "sí, señor"; y se fue.\rb.1\t¿Qué tal, María?'),
    ],
)
def test_a_table_is_read_as_people_and_spreadsheets_write_it(tmp_path, table):
    texts, left_out = lay_out(tmp_path, {"wavs/año.wav": "", "wavs/b.1.wav": "", "metadata.csv": table})
    assert (texts, left_out) == ({f"wavs/{name}": text for name, text in TEXTS.items()}, {})


def test_an_unclosed_quotation_mark_swallows_no_row(tmp_path):
    texts, _ = lay_out(tmp_path, {"a.wav": "", "b.wav": "", "metadata.csv": 'a|"Ven\nb|ya", dijo'})
    assert texts == {"a": '"Ven', "b": 'ya", dijo'}


def test_each_folder_has_its_own_names_and_halves_of_pairs_are_reported(tmp_path):
    files = {"lunes/1.wav": "", "lunes/1.mp3": "", "lunes/metadata.csv": "1|uno [tos]\n2|dos", "._1.wav": ""}
    files |= {"martes/1.ogg": "", "martes/1.txt": "otro", "martes/3.flac": "", "léeme.txt": "nada"}
    assert lay_out(tmp_path, files) == (
        {"lunes/1": "uno", "martes/1": "otro"},
        {"2": "no_audio", "martes/3": "no_text"},
    )


def test_a_folder_with_no_pairs_says_what_it_should_hold(tmp_path):
    with pytest.raises(BuildError, match=r"x\.wav y x\.txt"):
        lay_out(tmp_path, {"a.wav": ""})


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("Manana el nino cumple dos anos", "Mañana el niño cumple dos años"),
        ("LA EXTENSION NUMERO 21", "LA EXTENSIÓN NÚMERO 21"),
        ("Esta casa esta en las canciones", "Esta casa está en las canciones"),
        ("Yo canto hacia el sur", "Yo canto hacia el sur"),
    ],
)
def test_missing_accents_come_back(typed, meant):
    assert with_accents([typed]) == [meant]


def test_carefully_written_texts_are_left_alone():
    lines = [*script_lines(), "Sí, yo publico y numero las hojas."]
    assert with_accents(lines) == lines
