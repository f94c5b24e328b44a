"""A data folder and a saved file as release 6dcbddf left them. They must open whole: never regenerate them."""

from pathlib import Path

from support import NASTY, sudoku

from puzzles.formats.reader import read_file

FOLDER = Path(__file__).with_name("6dcbddf")


def test_a_saved_puzzle():
    sheet = read_file(FOLDER / "saved.json").sheet(0)
    assert (sheet.puzzle, sheet.entries[:4], sheet.entries[79]) == (sudoku(NASTY), (0, 4, 0, 8), 9)
    assert sheet.marks[2] == {3}
