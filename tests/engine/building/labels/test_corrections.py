import shutil

import numpy as np
import pytest
import soundfile

from engine.building.build import build_voice
from engine.building.labels.cslu import write_cslu
from engine.building.labels.files import read_labels
from engine.building.labels.textgrid import write_textgrid
from engine.phonetics.inventory import SYMBOLS
from engine.voice.folder import read_voice
from tests.engine.little_voice import LINES, RATE, contents, spoken, write_corpus
from tests.reader_app.commands.running import vocero

LEAD_S, DURATION_S = 3, 10


@pytest.fixture(scope="module")
def labelled(tmp_path_factory):
    """Recording 00, "El perro de mi vecino…", begins after a long silence."""
    folder = write_corpus(tmp_path_factory.mktemp("labelled"), LINES[:4])
    soundfile.write(folder / "00.wav", np.pad(spoken(LINES[0])[0], LEAD_S * RATE), RATE)
    assert "escritos: 12" in vocero("voice", "label", folder).out
    return folder


@pytest.fixture
def corpus(labelled, tmp_path):
    return shutil.copytree(labelled, tmp_path / "corpus")


def built(corpus):
    report = build_voice(corpus, corpus.with_name("voz"))
    return report, read_voice(corpus.with_name("voz")).units


def first_phones(units):
    rows = np.flatnonzero(units.phone)[:6]
    return [SYMBOLS[phone] for phone in units.phone[rows]], units.duration_s[rows]


def moved(labels, at, by_s):
    """With the boundary after label `at` moved."""
    edge_s = labels[at].end_s + by_s
    return [*labels[:at], labels[at]._replace(end_s=edge_s), labels[at + 1]._replace(start_s=edge_s), *labels[at + 2 :]]


def test_times_are_those_of_the_users_own_file(corpus):
    starts_s = [word.start_s for word in read_labels(corpus / "00.wrd").words]
    errors_s = np.abs(np.subtract(starts_s, spoken(LINES[0])[1]) - LEAD_S)
    assert np.median(errors_s) < 0.025
    assert errors_s.max() < 0.1


def test_labelling_again_touches_no_label_that_exists(corpus):
    (corpus / "01.phn").write_text("a medio corregir")
    before = contents(corpus)
    assert "escritos: 0" in vocero("voice", "label", corpus).out
    assert contents(corpus) == before


@pytest.mark.parametrize("suffix", ["phn", "wrd", "TextGrid"])
def test_a_boundary_moved_in_any_one_file_is_used(corpus, suffix):
    tiers = read_labels(corpus / "00.TextGrid")
    texts = {
        "phn": write_cslu(moved(tiers.phones, 1, 0.04), DURATION_S),
        "wrd": write_cslu(moved(tiers.words, 0, 0.04), DURATION_S),
        "TextGrid": write_textgrid(tiers._replace(phones=moved(tiers.phones, 1, 0.04)), DURATION_S),
    }
    (corpus / f"00.{suffix}").write_text(texts[suffix], encoding="utf-16")
    report, units = built(corpus)
    assert (report.labelled, report.remarks) == (4, ())
    el = tiers.words[0]
    assert first_phones(units)[1][:2].sum() == pytest.approx(el.end_s - el.start_s + 0.04, abs=0.012)


def test_a_phone_that_is_named_anew_is_stored_as_that_phone(corpus):
    (corpus / "00.phn").write_text((corpus / "00.phn").read_text().replace(" r\n", " r(\n", 1))
    assert first_phones(built(corpus)[1])[0] == ["e", "l", "p", "e", "ɾ", "o"]


def test_a_phone_that_is_struck_out_is_never_chosen(corpus):
    (corpus / "00.phn").write_text((corpus / "00.phn").read_text().replace(" r\n", " pau\n", 1))
    units = built(corpus)[1]
    assert units.outlier.reshape(-1, 2)[np.flatnonzero(units.phone)[4]].all()


def test_labels_of_another_recording_are_reported_and_not_used(corpus):
    for suffix in ("phn", "wrd", "TextGrid"):
        shutil.copy(corpus / f"01.{suffix}", corpus / f"02.{suffix}")
    report, _ = built(corpus)
    assert (report.used, report.labelled) == (4, 3)
    assert [name for name, _ in report.remarks] == ["02.TextGrid", "02.phn", "02.wrd"]


def test_word_labels_serve_as_the_text(corpus):
    for path in corpus.glob("*.txt"):
        path.unlink()
    assert built(corpus)[0].labelled == 4
