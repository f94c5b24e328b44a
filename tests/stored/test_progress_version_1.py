"""Progress as version 1 wrote it. It must open whole, under the same name, in every release: never regenerate it."""

import shutil
from pathlib import Path

from support import NASTY, sudoku

from puzzles.collection import Sheet
from ui.window.store import Store


def test_progress(home):
    shutil.copytree(Path(__file__).with_name("progress-v1"), home / "data" / "progress")
    sheet = Store().library.find(Sheet(sudoku(NASTY))).document.sheet
    assert (sheet.entries[1], sheet.marks[2], sheet.corners[3], sheet.tints[4]) == (4, {3, 8}, {8}, {2, 5})
    assert (sheet.seconds, sheet.hints) == (754.5, 2)
