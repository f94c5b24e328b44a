"""Time limits, cancelling, memory, the remark on several solutions, and the search for the fewest colors."""

import threading
import time

import pytest
from support import NASTY, SEVERAL, objects, run_command, solves, sudoku

import sudokudr
from puzzles.cancelling import CancelledError
from puzzles.sources import read_source
from sudokudr import memory
from sudokudr.auto import settings_for
from sudokudr.batch import solving
from sudokudr.batch.fewest import lower_colors
from sudokudr.formulations import FORMULATIONS
from sudokudr.formulations.rank import Rank
from sudokudr.runs.run import EngineRun
from sudokudr.settings import Settings

PATH = sudokudr.Graph(800, tuple((vertex, vertex + 1) for vertex in range(799)), 3)


@pytest.mark.slow
def test_a_set_up_that_cannot_be_interrupted_is_left_behind_at_the_time_limit(monkeypatch):
    release = threading.Event()

    class Endless(Rank):
        def __init__(self, *arguments):
            release.wait()
            super().__init__(*arguments)

    monkeypatch.setitem(FORMULATIONS, "endless", Endless)
    try:
        result = sudokudr.solve(PATH, formulation="endless", time_limit=0.2)
        assert (result.status, result.iterations, solving.left_work_running()) == ("stopped", 0, True)
        assert result.seconds >= 0.2 and "before the first step" in result.note
    finally:
        release.set()


def test_the_time_limit_and_the_seconds_cover_the_exact_check(monkeypatch):
    def endless_check(puzzle, cancelled):
        while not cancelled():
            time.sleep(0.01)
        return ""

    monkeypatch.setattr(solving, "quick_refutation", endless_check)
    assert sudokudr.solve(sudokudr.Queens(5), time_limit=0.4).seconds >= 0.2


def test_cancelling_covers_the_check_and_the_set_up():
    hard = read_source("mycielski:7")[0].with_colors(7)
    assert solving.solve(hard, Settings(), cancelled=lambda: True).iterations == 0
    with pytest.raises(CancelledError):
        EngineRun(hard, Settings(), cancelled=lambda: True)


def test_a_lack_of_memory_is_named_before_anything_is_allocated(monkeypatch):
    assert memory.available_bytes() > 0
    monkeypatch.setattr(memory, "available_bytes", lambda: 200 * 10**6)
    monkeypatch.setattr(Rank, "__init__", None)
    large = sudokudr.Graph(3000, ((0, 1),), 2)
    with pytest.raises(sudokudr.InputError, match=r"rank formulation needs about 1\.2 GB.*0\.2 GB is free"):
        sudokudr.solve(large, formulation="rank")
    assert sudokudr.solve(large).status == "solved"


@pytest.mark.parametrize("formulation", ["reduced", "adaptive"])
def test_an_answer_that_is_one_of_several_says_so(formulation):
    def note(puzzle):
        return sudokudr.solve(puzzle, formulation=formulation).note

    assert "one of several" in note(sudoku(SEVERAL))
    assert "one of several" in note(sudokudr.Graph(4, ((0, 1), (1, 2), (2, 3)), 3, givens=(1, 2, 0, 2)))
    assert note(sudoku(NASTY)) == note(sudokudr.Graph(3, ((0, 1), (1, 2)), 2, givens=(1, 0, 0))) == ""


def test_the_fewest_colors_are_called_optimal_only_where_a_clique_needs_them():
    def search(source):
        puzzle = read_source(source)[0]
        *_, best = lower_colors(puzzle, lambda trial: settings_for(trial, "adaptive", max_iterations=20_000))
        assert solves(best.puzzle, best.result.solution)
        return best.colors, best.lower_bound, "optimal" in best.describe()

    assert search("queens:7,12") == (7, 7, True)
    assert search("queens:6") == (7, 6, False)
    assert search("mycielski:4") == (5, 2, False)


@pytest.mark.slow
def test_the_command_line_looks_for_the_fewest_colors():
    [found] = objects(run_command("solve", "queens:5,9", "--colors", "fewest", "--json").stdout)
    assert (found["colors"], found["lower_bound"], found["optimal"], max(found["solution"])) == (5, 5, True, 5)
    refused = run_command("solve", "nasty", "--colors", "fewest")
    assert (refused.returncode, refused.stderr.count("\n")) == (2, 1)
