"""A library of version 1, and a puzzles file of version 3. They must open whole: never regenerate them."""

import shutil
from pathlib import Path

from puzzles.collection import Sheet
from puzzles.formats.reader import read_file
from puzzles.play.library import Library
from puzzles.rules.cage import Cage
from sudokudr import load

HERE = Path(__file__).parent


def has_all_of_the_work(sheet):
    work = (sheet.entries[5], sheet.marks[6], sheet.corners[6], sheet.tints[0], sheet.seconds, sheet.hints)
    puzzle = (sheet.puzzle.name, sheet.puzzle.givens[8], sheet.puzzle.rules)
    return work == (9, {7}, {8}, {3}, 83.5, 2) and puzzle == ("Sunday", 7, (Cage((5, 6), 16),))


def test_the_library_with_its_undo(tmp_path):
    library = Library(shutil.copytree(HERE / "library-v1", tmp_path / "data"))
    sudoku, graph = (library.get(summary.id) for summary in library.summaries())
    assert has_all_of_the_work(sudoku.sheet) and library.last_open().origin == ("easy", 1)
    sudoku.redo()
    assert sudoku.sheet.entries[9] == 2
    while sudoku.can_undo:
        sudoku.undo()
    assert sudoku.sheet == Sheet(load("easy:2")[0])
    assert graph.sheet.entries == (0, 0, 0, 2)
    graph.undo()
    assert graph.sheet == Sheet(load("five")[0], (0, 0, 0, 0, 2))


def test_the_puzzles_file():
    assert has_all_of_the_work(read_file(HERE / "v3" / "worked.json").sheet(0))
