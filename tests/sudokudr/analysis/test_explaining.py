"""What is said about a run, against the same thing worked out from its frames alone."""

from itertools import permutations

import numpy as np
import pytest

from puzzles.cancelling import never
from puzzles.problem import to_problem
from sudokudr import Sudoku, check, load
from sudokudr.analysis.gap_vector import gap_vector
from sudokudr.analysis.known_solution import KnownSolution
from sudokudr.analysis.trap_place import locate
from sudokudr.analysis.twins import follow_twin
from sudokudr.runs.decoding import partly_applied
from sudokudr.runs.run import EngineRun
from sudokudr.settings import Settings

NASTY = load("nasty")[0]


def after(steps, puzzle=NASTY, **settings):
    run = EngineRun(puzzle, Settings(**settings))
    run.advance(steps)
    return run


@pytest.mark.parametrize(
    ("settings", "steps"),
    [({"gamma": 0, "seed": 0}, 14_000), ({"gamma": 0, "delta": 0, "seed": 373}, 3000), ({"gamma": 0, "seed": 1}, 8000)],
)
def test_a_trap_is_dated_from_when_the_search_died_down(settings, steps):
    """The truth is read from the gaps: the last time that twenty in a row were half again as wide as at the end."""
    run = after(steps, formulation="adaptive", **settings)
    _, gaps = run.history.curve("gap")
    is_searching = np.convolve(gaps, np.ones(20) / 20, "valid") > 1.5 * gaps[-1000:].mean()
    onset = np.flatnonzero(is_searching)[-1]
    assert run.watch.trap and onset < steps / 4
    assert locate(run, steps, never).entered == pytest.approx(onset, abs=30, rel=0.05)


def test_a_run_that_sticks_is_dated_from_its_last_change():
    run = after(1024, load("queens:5")[0], formulation="rank", update="ap")
    guesses = [run.frame_at(iteration).guess.tobytes() for iteration in range(20)]
    assert locate(run, 1024, never).entered <= guesses.index(guesses[-1]) < 10


def test_sigma_never_gives_two_classes_one_color():
    for sigma in [*permutations(range(1, 5)), *permutations(range(1, 5), 3)]:
        for count in range(len(sigma) + 1):
            colors = partly_applied(sigma, count)
            assert len(set(colors)) == len(sigma) and tuple(colors[:count]) == sigma[:count]


def test_the_distance_and_the_wrong_cells_are_those_of_each_frame():
    run, solution = after(40, formulation="cubic"), np.array(check(NASTY).examples[0])
    measures = KnownSolution(to_problem(NASTY), solution).measure(run.history.samples.rows)
    for iteration, distance, wrong in measures[::8]:
        table = run.frame_at(iteration).shadow[0][np.array(NASTY.givens) == 0]
        digits = solution[np.array(NASTY.givens) == 0]
        assert wrong == np.count_nonzero(table.argmax(axis=1) + 1 != digits)
        assert distance == pytest.approx(np.linalg.norm(table - np.eye(9)[digits - 1]), rel=1e-3)


def test_colors_that_only_differ_by_their_names_are_not_wrong():
    graph = load("queens:5")[0]
    solution = np.array(check(graph).examples[0])
    guess = solution % 5 + 1
    guess[7] = guess[8]
    assert np.flatnonzero(KnownSolution(to_problem(graph), solution).wrong_cells(guess)).tolist() == [7]


def test_a_twins_growth_rate_is_that_of_two_runs_from_such_starts():
    run = after(5, formulation="rank")
    twins = follow_twin(run)
    noise = np.random.default_rng(1).normal(size=(81, 81))
    start = run.frame_at(0).iterate + 1e-10 * (noise + noise.T) / np.linalg.norm(noise + noise.T)
    ours, other = (after(100, formulation="rank", x0=x0).frame.iterate for x0 in (None, start))
    assert twins.distances[0] == pytest.approx(1e-10, rel=1e-3) and run.iteration == 5
    assert np.log(twins.distances[100] / 1e-10) == pytest.approx(np.log(np.linalg.norm(ours - other) / 1e-10), rel=0.3)
    assert 1e-10 * np.exp(twins.rate * twins.steps) == pytest.approx(twins.distances[twins.steps], rel=1e-3)
    assert twins.distances[twins.steps - 1] < 1 <= twins.distances[twins.steps]


def test_a_twin_in_float32_begins_where_rounding_keeps_it_and_one_that_sticks_does_not_part():
    assert "rounding would lose" in follow_twin(after(9, load("easy:1")[0], formulation="adaptive"), 5).describe()
    assert "are the same" in follow_twin(after(0, formulation="rank", update="ap")).describe()


@pytest.mark.parametrize(("formulation", "cells"), [("reduced", {15}), ("adaptive", {6, 7, 8})])
def test_the_gap_vector_lies_on_the_contradiction(formulation, cells):
    """Row 1 needs its 7 in box 3, which has one already."""
    puzzle = Sudoku((1, 2, 3, 4, 5, 6, *[0] * 9, 7, *[0] * 65))
    run = after(600, puzzle, formulation=formulation, **{"delta": 0} if formulation == "adaptive" else {})
    gap = gap_vector(run, 599)
    assert set(np.argsort(-gap.squares)[: len(cells)].tolist()) == cells
    drift = (run.frame.iterate - run.frame_at(400).iterate) / (200 * run.settings.lam)
    assert gap.squares.sum() == pytest.approx(np.square(drift).sum(), rel=1e-3)
