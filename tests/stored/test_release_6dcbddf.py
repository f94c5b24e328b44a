"""A data folder and a saved file as release 6dcbddf left them. They must open whole: never regenerate them."""

import os
import shutil
from pathlib import Path

from support import NASTY, sudoku

from puzzles.collection import Sheet
from puzzles.formats import native
from puzzles.formats.reader import read_file
from puzzles.play.library import Library

FOLDER = Path(__file__).with_name("6dcbddf")


def test_a_saved_puzzle():
    sheet = read_file(FOLDER / "saved.json").sheet(0)
    assert (sheet.puzzle, sheet.entries[:4], sheet.entries[79]) == (sudoku(NASTY), (0, 4, 0, 8), 9)
    assert sheet.marks[2] == {3}


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*.json")}


def test_the_desks_and_the_progress_are_imported_whole_once_and_left_untouched(home):
    folder = shutil.copytree(FOLDER / "data", home / "data")
    before = contents(folder)
    for number, name in enumerate(["desk-2.json", "desk.json"]):
        os.utime(folder / name, (1e9, 1e9 + number))
    for _ in range(2):
        library = Library(folder)
        library.save()
        os.utime(folder / "desk.json")
    documents = {summary.description + summary.name: library.get(summary.id) for summary in library.summaries()}
    assert (len(library.summaries()), library.problems, contents(folder)) == (5, [], before)
    nasty, killer = documents["9×9 Sudokunasty"], documents["9×9 killer SudokuEasy 1"].sheet
    sheet = nasty.sheet
    assert (sheet.entries[:4], sheet.entries[79], sheet.marks[2]) == ((0, 4, 0, 8), 9, {3})
    assert (sheet.corners[2], sheet.tints[2], int(sheet.seconds), library.last_open().id) == ({3}, {1}, 61, nasty.id)
    assert (killer.marks[0], killer.tints[1], killer.hints) == ({1, 2}, {4}, 1)
    assert documents["4×4 SudokuEasy 1"].summary().is_solved
    assert documents["5×5 Queens, 5 colorsqueens:5"].sheet.entries[0] == 3
    typed = documents["9×9 killer SudokuMy puzzle"]
    assert (typed.sheet.puzzle.givens[:5], typed.sheet.puzzle.rules[0].total) == ((1, 2, 0, 0, 3), 11)
    typed.undo()
    nasty.undo()
    assert (typed.sheet.puzzle.rules, nasty.sheet.entries[79], nasty.sheet.corners[2]) == ((), 0, {3})


def test_work_that_a_desk_holds_and_the_progress_file_lost_comes_back(home):
    folder = shutil.copytree(FOLDER / "data", home / "data")
    worked = Sheet(sudoku(NASTY), (0, 4, 3, 8, 2) + (0,) * 76)
    overwritten = Sheet(sudoku(NASTY), (0, 4) + (0,) * 79)
    (folder / "desk-3.json").write_text(native.write([worked, overwritten]))
    (folder / "desk-4.json").write_text("{precious")
    library = Library(folder)
    assert worked in [document.sheet for document in library.versions(sudoku(NASTY))]
    assert "desk-4.json" in library.problems[0] and (folder / "desk-4.json").read_text() == "{precious"
