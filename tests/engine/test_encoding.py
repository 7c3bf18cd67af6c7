import codecs

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from engine.encoding import decode_text

SENTENCES = ["¿Cuántos años tiene el pingüino? ¡Él sabrá!", "Sí.", "niño", "ESPAÑA", "Ángel está aquí", "«SÍ», 1.º"]
UNICODE = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "utf-32-le", "utf-32-be"]


@pytest.mark.parametrize("encoding", [*UNICODE, "cp1252", "latin-1"])
def test_short_spanish_survives_each_usual_encoding(encoding):
    assert [decode_text(text.encode(encoding)) for text in SENTENCES] == SENTENCES


@pytest.mark.parametrize("encoding", ["cp850", "mac-roman"])
def test_dos_and_old_macintosh_files_are_told_apart(encoding):
    assert decode_text(SENTENCES[0].encode(encoding)) == SENTENCES[0]


@pytest.mark.parametrize(("text", "encoding"), [("—Son 3 €… “sí”", "cp1252"), ("Pagó 3 €", "iso8859-15")])
def test_the_signs_that_latin_1_lacks_are_kept(text, encoding):
    assert decode_text(text.encode(encoding)) == text


def test_legacy_text_pasted_into_utf_8_spoils_neither():
    assert decode_text("canción ".encode() + "niño".encode("cp1252")) == "canción niño"


def test_a_stale_declaration_loses_to_the_bytes():
    assert decode_text("año".encode(), "iso-8859-1") == "año"
    assert decode_text("año".encode("cp1252"), "utf-8") == "año"
    assert decode_text("Łódź".encode("cp1250"), "windows-1250") == "Łódź"


def test_line_ends_and_accents_are_left_as_they_are():
    assert decode_text(codecs.BOM_UTF8 + "si\u0301\r\n".encode()) == "si\u0301\r\n"


@settings(derandomize=True, max_examples=200, deadline=None)
@given(st.binary(max_size=60), st.sampled_from([None, "hex", "idna", "nonsense", "utf-7", "cp037", "punycode"]))
def test_any_bytes_give_text_that_can_be_saved(data, declared):
    assert len(decode_text(data, declared).encode()) <= 4 * len(data)
