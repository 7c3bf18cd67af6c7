"""What a line break means: a space in hard-wrapped prose, a breath in verse, or the end of a heading or item."""

import re
from typing import Literal

from engine.text.language import word_class

LineBreak = Literal["space", "breath", "end"]

# Prose is wrapped between these widths; a longer line was ended by its writer.
_NARROWEST_PROSE = 45
_WIDEST_PROSE = 125
# A wrapped line with the next word added fills at least this share of its neighbour's width.
_FULL_LINE = 0.8
_ITEM = re.compile(r"(?:[-*+–>]\s|[•◦▪‣·●■□☐✓✔➤→]|#{1,6}\s|\d{1,3}(?:\.\d{1,2})*(?:\.?[ºª]|\.-|[.)])\s|[a-z]\)\s|\|)")
_DASH = re.compile(r"(?:--?|[—–―])\s?[¿¡«\"“]*(\w)")
_RULE = re.compile(r"[-=*_~#|: ]{3,}$")
_FIELD = re.compile(r"[^\W\d][\w .]{1,24}:\s")


def line_break_at(text: str, position: int) -> LineBreak:
    """The meaning of the single line break at `position`, from the lines on its two sides."""
    before = text[max(0, position - _WIDEST_PROSE - 2) : position].rstrip("\r")
    line = before[max(before.rfind("\n"), before.rfind("\r")) + 1 :].strip()
    following = text[position + 1 : position + _WIDEST_PROSE].lstrip().partition("\n")[0].rstrip()
    if not line or not following:
        return "end"
    last_word = line.rsplit(None, 1)[-1]
    # A lone capital, as in "Plan A", is a letter, except among other capitals.
    leans = (last_word.lower() if len(last_word) > 1 or line.isupper() else last_word) in word_class("leaning")
    if _ITEM.match(following) and not (leans and following[0].isdigit()):
        return "end"
    if line[0] == "#" or _RULE.match(line) or _RULE.match(following):
        return "end"
    dash = _DASH.match(following)
    if dash and not dash[1].islower() and not leans:
        return "end"
    if leans or (line[-1] == "-" and line[-2:-1].isalpha()):
        return "space"
    first = following.lstrip("¿¡«\"“'(_*")[:1]
    reach = len(line) + 1 + len(following.split(None, 1)[0])
    short = reach < _NARROWEST_PROSE
    if first.islower():
        return "breath" if short and not line[-1].isdigit() else "space"
    if line[-1] in ",;":
        return "space"
    unfilled = short or reach < _FULL_LINE * len(following) or len(line) > _WIDEST_PROSE
    heading = line.isupper() and not following.isupper()
    return "end" if unfilled or heading or _ITEM.match(line) or _FIELD.match(following) else "space"
