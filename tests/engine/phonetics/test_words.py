import re

import pytest

from engine.phonetics import has_seseo, pronounce
from engine.phonetics.display import show_phonemes, show_syllables, syllable_breaks
from resources import read_table
from tests.engine.text.saying import words_of


def pairs(text):
    return [pair.split("=") for pair in text.split()]


@pytest.mark.parametrize(
    ("word", "phonemes"),
    pairs("""
    ventana=benˈtana queso=ˈkeso guerra=ˈɡera gente=ˈxente pingüino=pinˈɡwino cielo=ˈθjelo año=ˈaɲo calle=ˈkaʝe
    rey=ˈrej hielo=ˈʝelo huevo=ˈwebo deshielo=desˈʝelo honra=ˈonra alrededor=alredeˈdoɾ Israel=israˈel
    subrayar=subraˈʝaɾ psicología=sikoloˈxia pterodáctilo=teɾoˈdaktilo gnomo=ˈnomo mnemotecnia=nemoˈteknja
    examen=ekˈsamen xilófono=siˈlofono México=ˈmexiko mexicanas=mexiˈkanas Oaxaca=oaˈxaka Texas=ˈtexas
    show=ˈʃow Zhucay=ʃuˈkaj deshacer=desaˈθeɾ fácilmente=ˈfaθilˈmente lentamente=ˈlentaˈmente aumente=awˈmente
    software=ˈsoftweɾ whisky=ˈwiski pizza=ˈpitsa jazz=ˈʝas Google=ˈɡuɡel WhatsApp=waˈsap iPhone=ˈajfon
    iPhones=ˈajfons hackers=ˈxakeɾs hackear=xakeˈaɾ stop=esˈtop camping=ˈkampin rankings=ˈrankins match=ˈmatʃ
    """),
)
def test_phonemes(word, phonemes):
    assert show_phonemes(words_of(word), seseo=False) == phonemes


@pytest.mark.parametrize(
    ("word", "syllables"),
    pairs("""
    ventana=ven-ˈta-na país=pa-ˈís aire=ˈai-re poeta=po-ˈe-ta ciudad=ciu-ˈdad buey=ˈbuey búho=ˈbú-ho
    instrumento=ins-tru-ˈmen-to hablar=ha-ˈblar carro=ˈca-rro anhelo=an-ˈhe-lo examen=e-ˈxa-men México=ˈmé-xi-co
    """),
)
def test_syllables_and_stress(word, syllables):
    assert show_syllables(words_of(word)) == syllables


def test_seseo_follows_the_locale():
    assert [has_seseo(locale) for locale in ("es-ES", "es-MX", "es-419")] == [False, True, True]
    assert show_phonemes(words_of("caza piscina"), seseo=True) == "ˈkasa piˈsina"


def test_weak_words_have_no_stress_but_letters_do():
    assert show_phonemes(words_of("la casa de la D"), seseo=False) == "la ˈkasa de la ˈde"


def test_syllable_breaks_are_offsets_into_the_written_word():
    assert syllable_breaks("Ventana") == [3, 5]


def test_the_lexicon_lists_each_word_once_and_in_spanish_letters():
    rows = [row for table in ("lexicon", "loans", "names") for row in read_table(f"phonetics/es/{table}.tsv")]
    assert len({word for word, _ in rows}) == len(rows)
    assert [row for row in rows if not re.fullmatch("[a-záéíóúüñ]+", "".join(row))] == []
    assert [word for word, _ in rows if sum(syllable.stressed for syllable in pronounce(word)) != 1] == []
