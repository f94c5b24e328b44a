from itertools import combinations, product
from types import SimpleNamespace

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import ANSWER, NASTY, NONE, SEVERAL, digits, solves, sudoku

from puzzles.checking import limited_search
from puzzles.checking.encoding import Budget
from puzzles.checking.exact import judge
from puzzles.making.difficulty import DIFFICULTIES, Grader
from puzzles.making.generator import SYMMETRIES, generate
from puzzles.shipped import RECIPES
from sudokudr import Graph, Queens, check, load

LITTLE_WORK = 3000  # Conflicts: "immediate", said without a clock.


def test_one():
    verdict = check(sudoku(NASTY))
    assert (verdict.solutions, verdict.examples) == ("one", (digits(ANSWER),))


@pytest.mark.parametrize("text", [SEVERAL, "0" * 81])
def test_several_come_with_two_solutions(text):
    verdict = judge(sudoku(text), Budget(conflicts=LITTLE_WORK))
    assert verdict.solutions == "several"
    assert all(solves(sudoku(text), example) for example in verdict.examples)
    assert verdict.differences


def test_none_comes_with_a_minimal_set_of_givens():
    puzzle = sudoku(NONE)
    assert judge(puzzle, Budget(conflicts=LITTLE_WORK)).solutions == "none"
    culprits = set(check(puzzle).culprits)

    def only(cells):
        return check(puzzle.with_givens(value * (cell in cells) for cell, value in enumerate(puzzle.givens))).solutions

    assert only(culprits) == "none"
    assert all(only(culprits - {cell}) == "several" for cell in culprits)


@pytest.mark.slow
def test_the_check_is_bounded_and_can_be_cancelled():
    assert judge(Queens(10), Budget(conflicts=1000)).solutions == "unknown"
    assert judge(Queens(10), Budget(cancelled=lambda: True)).solutions == "unknown"


def test_the_check_stays_bounded_where_the_solver_ignores_its_limit(monkeypatch):
    """That happens on Windows."""
    monkeypatch.setattr(limited_search, "sys", SimpleNamespace(platform="win32"))
    monkeypatch.setattr("pysat.solvers.Glucose4.conf_budget", lambda solver, conflicts: None)
    assert judge(Queens(10), Budget(conflicts=1000)).solutions == "unknown"
    assert judge(sudoku(NASTY), Budget()).solutions == "one"


@pytest.mark.slow
@given(st.lists(st.sampled_from(list(combinations(range(5), 2)))), st.integers(1, 3), st.data())
def test_verdicts_agree_with_brute_force(edges, colors, data):
    givens = data.draw(st.lists(st.sampled_from([0, 0, *range(colors + 1)]), min_size=5, max_size=5))
    graph = Graph(5, tuple(edges), colors, givens=tuple(givens))
    count = sum(solves(graph, coloring) for coloring in product(range(1, colors + 1), repeat=5))
    assert check(graph).solutions == ("none", "one", "several")[min(count, 2)]


@pytest.mark.slow
def test_tdoku_counts(data):
    path = data / "formats/tdoku_solution_counts.txt"
    expected = [("none", "one", "several")[min(int(line.split(":")[1]), 2)] for line in path.read_text().split()]
    assert [check(puzzle).solutions for puzzle in load(path)] == expected
    assert len(expected) == 43


@pytest.mark.slow
@pytest.mark.parametrize(
    ("variant", "symmetry", "level"),
    [*zip(["classic", "diagonal", "jigsaw", "classic"], SYMMETRIES, DIFFICULTIES, strict=True)],
)
def test_generated_puzzles_are_as_ordered(variant, symmetry, level):
    puzzle = generate(9, variant, symmetry, level, seed=5)
    assert check(puzzle).solutions == "one"
    assert (puzzle.diagonal, bool(puzzle.regions)) == (variant == "diagonal", variant == "jigsaw")
    assert DIFFICULTIES[Grader(puzzle).grade(list(puzzle.givens))] == level
    for row, column in product(range(9), repeat=2):
        other_row, other_column = SYMMETRIES[symmetry](row, column, 8)
        assert bool(puzzle.givens[9 * row + column]) == bool(puzzle.givens[9 * other_row + other_column])


def test_the_seed_decides_the_puzzle():
    assert generate(seed=1) == generate(seed=1) != generate(seed=2)


def test_grades():
    grader = Grader(sudoku(NASTY))
    assert DIFFICULTIES[grader.grade(list(digits("0" * 9 + ANSWER[9:])))] == "easy"
    assert DIFFICULTIES[grader.grade(list(digits(SEVERAL)))] == "very-hard"


@pytest.mark.slow
@pytest.mark.parametrize("name", RECIPES)
def test_every_shipped_puzzle_has_one_solution(name):
    recipe, puzzles = RECIPES[name], load(name)
    assert len(puzzles) == recipe.each * len(recipe.difficulties)
    assert {(puzzle.colors, check(puzzle, time_limit=60).solutions) for puzzle in puzzles} == {(recipe.size, "one")}
