"""The recording script: the lines that a speaker reads to make a voice."""

import resources

FOLDER = resources.ROOT / "script" / "es"


def script_lines() -> list[str]:
    """Every utterance of the script once, in the order of the files' names."""
    texts = (path.read_text(encoding="utf-8") for path in sorted(FOLDER.glob("*.txt")))
    lines = (line.strip() for text in texts for line in text.splitlines())
    return list(dict.fromkeys(line for line in lines if line))
