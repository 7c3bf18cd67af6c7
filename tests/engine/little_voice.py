"""A dozen recordings spoken by the bundled voice, and the voice built from them: each made once in a run."""

import shutil
from functools import cache

import numpy as np
import soundfile

from engine import Synthesizer
from engine.building.build import build_voice

RATE = 24_000
LINES = (
    "El perro de mi vecino ladra toda la noche.",
    "Mañana compraremos fruta en el mercado.",
    "La lluvia cayó sobre los tejados del pueblo.",
    "Mi abuela guarda las fotos en una caja.",
    "Los niños juegan con la pelota en el parque.",
    "Quiero un vaso de agua muy fría.",
    "El tren sale de la estación a las ocho.",
    "Nadie sabe dónde dejó las llaves.",
    "Esa canción me recuerda al verano.",
    "Hace falta más luz para leer el libro.",
    "El médico llegó tarde por el tráfico.",
    "Tengo ganas de volver a casa pronto.",
)


@cache
def spoken(text, voice=None):
    """The samples, and the second at which each word begins."""
    parts, times = [np.zeros(RATE // 5, np.float32)], []
    for chunk in Synthesizer(voice).stream(text):
        times += [sum(map(len, parts)) / RATE + mark.time for mark in chunk.marks]
        parts.append(chunk.samples)
    samples = np.concatenate([*parts, parts[0]])
    samples.setflags(write=False)
    return samples, times


def write_corpus(folder, lines=LINES):
    folder.mkdir(parents=True, exist_ok=True)
    for number, line in enumerate(lines):
        soundfile.write(folder / f"{number:02}.wav", spoken(line)[0], RATE)
        (folder / f"{number:02}.txt").write_text(line, encoding="utf-8")
    return folder


@cache
def _built(root):
    build_voice(write_corpus(root / "little-corpus"), root / "little-voice")
    return root / "little-voice"


def copy_of_voice(tmp_path_factory, folder):
    return shutil.copytree(_built(tmp_path_factory.getbasetemp()), folder)


def speech(voice, text="La casa es de mi abuela."):
    return np.concatenate([chunk.samples for chunk in Synthesizer(voice).stream(text)])


def contents(folder):
    return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*") if path.is_file()}
