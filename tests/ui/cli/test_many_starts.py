"""`solve --race`, the order of a list's results, and `starts`."""

import time
from concurrent.futures import ThreadPoolExecutor
from threading import Event

import pytest
from support import NASTY, objects, solves

import sudokudr
from sudokudr.batch import pools
from ui.cli import progress, solve


class ThreadPool(pools.LocalPool):
    def __init__(self, jobs):
        super().__init__(jobs)
        self.threads = ThreadPoolExecutor(jobs)

    def submit(self, work, job):
        return self.threads.submit(work, job)


def test_a_race_reports_the_best_row_of_its_starts(cli):
    command = ("solve", "very-hard:1", "--formulation", "adaptive", "--seed", 3, "--json")
    rows = objects(cli(*command, "--starts", 20)[1])
    [won] = objects(cli(*command, "--race", 20)[1])
    assert [row["seed"] for row in rows] == list(range(3, 23))
    assert won | {"seconds": 0} == min(rows, key=lambda row: row["iterations"]) | {"seconds": 0}


def test_a_graphs_winner_is_named_so_that_it_can_be_repeated(cli):
    [won] = objects(cli("solve", "random:80,5", "--json")[1])
    flags = [
        word for name in ("seed", "lambda", "gamma", "delta", "threshold", "boost") for word in (f"--{name}", won[name])
    ]
    [again] = objects(cli("solve", "random:80,5", "--json", *flags)[1])
    assert again | {"seconds": 0} == won | {"seconds": 0}
    assert (f"θ {won['threshold']:g}" in cli("solve", "random:80,5")[1]) == (won["seed"] > 0)


def test_a_list_is_raced_and_comes_out_in_order_across_the_change_to_workers(cli, monkeypatch):
    monkeypatch.setattr(solve, "LocalPool", ThreadPool)
    monkeypatch.setattr(solve, "_QUICK_BEFORE_WORKERS", 3)
    monkeypatch.setattr(solve, "_QUICK_IN_A_BUNDLE", 4)
    rows = objects(cli("solve", "hard", "--json", "--jobs", 2)[1])
    assert {row["formulation"] for row in rows} == {"adaptive"}
    for puzzle, row in zip(sudokudr.load("hard"), rows, strict=True):
        assert row["name"] == puzzle.name and solves(puzzle, row["solution"])


def test_a_slow_job_is_never_overtaken_and_what_waits_for_it_is_bounded(monkeypatch):
    monkeypatch.setattr(pools, "_HELD_PER_WORKER", 5)
    release, ended, begun = Event(), [], []

    def work(job):
        begun.append(job)
        if job == 0:
            assert release.wait(30)
            time.sleep(0.05)  # Time enough for jobs that should not begin.
            return len(begun)
        return job

    def on_end(job):
        ended.append(job)
        if len(ended) == 9:
            release.set()

    outcomes = list(pools.run_all(work, range(30), ThreadPool(2), in_order=True, on_end=on_end))
    assert [job for job, _ in outcomes] == list(range(30))
    assert (ended.index(0), outcomes[0][1]) == (9, 10)


def test_progress_goes_to_standard_error_without_a_terminal_too(cli, monkeypatch):
    monkeypatch.setattr(progress, "_SECONDS_BETWEEN_LINES", 0)
    _, out, err = cli("solve", "size4", "--json")
    assert len(objects(out)) == 8 and "3 of 8 runs have ended" in err


def test_starts_prints_one_object(cli):
    options = ("hard:1", "--formulation", "adaptive", "--starts", 30, "--seed", 2, "--max-iterations", 90, "--json")
    code, out, _ = cli("starts", *options, "--against", "lambda=0.5, gamma=0")
    [found] = objects(out)
    steps = [row["iterations"] if row["solution"] else None for row in objects(cli("solve", *options)[1])]
    assert (code, found["starts"], found["steps"], found["restart_after"]) == (0, 30, steps, None)
    assert 0 < found["solved"] == 30 - steps.count(None) < 30
    assert found["rate_interval"][0] < found["rate"] < found["rate_interval"][1]
    assert (found["against"]["lambda"], found["against"]["gamma"], found["against"]["seed"]) == (0.5, 0, 2)


@pytest.mark.parametrize(
    ("name", "options", "sign"),
    [("a.svg", ["--cell", "r1c2", "--step", 4], b"row 1, column 2 at step 4"), ("a.png", ["--center", 1, -1], b"PNG")],
)
def test_starts_saves_its_figure(cli, tmp_path, name, options, sign):
    command = ("starts", "nasty", "--gamma", 0, "--starts", 9, "--max-iterations", 50, "--pixels", 8)
    code, out, _ = cli(*command, *options, "-o", tmp_path / name)
    assert (code, "0 of 9 starts solved" in out, "None escaped" in out) == (0, True, True)
    assert sign in (tmp_path / name).read_bytes()


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["solve", "nasty", "--race", 4, "--starts", 4], "choose one"),
        (["starts", "easy"], "one puzzle"),
        (["starts", "11" + NASTY[2:]], "conflict"),
        (["starts", "nasty", "--map"], "-o"),
        (["starts", "nasty", "-o", "a.gif"], ".png"),
        (["starts", "nasty", "--against", "speed=1"], "speed=1"),
        (["starts", "nasty", "--against", "lambda=fast"], "needs a number"),
        (["starts", "nasty", "-o", "a.png", "--cell", "r1c1"], "is given"),
        (["starts", "five", "-o", "a.png", "--cell", "9"], "no cell"),
        (["starts", "nasty", "-o", "a.png", "--step", 3], "--cell"),
    ],
)
def test_bad_input_names_its_cause(cli, arguments, cause):
    code, out, err = cli(*arguments, "--jobs", 1)
    assert (code, out, err.count("\n"), cause in err) == (2, "", 1, True)
