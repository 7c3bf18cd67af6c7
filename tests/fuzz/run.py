"""Fuzzes one target with atheris: python -m tests.fuzz.run TARGET [SECONDS]

An input that fails is left in build/fuzz/. Add it to the target's seeds once its fault is mended.
"""

import argparse
import os
import pkgutil
import tempfile
from importlib import import_module
from pathlib import Path

import atheris

WORK = Path(__file__).parents[2] / "build" / "fuzz"
TARGETS = [module.name for module in pkgutil.iter_modules([str(Path(__file__).parent / "targets")])]
# Any input of these sizes that takes this long has found a loop or a runaway pattern.
SLOW_S = 20


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("target", choices=TARGETS)
    parser.add_argument("seconds", type=int, nargs="?", default=180)
    arguments = parser.parse_args()
    corpus = WORK / arguments.target
    corpus.mkdir(parents=True, exist_ok=True)
    home = WORK / "home"
    os.environ.update({f"XDG_{kind}_HOME": str(home / kind) for kind in ("CONFIG", "DATA", "CACHE", "STATE")})
    folder = Path(tempfile.mkdtemp(dir=WORK))
    # The seeds are run in here too, since parsers import their parts when first used.
    with atheris.instrument_imports(include=["engine", "reader_app"]):
        target = import_module(f"tests.fuzz.targets.{arguments.target}")
        for number, seed in enumerate(target.seeds()):
            target.check(seed, folder)
            (corpus / f"seed-{number}").write_bytes(seed)
    options = [f"-max_total_time={arguments.seconds}", f"-timeout={SLOW_S}", f"-artifact_prefix={corpus}-"]
    atheris.Setup([__file__, *options, str(corpus)], lambda data: target.check(data, folder))
    atheris.Fuzz()


if __name__ == "__main__":
    main()
