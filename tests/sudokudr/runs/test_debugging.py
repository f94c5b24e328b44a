import json
import zipfile

import numpy as np
import pytest
from support import NASTY, NONE, sudoku

from sudokudr import Graph, InputError, Run, load
from sudokudr.runs import history
from sudokudr.runs import run as engine
from sudokudr.runs.breakpoints import BreakpointChecker, Breakpoints
from sudokudr.runs.frame import MATRICES
from sudokudr.runs.history import CURVES
from sudokudr.settings import Settings

METHODS = [{}, {"operator": "c2c1"}, {"operator": "product"}, {"formulation": "rank"}, {"formulation": "cubic"}]


def same(one, other):
    return one.iteration == other.iteration and all(
        np.array_equal(getattr(one, m), getattr(other, m)) for m in MATRICES
    )


@pytest.mark.slow
@pytest.mark.parametrize("settings", METHODS)
def test_a_seek_returns_the_very_matrices(settings):
    run = Run(sudoku(NONE), max_iterations=450, **settings)
    frames = list(run)
    for iteration in (449, 0, 1, 63, 64, 65, 201, 202, 130, 450, 403):
        assert same(run.frame_at(iteration), frames[iteration])
        assert not run.frame_at(iteration).departed


@pytest.mark.slow
def test_pace_and_looking_back_do_not_change_a_run():
    straight, halting = Run(sudoku(NONE), seed=3), Run(sudoku(NONE), seed=3)
    for count in (1, 7, 92, 200):
        frame = halting.step(count)
        assert frame.error > 0 and len(frame.spectrum) and halting.frame_at(count // 2).iteration == count // 2
    assert same(straight.step(300), halting.frame)
    assert not same(straight.frame, Run(sudoku(NONE), seed=4).step(300))


@pytest.mark.slow
def test_history_thins_itself_to_its_budget_and_still_seeks(monkeypatch):
    monkeypatch.setattr(history, "CHECKPOINT_BYTES", 200_000)
    monkeypatch.setattr(history, "TRACE_BYTES", 20_000)
    run = engine.EngineRun(sudoku(NONE), Settings())
    run.advance(777)
    early = run.frame
    run.advance(4000)
    assert run.history.nbytes <= 240_000
    assert same(run.frame_at(777), early)


@pytest.mark.slow
@pytest.mark.parametrize("change", [{"lam": 0.5}, {"nudge": 1e-5}])
def test_a_branch_shares_the_past_and_then_parts(change):
    run = Run(sudoku(NONE), max_iterations=1500)
    run.finish()
    branch = run.branch(100, **change)
    assert same(branch.frame_at(99), run.frame_at(99))
    branch.finish()
    assert np.abs(branch.frame.iterate - run.frame.iterate).max() > 0.1
    again = Run.from_id(branch.id)
    again.finish()
    assert same(again.frame, branch.frame)
    assert same(again.frame_at(120), branch.frame_at(120))


@pytest.mark.parametrize(
    "puzzle",
    [
        *(load(name)[0] for name in ("nasty", "easy:2", "diagonal", "jigsaw", "size16", "queens:5")),
        Graph(3, ((0, 1),), 2),
    ],
)
def test_run_ids(puzzle):
    run = Run(puzzle, formulation="rank", operator="c2c1", lam=0.3, seed=12)
    back = Run.from_id(run.id)
    assert back.puzzle == puzzle == load(run.id)[0]
    assert same(back.step(2), run.step(2))
    assert len(run.id) < 400


@pytest.mark.parametrize(
    ("text", "message"),
    [("dr2/nasty/x", "newer"), ("dr1/nasty/rank", "cut short"), ("dr1/=AAAA/rank/c1c2/1/0/exact", "damaged")],
)
def test_bad_run_ids(text, message):
    with pytest.raises(InputError, match=message):
        Run.from_id(text)


@pytest.mark.slow
@pytest.mark.parametrize("settings", METHODS)
def test_a_saved_run_reopens_whole_and_goes_on(settings, tmp_path):
    run = Run(sudoku(NONE), **settings)
    run.step(300)
    run.save(tmp_path / "run.drrun")
    back = Run.open(tmp_path / "run.drrun")
    assert (back.id, back.result) == (run.id, None)
    assert all(np.array_equal(back.curve(name), run.curve(name)) for name in CURVES)
    assert np.array_equal(back.churn(200), run.churn(200))
    assert same(back.frame_at(150), run.frame_at(150))
    assert same(back.step(50), run.step(50))


def test_a_solved_run_reopens_with_its_result(tmp_path):
    run = Run(sudoku(NASTY))
    run.finish()
    run.save(tmp_path / "run.drrun")
    assert Run.open(tmp_path / "run.drrun").result == run.result


@pytest.fixture
def saved(tmp_path):
    run = Run(sudoku(NONE))
    run.step(200)
    run.save(tmp_path / "run.drrun")
    return tmp_path / "run.drrun"


def edit_header(path, change):
    with zipfile.ZipFile(path) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    change(header := json.loads(members["run.json"]))
    with zipfile.ZipFile(path, "w") as archive:
        for name, content in (members | {"run.json": json.dumps(header)}).items():
            archive.writestr(name, content)


def test_a_replay_that_departs_says_so(saved):
    edit_header(saved, lambda header: header["settings"].update(lam=0.7501))
    run = Run.open(saved)
    assert run.frame_at(100).departed
    assert not run.frame_at(64).departed


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"version": 99}, "newer"),
        ({"checkpoints": []}, "damaged"),
        ({"status": "solved", "solution": [1] * 81}, "breaks the rules"),
        ({"settings": 5}, "damaged"),
    ],
)
def test_a_wrong_header_is_refused(saved, change, message):
    edit_header(saved, lambda header: header.update(change))
    with pytest.raises(InputError, match=message):
        Run.open(saved)


def test_a_damaged_file_is_refused(saved):
    whole = saved.read_bytes()
    for content in (whole[:10], whole[: len(whole) // 2], whole[:5000] + bytes(500) + whole[5500:]):
        saved.write_bytes(content)
        with pytest.raises(InputError, match="damaged"):
            Run.open(saved)


def pause_on(puzzle, settings, **conditions):
    run = engine.EngineRun(puzzle, settings)
    checker = BreakpointChecker(Breakpoints(**conditions), run)
    run.advance(20_000, checker.is_hit)
    return run, checker.reason


@pytest.mark.slow
def test_breakpoints():
    assert pause_on(sudoku(NONE), Settings(), iteration=37)[0].iteration == 37
    run, _ = pause_on(sudoku(NASTY), Settings(), error_below=12)
    assert run.frame.error < 12 <= min(run.frame_at(k).error for k in range(run.iteration))
    run, reason = pause_on(sudoku(NONE), Settings(), cell=37)
    assert run.frame.guess[37] != run.frame_at(run.iteration - 1).guess[37]
    assert "row 5, column 2" in reason
    reasons = [pause_on(sudoku(NASTY), Settings(formulation="cubic", seed=seed), cycle=True)[1] for seed in range(5)]
    assert "a cycle was detected" in reasons


def test_the_plane_is_exact_for_three_colors():
    run = Run(load("random:30,3")[0], formulation="rank")
    frame = run.step(3)
    assert np.allclose(frame.plane @ frame.plane.T, frame.second)
    assert np.allclose(frame.spectrum, np.linalg.eigvalsh(frame.reflection)[::-1])


def test_a_branch_at_the_limit_has_room_to_part():
    run = Run(sudoku(NONE), max_iterations=40)
    assert run.finish().iterations == 40
    assert run.branch(40, lam=0.5).finish().iterations == 80
