import os
import re
import subprocess

import pytest

from tests.reader_app.commands.running import COMMAND, vocero


def test_the_version_is_printed():
    assert re.fullmatch(r"vocero \d+\.\d+\.\d+\n", vocero("--version").out)


@pytest.mark.parametrize("verb", [[], ["say"], ["show"]])
def test_help_is_in_spanish(verb):
    code, out, _ = vocero(*verb, "--help")
    assert code == 0 and out.startswith("uso: vocero")
    assert not re.search(r"usage|options|positional|show this", out)


@pytest.mark.parametrize(
    ("arguments", "code", "cause"),
    [
        ("say Hola --rate 9", 2, "--rate: «9» no es un número entre 0.5 y 4"),
        ("say Hola --rate nan", 2, "«nan» no es un número"),
        ("say Hola --pitch -inf", 2, "«-inf» no es un número"),
        ("say Hola --expressiveness 3", 2, "entre 0 y 2"),
        ("say Hola --rate", 2, "--rate: falta su valor"),
        ("say Hola --waveform x", 2, "no es válido; elija entre"),
        ("say Hola --out x.wav", 2, "argumentos no reconocidos: --out"),
        ("say Hola --file a.txt", 2, "no los dos"),
        ("say Hola --subtitles srt", 2, "necesitan --output"),
        ("say Hola --output x.aac", 1, ".wav, .flac, .ogg o .mp3"),
        ("say --file no-existe.txt", 1, "«no-existe.txt»: el archivo no existe"),
        ("say -", 1, "vacío"),
        ("show", 2, "falta indicar ETAPA"),
        ("show words Hola --locale fr-FR", 2, "fr-FR"),
        ("show words Hola --plot a.png", 2, "prosody"),
    ],
)
def test_a_mistake_gets_one_line_that_names_it(arguments, code, cause):
    result = vocero(*arguments.split())
    assert (result.code, result.out) == (code, "")
    assert result.err.startswith("vocero: ") and result.err.count("\n") == 1 and cause in result.err


def test_results_are_utf_8_whatever_the_locale():
    environment = os.environ | {"PYTHONIOENCODING": "ascii"}
    run = subprocess.run([*COMMAND, "show", "phonemes", "ventana"], capture_output=True, env=environment)
    assert run.stdout.decode() == "benˈtana\n"


def test_a_closed_pipe_ends_the_command_quietly():
    reading, writing = os.pipe()
    os.close(reading)
    run = subprocess.run([*COMMAND, "show", "text", "Hola"], stdout=writing, stderr=subprocess.PIPE)
    os.close(writing)
    assert (run.returncode, run.stderr) == (141, b"")
