"""What holds for any text at all."""

import re

from hypothesis import given, settings
from hypothesis import strategies as st

from engine.phonetics import pronounce
from engine.text.locales import LOCALES
from engine.text.numerals import cardinal
from engine.text.sentences import sentence_at, sentence_spans
from tests.engine.text.saying import words_of
from tests.engine.text.test_readings import ROWS

SEEDED = settings(derandomize=True, max_examples=400, deadline=None, database=None)
TOKENS = sorted({token for row in ROWS for token in re.findall(r"\w+|\W", row[1])} | {"\n", "\r\n", "\n\n"})
TEXTS = st.one_of(
    st.text(st.characters(), max_size=30),
    st.text("0129 .,:/-+'ºª°%€$hmIVXa()¿?", max_size=20),
    st.lists(st.sampled_from(TOKENS) | st.just(" "), max_size=20).map("".join),
)
OPTIONS = st.fixed_dictionaries(
    {
        "locale": st.sampled_from(LOCALES),
        "punctuation": st.sampled_from(["none", "some", "all"]),
        "spell": st.sampled_from([False, False, True]),
    }
)


@SEEDED
@given(TEXTS, OPTIONS)
def test_any_text_gives_spanish_words_whose_ordered_spans_cover_every_letter_and_digit(text, options):
    words = words_of(text, **options)
    assert all(re.fullmatch("[a-záéíóúüñ]+", word.text) for word in words)
    edges = [edge for span in dict.fromkeys((word.start, word.end) for word in words) for edge in span]
    assert [0, *edges, len(text)] == sorted([0, *edges, len(text)])
    covered = {place for word in words for place in range(word.start, word.end)}
    assert [character for place, character in enumerate(text) if character.isalnum() and place not in covered] == []


@SEEDED
@given(TEXTS)
def test_sentences_hold_all_but_white_space_and_are_found_from_any_offset(text):
    spans = list(sentence_spans(text))
    assert "".join("".join(text[start:end] for start, end in spans).split()) == "".join(text.split())
    assert all(sentence_at(text, place) == span for span in spans for place in range(*span))


@SEEDED
@given(TEXTS, st.integers(0, 30))
def test_reading_from_an_offset_gives_the_rest_of_the_same_words(text, start):
    assert words_of(text, start) == [word for word in words_of(text) if word.end > start]


@SEEDED
@given(st.text("abcdefghijklmnñopqrstuvwxyzáéíóúü", min_size=1, max_size=12), st.booleans())
def test_any_word_has_syllables_with_phones_and_a_stress(word, seseo):
    syllables = pronounce(word, seseo)
    assert all(syllable.phones for syllable in syllables)
    assert any(syllable.stressed for syllable in syllables) or set(word) == {"h"}


@SEEDED
@given(st.integers(0, 10**18))
def test_a_cardinal_adds_up_to_its_number(number):
    small = {cardinal(value): value for value in [*range(31), *range(40, 1000, 10)] if " " not in cardinal(value)}
    small |= {"ciento": 100, "un": 1, "veintiún": 21, "y": 0}
    total = group = 0
    for word in cardinal(number).split():
        if word in small:
            group += small[word]
        elif word == "mil":
            group = max(group, 1) * 1000
        else:
            total, group = total + group * {"m": 10**6, "b": 10**12, "t": 10**18}[word[0]], 0
    assert total + group == number
