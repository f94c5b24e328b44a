"""Files as people really save them. samples/saved/expected.json says how each must be read."""

import json
from pathlib import Path

import pytest
from support import NASTY, digits

import sudokudr
from puzzles.errors import InputError
from puzzles.formats.reader import read_file

SAVED = Path(__file__).parent / "samples" / "saved"
EXPECTED = json.loads((SAVED / "expected.json").read_text(encoding="utf-8"))
# Where expected.json allows a reading or a refusal, all but these are read.
REFUSED = {
    "csv_leading_zeros_lost.csv",
    "csv_puzzle_empty.csv",
    "link_fpuzzles.txt",
}


@pytest.mark.parametrize("name", sorted(REFUSED))
def test_a_refusal_names_its_cause_and_place(name):
    with pytest.raises(InputError, match=rf"line \d.*{EXPECTED[name]['refuse']}"):
        read_file(SAVED / name)


@pytest.mark.parametrize("name", sorted(EXPECTED.keys() - REFUSED))
def test_a_file_opens_as_what_it_holds(name):
    expected, found = EXPECTED[name], read_file(SAVED / name)
    puzzle = found[0]
    assert (len(found), len(found.errors)) == (expected["count"], expected.get("skipped", 0))
    if "givens" in expected:
        assert list(puzzle.givens) == expected["givens"]
    if "vertices" in expected:
        assert (puzzle.vertices, len(puzzle.edges)) == (expected["vertices"], expected["edges"])
    if expected.get("rule") == "diagonal":
        assert puzzle.diagonal
    if expected.get("rule") == "region":
        assert puzzle.regions
    if expected.get("rule") == "cage":
        assert [(rule.cells, rule.total) for rule in puzzle.rules] == [((1, 10), 6)]
    if puzzle.kind == "sudoku" and puzzle.side <= 9:
        assert sudokudr.check(puzzle).solutions == "one"


def test_saved_games_keep_the_givens_apart_from_the_work():
    givens = read_file(SAVED / "c_braces.txt")[0].givens
    for name in ("gnome_save_marks.json", "ksudoku_save.xml", "wiki_packed_162.txt"):
        assert read_file(SAVED / name)[0].givens == givens != digits(NASTY), name
    assert read_file(SAVED / "gnome_save_marks.json").sheet(0).marks[1] == {2, 4, 5, 7}


def test_the_large_boards_open(data):
    for path in (data / "large").iterdir():
        found = read_file(path)
        cells = [max(int(cell), 0) for cell in path.read_text().split()[2:]]
        assert ([list(puzzle.givens) for puzzle in found], found.errors, found.notes) == ([cells], [], []), path.name
