"""Keeps the English translation in step with the source, with Qt's own tools.

`python -m tests.translations` brings the .ts file up to date, lists what is not yet translated, and compiles the .qm.
"""

import importlib
import json
import re
import subprocess
import tempfile
from pathlib import Path
from xml.etree import ElementTree

import PySide6

import resources
from reader_app import os_errors
from reader_app.window.error_text import ERRORS

PROJECT = resources.ROOT.parent
SOURCE = resources.ROOT / "translations" / "vocero_en.ts"
COMPILED = SOURCE.with_suffix(".qm")


def error_messages():
    """The words of the errors that the window can meet. They are in tables, in modules that know nothing of Qt."""
    messages = set(os_errors._CAUSES.values())
    for path in [*PROJECT.glob("engine/**/*.py"), *PROJECT.glob("reader_app/**/*.py")]:
        tables = re.findall(r"^(\w*MESSAGES)\b.* = \{", path.read_text(encoding="utf-8"), re.MULTILINE)
        if tables and not {"commands", "speechd"} & set(path.parts):
            module = importlib.import_module(".".join(path.relative_to(PROJECT).with_suffix("").parts))
            messages.update(text for table in tables for text in getattr(module, table).values())
    return sorted(messages)


def update(source):
    with tempfile.TemporaryDirectory() as folder:
        errors = Path(folder, "errors.py")
        calls = (f'translate("{ERRORS}", {json.dumps(text, ensure_ascii=False)})\n' for text in error_messages())
        errors.write_text("".join(calls), encoding="utf-8")
        files = [*sorted(PROJECT.glob("reader_app/window/**/*.py")), errors]
        languages = ("-source-language", "es", "-target-language", "en")
        _run("lupdate", "-no-obsolete", "-locations", "none", *languages, *files, "-ts", source)


def compile_to(compiled):
    _run("lrelease", SOURCE, "-qm", compiled)


def read(source):
    """Each translation by its context and Spanish text; None where it is unfinished."""
    return {
        (context.findtext("name"), message.findtext("source")): (
            None if message.find("translation").get("type") else message.findtext("translation")
        )
        for context in ElementTree.parse(source).iter("context")
        for message in context.iter("message")
    }


def _run(tool, *arguments):
    subprocess.run([Path(PySide6.__file__).parent / tool, "-silent", *arguments], check=True)


if __name__ == "__main__":
    update(SOURCE)
    compile_to(COMPILED)
    for (context, text), translation in read(SOURCE).items():
        if not translation:
            print(f"untranslated: {context}: {text}")
