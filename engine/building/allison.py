"""Debian's recordings of Allison Smith, the voice of the Asterisk telephone system, laid out as a corpus."""

import gzip
import re
import shutil
import subprocess
from collections.abc import Callable
from pathlib import Path

from engine.building.state import Credits
from engine.encoding import decode_text
from engine.errors import BuildError

SOUNDS = Path("/usr/share/asterisk/sounds/es_MX_f_Allison")
TRANSCRIPTS = Path("/usr/share/doc/asterisk-core-sounds-es/core-sounds-es.txt.gz")
LOCALE = "es-MX"
CREDITS = Credits(
    "female",
    "Grabaciones de Allison Smith (© 2003-2010) para Asterisk, financiadas por Digium; recortadas y unidas por Vocero",
    "CC BY-SA 3.0, https://creativecommons.org/licenses/by-sa/3.0/",
)
# ffmpeg takes longer to start than to decode a prompt.
_FILES_AT_ONCE = 40


def _transcripts() -> dict[str, str]:
    """Each prompt's text by its name. What stands in parentheses describes a sound."""
    rows = re.findall(r"^([\w/-]+):(.*)", decode_text(gzip.decompress(TRANSCRIPTS.read_bytes())), re.MULTILINE)
    texts = {name: re.sub(r"\(.*?\)|\[.*?\]", " ", text).strip() for name, text in rows}
    return {name: text for name, text in texts.items() if text and (SOUNDS / f"{name}.g722").is_file()}


def write_corpus(folder: Path, progress: Callable[[int, int], None]) -> None:
    """Fill a folder with x.wav and x.txt. Recordings that are there already are kept, and so are corrected texts."""
    ffmpeg = shutil.which("ffmpeg")
    if not any(SOUNDS.glob("*.g722")) or not TRANSCRIPTS.is_file():
        raise BuildError("no_package", "Allison", "asterisk-core-sounds-es asterisk-core-sounds-es-g722 ffmpeg")
    if ffmpeg is None:
        raise BuildError("no_package", "ffmpeg", "ffmpeg")
    texts = _transcripts()
    # A text is written after its recording, so one that is there vouches for it.
    names = [name for name in texts if not (folder / f"{name}.txt").exists()]
    for first in range(0, len(names), _FILES_AT_ONCE):
        progress(first, len(names))
        batch, inputs, outputs = names[first : first + _FILES_AT_ONCE], [], []
        for number, name in enumerate(batch):
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            inputs += ["-f", "g722", "-i", f"file:{SOUNDS / name}.g722"]
            outputs += ["-map", str(number), f"file:{folder / name}.wav"]
        if subprocess.run([ffmpeg, "-nostdin", "-y", "-v", "quiet", *inputs, *outputs], check=False).returncode:
            raise BuildError("nothing_usable", SOUNDS, "ffmpeg no pudo convertirlas.")
        for name in batch:
            (folder / f"{name}.txt").write_text(texts[name] + "\n", encoding="utf-8")
