import re

import pytest

from engine.building import script
from engine.building.coverage import (
    allowed_diphones,
    best_first,
    diphone_coverage,
    line_diphones,
    line_words,
    missing_diphones,
)
from engine.building.script import script_lines


def pairs(text):
    return [tuple(pair.split("-")) for pair in text.split()]


def test_diphones_cross_words_and_stop_at_punctuation():
    assert line_diphones("¿Sí, el ocho?") == pairs("_-s s-i i-_ _-e e-l l-o o-tʃ tʃ-o o-_")


def test_a_line_without_words_has_no_diphones():
    assert line_diphones("") == line_diphones("¡…!") == []


def test_a_decomposed_accent_stays_in_its_word():
    assert line_words("An\u0303o, DI\u0301A") == ["año", "día"]


def test_seseo_has_no_theta():
    assert line_diphones("Haz", seseo=True) == pairs("_-a a-s s-_")
    assert allowed_diphones(seseo=True) == {pair for pair in allowed_diphones() if "θ" not in pair}


@pytest.mark.parametrize("line", ["El reloj llegó.", "Un ñandú subraya.", "Huevo, ritmo, club.", "Atlas abstracto."])
def test_spanish_is_allowed(line):
    assert set(line_diphones(line)) <= allowed_diphones()


def test_what_spanish_forbids_is_not_allowed():
    assert allowed_diphones().isdisjoint(pairs("_-ɾ _-_ r-_ ɲ-t ʝ-_ n-ɾ tʃ-l"))


def test_coverage_counts_each_allowed_diphone_once():
    assert diphone_coverage([]) == 0
    assert allowed_diphones() - missing_diphones(["Sol.", "Sol, sol."]) == set(pairs("_-s s-o o-l l-_"))
    assert diphone_coverage(["Sol.", "Sol, sol."]) == pytest.approx(4 / len(allowed_diphones()))


def test_best_first_prefers_what_is_still_new():
    assert best_first(["Sí.", "Camisa.", "Camisas.", "Tren."]) == ["Camisas.", "Tren.", "Sí.", "Camisa."]


def test_best_first_leaves_out_what_is_recorded_and_counts_its_sounds():
    assert best_first(["Camisa.", "Camisas.", "Yo.", "Yo."], have=["Camisas."]) == ["Yo.", "Camisa."]


def test_best_first_agrees_with_a_plain_greedy_search():
    lines, expected = script_lines()[::40], []
    while waiting := [line for line in lines if line not in expected]:
        lacking = missing_diphones(expected)
        expected.append(max(waiting, key=lambda line: len(lacking.intersection(line_diphones(line)))))
    assert best_first(lines) == expected


def test_script_files_are_read_in_name_order_without_repeats(tmp_path, monkeypatch):
    (tmp_path / "02-b.txt").write_bytes("Sí.\r\n\r\nHola.\r\n".encode())
    (tmp_path / "01-a.txt").write_bytes(b"Hola.\nNo.\n")
    monkeypatch.setattr(script, "FOLDER", tmp_path)
    assert script_lines() == ["Hola.", "No.", "Sí."]


def test_the_script_has_only_letters_and_plain_punctuation():
    assert [line for line in script_lines() if not re.fullmatch("[a-záéíóúüñ .,;:¿?¡!…()]+", line.lower())] == []


@pytest.mark.parametrize("seseo", [False, True])
def test_the_script_has_every_diphone(seseo):
    assert missing_diphones(script_lines(), seseo) == set()
