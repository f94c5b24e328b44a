"""Techniques on positions that are made for them, and the grades."""

from dataclasses import replace

import pytest
from support import NASTY, SEVERAL, sudoku

from puzzles.boards.latin import KenKen
from puzzles.boards.sudoku import Sudoku
from puzzles.checking.encoding import Budget
from puzzles.checking.exact import judge
from puzzles.logic.path import path_of
from puzzles.logic.position import Position
from puzzles.logic.techniques import TECHNIQUES
from puzzles.making.generator import generate
from puzzles.rules import RULES

EMPTY = Sudoku((0,) * 81)


def at(name):
    return 9 * int(name[1]) + int(name[3]) - 10


def marked(puzzle=EMPTY, is_unique=True, **marks):
    noted = [frozenset()] * len(puzzle.givens)
    for name, digits in marks.items():
        noted[at(name)] = frozenset(map(int, digits))
    return Position.of(puzzle, marks=noted, is_unique=is_unique)


def steps(name, position):
    return list(TECHNIQUES[name].steps(position))


def path(puzzle):
    return path_of(puzzle, judge(puzzle, Budget()))


RECTANGLE = {"r1c1": "12", "r1c4": "12", "r2c1": "12", "r2c4": "123"}


def test_a_unique_rectangle_breaks_the_swap():
    (step,) = steps("Unique rectangle, type 1", marked(**RECTANGLE))
    assert step.eliminations == ((at("r2c4"), 1), (at("r2c4"), 2))


@pytest.mark.parametrize(
    "position",
    [
        marked(is_unique=False, **RECTANGLE),
        marked(replace(EMPTY, diagonal=True), **RECTANGLE),
        marked(EMPTY.with_rules([RULES["anti-knight"]()]), **RECTANGLE),
        marked(EMPTY.with_rules([RULES["cage"]((0, 1), 9)]), **RECTANGLE),
        marked(r1c1="12", r1c4="12", r4c1="12", r4c4="123"),
    ],
    ids=["several solutions", "a diagonal", "knights", "a cage", "four boxes"],
)
def test_no_rectangle_where_the_swap_would_be_noticed(position):
    assert not steps("Unique rectangle, type 1", position)


@pytest.mark.slow
def test_bug_plus_one_needs_a_unique_solution():
    for seed in range(200):
        puzzle = generate(6, difficulty="hard", symmetry="none", seed=seed)
        position, found = Position.of(puzzle, is_unique=True), path(puzzle)
        for step in found.steps:
            if found_steps := steps("BUG+1", position):
                assert all(found.verdict.examples[0][cell] == digit for cell, digit in found_steps[0].placements)
                assert not steps("BUG+1", replace(position, is_unique=False))
                return
            position = position.after(step)
    pytest.fail("no puzzle came to a BUG+1")


def test_an_xy_wing_says_why_and_what_to_draw():
    (step,) = steps("XY-wing", marked(r1c1="12", r1c5="13", r5c1="23"))
    assert step.text == (
        "r1c1 is 1 or 2. If it is 1, then r1c5 is 3; if it is 2, then r5c1 is. "
        "So r1c5 or r5c1 is 3, and r5c5 cannot be 3."
    )
    assert step.cells == {0, 4, 36} and len(step.links) == 2


def test_a_cage_names_its_combinations():
    (step,) = steps("What a rule allows", marked(EMPTY.with_rules([RULES["cage"]((0, 1), 5)])))
    assert step.text.endswith("can only be made as 1+4 or 2+3. So r1c1 and r1c2 can only be 1, 2, 3 or 4.")


def test_a_kenken_cage_repeats_a_digit_only_across_rows_and_columns():
    def left(cells, total):
        position = Position.of(KenKen((0,) * 16, rules=(RULES["arithmetic"](cells, total, "+"),)))
        return position.after(steps("What a rule allows", position)[0])

    assert left((0, 1), 4).candidates[0] == {1, 3}
    assert left((0, 1, 5), 4).values[:6] == (1, 2, 0, 0, 0, 1)


def test_the_rule_of_45_finds_an_innie_and_an_outie():
    cage = RULES["cage"]
    inside = [cage((0, 1, 2, 3), 10), cage((4, 5, 6, 7), 26)]
    innie = steps("Rule of 45", marked(EMPTY.with_rules(inside)))[0]
    assert innie.placements == ((8, 9),) and innie.text.startswith("Row 1 adds up to 45")
    outies = steps("Rule of 45", marked(EMPTY.with_rules([*inside, cage((8, 17), 12)])))
    assert ((17, 3),) in [step.placements for step in outies]


@pytest.mark.parametrize("difficulty", ["easy", "medium"])
def test_the_generators_lower_grades_are_the_same(difficulty):
    assert {path(generate(difficulty=difficulty, seed=seed)).grade for seed in range(3)} == {difficulty}


@pytest.mark.slow
def test_the_generators_hard_puzzles_are_at_least_hard():
    assert {path(generate(difficulty="hard", seed=seed)).grade for seed in range(3)} <= {"hard", "expert"}


def test_only_a_puzzle_with_one_solution_has_a_grade():
    assert path(sudoku(SEVERAL)).grade is None
    assert path(sudoku(NASTY)).grade in ("hard", "expert", "extreme")


def test_hard_newspaper_puzzles_are_finished(data):
    lines = (data / "hints" / "exchange_hard.txt").read_text().splitlines()[:30]
    assert all(path(sudoku(line.split()[1])).is_finished for line in lines)
