"""What the lessons say, where no window is needed to check it."""

import re
from collections import Counter
from itertools import permutations, product

import numpy as np
import pytest

import sudokudr
from puzzles.problem import to_problem
from puzzles.sources import read_source
from sudokudr.analysis.plane import EXAMPLES, PlaneSet, fate
from sudokudr.concur.definition import Divide
from sudokudr.concur.layout import lay_out
from sudokudr.experiments.published import NASTY as PUBLISHED
from ui.window.lessons import orders
from ui.window.lessons.document import built_in_lessons, read_lesson

PATHS = list(built_in_lessons())
TEXTS = [path.read_text(encoding="utf-8") for path in PATHS]
UPPER, LOWER = 3, 12  # The cage at the top of column 4.
NASTY, QUEENS = read_source("nasty")[0], read_source("queens:6")[0]
DIGITS = [5, 6, 8, 9]


def test_there_are_twelve_short_lessons_with_something_to_try():
    assert [title.partition(".")[0] for title in built_in_lessons().values()] == [str(n) for n in range(1, 13)]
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


def says(lesson, *phrases):
    return all(phrase in TEXTS[lesson - 1] for phrase in phrases)


def steps_of(puzzle, count, **settings):
    """For each seed, or infinity where it is unsolved."""
    results = [sudokudr.solve(puzzle, seed=seed, **settings) for seed in range(count)]
    return np.array([result.iterations if result.solution else np.inf for result in results])


def test_1_only_between_convex_sets_does_the_shadow_settle_where_they_are_closest():
    assert says(1, "If two convex sets do not meet", "whether or not a solution exists")
    assert EXAMPLES["disjoint"].steps(400)[-1].shadow == pytest.approx((-0.5, 0), abs=1e-3)
    cycle = EXAMPLES["cycle"]
    without_solution = cycle._replace(second=PlaneSet("points", cycle.second.handles[:2]))
    assert "limit cycle" in fate(without_solution.steps(400), cycle.rule)


def test_2_and_5_the_counts_of_the_graphs():
    edges = np.array([(1, 2), (1, 3), (2, 3), (2, 4), (3, 5)]) - 1
    colorings = np.array([each for each in product(range(3), repeat=5) if all(each[u] != each[v] for u, v in edges)])
    assert len({(each[:, None] == each).tobytes() for each in colorings}) == 4
    assert says(5, "20 neighbors", "810 edges") and set(to_problem(NASTY).adjacency.sum(axis=1)) == {20}


def test_6_cubics_trap_has_few_clashes_and_most_cells_wrong():
    run, solution = sudokudr.Run(NASTY, formulation="cubic", seed=3), sudokudr.check(NASTY).examples[0]
    run.step(1000)
    frames = [run.step() for _ in range(200)]
    wrong = [np.count_nonzero(frame.guess != solution) for frame in frames]
    assert says(6, f"{min(wrong)} to {max(wrong)} of the {NASTY.givens.count(0)} free cells are wrong")
    assert says(6, "at most three clashes") and max(len(frame.clashes) for frame in frames) == 3
    assert says(6, f"from {PUBLISHED['cubic'][-1]} of 100 starts and rank from all {PUBLISHED['rank'][-1]}")


@pytest.mark.slow
def test_7_queens_6_needs_seven_colors_and_a_short_step():
    assert sudokudr.check(QUEENS.with_colors(6)).solutions == "none" and QUEENS.colors == 7
    short, long = (steps_of(QUEENS, 3, formulation="rank", lam=lam, max_iterations=2000) for lam in (0.75, 1.75))
    assert np.isfinite(short).sum() >= 2 and np.isfinite(long).sum() <= 1


def test_8_each_kind_of_vector_takes_the_dimensions_that_the_text_says():
    cells, givens = np.eye(81), np.array(NASTY.givens)
    groups = [np.flatnonzero(givens == digit) for digit in range(1, 10)]
    units = [cells[list(unit)].sum(axis=0) for unit in NASTY.units().values()]
    equal = [cells[group[0]] - cells[other] for group in groups for other in group[1:]]
    clique = [cells[[group[0] for group in groups]].sum(axis=0)]
    first, second, last = (81 - np.linalg.matrix_rank(each) for each in (units, units + equal, units + equal + clique))
    assert says(8, f"leave {first} of 81 dimensions, the equal givens {second}, and the clique of givens {last}")
    assert len(sudokudr.Run(NASTY, formulation="reduced").frame.spectrum) == last
    small = read_source("size6:1")[0]
    assert steps_of(small, 5, formulation="reduced").mean() < steps_of(small, 5, formulation="rank").mean() / 3


def test_9_weights_solve_the_nasty_sudoku_and_equal_votes_seldom_do():
    assert says(9, "Of 100 starts, that solves all", "fewer than 10 in 10,000 steps")
    assert sudokudr.starts(NASTY, 100, formulation="adaptive").solved == 100
    assert sudokudr.starts(NASTY, 100, formulation="adaptive", gamma=0, delta=0, max_iterations=10_000).solved < 10


@pytest.mark.slow
def test_11_the_search_has_no_memory_unless_it_is_trapped():
    steps = np.array(sudokudr.starts(NASTY, 200, formulation="adaptive").steps, float)
    assert np.quantile(steps, 0.9) > 10 * np.quantile(steps, 0.1)
    ranked = np.sort(steps)[:-10]
    assert np.corrcoef(ranked, np.log(1 - np.arange(len(ranked)) / 200))[0, 1] < -0.99
    assert (steps[steps > 10_000] - 10_000).mean() == pytest.approx(steps.mean(), rel=0.35)
    firsts_of_eight = np.random.default_rng(0).choice(steps, (2000, 8)).min(axis=1)
    assert steps.mean() / firsts_of_eight.mean() == pytest.approx(8, rel=0.35)
    easy = np.array(sudokudr.starts(read_source("easy:1")[0], 200, formulation="adaptive").steps)
    assert 200 < steps.std() / easy.std() < 1000  # An exponential tail has the deviation 1/κ.

    trapped = sudokudr.starts(NASTY, 200, formulation="adaptive", gamma=0, delta=0, max_iterations=10_000).steps
    early, late = (sum(low <= (each or np.inf) < low + 5000 for each in trapped) for low in (0, 5000))
    assert early > 3 * late and early + late < 40


def test_11_neighboring_starts_agree_at_step_5_and_not_at_step_150():
    def share_equal(step, radius=None):
        start_map = sudokudr.map_starts(NASTY, formulation="adaptive", cell=40, step=step, radius=radius, pixels=32)
        return (start_map.values[1:] == start_map.values[:-1]).mean(), start_map.region.radius

    early, radius = share_equal(5)
    assert early > 0.8 and share_equal(150, radius)[0] < 0.55


def test_12_alternating_projections_nearly_always_stick_within_six_steps():
    stuck = 0
    for seed in range(30):
        run = sudokudr.Run(QUEENS, formulation="rank", update="ap", seed=seed)
        shadow = run.step(6).shadow
        stuck += np.array_equal(run.step(24).shadow, shadow) and len(run.frame.clashes) > 10
        assert run.result is None and (np.diff(run.curve("gap")[1]) < 1e-5).all()
    assert stuck >= 27
