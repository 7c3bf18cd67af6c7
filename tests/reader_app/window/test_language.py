import ast
import re
import shutil
from pathlib import Path

import pytest

from engine.errors import VoiceError
from reader_app.documents import DocumentError
from reader_app.export import ExportError
from reader_app.reading.devices import SoundError
from reader_app.storage.errors import StorageError
from reader_app.window.error_text import explain
from tests import translations

HOW = "run `python -m tests.translations`, and translate what it lists"


def test_every_string_of_the_source_is_translated(tmp_path):
    fresh = shutil.copy(translations.SOURCE, tmp_path)
    translations.update(fresh)
    assert [key for key, english in translations.read(fresh).items() if not english] == [], HOW
    assert translations.read(fresh) == translations.read(translations.SOURCE), HOW


def test_no_string_hides_from_the_extractor():
    """It does not look inside an f-string, for one."""
    known = {spanish for _, spanish in translations.read(translations.SOURCE)}
    for path in translations.PROJECT.glob("reader_app/window/**/*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Call) and getattr(node.func, "attr", None) == "tr":
                assert ast.literal_eval(node.args[0]) in known, path


def test_a_translation_has_the_placeholders_of_its_source():
    for (_, spanish), english in translations.read(translations.SOURCE).items():
        assert sorted(re.findall(r"{\w+}|&", spanish)) == sorted(re.findall(r"{\w+}|&", english)), spanish


def test_the_compiled_translation_is_current(tmp_path):
    translations.compile_to(tmp_path / "fresh.qm")
    assert (tmp_path / "fresh.qm").read_bytes() == translations.COMPILED.read_bytes(), HOW


@pytest.mark.parametrize(
    ("error", "english"),
    [
        (DocumentError("protected", name="a.pdf"), "«a.pdf»: the document is protected by a password or by DRM"),
        (ExportError("unwritable", "a.mp3", "no hay permiso"), "«a.mp3»: it cannot be saved: permission is denied"),
        (StorageError("full", Path("{a}")), "{a} could not be saved: the disk is full."),
        (VoiceError("not_a_voice", "x"), "“x” is not a Vocero voice."),
        (SoundError("no-device"), "There is no sound device. Plug in speakers or headphones."),
        (OSError(28, "No space left"), "The disk is full"),
    ],
)
def test_errors_are_told_in_english(desk, error, english):
    desk.session.change(language="en")
    desk.wait()
    assert explain(error) == english
