# PyInstaller's recipe, which build.py runs: one folder with two programs, sudokudr and sudokudr-gui.
import sys
from pathlib import Path

from PyInstaller.utils.hooks import collect_data_files, collect_submodules

HERE = Path(SPECPATH)
ICON = None if sys.platform == "linux" else str(HERE.parent / "build" / "download" / "icon.png")
OURS = ("puzzles", "sudokudr", "ui")
# These are imported by name, or chosen by a file's extension.
HIDDEN = ["cv2", "pypdfium2", "matplotlib.backends.backend_pdf", "matplotlib.backends.backend_svg"]
UNUSED = ["IPython", "dask", "distributed", "hypothesis", "mypy", "pandas", "pytest", "tkinter", "torch"]


def is_library(module):
    return not module.endswith("shipped.__main__")


sys.path.insert(0, str(HERE.parent))
analysis = Analysis(
    [str(HERE / "entry.py")],
    pathex=[str(HERE.parent)],
    datas=[file for package in OURS for file in collect_data_files(package, excludes=["**/__pycache__"])],
    hiddenimports=[*HIDDEN, *(module for package in OURS for module in collect_submodules(package, is_library))],
    excludes=UNUSED,
    # The kernel's cache is stamped by its sources, so they must be there.
    module_collection_mode=dict.fromkeys(OURS, "pyz+py"),
)
modules = PYZ(analysis.pure)
window, command = (
    EXE(modules, analysis.scripts, exclude_binaries=True, name=name, console=console, icon=ICON)
    for name, console in (("sudokudr-gui", False), ("sudokudr", True))
)
folder = COLLECT(command, window, analysis.binaries, analysis.datas, name="sudokudr")
if sys.platform == "darwin":
    start_the_window = {"CFBundleExecutable": "sudokudr-gui", "LSBackgroundOnly": False}
    BUNDLE(folder, name="Sudoku DR.app", icon=ICON, info_plist=start_the_window)
