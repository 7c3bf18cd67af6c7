"""The command line, in this process or in one of its own."""

import io
import subprocess
import sys
from typing import NamedTuple
from unittest.mock import patch

from reader_app.commands.main import main

COMMAND = [sys.executable, "-m", "reader_app"]


class Result(NamedTuple):
    code: int
    out: str
    err: str


def vocero(*arguments, stdin=b""):
    out, err = io.StringIO(), io.StringIO()
    with patch.multiple(sys, stdin=io.TextIOWrapper(io.BytesIO(stdin)), stdout=out, stderr=err):
        code = main([str(argument) for argument in arguments])
    return Result(code, out.getvalue(), err.getvalue())


def modules_imported_by(*arguments):
    run = subprocess.run(
        [sys.executable, "-X", "importtime", *COMMAND[1:], *arguments], capture_output=True, check=True
    )
    return {line.rpartition("|")[2].strip().partition(".")[0] for line in run.stderr.decode().splitlines()}
