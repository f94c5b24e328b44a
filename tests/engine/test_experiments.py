import csv
from dataclasses import replace

import pytest

from sudokudr import InputError, Queens, load
from sudokudr.experiments import EXPERIMENTS
from sudokudr.experiments.journal import Journal
from sudokudr.experiments.plan import Outcome, Record, Request, Trial
from sudokudr.experiments.random_graphs import regression
from sudokudr.experiments.report import as_text, write_report
from sudokudr.experiments.runner import run_plan
from sudokudr.experiments.statistics import profiles
from sudokudr.settings import Settings


def record(puzzle, seconds, iterations=1):
    return Record(
        Trial(puzzle, Settings()), Outcome("stopped" if seconds is None else "solved", iterations, seconds or 9)
    )


def test_profiles_follow_the_papers_definition():
    p, q, hopeless = Queens(3), Queens(4), Queens(5)
    corners = profiles(
        {
            "a": [record(p, 1), record(p, 3), record(q, 8), record(q, None), record(hopeless, None)],
            "b": [record(p, 6), record(p, 6), record(q, 2), record(q, 2), record(hopeless, None)],
        }
    )
    assert corners == {"a": [(1, 1 / 3), (4, 1 / 2)], "b": [(1, 1 / 3), (3, 2 / 3)]}


def test_the_regression_finds_exponential_growth():
    records = [record(load(f"random:{n},8")[0], 1, 10 ** (n // 50)) for n in (50, 100, 150)]
    assert regression(records) == pytest.approx((0.02, 0, 1))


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
