import csv

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from reader_app.talk.phrase_book import Entry
from reader_app.talk.phrase_files import PhraseFileError, read_phrases, write_phrases
from reader_app.talk.spelling import tidy
from reader_app.talk.stores import starter_book

TWO = [("Casa", "Sí, tengo frío.", 2), ("Casa", "¿Qué hay?", None)]
TABLE = "categoría;frase;favorita\nCasa;Sí, tengo frío.;2\nCasa;¿Qué hay?;\n"


def read(folder, content, name="mías.csv"):
    path = folder / name
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return read_phrases(path)


@pytest.mark.parametrize(
    "content",
    [
        *(TABLE.encode(encoding) for encoding in ("utf-8", "utf-8-sig", "utf-16", "cp1252", "mac-roman")),
        TABLE.replace("\n", "\r"),
        f"```csv\n{TABLE}```\n",
        TABLE.replace(";", "\t"),
        TABLE.replace(";", " ; "),
        TABLE.replace("í", "i\u0301"),
        f"sep=;\nFrases\n;;\n{TABLE};;\n\n",
        'Phrase,Notes,CATEGORIA,Favorito\n"Sí,\ntengo frío.",x,Casa,2.0\n¿Qué hay?',
    ],
)
def test_a_table_reads_the_same_however_it_was_saved(tmp_path, content):
    assert read(tmp_path, content) == TWO


def test_a_list_takes_its_categories_from_brackets_or_from_its_name(tmp_path):
    found = read(tmp_path, "Hola; adiós\n\n[ Casa ]\n  Sí,   claro \n", "mías.txt")
    assert found == [("mías", "Hola; adiós", None), ("Casa", "Sí, claro", None)]


@pytest.mark.parametrize("header", ["", "Frase\n"])
def test_one_column_needs_no_header(tmp_path, header):
    found = read(tmp_path, f'{header}Sí, claro\n"Dijo ""no"";ya"\n')
    assert [entry.phrase for entry in found] == ["Sí, claro", 'Dijo "no";ya']


def test_a_phrase_that_looks_like_a_header_loses_nothing_above_it(tmp_path):
    found = read(tmp_path, "Hola\nTexto\nAdiós\n", "mías.txt")
    assert [entry.phrase for entry in found] == ["Hola", "Texto", "Adiós"]


@pytest.mark.parametrize(
    ("content", "kind", "detail"),
    [
        ("", "empty", ""),
        ("categoría;frase\n", "empty", ""),
        ("Casa;Hola\n", "no_header", ""),
        ("categoría,frase\nCasa,Hola\nCasa,Sí, claro\n", "bad_row", "3"),
        ('categoría;frase\nCasa;"Hola\nCasa;Adiós\n', "bad_row", "2"),
        ("frase;favorita\nHola;9\n", "bad_favourite", "2"),
        ("categoría;frase;favorita\nCasa;Hola;1\nTotal;;1\n", "bad_favourite", "3"),
        (b"PK\x03\x04\x14\x00\x06\x00", "not_text", ""),
        ("a\n" * 5001, "too_large", ""),
        ("a" * (2 << 20), "too_large", ""),
    ],
    ids=range(10),
)
def test_a_file_that_cannot_be_trusted_is_refused_with_its_cause(tmp_path, content, kind, detail):
    with pytest.raises(PhraseFileError, match=r"mías\.csv") as caught:
        read(tmp_path, content)
    assert (caught.value.kind, caught.value.detail) == (kind, detail)


def test_a_missing_file_is_named(tmp_path):
    with pytest.raises(PhraseFileError, match=r"nada\.csv: no existe"):
        read_phrases(tmp_path / "nada.csv")


def test_no_exported_cell_is_a_formula(tmp_path):
    write_phrases([Entry("=A1", "+34 600"), Entry("@casa", "-Hola")], tmp_path / "out.csv")
    rows = list(csv.reader((tmp_path / "out.csv").read_text("utf-8-sig").splitlines(), delimiter=";"))
    assert rows[1:] == [["'=A1", "'+34 600", ""], ["'@casa", "'-Hola", ""]]


TEXTS = st.text("ab ñ'\"=+-@;,|[]\\<>&🙂", min_size=1, max_size=8).map(tidy).filter(bool)


@settings(derandomize=True, max_examples=60, deadline=None, database=None)
@given(st.lists(st.builds(Entry, TEXTS, TEXTS, st.none() | st.integers(1, 8)), min_size=1, max_size=5))
def test_what_is_exported_is_imported_unchanged(tmp_path_factory, entries):
    path = tmp_path_factory.getbasetemp() / "round-trip.csv"
    write_phrases(entries, path)
    assert read_phrases(path) == entries


def test_every_starter_favourite_is_in_a_category():
    entries = starter_book().entries()
    assert sorted(entry.favourite for entry in entries if entry.favourite) == [1, 2, 3, 4, 5, 6, 7, 8]
    assert Entry("Urgente", "Llamen a una ambulancia.") in entries
