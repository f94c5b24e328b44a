"""Published puzzles in puzzles version 3 and library version 1. They must open whole: never regenerate them."""

import json
import shutil
from pathlib import Path

from setting import RIDDLE, link

from puzzles.drawing.fog import fogged_cells
from puzzles.formats.native import write
from puzzles.formats.reader import read_file, read_text
from puzzles.play import edits
from puzzles.play.library import Library
from puzzles.rules.thermometer import Thermometer

HERE = Path(__file__).parent


def test_the_puzzles_file():
    found = read_file(HERE / "v3" / "published.json")
    thermo, riddle, foggy, free = found
    assert thermo.rules == thermo.drawing.depicted == (Thermometer((0, 1)),) and thermo.author == "Ann"
    assert (riddle.missing, riddle.drawing.marks[0].color) == ("no rule is known for its red lines", "#ff0000ff")
    assert (len(fogged_cells(found.sheet(2))), foggy.drawing.solution[:4]) == (15, (1, 2, 3, 4))
    assert (free.describe(), free.givens[3]) == ("2×3 grid", 7)
    stored = json.loads((HERE / "v3" / "published.json").read_text())["puzzles"]
    assert [each["drawing"] for each in json.loads(write(found.sheets()))["puzzles"]] == [
        each["drawing"] for each in stored
    ]


def test_the_link_finds_its_named_drawing_in_the_library(tmp_path):
    library = Library(shutil.copytree(HERE / "library-v1-published", tmp_path / "data"))
    document = library.find(read_text(link(RIDDLE)).sheet_as_read(0)).document
    assert (document.sheet.entries[0], document.sheet.puzzle.missing) == (1, "")
    document.undo()
    document.undo()
    assert "red lines" in document.sheet.puzzle.missing and not document.can_undo


def test_an_f_puzzles_link_finds_work_that_was_kept_without_its_drawing():
    data = {"size": 4, "grid": [[{}] * 4] * 4, "title": "Old", "odd": [{"cell": "R1C1"}]}
    library = Library(None)
    old = library.open(library.find(read_text(json.dumps(data)).sheet(0)).document)
    old.play(edits.write(old.sheet, "entries", [0], 3))
    brought = read_text(json.dumps(data | {"author": "Ann", "ruleset": "Gray circles are odd."})).sheet_as_read(0)
    assert library.find(brought).document is old
