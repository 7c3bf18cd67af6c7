# PyInstaller's recipe, for Linux, Windows and macOS alike. installer/package.py runs it.
import sys
from importlib.metadata import version
from pathlib import Path

from PyInstaller.utils.hooks import copy_metadata

root = Path(SPECPATH).parent
sys.path.insert(0, str(root))
from installer.contents import EXCLUDED_MODULES, choose
from installer.icons import write_icon
from installer.notices import write_notices

# Verbs and readers of documents are imported by name, where PyInstaller cannot see it.
own_modules = [
    ".".join(path.relative_to(root).with_suffix("").parts).removesuffix(".__init__")
    for package in ("engine", "reader_app")
    for path in (root / package).rglob("*.py")
]
resources = [
    (str(path), str(path.parent.relative_to(root)))
    for path in (root / "resources").rglob("*")
    if path.is_file() and path.suffix not in (".py", ".pyc")
]
analysis = Analysis(
    [str(root / "installer" / "entry.py")],
    pathex=[str(root)],
    hiddenimports=own_modules,
    datas=[*resources, *copy_metadata("vocero")],
    excludes=EXCLUDED_MODULES,
)
files = choose(analysis.binaries + analysis.datas)
notices = Path(workpath) / "THIRD-PARTY.txt"
write_notices(notices, analysis.pure, files)
files += [(notices.name, str(notices), "DATA"), ("LICENSE", str(root / "LICENSE"), "DATA")]

suffix = {"win32": ".ico", "darwin": ".icns"}.get(sys.platform)
icon = suffix and str(write_icon(Path(workpath) / f"vocero{suffix}"))
archive = PYZ(analysis.pure)


def program(name, console):
    return EXE(archive, analysis.scripts, exclude_binaries=True, name=name, console=console, icon=icon, upx=False)


programs = [program("vocero", console=sys.platform != "darwin")]
if sys.platform == "win32":
    # There a program either always has a console or never has one.
    programs.append(program("vocero-window", console=False))
folder = COLLECT(*programs, files, name="vocero", upx=False)

if sys.platform == "darwin":
    BUNDLE(
        folder,
        name="Vocero.app",
        icon=icon,
        bundle_identifier="vocero",
        version=version("vocero"),
        info_plist={
            "CFBundleDevelopmentRegion": "es",
            "NSHighResolutionCapable": True,
            "NSMicrophoneUsageDescription": "Vocero usa el micrófono solo cuando usted graba su propia voz.",
        },
    )
