"""Files as version 1 wrote them. They must open whole in every release: never regenerate them."""

import shutil
from pathlib import Path

import pytest
from support import NASTY, sudoku

from puzzles.formats.reader import read_file
from sudokudr import Graph, Queens, Run, Sudoku, load
from sudokudr.experiments import EXPERIMENTS
from sudokudr.experiments.journal import Journal, OtherRevisionError
from sudokudr.experiments.plan import Request
from sudokudr.formulations import FORMULATIONS
from ui.window.store import Store

FOLDER = Path(__file__).with_name("v1")


def test_puzzles():
    jigsaw, diagonal, queens, graph, worked = read_file(FOLDER / "desk.json").sheets()
    assert (jigsaw.puzzle.describe(), diagonal.puzzle.describe()) == ("9×9 jigsaw Sudoku", "9×9 diagonal Sudoku")
    assert queens.puzzle == Queens(3, 6, givens=(6,) + (0,) * 8)
    assert (graph.puzzle, len(graph.puzzle.positions)) == (load("five-givens")[0], 5)
    assert (worked.puzzle, worked.entries[1], worked.marks[2]) == (sudoku(NASTY), 4, {3, 8})


def test_the_desk_and_the_settings(home):
    shutil.copytree(FOLDER, home / "data")
    store = Store()
    kept = [store.library.sheet(summary.id) for summary in store.library.summaries()]
    on_the_desk = list(read_file(FOLDER / "desk.json").sheets())
    assert len(kept) == 5 and all(sheet in kept for sheet in on_the_desk) and store.problems == []
    assert store.library.last_open().sheet == on_the_desk[-1]
    assert (store.get("theme", ""), store.get("library", True), store.get("recent", [])) == (
        "dark",
        False,
        ["sunday.sdk"],
    )


def test_a_run():
    run = Run.open(FOLDER / "run.drrun")
    assert run.id == "dr1/nasty/reduced/c1c2/0.75/3/tracked/b8,0.5,0.0"
    assert (run.frame.iteration, run.frame.norm) == (12, pytest.approx(39.58774))
    assert run.curve("gap")[1][[0, -1]] == pytest.approx([28.02263, 16.025362])
    assert run.frame_at(5).gap == pytest.approx(run.curve("gap")[1][5], rel=0.1)


def test_run_ids():
    packed = "=eNqrVsrOzEtRslJKL0osyFDSUSpLLSrJTE4tVrIy1lFKTUkHsaKjDXQMY2N1lJLzc_KLgAJGOkrpmWWpeSA5Ax0DHaPYWgBcVxaq"
    assert Run.from_id(f"dr1/{packed}/rank/c1c2/0.75/0/exact").puzzle == Graph(3, ((0, 1),), 2, givens=(0, 0, 2))
    run = Run.from_id("dr1/2x2x:1b2l/reduced/c1c2/0.75/0/tracked/n50")
    assert run.puzzle == Sudoku((1, 0, 0, 2) + (0,) * 12, diagonal=True)


@pytest.mark.parametrize(
    ("name", "revision", "iterations"), [("sweep.jsonl", 1, [19, 2, 466]), ("sweep-revision-2.jsonl", 2, [19, 2, 1316])]
)
def test_results_still_belong_to_their_runs_and_to_their_revision(name, revision, iterations, tmp_path, monkeypatch):
    request = Request(puzzles=[load(source)[0] for source in ("queens:4", "five", "nasty")], starts=1)
    with Journal(Path(shutil.copy(FOLDER / name, tmp_path))) as journal:
        monkeypatch.setattr(FORMULATIONS["reduced"], "revision", revision)
        plan = EXPERIMENTS["sweep"](request)
        journal.require_same_revisions(plan)
        assert [record.outcome.iterations for record in journal.records(plan)] == iterations
        monkeypatch.setattr(FORMULATIONS["reduced"], "revision", revision + 1)
        with pytest.raises(OtherRevisionError, match=f"revision {revision} of reduced"):
            journal.require_same_revisions(EXPERIMENTS["sweep"](request))
