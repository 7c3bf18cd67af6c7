import textwrap
import unicodedata

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from reader_app.documents.offsets import OriginalOffsets
from reader_app.documents.plain import read_plain
from tests.reader_app.documents.building import SAMPLES, paragraphs

PROSE = [line for line in (SAMPLES / "faro.md").read_text(encoding="utf-8").splitlines() if len(line) > 150]
VERSE = "Agua que vas por la acequia\nsin preguntar el camino,\ndeja un poco en mi bancal\ny otro poco en el vecino."
LONG_VERSE = (
    "La tarde se desangra detrás de los olivos\ny el viento va contando las tejas del pajar;\n"
    "los pájaros regresan, pequeños fugitivos,\na la sombra del patio, cansados de volar."
)


@pytest.mark.parametrize("width", [32, 45, 60, 72, 100])
def test_hard_wrapped_lines_are_joined(width):
    assert read_plain("\n\n".join(textwrap.fill(paragraph, width) for paragraph in PROSE)).text == "\n\n".join(PROSE)


def test_indents_part_paragraphs_where_there_are_no_blank_lines():
    text = "\n".join(textwrap.fill(paragraph, 70, initial_indent="   ") for paragraph in PROSE)
    assert read_plain(text).text == "\n\n".join(PROSE)


def test_a_paragraph_a_line_stays_so():
    assert read_plain("\n".join(PROSE)).text == "\n\n".join(PROSE)


def test_double_spaced_lines_are_joined():
    assert read_plain(textwrap.fill(PROSE[0], 70).replace("\n", "\n\n")).text == PROSE[0]


@pytest.mark.parametrize(
    "lines",
    [VERSE, LONG_VERSE, "pan\nleche\nhuevos", "- pan\n- leche", "1. uno\n2. dos", "Ana Ruiz\nCalle Mayor, 3\nSoria"],
)
def test_verse_and_lists_keep_their_lines_alone_and_among_prose(lines):
    assert read_plain(lines).text == lines
    assert read_plain(f"{textwrap.fill(PROSE[0], 70)}\n\n{lines}").text == f"{PROSE[0]}\n\n{lines}"


def test_a_word_broken_at_the_margin_is_mended_unless_it_is_a_compound():
    assert read_plain("una pala-\nbra y un curso teórico-\npráctico").text == "una palabra y un curso teórico-práctico"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_every_way_of_saving_gives_one_text(encoding, line_end):
    text = "\n\n".join(textwrap.fill(paragraph, 70) for paragraph in PROSE[:3]).replace("\n", line_end)
    assert paragraphs(text.encode(encoding), "a.txt") == PROSE[:3]


def test_accents_are_composed_and_invisible_things_dropped():
    text = unicodedata.normalize("NFD", "\x1b[1mcan\xadción\x1b[0m  ﬁnal\u200b 10\xa0000\x1a")
    assert read_plain(text).text == "canción final 10\xa0000"


def test_stray_controls_do_not_make_a_text_binary():
    assert paragraphs("El niño\0\1\2\7 come pan y queso", "a.txt") == ["El niño come pan y queso"]


def test_a_pile_of_accents_is_cut():
    assert len(read_plain("a" + "\u0301\u0323" * 50_000).text) <= 31


def test_chapters_are_found_and_sentences_about_them_are_not():
    text = "PRIMERA PARTE\n\nCapítulo 1\n\nEl viaje\n\nCapítulo dos es el mejor.\n\n-II-\n\nLlovía."
    found = [(heading.level, heading.title) for heading in read_plain(text).headings]
    assert found == [(1, "PRIMERA PARTE"), (2, "Capítulo 1 El viaje"), (2, "-II-")]


@settings(derandomize=True, max_examples=150, deadline=None)
@given(st.lists(st.tuples(st.sampled_from(["si\u0301", "ﬁn", "año", "😀", "a\xadb", "m²"]), st.sampled_from(
    [" ", "  ", "\r\n", "\r\n\r\n", "\t", "\n***\n", " \x1b[0m"])), min_size=1))  # fmt: skip
def test_each_word_is_traced_back_to_the_file(pieces):
    original = "".join(word + gap for word, gap in pieces)
    text = read_plain(original).text
    offsets, end = OriginalOffsets(text, original), 0
    for laid_out, (written, _) in zip(text.split(), pieces, strict=True):
        start = text.index(laid_out, end)
        end = start + len(laid_out)
        assert original[slice(*offsets.span(start, end))] == written
