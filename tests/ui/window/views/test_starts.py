"""The Starts view, and the race behind Solve now."""

import numpy as np
import pytest
from driving import click, count_near, move, named
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QApplication
from support import NONE

import sudokudr
from sudokudr.settings import Settings
from ui.window.theme import appearance
from ui.window.widgets import choose


@pytest.fixture
def show(app, monkeypatch):
    """Opens the view on a puzzle, and waits for its picture."""
    monkeypatch.setattr("ui.window.models.starts._FINER", ())

    def opened(source, picture="survival"):
        app.open(source)
        app.press("Ctrl+8")
        view = app.page.views.current
        choose(view.which, picture)
        filled(app, view)
        return view

    return opened


def filled(app, view):
    app.wait(lambda: not view.model.is_busy)
    QApplication.processEvents()


def spot(view, row, column):
    across, up = view.model.map.offset(row, column)
    return view.map.canvas.viewport(), view.map.to_screen(across, -up)


def test_the_curve_is_that_of_the_seeds_and_a_click_opens_one_without_starting_over(app, show):
    view = show("hard:1")
    [sample] = view.model.curves
    expected = sudokudr.starts(app.desk.puzzle, formulation="adaptive")
    assert sample.steps == expected.steps
    assert f"κ = {expected.rate:.2g}" in view.caption.text()
    assert "Auto takes adaptive" in view.curves.legend.accessibleName()

    slowest = max(sample.steps)
    click(view.curves.canvas.viewport(), view.curves.to_screen(slowest, -2))
    app.wait(lambda: app.session.result)
    assert (app.session.result.seed, app.session.result.iterations) == (sample.steps.index(slowest), slowest)
    assert view.model.curves == [sample]
    app.open("easy:1")
    assert app.session.settings == Settings()


@pytest.mark.slow
def test_a_kept_curve_stays_under_that_of_another_method(app, show):
    view = show("size4:1")
    view.count.setValue(10)
    view.keep.setFocus()
    app.press("Space")
    choose(app.bar.settings.method, "rank")
    filled(app, view)
    assert [(each.settings.formulation, each.ended) for each in view.model.curves] == [("rank", 10), ("adaptive", 10)]
    assert count_near(view.curves, appearance().theme.warm) > 50


def test_a_pixel_opens_its_run_and_the_wheel_zooms(app, show):
    view = show("size6:1", "steps")
    first = view.model.map
    move(*spot(view, 20, 70))
    assert f"solved in {first.values[20, 70]} steps" in view.notes.text()
    click(*spot(view, 20, 70))
    app.wait(lambda: app.session.result)
    assert (app.session.settings.offset, app.session.result.iterations) == (first.offset(20, 70), first.values[20, 70])
    assert view.model.map is first

    canvas, place = spot(view, 20, 70)
    buttons, keys, phase = Qt.MouseButton.NoButton, Qt.KeyboardModifier.NoModifier, Qt.ScrollPhase.NoScrollPhase
    QApplication.sendEvent(canvas, QWheelEvent(place, QPointF(), QPoint(), QPoint(0, 360), buttons, keys, phase, False))
    app.wait(lambda: view.model.map is not first and not view.model.is_busy)
    closer = view.model.map.region
    assert closer.radius < first.region.radius
    assert (np.sign(closer.center) == np.sign(first.offset(20, 70))).all()


def test_the_map_of_a_guess_follows_the_selected_cell_and_the_step(app, show):
    view = show("nasty", "guess")
    click(app.board, app.centre(40))
    named(view, "Step slider").setValue(4)
    filled(app, view)
    assert "row 5, column 5 at step 4" in view.notes.text()
    click(*spot(view, 10, 30))
    app.wait(lambda: app.session.frame and app.session.settled)
    assert (app.session.frame.iteration, app.session.frame.guess[40]) == (4, view.model.map.values[10, 30])


def test_the_work_stops_when_the_view_is_left(app):
    app.paste(NONE)
    app.press("Ctrl+8")
    view = app.page.views.current
    view.count.setValue(100_000)
    app.wait(lambda: view.model.curves)
    app.press("Ctrl+1")
    assert not view.model.is_busy and not app.workspace.tasks.busy("starts")


def test_it_says_why_no_start_can_run(app, show):
    assert "conflict" in show("11" + "." * 79).caption.text()


@pytest.mark.slow
@pytest.mark.parametrize("source", ["size16:1", "killer:1", "random:40,4", "easy:1"])
def test_solve_now_shows_the_run_that_solve_finds(app, source):
    app.open(source)
    app.solve()
    shown, expected = app.session.result, sudokudr.solve(app.desk.puzzle)
    assert (shown.settings, shown.iterations) == (expected.settings, expected.iterations)


@pytest.mark.slow
def test_pausing_a_race_ends_it(app):
    app.open("random:400,40")
    app.session.set_puzzle(app.desk.puzzle.with_colors(8))
    app.session.solve()
    assert "racing" in app.status or "Compiling" in app.status
    app.session.pause()
    assert not app.session.active and not app.session.racing
