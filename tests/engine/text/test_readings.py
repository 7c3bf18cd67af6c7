from pathlib import Path

import pytest

from tests.engine.text.saying import said

LINES = (Path(__file__).parent / "readings.tsv").read_text(encoding="utf-8").split("\n")
ROWS = [line.split("\t") for line in LINES if line and not line.startswith("# ")]


@pytest.mark.parametrize(("locale", "text", "readings"), ROWS, ids=[f"{row[0]} {row[1]}" for row in ROWS])
def test_reads_as_a_native_would(locale, text, readings):
    assert said(text, locale=locale) in readings.split("|")
