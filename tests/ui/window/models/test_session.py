"""Running, pacing, pausing and branching."""

import threading

import numpy as np
import pytest
from driving import click, named
from support import ANSWER, NASTY, NONE, sudoku

import sudokudr
from sudokudr.runs.run import EngineRun
from sudokudr.settings import Settings


@pytest.fixture
def paused(app):
    """200 steps into a run that cannot end."""
    app.paste(NONE)
    app.run_to(200)
    return app


@pytest.mark.slow
def test_dr_runs_on_a_qthread_and_pace_does_not_change_the_run(app, monkeypatch):
    threads, advance = set(), EngineRun.advance
    monkeypatch.setattr(EngineRun, "advance", lambda *args: (threads.add(threading.get_ident()), advance(*args)))
    app.press("Ctrl+R")
    app.wait(lambda: app.session.frame and app.session.frame.iteration > 3)
    app.press("Ctrl+R", "Ctrl+Right", "Ctrl+Right", "Ctrl+Left", "Ctrl+Up")
    app.solve()
    monkeypatch.undo()
    assert threads and threading.get_ident() not in threads
    assert app.session.result.iterations == sudokudr.solve(sudoku(NASTY)).iterations


def test_step_and_reset(app):
    for expected in range(3):
        click(app.bar.buttons["step"])
        app.idle()
        assert app.session.frame.iteration == expected
    click(app.bar.buttons["reset"])
    assert (app.shown, app.session.frame) == (NASTY, None)


@pytest.mark.slow
def test_a_limit_is_not_called_no_solution(app):
    app.session.configure(Settings(max_iterations=5))
    app.solve()
    assert app.status == "Stopped at the limit of 5 iterations · a solution may still exist"
    click(named(app.page.timeline, "Keep going"))
    app.wait(lambda: app.shown == ANSWER)
    assert not app.page.timeline.more.isVisible()


@pytest.mark.slow
def test_branching_overlays_the_old_run_which_can_be_reopened(paused):
    app, old = paused, paused.session.run
    app.session.cursor.seek(50)
    app.idle()
    app.press("Ctrl+B")
    named(app.dialog, "λ").setValue(0.5)
    app.confirm()
    app.wait(lambda: app.session.frame and app.session.frame.iteration > 60)
    new, before = (run.history.curve("gap")[1] for run in (app.session.run, old))
    assert np.array_equal(new[:50], before[:50]) and new[60] != before[60]
    assert [key.label for key in app.page.timeline.plot.legend.keys] == ["Error", "gap", "run 1"]
    app.press("Ctrl+6")
    click(app.page.views.current.open)
    app.wait(lambda: app.session.run is old)


def test_pausing_on_a_condition(app):
    app.press("F9")
    named(app.dialog, "At iteration").setValue(33)
    named(app.dialog, "Error below").setText("tiny")
    app.confirm()
    named(app.dialog, "Error below").setText("1e-9")
    app.confirm()
    app.press("Ctrl+Return")
    app.wait(lambda: "chosen iteration" in app.status)
    assert (app.session.frame.iteration, app.session.playing) == (33, False)


def test_paused_is_said_only_of_the_frame_at_which_the_run_stands(app):
    app.paste(NONE)
    app.workspace.start(hurry=True, insist=True)
    app.wait(lambda: app.status.startswith("Running"))
    app.session.pause()
    assert app.status.startswith("Running")  # The worker is ahead of the frame on show.
    app.wait(lambda: app.status.startswith("Paused"))
    assert app.session.frame.iteration == app.session.run.iteration
