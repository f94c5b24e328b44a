"""One grade is shown everywhere, the hints' own."""

import hashlib
from dataclasses import replace

import pytest

from puzzles.checking.encoding import Budget
from puzzles.checking.exact import Verdict
from puzzles.logic.path import path_of
from puzzles.logic.typos import find_typos
from puzzles.making.graded import generate_graded, grade_as_name, grade_of
from puzzles.shipped import RECIPES
from sudokudr import check, load


@pytest.mark.slow
@pytest.mark.parametrize("name", ["hard", "very-hard", "jigsaw", "kenken", "futoshiki"])
def test_a_shipped_puzzle_is_named_by_its_grade(name):
    names = [puzzle.name for puzzle in load(name)]
    assert [each.rpartition(" ")[0] for each in names] == [grade_as_name(grade_of(puzzle)) for puzzle in load(name)]
    assert len(set(names)) == len(names)


def test_the_collections_hold_the_released_puzzles_in_their_order():
    """The digest is that of release 6dcbddf."""
    clues = [(puzzle.givens, puzzle.region_map(), puzzle.rules) for name in RECIPES for puzzle in load(name)]
    assert hashlib.sha256(repr(clues).encode()).hexdigest()[:16] == "6be93b1235edb354"


def test_only_a_classic_sudoku_is_called_extreme():
    classic, variant = (path_of(load(name)[0], Verdict("one")) for name in ("nasty", "kenken:8"))
    assert (classic.grade, variant.grade) == ("extreme", None)
    assert variant.grade_in_words.startswith("Not graded")


@pytest.mark.slow
@pytest.mark.parametrize(("grade", "variant", "size"), [("medium", "classic", 9), ("hard", "kenken", 6)])
def test_a_puzzle_is_generated_by_its_grade(grade, variant, size):
    puzzle = generate_graded(grade, size, variant, seed=5)
    assert (path_of(puzzle, check(puzzle)).grade, puzzle.name) == (grade, f"{grade.capitalize()}, seed 5")


def test_a_grade_that_does_not_turn_up_is_not_claimed():
    puzzle = generate_graded("expert", 3, "kenken")
    assert puzzle.name == f"{grade_as_name(grade_of(puzzle))}, seed 0" != "Expert, seed 0"


def test_a_typo_in_a_kenkens_clue_is_found():
    puzzle = load("kenken:3")[0]
    cage = puzzle.rules[5]
    wrong = puzzle.with_rules(replace(rule, target=rule.target + 1) if rule == cage else rule for rule in puzzle.rules)
    assert [fix.mended(wrong) for fix in find_typos(wrong, Budget()).fixes] == [puzzle]
