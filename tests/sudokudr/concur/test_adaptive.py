"""The adaptive formulation: its kernel against its definition, and a run's promises when steps come in batches."""

from itertools import product

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import ANSWER, NASTY, NONE, digits, solves, sudoku

import sudokudr
from puzzles.problem import to_problem
from puzzles.sources import read_source
from sudokudr.batch.solving import solve_each
from sudokudr.concur import definition
from sudokudr.concur.layout import lay_out
from sudokudr.runs.breakpoints import BreakpointChecker, Breakpoints
from sudokudr.runs.orbit import Orbit
from sudokudr.runs.run import EngineRun
from sudokudr.settings import Settings

ADAPTIVE = Settings(formulation="adaptive")
KINDS = ["nasty", "diagonal:1", "jigsaw:1", "size6:1", "size16:1", "queens:7", "five-givens", "random:60,4", "empty:9"]


def puzzle(source):
    return read_source(source)[0]


@pytest.mark.parametrize("source", [*KINDS, "size25:1", "empty:25", "windmill:6,8", "mycielski:5", "queens:1"])
def test_it_solves_every_kind(source):
    result = sudokudr.solve(puzzle(source), formulation="adaptive")
    assert solves(puzzle(source), result.solution)
    assert tuple(result.sigma[number - 1] for number in result.classes) == result.solution


@given(st.data())
def test_it_colors_small_graphs_with_givens_and_never_claims_too_much(data):
    count, colors = data.draw(st.integers(1, 6)), data.draw(st.integers(1, 3))
    pairs = [(u, v) for u in range(count) for v in range(u)]
    edges = tuple(pair for pair in pairs if data.draw(st.booleans()))
    givens = data.draw(st.lists(st.sampled_from([0, 0, 0, *range(1, colors + 1)]), min_size=count, max_size=count))
    graph = sudokudr.Graph(count, edges, colors, givens=tuple(givens))
    solvable = any(solves(graph, coloring) for coloring in product(range(1, colors + 1), repeat=count))
    result = sudokudr.solve(graph, formulation="adaptive", max_iterations=20_000)
    assert result.status == ("solved" if solvable else "unsolvable")
    assert not solvable or solves(graph, result.solution)


@pytest.mark.parametrize("source", ["nasty", "size16:1", "queens:7", "random:60,4", "killer:8", "kenken:5"])
@pytest.mark.parametrize("for_graphs", [{}, {"threshold": 0.4, "boost": 0.1}], ids=["usual", "for-graphs"])
def test_the_kernel_takes_the_steps_of_the_plain_definition(source, for_graphs):
    """Step by step from the kernel's own state, since rounding would part two free runs."""
    tuned = Settings(formulation="adaptive", gamma=0.02, delta=0.01, **for_graphs)
    orbit, layout = Orbit(puzzle(source), tuned), lay_out(to_problem(puzzle(source)))
    for _ in range(4 * definition.REWEIGHT_STEPS):
        (iteration, x, state), gap = orbit.position.checkpoint, orbit.position.gap
        weights = state["weights"]
        step = definition.step(layout, x, weights, tuned.lam, tuned.delta, tuned.threshold)
        assert gap == pytest.approx(definition.gap(layout, step, weights), rel=1e-3)
        if (iteration + 1) % definition.REWEIGHT_STEPS == 0:
            weights = definition.reweighted(layout, step, weights, tuned.gamma, tuned.boost)
        after = orbit.advance(1).end.checkpoint
        np.testing.assert_allclose(after.iterate, step.following, atol=1e-4)
        np.testing.assert_allclose(after.state["weights"], weights, atol=1e-4)
    assert np.ptp(weights) > 0.1


@given(st.integers(0, 2**32 - 1))
def test_both_projections_are_nearest_points(seed):
    rng, layout = np.random.default_rng(seed), lay_out(to_problem(puzzle("queens:4")))
    x, weights = rng.normal(0.3, 1, len(layout.variable)), rng.uniform(0.1, 3, len(layout.sizes))
    a, b = definition.Divide(layout, weights).project(x), definition.Concur(layout, weights).project(x)
    for constraint, size in enumerate(layout.sizes):
        mine = layout.constraint == constraint
        members = [*np.eye(size)] if layout.exactly_one[constraint] else [*np.eye(size), np.zeros(size)]
        assert (a[mine] == min(members, key=lambda member: np.linalg.norm(member - x[mine]))).all()
    another = rng.normal(size=len(layout.cell))[layout.variable]
    assert np.sum(weights[layout.constraint] * (x - b) * another) == pytest.approx(0, abs=1e-9)
    assert all(np.ptp(b[layout.variable == variable]) == 0 for variable in range(len(layout.cell)))


def test_nothing_is_propagated_for_it():
    layout, board = lay_out(to_problem(puzzle("easy:1"))), puzzle("easy:1")
    neighbors = [{c for unit in board.units().values() if cell in unit for c in unit} for cell in range(81)]
    open_pairs = {
        (cell, color)
        for cell, color in product(range(81), range(9))
        if not board.givens[cell] and all(board.givens[other] != color + 1 for other in neighbors[cell])
    }
    assert set(zip(layout.cell.tolist(), layout.color.tolist(), strict=True)) == open_pairs


@pytest.mark.slow
@settings(max_examples=15)
@given(st.lists(st.integers(1, 700), min_size=1, max_size=6), st.booleans())
def test_the_result_does_not_depend_on_how_steps_are_batched(batches, remember):
    branched = Settings(formulation="adaptive", max_iterations=1500, branches=[(333, 0.9, 0.05)])
    whole, pieces = EngineRun(sudoku(NONE), branched), EngineRun(sudoku(NONE), branched, remember)
    whole.advance()
    for steps in batches:
        pieces.advance(steps, batch=1 + steps // 3)
    pieces.advance()
    assert pieces.frame.iterate.tobytes() == whole.frame.iterate.tobytes()
    assert (pieces.iteration, pieces.result.note) == (1500, whole.result.note)
    if remember:
        assert pieces.history.samples.rows.tobytes() == whole.history.samples.rows.tobytes()
        assert pieces.history.gaps.rows.tobytes() == whole.history.gaps.rows.tobytes()
        assert pieces.history.gaps.rows["iteration"].tolist() == list(range(1501))


def test_a_watched_run_ends_where_an_unwatched_one_does():
    run = sudokudr.Run(sudoku(NASTY), formulation="adaptive", seed=3)
    assert run.finish().iterations == sudokudr.solve(sudoku(NASTY), formulation="adaptive", seed=3).iterations
    assert tuple(run.frame.guess) == run.result.solution == digits(ANSWER)
    same_color = np.equal.outer(run.result.solution, run.result.solution)
    assert (run.frame.matrix("shadow") == same_color).all()
    assert run.frame.spectrum is None


def test_seeking_branching_ids_and_files(tmp_path):
    run = sudokudr.Run(sudoku(NONE), formulation="adaptive", gamma=0.002, max_iterations=900)
    passed = run.step(437).iterate
    run.finish()
    assert (run.frame_at(437).iterate == passed).all() and not run.frame_at(437).departed
    branch = run.branch(437, nudge=0.1)
    branch.finish()
    assert (branch.frame_at(436).iterate == run.frame_at(436).iterate).all()
    assert (branch.frame.iterate != run.frame.iterate).any()
    assert branch.id.endswith("/adaptive/product/0.95/0/exact/n900/g0.002/b437,0.95,0.1")
    assert (sudokudr.Run.from_id(branch.id).step(900).iterate == branch.frame.iterate).all()
    branch.save(tmp_path / "branch.drrun")
    opened = sudokudr.Run.open(tmp_path / "branch.drrun")
    for iteration in (0, 300, 437, 899):
        again, first = opened.frame_at(iteration), branch.frame_at(iteration)
        assert (again.iterate == first.iterate).all() and not again.departed
        np.testing.assert_array_equal(again.weights.cliques, first.weights.cliques)


def test_no_batch_passes_a_breakpoint():
    run = EngineRun(sudoku(NONE), ADAPTIVE)
    checker = BreakpointChecker(Breakpoints(iteration=1001), run)
    checker.advance(5000, checker.is_hit)
    assert (run.iteration, checker.reason) == (1001, "the chosen iteration is reached")
    guesses = [run.frame_at(iteration).guess for iteration in range(60)]
    cell = int(np.flatnonzero((guesses[40] == guesses[41]) & (guesses[41] != guesses[59]))[0])
    first_change = next(iteration for iteration in range(41, 60) if guesses[iteration][cell] != guesses[40][cell])
    run = EngineRun(sudoku(NONE), ADAPTIVE)
    run.advance(40)
    checker = BreakpointChecker(Breakpoints(cell=cell), run)
    checker.advance(5000, checker.is_hit)
    assert run.iteration == first_change


def test_without_weights_it_is_trapped_and_with_them_it_escapes():
    def results(**rates):
        chosen = Settings(formulation="adaptive", max_iterations=100_000, **rates)
        return list(solve_each(sudoku(NASTY), chosen, 12, threads=1))

    trapped = [result for result in results(gamma=0, delta=0) if result.status == "stopped"]
    assert len(trapped) >= 6
    assert sum(result.note.startswith(("Trapped", "Stalled")) for result in trapped) > len(trapped) / 2
    assert all(result.status == "solved" for result in results(gamma=0.001))


def test_twins_that_fall_into_step_are_shaken_apart():
    twins = sudokudr.Graph(3, ((0, 1), (0, 2), (1, 2)), 3, givens=(0, 0, 1))
    runs = [sudokudr.Run(twins, formulation="adaptive", seed=seed, max_iterations=20_000) for seed in range(20)]
    assert {run.finish().status for run in runs} == {"solved"}
    stuck = next(run for run in runs if run.result.iterations >= definition.SHAKE_STEPS)
    before, after = (stuck.frame_at(definition.SHAKE_STEPS + offset) for offset in (-1, 0))
    expected = definition.shaken(before.iterate + 0.95 * (before.second - before.shadow), definition.SHAKE_STEPS)
    np.testing.assert_allclose(after.iterate, expected, atol=0.01)


def test_the_weights_gather_where_the_trouble_is():
    triangle_with_a_tail = sudokudr.Graph(
        7, ((0, 1), (1, 2), (2, 3), (3, 4), (4, 5), (5, 6), (4, 6)), 2, givens=(1,) + (0,) * 6
    )
    weights = sudokudr.Run(triangle_with_a_tail, formulation="adaptive").step(5000).weights
    assert np.isnan(weights.cells[0])
    assert weights.cells[4:].min() > weights.cells[1]


def test_a_run_keeps_reduced_as_its_default():
    assert "/reduced/" in sudokudr.Run(puzzle("size12:1")).id
    assert "/adaptive/" in sudokudr.Run(puzzle("size12:1"), formulation="auto").id


@pytest.mark.parametrize(
    "keywords",
    [
        {"formulation": "rank", "gamma": 0},
        {"gamma": -1},
        {"threshold": 2},
        {"delta": float("nan")},
        {"gamma": 0, "digits": 5},
    ],
)
def test_rates_that_make_no_sense_are_refused(keywords):
    with pytest.raises(sudokudr.InputError, match=r"γ|δ|θ|digits"):
        sudokudr.solve(sudoku(NASTY), **keywords)


@pytest.mark.slow
def test_a_trap_that_never_repeats_is_named_by_its_few_cells():
    runs = [
        EngineRun(sudoku(NASTY), Settings(formulation="adaptive", gamma=0, seed=seed, max_iterations=20_000))
        for seed in range(4)
    ]
    for run in runs:
        run.advance()
    notes = [run.result.note for run in runs if run.result.status == "stopped"]
    assert notes and all(note.startswith(("Trapped", "Stalled")) for note in notes)
