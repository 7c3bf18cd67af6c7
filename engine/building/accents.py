"""Accents and tildes put back into transcripts that were typed without them."""

import re
import unicodedata
from collections.abc import Mapping, Sequence
from functools import cache

import resources
from engine.building.coverage import line_words
from engine.building.script import script_lines

_BARE = str.maketrans("áéíóúüñÁÉÍÓÚÜÑ", "aeiouunAEIOUUN")
# About one word in ten has an accent in ordinary Spanish. Under this share, whoever typed left them out.
_CARELESS_SHARE = 0.05
_ENDINGS = (("cion", "ción"), ("sion", "sión"), ("xion", "xión"), ("logia", "logía"), ("isimo", "ísimo"))
# Verb endings whose bare form is a word as well: canto and cantó, cante and canté, cantara and cantará.
_DOUBTFUL = re.compile(r"([^i]ó|é|rá[ns]?)$")
# "esta" is the verb unless a noun can follow.
_VERB_ESTA = re.compile(
    r"\b(est)a(?=\s*(?:[.;!?]|$)|\s+(?:usted|en|de|a|con|por|sin|el|la|muy|bien|mal|ahora|aquí|ya|\w+ndo|\w+[ai]do"
    r"|\w+mente)\b)",
    re.IGNORECASE,
)


def bare(text: str) -> str:
    return text.translate(_BARE)


@cache
def _sure_words() -> dict[str, str]:
    words = [word for row in resources.read_table("building/es/accented-words.txt") for word in row[0].split()]
    plurals = [word + "s" for word in words if word[-1] in "aeo"]
    return {bare(word): word for word in (*plurals, *words)}


def _likely_words(texts: Sequence[str]) -> dict[str, str]:
    """The words of our script and of these texts that have an accent, unless the script also has them without."""
    script = {word for line in script_lines() for word in line_words(line)}
    words = sorted(script.union(*map(line_words, texts)))
    return {bare(word): word for word in words if bare(word) not in script and not _DOUBTFUL.search(word)}


def _restored(text: str, known: Mapping[str, str]) -> str:
    def respelled(found: re.Match[str]) -> str:
        word = found[0].lower()
        right = known.get(word, word)
        for ending, accented in _ENDINGS:
            if right.endswith(ending) and len(right) > len(ending):
                right = right.removesuffix(ending) + accented
        if right == word:
            return found[0]
        return "".join(new.upper() if old.isupper() else new for old, new in zip(found[0], right, strict=True))

    return re.sub(r"[^\W\d_]+", respelled, text)


def with_accents(texts: Sequence[str]) -> list[str]:
    """The texts of one corpus. A text that has some accent is taken to have them all, unless the corpus is careless."""
    texts = [unicodedata.normalize("NFC", text) for text in texts]
    words = [word for text in texts for word in line_words(text)]
    if sum(word != bare(word) for word in words) >= _CARELESS_SHARE * len(words):
        return [_restored(text, _sure_words()) if text == bare(text) else text for text in texts]
    known = _likely_words(texts) | _sure_words()
    return [_VERB_ESTA.sub(r"\1á", _restored(text, known)) for text in texts]
