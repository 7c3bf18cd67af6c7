import parselmouth
import pytest
from parselmouth.praat import call

from engine.building.labels.files import read_labels, write_labels
from engine.building.labels.model import Label, LabelError, Tiers

TIERS = Tiers([Label(0.25, 0.6, "año")], [Label(0.25, 0.35, "a"), Label(0.35, 0.5, "n~"), Label(0.5, 0.6, "o")])


def rounded(labels):
    return [(round(start_s, 6), round(end_s, 6), text) for start_s, end_s, text in labels]


def test_cslu_files_have_milliseconds_capitals_and_pauses(tmp_path):
    write_labels(tmp_path / "x.wav", TIERS, 1.0, ["cslu"])
    assert (tmp_path / "x.wrd").read_text(encoding="utf-8") == (
        "MillisecondsPerFrame: 1.0\nEND OF HEADER\n0 250 pau\n250 600 AÑO\n600 1000 pau\n"
    )
    assert rounded(read_labels(tmp_path / "x.phn").phones) == TIERS.phones


@pytest.mark.parametrize(
    "text",
    [
        "0 250 .pau\r\n250.0\t600  año \r\n",
        "MillisecondsPerFrame: 10\nAutor: yo\nEND OF HEADER\n\n25 60 año\n60 70 .bn",
    ],
)
def test_cslu_files_from_elsewhere_are_read(tmp_path, text):
    (tmp_path / "x.wrd").write_bytes(text.encode("cp1252"))
    assert rounded(read_labels(tmp_path / "x.wrd").words) == TIERS.words


@pytest.mark.parametrize("form", ["Save as text file", "Save as short text file"])
def test_praat_reads_our_textgrid_and_we_read_what_it_saves(tmp_path, form):
    write_labels(tmp_path / "x.wav", TIERS, 1.0, ["textgrid"])
    grid = parselmouth.read(str(tmp_path / "x.TextGrid"))
    assert call(grid, "Get label of interval", 1, 2) == "año"
    call(grid, "Insert point tier", 1, "notas")
    call(grid, "Insert point", 1, 0.3, 'dice "3" ! [1]')
    call(grid, form, str(tmp_path / "y.TextGrid"))
    assert (tmp_path / "y.TextGrid").read_bytes().startswith(b"\xfe\xff")
    assert read_labels(tmp_path / "y.TextGrid") == TIERS


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("x.phn", "0 10 a\ndiez 20 e", "línea 2"),
        ("x.phn", "30 10 a", "imposibles"),
        ("x.phn", "30 40 a\n10 20 e", "en orden"),
        ("x.TextGrid", '"ooTextFile" "TextGrid" 0 1 <exists> 1e999 "IntervalTier"', "completo"),
        ("x.TextGrid", '"ooTextFile" "TextGrid" 0 1 <exists> 0', "hilera"),
    ],
)
def test_a_broken_file_is_refused_with_its_cause(tmp_path, name, text, cause):
    (tmp_path / name).write_text(text)
    with pytest.raises(LabelError, match=cause):
        read_labels(tmp_path / name)
