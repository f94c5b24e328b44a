"""`rank` is the method as published."""

from statistics import fmean

import numpy as np
import pytest
from support import ANSWER, digits, solves

from puzzles.problem import to_problem
from sudokudr import Run, load, solve
from sudokudr.experiments.published import DIMACS
from sudokudr.formulations.rank import Rank
from sudokudr.runs.decoding import decode

H = -0.5
FIRST = np.array([[1, H, H, 1, H], [H, 1, H, H, 1], [H, H, 1, H, H], [1, H, H, 1, H], [H, 1, H, H, 1]])
SECOND = np.array([[1, H, H, 1, 1], [H, 1, H, H, H], [H, H, 1, H, H], [1, H, H, 1, 1], [1, H, H, 1, 1]])
EDGES = {(1, 2), (1, 3), (2, 3), (2, 4), (3, 5)}
DIAGONAL = {(i, i) for i in range(1, 6)}


def pairs(mask):
    return {(i + 1, j + 1) for i, j in np.argwhere(np.triu(mask)).tolist()}


def rank_of(name):
    return Rank(to_problem(load(name)[0]), "c1c2", "exact", 1e-10)


def test_the_first_example():
    corners = np.array([(1, 0), (-0.5, 3**0.5 / 2), (-0.5, -(3**0.5) / 2)])[[0, 1, 2, 0, 1]]
    assert np.allclose(corners @ corners.T, FIRST)
    rank = rank_of("five")
    assert (pairs(rank.fixed_high), pairs(rank.fixed_low)) == (DIAGONAL, EDGES)
    assert np.allclose(rank.c1.project(FIRST), FIRST)
    assert np.allclose(rank.c2.project(FIRST), FIRST)


def test_the_precolored_example():
    rank = rank_of("five-givens")
    assert (pairs(rank.fixed_high), pairs(rank.fixed_low)) == (DIAGONAL | {(4, 5)}, EDGES | {(2, 5)})
    assert not np.allclose(rank.c1.project(FIRST), FIRST)
    for seed in range(10):
        run = Run(load("five-givens")[0], formulation="rank", seed=seed)
        result = run.finish()
        assert np.allclose(run.frame.shadow, SECOND)
        assert (result.classes, result.sigma, result.solution) == ((1, 2, 3, 1, 1), (3, 1, 2), (3, 1, 2, 3, 3))


def test_classes_without_a_given_take_the_unused_colors_in_order():
    assert decode([7, 8, 9, 7], [0, 1, 0, 0], 4).coloring == (2, 1, 3, 2)


@pytest.mark.parametrize("operator", ["c1c2", "c2c1", "product"])
def test_steps_follow_the_papers_formulas(operator):
    puzzle, lam = load("queens:4")[0], 1.3
    edges, lo = to_problem(puzzle).adjacency, -1 / 4

    def onto_c1(x):
        return np.where(np.eye(16) + (x > 3 / 8) * ~edges > 0, 1, lo)

    def onto_c2(x):
        values, vectors = np.linalg.eigh(x)
        return vectors[:, -4:] * np.maximum(values[-4:], 0) @ vectors[:, -4:].T

    first, second = {
        "c1c2": (onto_c1, onto_c2),
        "c2c1": (onto_c2, onto_c1),
        "product": (lambda x: np.stack([x.mean(axis=0)] * 2), lambda x: np.stack([onto_c1(x[0]), onto_c2(x[1])])),
    }[operator]
    run = Run(puzzle, formulation="rank", operator=operator, lam=lam)
    for _ in range(4):
        x = run.frame.iterate
        assert run.frame.error == pytest.approx(np.linalg.norm(second(first(x)) - first(x)))
        assert run.frame.gap == pytest.approx(np.linalg.norm(second(2 * first(x) - x) - first(x)))
        reflected = 2 * first(x) - x
        assert np.allclose(run.step().iterate, (1 - lam / 2) * x + lam / 2 * (2 * second(reflected) - reflected))
        assert np.array_equal(x, np.swapaxes(x, -1, -2))


@pytest.mark.parametrize("operator", ["c1c2", "c2c1", "product"])
def test_rank_stops_at_the_papers_error(operator):
    run = Run(load("queens:5")[0], formulation="rank", operator=operator)
    assert solves(run.puzzle, run.finish().solution)
    assert run.frame.error <= 1e-10


def assert_matches(graph, published, starts=10):
    results = [solve(graph, formulation="rank", seed=seed) for seed in range(starts)]
    assert all(solves(graph, result.solution) for result in results)
    assert published / 2 <= fmean(result.iterations for result in results) <= published * 2


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "published"),
    [("windmill:5,5", 20), ("windmill:5,20", 51), ("windmill:10,10", 54), ("windmill:15,10", 92), ("mycielski:6", 179)],
)
def test_mean_iterations_match_on_generated_graphs(name, published):
    assert_matches(load(name)[0], published)


@pytest.mark.slow
@pytest.mark.parametrize("name", ["anna", "huck", "jean", "miles250", "myciel6"])
def test_mean_iterations_match_on_dimacs_graphs(data, name):
    colors, published = DIMACS[name]
    assert_matches(load(data / "dimacs" / f"{name}.col")[0].with_colors(colors), published.iterations, starts=4)


def test_rank_solves_the_nasty():
    """The start is a lucky one, which saves a minute. Where rounding differs, it only takes longer."""
    assert solve(load("nasty")[0], formulation="rank", seed=90).solution == digits(ANSWER)
