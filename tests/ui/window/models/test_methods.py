"""`auto`, `adaptive` and the fewest colors, in the window."""

import threading

import numpy as np
import pytest
from driving import click
from support import NONE, sudoku

import sudokudr
from puzzles.cancelling import stop_if
from sudokudr.concur import loading
from sudokudr.runs.breakpoints import Breakpoints
from sudokudr.settings import Settings
from ui.window.widgets import choose


@pytest.mark.slow
def test_auto_follows_the_puzzle_until_a_method_is_chosen(app):
    method = app.bar.settings.method
    assert method.currentText() == "Auto: reduced"
    app.open("size25:1")
    assert method.currentText() == "Auto: adaptive"
    app.solve()
    assert "by adaptive" in app.status
    choose(method, "adaptive")
    app.open("easy:1")
    assert (method.currentText(), app.session.settings.formulation) == ("Adaptive", "adaptive")
    choose(method, "auto")
    assert app.session.settings == Settings()  # The seed of the race's winner was only on loan.


@pytest.mark.slow
def test_a_method_that_cannot_take_the_puzzle_offers_auto(app):
    app.open("queens:5")
    choose(app.bar.settings.method, "cubic")
    app.press("Ctrl+R")
    app.notices.take_offer()
    app.wait(lambda: app.session.result)
    assert app.session.result.formulation == "reduced"


@pytest.mark.slow
def test_a_breakpoint_a_seek_and_a_branch_are_exact_although_steps_come_in_batches(app):
    app.paste(NONE)
    app.wait(lambda: app.workspace.verdicts.current)
    app.session.configure(Settings(formulation="adaptive"))
    app.session.set_breakpoints(Breakpoints(iteration=12_345))
    app.workspace.start(hurry=True, insist=True)
    app.wait(lambda: "Paused" in app.status)
    assert app.session.frame.iteration == 12_345
    app.session.cursor.seek(777)
    app.idle()
    expected = sudokudr.Run(sudoku(NONE), formulation="adaptive").step(777)
    assert np.array_equal(app.session.frame.iterate, expected.iterate)
    app.session.set_breakpoints(Breakpoints(iteration=800))
    app.workspace.branch(777, 0.5, 0)
    app.wait(lambda: "Paused" in app.status and app.session.frame.iteration == 800)
    assert app.session.settings.lam_at(800) == 0.5


def test_compiling_is_shown_and_can_be_left(app, monkeypatch):
    left = threading.Event()

    def compile_for_ever(cancelled):
        loading.compiling.set()
        try:
            while not left.wait(0.01):
                stop_if(cancelled)
        finally:
            loading.compiling.clear()
            left.set()

    monkeypatch.setattr(loading, "kernel", compile_for_ever)
    app.session.configure(Settings(formulation="adaptive"))
    app.press("Ctrl+R")
    app.wait(lambda: "Compiling" in app.status)
    assert app.window.status.busy.isVisible()
    app.press("Ctrl+Backspace")
    app.wait(left.is_set)
    assert "Ready" in app.status and not app.window.status.busy.isVisible()


def test_fewest_lowers_the_colors_and_shows_the_run_that_managed_them(app):
    app.open("queens:5,9")
    click(app.page.panel.fewest)
    app.wait(lambda: app.session.result)
    assert "5 colors are optimal" in app.notices.text
    solution = app.session.result.solution
    assert len(set(solution)) == 5
    assert all(len({solution[cell] for cell in unit}) == len(unit) for unit in app.desk.puzzle.units().values())
    app.press("Ctrl+Z")
    assert app.desk.puzzle.colors == 9


def test_fewest_can_be_stopped_and_then_claims_nothing(app):
    app.open("mycielski:5")  # It has no triangle.
    app.press("Ctrl+Shift+F")
    app.wait(lambda: f"and is trying {app.desk.puzzle.colors - 1}" in app.notices.text)
    app.notices.take_offer()
    assert "at least 2 are needed" in app.notices.text and "optimal" not in app.notices.text
    app.wait(lambda: app.session.result)
