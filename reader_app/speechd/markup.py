"""The SSML of a message, as parts.

An XML parser would refuse much of what arrives: the server cuts a message when it resumes it, and rewrites symbols
inside entities. So whatever is not a tag is text, and a tag that we do not know is passed over.
"""

import re
from collections.abc import Iterator
from html import unescape

from reader_app.speechd.message import IndexMark, Part, Silence, Text

_TAG = re.compile(r"""<(?:[?!][^<>]*|(/?)([A-Za-z][\w:.-]*+)((?:"[^"<]*+"|'[^'<]*+'|[^<>"'])*+))>""")
_ATTRIBUTE = re.compile(r"""(?<![\w:-])([\w:-]++)\s*+=\s*+(?:"([^"]*)"|'([^']*)')""")
_ENTITY = re.compile(r"&(?:lt|gt|amp|quot|apos|#[0-9]{1,7}|#x[0-9a-fA-F]{1,6});")
_TIME = re.compile(r"\s*([0-9]{1,9}(?:\.[0-9]+)?)\s*(ms|s)\s*")
_SPELLED = {"characters", "spell-out", "letters", "digits", "tts:char"}
_BREAKS_S = {"none": 0.0, "x-weak": 0.05, "weak": 0.15, "medium": 0.3, "strong": 0.6, "x-strong": 1.0}
LONGEST_BREAK_S = 10.0

# The server's own symbol rules run before we see the text. These undo what they do to Spanish numbers.
_REPAIRS = (
    (re.compile(r"(?<=\d) \.(?=\d)"), "."),  # 1.234 arrives as "1 .234"
    (re.compile(r"(?<=\d)  euros? "), " € "),  # 2 € arrives as "2  euro "
)
# Each time it resumes plain text from the start, it takes its own opening tag for a part of that text.
_LEAKED_TAGS = re.compile(r"\A<speak>(?: speak |&lt;speak&gt;)++(?!.*speak(?!>))", re.DOTALL)


def read_markup(ssml: str) -> Iterator[Part]:
    ssml = _LEAKED_TAGS.sub("", ssml)
    position = 0
    spell = replaced = False
    for tag in _TAG.finditer(ssml):
        if not replaced:
            yield from _text(ssml[position : tag.start()], spell)
        position = tag.end()
        closing, name, rest = tag.groups("")
        opens = not closing and not rest.endswith("/")
        attributes = {key: _unescape(double or single) for key, double, single in _ATTRIBUTE.findall(rest)}
        if name == "mark" and "name" in attributes:
            yield IndexMark(attributes["name"])
        elif name == "break" and not closing:
            yield Silence(_break_duration_s(attributes))
        elif name == "say-as":
            spell = opens and attributes.get("interpret-as") in _SPELLED
        elif name == "sub":
            replaced = opens and "alias" in attributes
            if replaced:
                yield Text(attributes["alias"], spell)
        elif name in ("p", "s"):
            yield Text("\n\n")
    yield from _text(ssml[position:], spell)


def _text(escaped: str, spell: bool) -> Iterator[Text]:
    for damage, repair in _REPAIRS:
        escaped = damage.sub(repair, escaped)
    if escaped:
        yield Text(_unescape(escaped), spell)


def _unescape(escaped: str) -> str:
    return _ENTITY.sub(lambda entity: unescape(entity[0]), escaped)


def _break_duration_s(attributes: dict[str, str]) -> float:
    if time := _TIME.fullmatch(attributes.get("time", "")):
        return min(LONGEST_BREAK_S, float(time[1]) / (1000 if time[2] == "ms" else 1))
    return _BREAKS_S.get(attributes.get("strength", ""), _BREAKS_S["medium"])
