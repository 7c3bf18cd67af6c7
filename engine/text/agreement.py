"""The gender of a noun, and which noun a number counts."""

import re
from functools import cache, lru_cache

from engine.text.language import LETTER, rows, word_class
from engine.text.numerals import Gender, cardinal
from engine.text.passage import Passage

_WITHOUT_ACCENT = str.maketrans("áéíóú", "aeiou")
_LONGEST_ENDING = 5
_WORD = re.compile(rf"[*_]{{0,3}} {{0,4}}\n? {{0,8}}[*_]{{0,3}}({LETTER}{{1,30}})(?![^\W\d_])")
_LINK = re.compile(r"(?: (?:a|y|o|u|ó|hasta|de cada) | ?[-–] ?)\d[\d.,]*(?<=\d)| de (?=las |ellas)")
_RECENT_YEARS = range(1700, 2100)


@cache
def _genders() -> dict[str, Gender]:
    return {word: "f" if gender == "f" else "m" for gender, words in rows("genders") for word in words.split()}


@lru_cache(maxsize=4096)
def gender_of(noun: str) -> Gender:
    """The gender of a lower-case noun or adjective, singular or plural."""
    genders = _genders()
    plain = noun.translate(_WITHOUT_ACCENT)
    forms = [plain]
    if plain.endswith("ces"):
        forms.append(plain[:-3] + "z")
    if plain.endswith("s"):
        forms.append(plain[:-1])
    if plain.endswith("es") and plain[-3:-2] in "dlnrsyjiu":
        forms.append(plain[:-2])
    for form in forms:
        if form in genders:
            return genders[form]
    for length in range(_LONGEST_ENDING, 0, -1):
        for form in forms:
            if ending := genders.get("-" + form[-length:]):
                return ending
    return "m"


@lru_cache(maxsize=4096)
def _is_verb(word: str) -> bool:
    return word.endswith(tuple(word_class("verb_ending"))) and not word.endswith(tuple(word_class("noun_ending")))


def noun_after(passage: Passage, position: int) -> str:
    """The word at `position`, in lower case, if it may be a noun or the adjective before one."""
    found = _WORD.match(passage.text, position)
    word = found[1].lower() if found else ""
    if len(word) < 2 or word in word_class("uncounted") or _is_verb(word):
        return ""
    return word


def gender_after(passage: Passage, position: int) -> Gender:
    """The gender of the noun phrase at `position`; none if there is no noun."""
    noun = noun_after(passage, position)
    if noun in word_class("genderless"):
        found = _WORD.match(passage.text, position)
        noun = (noun_after(passage, found.end()) if found else "") or noun
    return gender_of(noun) if noun else ""


def article_gender(passage: Passage, position: int) -> Gender:
    """The gender of the article before `position`; none if there is no article."""
    previous = passage.previous(position)
    if previous in word_class("feminine_article"):
        return "f"
    return "m" if previous in word_class("masculine_article") else ""


def counted_gender(passage: Passage, start: int, end: int, number: int) -> Gender:
    """How the number written from `start` to `end` agrees with what it counts."""
    if cardinal(number) == cardinal(number, "f"):
        return ""
    previous = passage.previous(start)
    if previous == ".":
        previous = passage.before(start, 2)[1].lower()
    noun = noun_after(passage, end)
    article = article_gender(passage, start)
    if not noun:
        return _gender_without_noun(passage, start, end, number)
    is_year = number in _RECENT_YEARS and end - start == 4 and previous in word_class("year_cue")
    if (is_year and number % 10 == 1) or (previous in word_class("label") and (number == 1 or previous == "año")):
        return "m" if previous == "año" and number == 1 else ""
    if number == 1:
        plural = noun.endswith(("as", "os")) and noun not in _genders()
        if plural or previous == "el":
            return ""
        return "m" if noun in word_class("stressed_a") else gender_after(passage, end)
    if not noun.endswith("s"):
        return ""
    return article if article and previous.endswith("s") else gender_after(passage, end)


def _gender_without_noun(passage: Passage, start: int, end: int, number: int) -> Gender:
    previous, earlier = (word.lower() for word in passage.before(start, 2))
    if previous == "la" and number == 1:
        return "f" if earlier in word_class("before_hour_one") or earlier == "y" else ""
    if previous in ("las", "unas"):
        return "f"
    # "de 200 a 300 personas" and "1 de cada 3 mujeres" count the noun further on.
    link = _LINK.match(passage.text, end)
    if link is None or previous in word_class("label"):
        return ""
    if link[0] == " de ":
        return "f" if previous not in ("el", "del", "al") else ""
    return "f" if gender_after(passage, link.end()) == "f" else ""
