"""The views of a run, and its timeline."""

import numpy as np
import pytest
from driving import click, count_near, drag, move, pixels
from PySide6.QtWidgets import QApplication
from support import ANSWER, NONE, sudoku

import sudokudr
from sudokudr.formulations import FORMULATIONS
from sudokudr.settings import Settings
from ui.window.theme import appearance, hue
from ui.window.views import VIEWS


@pytest.fixture
def paused(app):
    """200 steps into a run that cannot end."""
    app.paste(NONE)
    app.run_to(200)
    return app


def test_dragging_the_timeline_shows_that_iteration_exactly(paused):
    app, plot = paused, paused.page.timeline.plot
    live = pixels(app.page.views.current.plot)
    drag(plot.canvas.viewport(), plot.to_screen(150, 1), plot.to_screen(70, 1))
    app.idle()
    assert app.session.frame.iteration == 70
    app.press("Ctrl+Left")
    app.idle()
    expected = sudokudr.Run(sudoku(NONE)).step(69)
    assert np.array_equal(app.session.frame.iterate, expected.iterate)
    assert app.board.scene.values == expected.guess.tolist()
    assert (pixels(app.page.views.current.plot) != live).any()
    click(app.page.timeline.live)
    app.idle()
    assert (pixels(app.page.views.current.plot) == live).all()


@pytest.mark.slow
@pytest.mark.parametrize("theme", ["light", "dark"])
def test_every_view_draws_and_says_what_it_shows(paused, theme):
    appearance().choose(theme)
    for number, name in enumerate(VIEWS, 1):
        paused.press(f"Ctrl+{number}")
        paused.idle()
        QApplication.processEvents()
        view = paused.page.views.current
        if name == "starts":
            view.model.choose(count=10)
            paused.wait(lambda view=view: not view.model.is_busy)
        color = hue(2).name() if name in ("simplex", "cells") else appearance().theme.accent
        assert view.caption.text()
        assert name in ("runs", "weights") or count_near(view, color) > 200, name


@pytest.mark.slow
@pytest.mark.parametrize("formulation", FORMULATIONS)
@pytest.mark.parametrize("source", ["size6:5", "five-givens", "queens:1"])
def test_every_view_takes_every_method(app, formulation, source):
    app.open(source)
    app.session.configure(Settings(formulation=formulation))
    if formulation == "cubic" and source != "size6:5":
        app.press("Ctrl+R")
        assert "only Sudokus" in app.notices.text
        return
    app.solve()
    for keys in (
        "Ctrl+2",
        "Ctrl+3",
        "Ctrl+4",
        "Ctrl+5",
        "Home",
        "Ctrl+Left",
        "Ctrl+M",
        "Ctrl+Shift+O",
        "Ctrl+M",
        "Ctrl+6",
    ):
        app.press(keys)
        app.idle()
        assert pixels(app.page.views).std() > 5


def test_a_hidden_view_costs_nothing(paused):
    app = paused
    app.press("Ctrl+2")
    app.idle()
    spectrum = app.page.views.current
    assert len(spectrum.kept.data) == 8 and spectrum.cut.value() == 8.5
    app.press("Ctrl+1")
    spectrum.draw = None  # A call would fail.
    app.press("Ctrl+Right")
    app.idle()
    assert "_decomposition" not in vars(app.session.frame)
    del spectrum.draw


@pytest.mark.slow
def test_pointing_at_an_entry_and_selecting_a_cell(app):
    app.solve()
    app.press("Ctrl+Shift+O")
    view = app.page.views.current
    move(view.plot.canvas.viewport(), view.plot.to_screen(4.5, 2.5))
    assert app.board.scene.pointed == (2, 4)
    assert "−0.125. Fixed in Ê: neighbors, both in row 1" in view.caption.text()
    click(app.board, app.centre(1))
    assert [round(heat) for heat in app.board.scene.heat] == [digit == "4" for digit in ANSWER]
    app.press("Ctrl+5")
    assert "row 1, column 2" in app.page.views.current.caption.text()
    assert app.page.views.current.image.image[3, -1].tolist() == pytest.approx(hue(4).getRgb()[:3], abs=30)
    app.press("Esc")
    assert app.board.scene.heat_is_unrest


@pytest.mark.slow
def test_ordered_by_color_the_solution_is_blocks(app):
    app.solve()
    assert np.array_equal(app.page.views.current.image.image % 128 > 64, np.kron(np.eye(9), np.ones((9, 9))))
