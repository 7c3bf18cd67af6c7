"""Data only: voices, rules, lexicons, the recording script, translations and icons."""

from pathlib import Path

ROOT = Path(__file__).parent


def read_table(name: str) -> list[list[str]]:
    """The rows of a tab-separated file under this folder, less blank lines and lines that start with `# `."""
    lines = (ROOT / name).read_text(encoding="utf-8").split("\n")
    return [line.split("\t") for line in lines if line and line != "#" and not line.startswith("# ")]
