"""Builds the bundle, and this platform's installer from it, into dist/. Run as `python -m installer.package`."""

import os
import platform
import shutil
import subprocess
import sys
from importlib.metadata import version
from pathlib import Path

from installer.debian import build_deb

INSTALLER = Path(__file__).resolve().parent
WORK = INSTALLER.parent / "build"
DIST = INSTALLER.parent / "dist"


def main() -> None:
    bundle = _freeze()
    release = version("vocero")
    makers = {"linux": _for_linux, "win32": _for_windows, "darwin": _for_macos}
    for made in makers[sys.platform](bundle, release):
        print(made)


def _freeze() -> Path:
    places = [f"--workpath={WORK}", f"--distpath={DIST}"]
    _run(sys.executable, "-m", "PyInstaller", "--noconfirm", "--log-level=WARN", *places, INSTALLER / "vocero.spec")
    return DIST / "vocero"


def _for_linux(bundle: Path, release: str) -> list[Path]:
    archive = DIST / f"vocero-{release}-linux-{platform.machine()}.tar.gz"
    _run("tar", "--owner=0", "--group=0", "-czf", archive, "-C", DIST, bundle.name)
    return [archive, build_deb(bundle, release, WORK / "deb", DIST)]


def _for_windows(bundle: Path, release: str) -> list[Path]:
    compiler = shutil.which("iscc") or Path(os.environ["PROGRAMFILES(X86)"]) / "Inno Setup 6" / "ISCC.exe"
    name = f"vocero-{release}-windows"
    script = INSTALLER / "windows" / "vocero.iss"
    _run(compiler, f"/DRelease={release}", f"/DBundle={bundle}", f"/O{DIST}", f"/F{name}", script)
    return [DIST / f"{name}.exe"]


def _for_macos(bundle: Path, release: str) -> list[Path]:
    stage = WORK / "dmg"
    shutil.rmtree(stage, ignore_errors=True)
    _run("ditto", bundle.with_name("Vocero.app"), stage / "Vocero.app")
    (stage / "Applications").symlink_to("/Applications")
    image = DIST / f"vocero-{release}-macos-{platform.machine()}.dmg"
    _run("hdiutil", "create", "-ov", "-format", "UDZO", "-volname", "Vocero", "-srcfolder", stage, image)
    return [image]


def _run(*command: str | Path) -> None:
    subprocess.run(command, check=True)


if __name__ == "__main__":
    main()
