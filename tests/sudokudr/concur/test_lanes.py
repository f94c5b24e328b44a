"""Starts in the kernel's lanes: each is exactly its single run, and a race has the winner that the single runs give."""

from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import NASTY, NONE, SEVERAL, solves, sudoku

import sudokudr
from puzzles.checking import screening
from sudokudr import memory
from sudokudr.auto import entrants_for
from sudokudr.batch import race, solving
from sudokudr.batch.many import Seeds, Workers, run_starts
from sudokudr.batch.pack import Pack, Start, rates_of
from sudokudr.concur.definition import SHAKE_STEPS
from sudokudr.exact import second_solution
from sudokudr.runs.orbit import formulate
from sudokudr.runs.run import EngineRun
from sudokudr.settings import Settings

ADAPTIVE = Settings(formulation="adaptive")
TWINS = sudokudr.Graph(3, ((0, 1), (0, 2), (1, 2)), 3, givens=(0, 0, 1))


def puzzle(source):
    return TWINS if source == "twins" else sudokudr.load(source)[0]


def alone(board, chosen):
    run = EngineRun(board, chosen, remember=False)
    run.advance()
    return run.iteration, run.result.status == "solved", run.frame.guess.tolist()


@pytest.mark.parametrize("source", ["very-hard:1", "queens:7", "random:40,4", "killer:1", "samurai:1", "twins"])
@pytest.mark.parametrize("threads", [1, 3])
def test_a_start_ends_as_its_single_run_in_any_lane_and_on_any_number_of_cores(source, threads):
    board, chosen = puzzle(source), replace(ADAPTIVE, seed=5, max_iterations=1100)
    reports = run_starts(board, chosen, Seeds(chosen, 20), Workers(threads), range(len(board.givens)))
    endings = sorted((ending for report in reports for ending in report.ended), key=lambda ending: ending.number)
    assert [(each.iterations, each.is_solved, each.colors.tolist()) for each in endings] == [
        alone(board, replace(chosen, seed=seed)) for seed in range(5, 25)
    ]
    assert source != "twins" or any(each.iterations >= SHAKE_STEPS for each in endings)


@settings(max_examples=10)
@given(st.integers(0, 11), st.lists(st.integers(1, 400), min_size=1, max_size=4), st.randoms(use_true_random=False))
def test_neither_its_neighbors_rates_nor_the_batches_touch_a_lane(place, batches, random):
    """After 900 steps of chaos, one different bit would have changed the guess."""
    board, mine = sudoku(NONE), replace(ADAPTIVE, seed=77, offset=(0.25, -0.5), max_iterations=900)
    entrants = [replace(mine, seed=random.randrange(99), lam=random.uniform(0.1, 1.9), boost=0.3) for _ in range(12)]
    entrants[place] = mine
    pack = Pack(formulate(board, mine), mine, np.arange(81), names_traps=False)
    pack.add(0, [Start(each.seed, each.offset) for each in entrants], [rates_of(each) for each in entrants])
    endings = [ending for steps in (*batches, 5000) for ending in pack.advance(steps)]
    [ending] = [each for each in endings if each.number == place]
    assert (ending.iterations, ending.is_solved, ending.colors.tolist()) == alone(board, mine)


def test_rows_from_the_lanes_are_those_of_single_runs_with_their_notes():
    def essentials(result):
        return replace(result, seconds=0)

    for board, rates in ((sudoku(NASTY), {"gamma": 0, "delta": 0}), (sudoku(SEVERAL), {}), (sudoku(NONE), {})):
        chosen = Settings(formulation="adaptive", max_iterations=9000, **rates)
        rows = list(map(essentials, solving.solve_each(board, chosen, 11, threads=2)))
        assert rows == [essentials(solving.solve(board, replace(chosen, seed=seed))) for seed in range(11)]
        assert any(row.note for row in rows)


def test_each_lane_keeps_its_own_time_limit():
    hopeless = puzzle("mycielski:6").with_colors(6)
    chosen = replace(ADAPTIVE, time_limit=0.02)
    endings = [each for report in run_starts(hopeless, chosen, Seeds(chosen, 10), Workers()) for each in report.ended]
    assert len(endings) == 10 and all(each.seconds >= 0.02 and not each.is_solved for each in endings)


@pytest.mark.parametrize(
    ("source", "formulation", "count"),
    [
        ("very-hard:2", "adaptive", 3),
        ("very-hard:2", "adaptive", 21),
        ("size4:1", "adaptive", 30),
        ("queens:5", "rank", 4),
    ],
)
def test_the_fewest_steps_win_a_race_and_then_the_lowest_seed(source, formulation, count):
    board = puzzle(source)
    singles = [sudokudr.solve(board, formulation=formulation, seed=seed) for seed in range(2, 2 + count)]
    expected = min(singles, key=lambda result: (result.iterations, result.seed))
    for jobs in (1, 3):
        won = solving.solve(board, entrants_for(board, race=count, formulation=formulation, seed=2), jobs=jobs)
        assert replace(won, seconds=0) == replace(expected, seconds=0)
    assert solves(board, won.solution)


def test_a_race_without_a_winner_says_why():
    stopped = sudokudr.solve(sudoku(NASTY), formulation="adaptive", race=12, max_iterations=5)
    assert (stopped.status, stopped.iterations, stopped.seed) == ("stopped", 5, 0)
    assert sudokudr.solve(sudoku(NONE), formulation="adaptive", race=12).status == "unsolvable"
    assert "conflict" in sudokudr.solve(sudoku("11" + "." * 79), formulation="adaptive").note
    late = sudokudr.solve(puzzle("mycielski:6").with_colors(6), time_limit=0.2)
    assert (late.status, late.formulation) == ("stopped", "adaptive")


def test_a_race_that_is_too_large_is_refused(monkeypatch):
    with pytest.raises(sudokudr.InputError, match="from 1 to 10,000 starts"):
        sudokudr.solve(sudoku(NASTY), race=0)
    monkeypatch.setattr(memory, "available_bytes", lambda: 200 * 10**6)
    with pytest.raises(sudokudr.InputError, match="whole race"):
        sudokudr.solve(sudoku(NASTY), formulation="rank", race=1000)


@pytest.mark.parametrize(
    ("source", "keywords", "method", "entrants"),
    [
        ("nasty", {}, "reduced", 1),
        ("queens:10", {}, "reduced", 1),
        ("five", {}, "reduced", 1),
        ("nasty", {"in_list": True}, "adaptive", 8),
        ("nasty", {"in_list": True, "seed": 0}, "reduced", 1),
        ("nasty", {"in_list": True, "lam": 0.5}, "reduced", 1),
        ("nasty", {"gamma": 0.002}, "adaptive", 8),
        ("nasty", {"formulation": "adaptive", "seed": 0}, "adaptive", 1),
        ("jigsaw:1", {"time_limit": 5}, "adaptive", 8),
        ("queens:12,16", {}, "adaptive", 8),
        ("size12:1", {"operator": "c2c1"}, "reduced", 1),
        ("size12:1", {"projection": "exact"}, "reduced", 1),
        ("size12:1", {"lam": 0.8}, "adaptive", 8),
        ("random:100,8", {}, "adaptive", 9),
        ("random:100,8", {"formulation": "adaptive"}, "adaptive", 8),
        ("random:100,8", {"seed": 1}, "reduced", 1),
        ("mycielski:9", {}, "adaptive", 8),
    ],
)
def test_what_is_left_open_is_chosen_for_speed(source, keywords, method, entrants):
    chosen = entrants_for(puzzle(source), **keywords)
    assert (chosen[0].formulation, len(chosen)) == (method, entrants)


def test_a_rate_that_is_given_holds_in_every_lane():
    assert {replace(each, seed=0) for each in entrants_for(puzzle("random:100,8"), gamma=0.003)} == {
        replace(ADAPTIVE, gamma=0.003)
    }


def test_a_graph_is_won_by_other_rates_and_its_winner_replays():
    edges = tuple((u, v) for u, v in combinations(range(400), 2) if u // 20 == v // 20 or u % 20 == v % 20)
    rooks = sudokudr.Graph(400, edges, 20)
    won = sudokudr.solve(rooks, max_iterations=5000)
    assert all(won.solution[u] != won.solution[v] for u, v in edges) and max(won.solution) == 20
    assert won.keywords["threshold"] < 0.5
    again = sudokudr.Run.from_id(sudokudr.Run(rooks, **won.keywords).id).finish()
    assert (again.iterations, again.solution) == (won.iterations, won.solution)


def test_reduced_wins_a_graph_on_which_the_lanes_fail(monkeypatch):
    monkeypatch.setattr(race, "_HEAD_START_WORK", 10_000)
    graph = puzzle("random:30,3")
    *lanes, gram = entrants_for(graph)
    crawling = [replace(each, lam=1e-6, gamma=0, delta=0) for each in lanes]
    won = solving.solve(graph, [*crawling, gram])
    assert (won.formulation, won.iterations) == ("reduced", sudokudr.solve(graph, seed=0).iterations)
    assert solves(graph, won.solution)


@settings(max_examples=30)
@given(st.sampled_from(["size6:1", "jigsaw:1", "killer:1", "kenken:2", "futoshiki:2", "five-givens"]), st.data())
def test_the_compiled_search_counts_solutions_as_the_exact_checker_does(source, data):
    whole = puzzle(source)
    solution = sudokudr.solve(whole).solution
    gone = data.draw(st.sets(st.integers(0, len(solution) - 1), max_size=12))
    board = whole.with_givens([0 if cell in gone else given for cell, given in enumerate(whole.givens)])
    if board.rules:
        board = board.with_rules(board.rules[data.draw(st.integers(0, 5)) :])
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(screening, "has_another_solution", None)  # It must not be needed.
        found = second_solution.has_another_solution(board, solution)
    assert found == (sudokudr.check(board).solutions == "several")


def test_a_search_that_gives_up_leaves_it_to_the_sat_solver(monkeypatch):
    monkeypatch.setattr(second_solution, "_MOST_WORK", 1)
    assert "one of several" in sudokudr.solve(sudoku(SEVERAL), formulation="adaptive").note
