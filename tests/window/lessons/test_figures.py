"""What the lessons say, where no window is needed to check it."""

import re
from collections import Counter
from itertools import permutations

import numpy as np
import pytest

import sudokudr
from puzzles.problem import to_problem
from puzzles.sources import read_source
from sudokudr.concur.definition import Divide
from sudokudr.concur.layout import lay_out
from ui.window.lessons import orders
from ui.window.lessons.document import built_in_lessons, read_lesson

PATHS = list(built_in_lessons())
TEXTS = [path.read_text(encoding="utf-8") for path in PATHS]
UPPER, LOWER = 3, 12  # The cage at the top of column 4.
DIGITS = [5, 6, 8, 9]


def test_there_are_eleven_short_lessons_with_something_to_try():
    assert [title.partition(".")[0] for title in built_in_lessons().values()] == [str(n) for n in range(1, 12)]
    assert all("**Try it.**" in text and len(text.split()) < 450 for text in TEXTS)


def test_every_button_names_all_that_it_needs_and_no_method_before_its_lesson():
    introduced_in = {"rank": 2, "cubic": 6, "reduced": 8, "adaptive": 9}
    for number, path in enumerate(PATHS, 1):
        for button in read_lesson(path).buttons:
            asked = orders.parse(button.orders)
            if "example" not in asked:
                assert {"puzzle", "method", "seed"} <= set(asked), button
                assert all(introduced_in[asked[key]] <= number for key in asked if key.endswith("method")), button


def cage_table():
    rows = re.findall(r"^\| \*\*(?:upper|lower)\*\* \|(.*)\|$", TEXTS[9], re.MULTILINE)
    return np.array([row.split("|") for row in rows], float)


def projected_by_adaptive(table):
    """The two digits that the solver's own projection gives the cage."""
    problem = to_problem(read_source("killer:1")[0])
    layout = lay_out(problem)
    cage = [demand.condition.cells for demand in problem.demands].index((UPPER, LOWER))
    copies = np.isin(layout.constraint, layout.paths.of_layer[layout.paths.layer_demand == cage])
    cells, digits = layout.cell[layout.variable[copies]], layout.color[layout.variable[copies]] + 1
    assert sorted(digits) == sorted(2 * DIGITS)
    x = np.zeros(len(copies))
    x[copies] = table[(cells == LOWER).astype(int), np.searchsorted(DIGITS, digits)]
    chosen = Divide(layout, np.ones(len(layout.sizes))).project(x)[copies] == 1
    return tuple(digits[chosen][np.argsort(cells[chosen])])


def test_the_cage_by_hand_is_the_solvers_projection():
    table = cage_table()
    sums = re.findall(r"^\| \((\d), (\d)\) \| (\S+) \+ (\S+) = \**([\d.]+)", TEXTS[9], re.MULTILINE)
    assert len(sums) == 4
    for upper, lower, first, second, total in sums:
        assert (float(first), float(second)) == (table[0, DIGITS.index(int(upper))], table[1, DIGITS.index(int(lower))])
        assert float(first) + float(second) == pytest.approx(float(total))
    assert projected_by_adaptive(table) == (6, 8)
    assert Counter(map(sum, permutations(range(1, 10), 5)))[25] == 1440


@pytest.mark.parametrize(("entry", "digits"), [(0.99, (6, 8)), (1.01, (8, 6))])
def test_raising_one_entry_changes_the_cages_projection(entry, digits):
    table = cage_table()
    table[0, DIGITS.index(8)] = entry
    assert projected_by_adaptive(table) == digits


def test_weights_solve_the_nasty_sudoku_and_equal_votes_seldom_do():
    def solved(**settings):
        nasty = read_source("nasty")[0]
        results = [sudokudr.solve(nasty, formulation="adaptive", seed=seed, **settings) for seed in range(30)]
        return sum(result.status == "solved" for result in results)

    assert solved() == 30
    assert solved(gamma=0, delta=0, max_iterations=10_000) < 10
