from concurrent.futures import ThreadPoolExecutor
from itertools import combinations, product

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import ANSWER, NASTY, NONE, SEVERAL, digits, solves, sudoku
from threadpoolctl import threadpool_info

from puzzles.problem import to_problem
from sudokudr import Graph, InputError, Queens, Run, load, solve
from sudokudr.formulations import FORMULATIONS
from sudokudr.formulations.reduced import Reduced
from sudokudr.threads import one_blas_thread


@pytest.mark.slow
def test_the_default_solves_top95(data):
    puzzles = load("top95")
    assert sum(solves(puzzle, solve(puzzle).solution) for puzzle in puzzles) == 95


@pytest.mark.slow
def test_the_default_solves_the_nasty_from_100_seeds():
    assert {solve(sudoku(NASTY), seed=seed).solution for seed in range(100)} == {digits(ANSWER)}


@pytest.mark.parametrize(
    "text", ["0" * 81, "5" + "0" * 80, SEVERAL, ANSWER, ANSWER.replace("8", "0").replace("3", "0")]
)
def test_empty_sparse_and_full_grids(text):
    assert all(solves(sudoku(text), solve(sudoku(text), seed=seed).solution) for seed in range(5))


@pytest.mark.slow
@pytest.mark.parametrize(
    "name",
    [
        *(f"queens:{n}" for n in range(1, 10)),
        "diagonal:4",
        "jigsaw:4",
        "random:60,5",
        *(f"size{n}:1" for n in (4, 6, 8, 12, 16, 25)),
    ],
)
def test_the_default_solves_every_kind(name):
    assert solves(load(name)[0], solve(load(name)[0]).solution)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("formulation", "operator", "projection"),
    [
        (name, *choice)
        for name, kind in FORMULATIONS.items()
        for choice in product(kind.default_lambdas, kind.projections)
    ],
)
def test_every_method_solves_an_easy_sudoku(formulation, operator, projection):
    puzzle = load("easy:1")[0]
    assert solves(puzzle, solve(puzzle, formulation=formulation, operator=operator, projection=projection).solution)


@pytest.mark.parametrize("formulation", ["reduced", "rank", "binary", "binary-cliques"])
@pytest.mark.parametrize(
    "graph",
    [
        Graph(1, (), 1),
        Graph(4, (), 1),
        Graph(4, (), 3, givens=(0, 3, 0, 3)),
        Graph(3, ((0, 1),), 7),
        Graph(5, ((0, 1), (1, 2)), 2, givens=(0, 0, 2, 0, 0)),
        Graph(4, tuple(combinations(range(4), 2)), 4),
    ],
)
def test_corner_cases(graph, formulation):
    run = Run(graph, formulation=formulation)
    assert solves(graph, run.finish().solution)
    assert np.isfinite(run.frame.plane).all()


@given(
    st.lists(st.sampled_from(list(combinations(range(6), 2))), min_size=5),
    st.lists(st.sampled_from([0, 0, 0, 1, 2, 3]), min_size=6, max_size=6),
)
def test_the_reduction_keeps_every_solution(edges, givens):
    graph = Graph(6, tuple(edges), 3, givens=tuple(givens))
    reduced = Reduced(to_problem(graph), "c1c2", "exact", 1e-10)
    for coloring in product((1, 2, 3), repeat=6):
        if solves(graph, coloring):
            gram = np.where(np.equal.outer(coloring, coloring), 1, -0.5)
            assert np.allclose(reduced.c1.project(gram), gram)
            assert np.allclose(reduced.c2.project(gram), gram)


@pytest.mark.slow
def test_a_vertex_that_hovers_between_two_good_colors_does_not_stop_a_solution():
    graph = Graph(5, ((0, 2), (0, 3), (0, 4), (1, 2), (1, 3), (1, 4), (2, 3)), 3)
    assert all(solves(graph, solve(graph, seed=seed, max_iterations=3000).solution) for seed in range(60))


def test_cliques_are_found_in_a_bare_graph():
    assert len(to_problem(load("windmill:6,7")[0]).full_cliques) == 7
    assert solve(load("windmill:6,7")[0].with_colors(5)).status == "unsolvable"


def test_the_last_frame_shows_the_solution():
    run = Run(Queens(6))
    assert run.finish().solution == tuple(run.frame.guess)
    assert (len(run.frame.clashes), run.frame.confidence.min().round(3)) == (0, 1)


def test_a_limit_is_no_verdict():
    result = solve(sudoku(NASTY), max_iterations=5)
    assert (result.status, result.iterations, result.solution) == ("stopped", 5, None)
    assert Run(sudoku(NASTY), max_iterations=10**9, time_limit=1e-9).finish().status == "stopped"


def test_unsolvable_puzzles_are_reported_without_a_run():
    result = solve(sudoku(NONE))
    assert (result.status, result.iterations) == ("unsolvable", 0)


def test_conflicting_givens_are_named():
    with pytest.raises(InputError, match="7 stands at row 1, column 1 and at row 1, column 3, both in row 1"):
        Run(sudoku("7.7" + NASTY[3:]))


@pytest.mark.parametrize(
    "settings",
    [{"lam": 0}, {"lam": 2.5}, {"lam": float("nan")}, {"seed": -1}, {"formulation": "x"}, {"formulation": "cubic"}],
)
def test_bad_settings(settings):
    with pytest.raises(InputError):
        solve(Queens(4), **settings)


@pytest.mark.slow
def test_cubic_is_trapped_on_the_nasty_and_says_so():
    results = [solve(sudoku(NASTY), formulation="cubic", seed=seed, max_iterations=8000) for seed in range(12)]
    assert sum(result.note.startswith("Trapped") for result in results) >= 6


@pytest.mark.slow
def test_binary_needs_cliques_on_a_windmill():
    def solved(formulation):
        runs = (
            solve(load("windmill:10,5")[0], formulation=formulation, seed=s, max_iterations=3000) for s in range(10)
        )
        return sum(result.status == "solved" for result in runs)

    assert solved("binary") <= 3
    assert solved("binary-cliques") == 10


@pytest.mark.slow
def test_a_stall_is_reported():
    assert solve(sudoku("0" * 81), lam=1.25, max_iterations=5000).note.startswith(("Stalled", "Trapped"))


def test_blas_is_held_to_one_thread_whichever_thread_runs():
    def counts():
        return {pool["num_threads"] for pool in threadpool_info() if pool["user_api"] == "blas"}

    def inside():
        with one_blas_thread():
            return counts()

    assert inside() == {1}
    before = counts()
    with ThreadPoolExecutor(1) as first, ThreadPoolExecutor(1) as second:
        assert [thread.submit(inside).result() for thread in (first, second, first)] == [{1}] * 3
        # Overlapping runs, of which the first to start is the first to end.
        limit = one_blas_thread()
        first.submit(limit.__enter__).result()
        with one_blas_thread():
            first.submit(limit.__exit__, None, None, None).result()
            assert counts() == {1}
        assert counts() == before
        assert second.submit(inside).result() == {1}
