"""Survival's estimators on samples from known distributions, and samples and maps of real starts."""

import numpy as np
import pytest
from scipy import stats
from support import NASTY, sudoku

import sudokudr
from puzzles.cancelling import CancelledError
from sudokudr.analysis import starts
from sudokudr.analysis.start_map import SMALLEST_RADIUS, UNKNOWN, Region, StartMap, Subject, _coarse_to_fine
from sudokudr.analysis.survival import Survival
from sudokudr.batch.many import Workers
from sudokudr.figures.map_colors import picture_of
from sudokudr.settings import Settings

NEVER = 10**9


def samples(draw, limit=NEVER, count=200, repeats=30):
    rng = np.random.default_rng(1)
    times = [np.ceil(draw(rng, count)).astype(int) for _ in range(repeats)]
    return [Survival(np.minimum(each, limit), each <= limit) for each in times]


def exponential(rng, count):
    return rng.exponential(1000, count)


def delayed(rng, count):
    return 500 + rng.exponential(1000, count)


def mostly_trapped(rng, count):
    return np.where(rng.random(count) < 0.3, rng.exponential(200, count), NEVER)


def test_the_curve_is_kaplan_and_meiers():
    rng = np.random.default_rng(0)
    steps, is_solved = rng.integers(0, 40, 100), rng.random(100) < 0.7
    expected = stats.ecdf(stats.CensoredData.right_censored(steps, ~is_solved)).sf
    at, shares = Survival(steps, is_solved).curve
    np.testing.assert_allclose(shares, expected.evaluate(at))


@pytest.mark.parametrize(("draw", "limit"), [(exponential, NEVER), (exponential, 700), (delayed, 2500)])
def test_the_rate_is_unbiased_and_its_interval_holds_it_as_often_as_it_says(draw, limit):
    survivals = samples(draw, limit, repeats=400)
    escapes = [each.escape for each in survivals]
    assert np.mean([each.rate for each in escapes]) == pytest.approx(0.001, rel=0.03)
    assert 0.92 <= np.mean([each.interval[0] <= 0.001 <= each.interval[1] for each in escapes]) <= 0.985
    assert np.mean([each.bend == 0 for each in survivals]) >= 0.97


@pytest.mark.parametrize(("draw", "limit"), [(exponential, NEVER), (exponential, 700), (delayed, NEVER)])
def test_restarting_is_hardly_ever_advised_where_it_cannot_pay(draw, limit):
    assert sum(each.restart is not None for each in samples(draw, limit)) <= 1


def test_a_trap_levels_the_curve_and_the_advised_restart_is_near_the_best():
    def true_cost(after):
        solved = 1 - np.exp(-after / 200)
        return (0.7 * after + 0.3 * 200 * solved) / (0.3 * solved)

    for survival in samples(mostly_trapped, limit=10_000):
        assert survival.bend == 1
        assert true_cost(survival.restart.after) < 2 * true_cost(1) < true_cost(10_000) / 10
        assert "levels off" in " ".join(survival.in_words())


def test_steady_headway_steepens_the_curve():
    assert all(
        each.bend == -1 and not each.restart for each in samples(lambda rng, n: rng.uniform(0, 1000, n), repeats=3)
    )


def test_samples_that_say_little_claim_little():
    none = Survival(np.full(10, 100), np.zeros(10, bool))
    assert (none.escape.rate, none.restart, none.bend) == (0, None, None)
    assert none.escape.interval == pytest.approx((0, -np.log(0.025) / 1000))
    at_once = Survival(np.zeros(10, int), np.ones(10, bool))
    assert (at_once.escape, at_once.restart, at_once.in_words()) == (None, None, [])
    assert Survival(np.full(10, 5), np.ones(10, bool)).escape.rate == 0.2


@pytest.mark.slow
def test_the_nasty_sudoku_is_chaos_with_weights_and_a_trap_without():
    chaos = sudokudr.starts(sudoku(NASTY), 100, formulation="adaptive", max_iterations=20_000)
    trap = sudokudr.starts(sudoku(NASTY), 200, gamma=0, delta=0, max_iterations=15_000)
    assert chaos.solved > 85 and trap.solved < 40
    assert chaos.rate_interval[0] > trap.rate_interval[1]
    assert chaos.restart_after is None and trap.restart_after < 7500


@pytest.mark.parametrize("formulation", ["adaptive", "rank"])
def test_a_sample_has_the_steps_of_its_seeds(formulation):
    board, chosen = sudokudr.Queens(5), {"formulation": formulation, "max_iterations": 25}
    results = [sudokudr.solve(board, seed=seed, **chosen) for seed in range(3, 15)]
    expected = [result.iterations if result.solution else None for result in results]
    assert sudokudr.starts(board, 12, seed=3, **chosen).steps == expected


def test_a_sample_fills_in_with_its_running_starts_censored_and_can_be_cancelled():
    seen = []
    trapped = Settings(formulation="adaptive", gamma=0, delta=0)
    with pytest.raises(CancelledError):
        for part in starts.sample(sudoku(NASTY), trapped, 50, Workers(), cancelled=lambda: bool(seen)):
            seen.append(part)
    assert seen[0].ended < len(seen[0].survival.steps) < 50


@pytest.mark.parametrize(("source", "formulation"), [("easy:1", "adaptive"), ("size4:1", "rank"), ("five", "binary")])
@pytest.mark.parametrize("shown", [{}, {"cell": 2, "step": 3}])
def test_each_pixel_of_a_map_is_a_run_that_replays_by_its_id(source, formulation, shown):
    board, chosen = sudokudr.load(source)[0], {"formulation": formulation, "seed": 4, "max_iterations": 300}
    drawn = sudokudr.map_starts(board, pixels=4, radius=2, **shown, **chosen)
    assert drawn.offset(2, 2) == (0, 0) and drawn.offset(0, 3) == (1, 2)
    for (row, column), value in np.ndenumerate(drawn.values):
        run = sudokudr.Run.from_id(sudokudr.Run(board, offset=drawn.offset(row, column), **chosen).id)
        if shown:
            assert run.step(3).guess[2] == value
        else:
            assert (run.finish().iterations if run.finish().solution else -1) == value
    assert shown or len(np.unique(drawn.values)) > 1


@pytest.mark.slow
def test_a_sample_and_a_map_save_their_figures(tmp_path):
    board = sudokudr.Queens(5)
    sudokudr.starts(board, 8, gamma=0).save(tmp_path / "curve.svg", [sudokudr.starts(board, 8, delta=0)])
    sudokudr.map_starts(board, pixels=4, radius=1, gamma=0).save(tmp_path / "map.svg")
    assert all(words in (tmp_path / "curve.svg").read_text(encoding="utf-8") for words in ("γ 0:", "δ 0:"))
    assert "Steps to a solution" in (tmp_path / "map.svg").read_text(encoding="utf-8")


def test_the_first_zoom_shows_regions():
    values = sudokudr.map_starts(sudokudr.load("size6:1")[0], formulation="adaptive").values
    neighbors, strangers = np.mean(values[:, 1:] == values[:, :-1]), np.mean(values == values[::-1, ::-1])
    assert neighbors > 0.5 > 2 * strangers


def test_an_unfinished_map_shows_each_known_pixel_as_a_block():
    values = np.full((96, 96), UNKNOWN)
    values.put(_coarse_to_fine(96)[:36], np.arange(36))
    unfinished = StartMap(sudoku(NASTY), Settings(), Subject(), Region(), values)
    assert (values[unfinished.source_pixels] == np.kron(values[::16, ::16], np.ones((16, 16)))).all()
    assert (picture_of(unfinished)[..., 3] == 255).all()


def test_the_closest_zoom_still_tells_its_pixels_apart():
    across, _ = Region((0.3, 0), SMALLEST_RADIUS).axes(96)
    assert len(set(np.float32(across))) == 96


@pytest.mark.parametrize(
    ("keywords", "cause"),
    [
        ({"pixels": 0}, "pixels"),
        ({"radius": 0}, "radius"),
        ({"cell": 81}, "cells 0 to 80"),
        ({"offset": (1,)}, "offset"),
    ],
)
def test_a_map_that_makes_no_sense_is_refused(keywords, cause):
    with pytest.raises(sudokudr.InputError, match=cause):
        sudokudr.map_starts(sudoku(NASTY), **{"formulation": "adaptive", "radius": 1} | keywords)
