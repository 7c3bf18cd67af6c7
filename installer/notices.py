"""The licence notices of all that a bundle carries and we did not write."""

import os
import platform
import subprocess
import sys
import sysconfig
from collections.abc import Iterable, Iterator
from importlib.metadata import Distribution, distribution, packages_distributions
from pathlib import Path, PurePath

from installer.contents import Entry, is_from_system

# Qt's wheels and Debian's notices name these licences without giving their text.
COMMON_LICENCES = Path(os.environ.get("COMMON_LICENCES", "/usr/share/common-licenses"))
_NAMED_LICENCES = ("LGPL-3", "GPL-3", "LGPL-2.1", "Apache-2.0")
_NOTICE_NAMES = ("LICENSE", "LICENCE", "COPYING", "NOTICE")
_PREFACE = """\
Vocero is under the MIT licence. This bundle also carries the works below, each under its own.

Qt and PySide6 are used under the LGPL, version 3, which builds on the text of the GPL, version 3; their source is at
https://code.qt.io, and the notices of Qt's own third-party parts at https://doc.qt.io/qt-6/licenses-used-in-qt.html.
Every library is unmodified, and is a file of its own that you may replace. The source of a Python package is its
project's at the version given, and that of a system library is its Debian or Ubuntu source package.
"""


def write_notices(path: Path, modules: Iterable[Entry], files: list[Entry]) -> None:
    sections = [
        _python_notice(),
        *(_package_notice(package) for package in _packages([*modules, *files])),
        *_system_notices(entry[1] for entry in files if is_from_system(entry) and "libpython" not in entry[0]),
        *((name, _read(COMMON_LICENCES / name)) for name in _NAMED_LICENCES),
    ]
    rule = "=" * 79
    text = _PREFACE + "".join(f"\n{rule}\n{title}\n{rule}\n\n{body.strip()}\n" for title, body in sections)
    path.write_text(text, encoding="utf-8")


def _packages(entries: list[Entry]) -> list[Distribution]:
    """The distributions that anything in the bundle came from. PyInstaller's is the program that starts it."""
    owners = packages_distributions()
    tops = {PurePath(entry[0]).parts[0].partition(".")[0] for entry in entries}
    names = {name for top in tops for name in owners.get(top, ())} | {"pyinstaller"}
    return [distribution(name) for name in sorted(names - {"vocero"}, key=str.lower)]


def _package_notice(package: Distribution) -> tuple[str, str]:
    metadata = package.metadata
    declared = metadata.get_all("License-Expression") or metadata.get_all("License") or []
    files = [file for file in package.files or () if file.name.upper().startswith(_NOTICE_NAMES)]
    texts = [_read(Path(str(file.locate()))) for file in files if file.suffix not in (".py", ".pyc")]
    if not declared and not texts:
        raise RuntimeError(f"{package.name} states no licence")
    return f"{package.name} {package.version}", "\n\n".join(dict.fromkeys([*declared, *texts]))


def _python_notice() -> tuple[str, str]:
    places = (Path(sysconfig.get_path("stdlib")), Path(sys.base_prefix))
    found = next(place / "LICENSE.txt" for place in places if (place / "LICENSE.txt").exists())
    return f"Python {platform.python_version()}", _read(found)


def _system_notices(libraries: Iterable[str]) -> Iterator[tuple[str, str]]:
    def ask(*arguments: str) -> str:
        return subprocess.run(["dpkg-query", *arguments], capture_output=True, text=True, check=True).stdout

    for package in sorted(
        {ask("--search", f"*/{Path(library).resolve().name}").split(":")[0] for library in libraries}
    ):
        title = ask("--show", "--showformat=${Package} ${Version}\n", package).splitlines()[0]
        yield title, _read(Path("/usr/share/doc") / package / "copyright")


def _read(path: Path) -> str:
    return path.read_text(encoding="utf-8", errors="replace")
