import csv
from dataclasses import replace
from statistics import median_low

import numpy as np
import pytest
from scipy.stats import binom, binomtest

from sudokudr import InputError, Queens, load, solve
from sudokudr.experiments import EXPERIMENTS, intervals
from sudokudr.experiments.journal import Journal
from sudokudr.experiments.plan import Outcome, Record, Request, Trial
from sudokudr.experiments.random_graphs import regression
from sudokudr.experiments.report import as_text, write_report
from sudokudr.experiments.runner import run_plan
from sudokudr.experiments.statistics import profiles
from sudokudr.own import loading
from sudokudr.settings import Settings


def record(puzzle, seconds, iterations=1, seed=0):
    outcome = Outcome("stopped" if seconds is None else "solved", iterations, seconds or 9)
    return Record(Trial(puzzle, Settings(seed=seed)), outcome)


def test_profiles_follow_the_papers_definition():
    p, q, hopeless = Queens(3), Queens(4), Queens(5)
    corners = profiles(
        {
            "a": [record(p, 1), record(p, 3), record(q, 8), record(q, None), record(hopeless, None)],
            "b": [record(p, 6), record(p, 6), record(q, 2), record(q, 2), record(hopeless, None)],
        }
    )
    assert corners == {"a": [(1, 1 / 3), (4, 1 / 2)], "b": [(1, 1 / 3), (3, 2 / 3)]}


def test_a_run_that_is_not_made_yet_is_no_failure():
    plan = EXPERIMENTS["sweep"](Request(puzzles=[Queens(n) for n in (4, 5, 6)], lambdas=[0.5, 1], starts=2))
    all_solved = [Record(trial, Outcome("solved", 9, 1 + trial.settings.lam)) for trial in plan.trials]
    for count in range(1, len(all_solved) + 1):
        summary = plan.summarize(all_solved[:count])
        [profile] = [chart for chart in summary.charts if "profiles" in chart.title]
        assert [series.y[-1] for series in profile.series] == [pytest.approx(1)] * (1 + (count > 3))
        assert summary.caveat == (f"Unfinished: {count} of 12 runs." if count < 12 else "")


def test_a_refused_puzzle_ends_only_its_own_runs(mine, tmp_path):
    mine.begin("__init__", "if problem.colors == 4: raise sudokudr.InputError('four is too few')")
    methods, puzzles = ["cubic", loading.load(mine.path)], [load("size4:1")[0], load("size6:1")[0], Queens(5)]
    plan = EXPERIMENTS["sweep"](Request(puzzles=puzzles, formulations=methods, starts=1))
    assert "takes only Sudokus" in plan.notes[-1]
    with Journal(tmp_path / "results.jsonl") as journal:
        sweep, refused = plan.summarize(list(run_plan(plan, journal, None))).tables
    assert [row[2] for row in sweep.rows] == ["2/2", "2/2"]
    assert [(row[0], "four is too few" in row[2]) for row in refused.rows] == [(puzzles[0].name, True)]
    with pytest.raises(InputError, match="only Sudokus"):
        EXPERIMENTS["sweep"](Request(puzzles=[Queens(5)], formulations=["cubic"]))


def test_the_intervals_are_the_textbook_ones():
    for solved, count in [(0, 5), (7, 10), (40, 40)]:
        wilson = binomtest(solved, count).proportion_ci(method="wilson")
        assert intervals.of_percent(solved, count) == pytest.approx((100 * wilson.low, 100 * wilson.high), abs=1e-4)
    assert intervals.of_median(range(intervals.FEWEST - 1)) is None
    for count in (intervals.FEWEST, 20, 101, 1500):
        low, high = intervals.of_median(range(1, count + 1))
        assert low + high == count + 1 and binom.cdf(low - 1, count, 0.5) <= 0.025 < binom.cdf(low, count, 0.5)
    half_solved = [np.array([[1.0 if problem % 2 else np.nan]]) for problem in range(100)]
    assert intervals.of_profiles(half_solved, [[1]])[0][0] == pytest.approx((0.4, 0.6), abs=0.025)


def test_any_two_parameters_give_a_heat_map_for_each_rule(tmp_path):
    puzzle, axes = load("size6:1")[0], [("gamma", [0.01, 0]), ("delta", [0, 0.05]), ("beta", [0.9])]
    chosen = {"formulations": ["adaptive"], "updates": ["dr", "raar"], "starts": 3, "max_iterations": 30}
    plan = EXPERIMENTS["sweep"](Request(puzzles=[puzzle], axes=axes, **chosen))
    with Journal(tmp_path / "results.jsonl") as journal:
        records = list(run_plan(plan, journal, None))
    summary = plan.summarize(records)
    maps = {chart.title: chart for chart in summary.charts}
    for (gamma, delta), tile in maps["Median iterations: adaptive with RAAR"].tiles.items():
        own = {"update": "raar", "beta": 0.9, "gamma": gamma, "delta": delta, "max_iterations": 30}
        results = [solve(puzzle, formulation="adaptive", seed=seed, **own) for seed in range(3)]
        steps = [result.iterations for result in results if result.solution]
        assert (tile.value, tile.solved) == (median_low(steps), f"{len(steps)}/3")
    assert len(maps["% solved: adaptive"].tiles) == 4
    write_report(tmp_path, "sweep", records, replace(summary, charts=summary.charts[:1]))
    rows = list(csv.DictReader((tmp_path / "sweep-runs.csv").read_text().splitlines()))
    assert {(row["update"], row["lambda"], row["beta"]) for row in rows} == {("dr", "0.95", ""), ("raar", "", "0.9")}
    for wrong, cause in [([("leak", [1])], "none of these"), ([*axes[:2], ("lam", [1, 2])], "at most two")]:
        with pytest.raises(InputError, match=cause):
            EXPERIMENTS["sweep"](Request(puzzles=[puzzle], axes=wrong, **chosen))


def test_the_regression_finds_exponential_growth():
    records = [record(load(f"random:{n},8")[0], 1, 10 ** (n // 50)) for n in (50, 100, 150)]
    assert regression(records) == pytest.approx((0.02, 0, 1))


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "runs"),
    [
        ("queens", 8 * 7 * 3 * 10 * 2),
        ("precision", 2 * 11 * 10 * 2),
        ("random", 3 * 7 * 25 * 7 * 2),
        ("windmill", 16 * 4 * 10),
        ("nasty", 400),
    ],
)
def test_full_is_the_papers_size_and_the_default_says_that_it_is_a_sample(name, runs):
    full, sample = EXPERIMENTS[name](Request(full=True)), EXPERIMENTS[name](Request())
    assert len(full.trials) == runs > len(sample.trials)
    assert "sample" in sample.notes[0]
    assert "sample" not in full.notes[0]


@pytest.mark.slow
def test_full_sizes_on_public_data(data):
    assert len(EXPERIMENTS["top95"](Request(full=True)).trials) == 95 * 10 * 4
    assert len(EXPERIMENTS["dimacs"](Request(full=True, folder=data / "dimacs")).trials) == 46 * 10 * 2


SMALL = {
    "queens": Request(sizes=[3, 4], lambdas=[0.5, 0.75], starts=1, max_iterations=300),
    "precision": Request(sizes=[4], max_iterations=400),
    "random": Request(sizes=[50, 60], colors=[8], lambdas=[0.75, 1], max_iterations=300),
    "windmill": Request(starts=1, max_iterations=25, formulations=["binary", "reduced"]),
    "top95": Request(max_iterations=40),
    "nasty": Request(starts=2, max_iterations=600),
    "dimacs": Request(max_iterations=200),
    "sweep": Request(puzzles=[Queens(4, name="=1+1"), Queens(4, 4)], lambdas=[0.5, 1], starts=2),
}


@pytest.mark.slow
@pytest.mark.parametrize("name", EXPERIMENTS)
def test_every_experiment_runs_and_reports(name, tmp_path, monkeypatch):
    (tmp_path / "myciel3.col").write_text(
        "p edge 11 20\n" + "".join(f"e {u + 1} {v + 1}\n" for u, v in load("mycielski:3")[0].edges)
    )
    (tmp_path / "top95.txt").write_text("".join("".join(map(str, puzzle.givens)) + "\n" for puzzle in load("easy")))
    monkeypatch.setenv("SUDOKUDR_DATA", str(tmp_path))
    plan = EXPERIMENTS[name](replace(SMALL[name], folder=tmp_path))
    with Journal(tmp_path / "out" / "results.jsonl") as journal:
        records = list(run_plan(plan, journal, None))
    assert any(record.solved for record in records)
    for part in (records[:0], records[:1], records[1::7]):
        assert all(as_text(table) for table in plan.summarize(part).tables)
    summary = plan.summarize(records)
    assert name in ("precision", "sweep") or "paper" in as_text(summary.tables[0])
    write_report(tmp_path / "out", name, records, replace(summary, charts=summary.charts[:1]))
    rows = list(csv.DictReader((tmp_path / "out" / f"{name}-runs.csv").read_text().splitlines()))
    assert [int(row["iterations"]) for row in rows] == [record.outcome.iterations for record in records]
    assert not any(row["puzzle"].startswith("=") for row in rows)
    assert next((tmp_path / "out").glob("*.pdf")).read_bytes().startswith(b"%PDF")


def test_unreachable_sizes_are_refused():
    with pytest.raises(InputError, match="needs 656 edges, but only 405"):
        EXPERIMENTS["random"](Request(sizes=[30], colors=[10]))


def test_a_torn_line_is_run_again_and_nothing_else(tmp_path):
    plan, path = EXPERIMENTS["sweep"](SMALL["sweep"]), tmp_path / "results.jsonl"
    with Journal(path) as journal:
        first = list(run_plan(plan, journal, None))
    path.write_bytes(torn := path.read_bytes()[:-30])
    with Journal(path) as journal:
        assert "line 9" in journal.warnings[0]
        assert [record.trial for record in run_plan(plan, journal, None)] == [first[-1].trial]
    assert path.read_bytes().startswith(torn)
    with Journal(path) as journal:
        assert [record.outcome[:2] for record in journal.records(plan)] == [record.outcome[:2] for record in first]


def test_a_journal_in_use_or_from_the_future_is_left_alone(tmp_path):
    with Journal(tmp_path / "a.jsonl"), pytest.raises(InputError, match="another experiment"):
        Journal(tmp_path / "a.jsonl")
    (tmp_path / "b.jsonl").write_text('{"format": "sudokudr-results", "version": 2}\n')
    with pytest.raises(InputError, match="newer"):
        Journal(tmp_path / "b.jsonl")
