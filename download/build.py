"""Build an app that needs no Python, for the system that this runs on. It ends up as an archive in dist/.

pip install ".[pictures,download]"
python download/build.py
"""

import platform
import shutil
import sys
from pathlib import Path

import PyInstaller.__main__

from sudokudr import __version__

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent
WORK, DIST = ROOT / "build" / "download", ROOT / "dist"
ICON = ROOT / "ui" / "window" / "icon.svg"
ICON_PIXELS = 256


def draw_icon() -> None:
    """PyInstaller turns a PNG into the icon of a Windows or macOS program."""
    from PySide6.QtGui import QImage, QPainter
    from PySide6.QtSvg import QSvgRenderer

    image = QImage(ICON_PIXELS, ICON_PIXELS, QImage.Format.Format_ARGB32)
    image.fill(0)
    with QPainter(image) as painter:
        QSvgRenderer(str(ICON)).render(painter)
    WORK.mkdir(parents=True, exist_ok=True)
    image.save(str(WORK / "icon.png"))


def freeze() -> Path:
    """Run PyInstaller, and return the folder that it made."""
    places = ["--workpath", str(WORK), "--distpath", str(DIST)]
    PyInstaller.__main__.run([str(HERE / "sudokudr.spec"), "--noconfirm", "--log-level", "WARN", *places])
    if sys.platform == "darwin":
        return DIST / "Sudoku DR.app"
    app = DIST / "sudokudr"
    shutil.copy(ROOT / "LICENSE", app)
    if sys.platform == "linux":
        shutil.copytree(HERE / "linux", app, dirs_exist_ok=True)
        shutil.copy(ICON, app / "sudokudr.svg")
    return app


def pack(app: Path) -> Path:
    name = f"sudokudr-{__version__}-{platform.system()}-{platform.machine()}".lower()
    form = "zip" if sys.platform == "win32" else "gztar"  # A zip file would lose the links and the modes.
    return Path(shutil.make_archive(str(DIST / name), form, app.parent, app.name))


if __name__ == "__main__":
    draw_icon()
    archive = pack(freeze())
    print(f"{archive}: {archive.stat().st_size / 1e6:.0f} MB")
