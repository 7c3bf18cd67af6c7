import pytest

from engine.building.script import script_lines
from engine.prosody.breaks import PRIOR_BREAKS, find_breaks, syllable_counts
from engine.prosody.phrasing import phonic_groups
from engine.text.reading import read_sentences

LONG = (
    "el gobierno anunció ayer un nuevo plan de ayudas para las familias con hijos pequeños "
    "y prometió que las solicitudes se resolverán antes del verano "
    "aunque nadie en el ministerio supo decir cuánto dinero habrá"
)


def groups(text, model=PRIOR_BREAKS):
    return [group for sentence in read_sentences(text) for group in phonic_groups(sentence, model)]


@pytest.mark.parametrize(
    ("text", "prosodemes"),
    [
        ("Si llueve, me quedo.", ["continuation", "statement"]),
        ("Compré pan, queso, leche y vino.", ["list item", "list item", "statement"]),
        ("Cuando llegues, llama a tu madre y a tu padre.", ["continuation", "statement"]),
        ("Juan, mi vecino, vino ayer.", ["continuation", "aside", "statement"]),
        ("Ella (la mayor) no vino.", ["continuation", "aside", "statement"]),
        ("No sé…", ["suspension"]),
        ("¿Vienes?", ["yes/no question"]),
        ("vienes?", ["yes/no question"]),
        ("¿Sabes dónde vive?", ["yes/no question"]),
        ("¿Y para qué sirve?", ["wh-question"]),
        ("¿Dónde vives, María?", ["wh-question", "statement"]),
        ("Vienes, ¿verdad?", ["statement", "yes/no question"]),
        ("¿Té o café?", ["yes/no question", "statement"]),
        ("¿Tienes dos o tres minutos?", ["yes/no question"]),
        ("¡Ven aquí!", ["exclamation"]),
    ],
)
def test_each_group_gets_its_tune(text, prosodemes):
    assert [group.prosodeme for group in groups(text)] == prosodemes


def test_a_long_sentence_breathes_between_its_clauses(voice):
    found = groups(LONG, voice.breaks)
    assert {"y", "aunque"} <= {group.words[0].text for group in found}
    assert all(6 <= sum(syllable_counts(group.words)) <= 30 for group in found)
    assert any(group.phrase_ends for group in found)


def test_no_break_follows_an_article_or_a_preposition(voice):
    text = " ".join(script_lines()[:300]).translate(dict.fromkeys(map(ord, ".,;:¿?¡!…()")))
    weak = {"el", "la", "los", "las", "un", "una", "al", "del", "a", "de", "en", "con", "por", "para", "sin", "sobre"}
    made = 0
    for sentence in read_sentences(text):
        pauses, pitch_breaks = find_breaks(sentence.words, voice.breaks)
        made += len(pauses)
        assert not weak & {sentence.words[at].text for at in pauses + pitch_breaks}
    assert made > 100


def test_faster_speech_pauses_less():
    words = next(read_sentences(LONG)).words
    assert len(find_breaks(words, PRIOR_BREAKS, 4)[0]) < len(find_breaks(words, PRIOR_BREAKS, 0.5)[0])


def test_with_no_model_only_punctuation_parts_groups():
    assert len(groups(LONG[:140], None)) == 1
