"""A .deb from the Linux bundle."""

import platform
import shutil
import subprocess
from pathlib import Path

from reader_app.system.libraries import needed_libraries
from resources import ROOT

LINUX = Path(__file__).parent / "linux"
# Releases after Debian 12 rename some packages; the first name that exists is taken.
_RENAMED = {name: f"{name}t64 | {name}" for name in ("libasound2", "libglib2.0-0")}


def build_deb(bundle: Path, release: str, stage: Path, output: Path) -> Path:
    """`stage` is a scratch folder. The package owns nothing in a home folder, so removing it leaves the user's data."""
    shutil.rmtree(stage, ignore_errors=True)
    shutil.copytree(bundle, stage / "usr/lib/vocero", symlinks=True)
    copies = {
        "usr/share/applications/vocero.desktop": LINUX / "vocero.desktop",
        "usr/share/icons/hicolor/scalable/apps/vocero.svg": ROOT / "icons/vocero.svg",
        "usr/share/icons/hicolor/256x256/apps/vocero.png": ROOT / "icons/vocero.png",
        "usr/share/doc/vocero/copyright": bundle / "_internal/LICENSE",
        "usr/share/doc/vocero/THIRD-PARTY.txt": bundle / "_internal/THIRD-PARTY.txt",
    }
    for place, source in copies.items():
        (stage / place).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(source, stage / place)
    (stage / "usr/bin").mkdir()
    (stage / "usr/bin/vocero").symlink_to("../lib/vocero/vocero")

    architecture = subprocess.check_output(["dpkg", "--print-architecture"], text=True).strip()
    control = (LINUX / "control").read_text(encoding="utf-8")
    fields = {"release": release, "architecture": architecture, "depends": ", ".join(_depends(bundle))}
    size_kib = sum(path.lstat().st_size for path in stage.rglob("*")) // 1024
    (stage / "DEBIAN").mkdir()
    (stage / "DEBIAN/control").write_text(control.format(**fields, size_kib=size_kib), encoding="utf-8")
    # Whatever the builder's umask.
    subprocess.run(["chmod", "-R", "u=rwX,go=rX", stage], check=True)
    deb = output / f"vocero_{release}_{architecture}.deb"
    command = ["dpkg-deb", "--root-owner-group", "-Zzstd", "-z7", "--build", str(stage), str(deb)]
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL)
    return deb


def _depends(bundle: Path) -> list[str]:
    outside = [library for library in needed_libraries() if not (bundle / "_internal" / library.file).exists()]
    # What was built here runs on this C library or a newer one.
    base = [f"libc6 (>= {platform.libc_ver()[1]})", "libstdc++6"]
    return base + sorted({_RENAMED.get(library.debian_package, library.debian_package) for library in outside})
