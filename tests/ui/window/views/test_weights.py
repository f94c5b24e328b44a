"""The Weights view, and the other views with `adaptive`."""

import numpy as np
from driving import click, count_near, move
from support import NONE

from sudokudr.settings import Settings
from ui.window.theme import appearance


def test_without_weights_it_says_so_and_offers_the_method_that_has_them(app):
    app.press("Ctrl+7")
    view = app.page.views.current
    assert "reduced has no weights" in view.caption.text()
    click(view.switch)
    assert app.session.settings.formulation == "adaptive"
    assert view.switch.isHidden()
    app.press("Ctrl+2")
    assert "adaptive has no spectrum" in app.page.views.current.caption.text()


def test_the_heaviest_unit_is_named_and_hot_on_the_board(app):
    app.paste(NONE)
    app.session.configure(Settings(formulation="adaptive"))
    app.press("Ctrl+7")
    app.run_to(2000)
    view = app.page.views.current
    heaviest = int(np.nanargmax(np.fmax.reduce(app.session.frame.weights.cliques, axis=1)))
    name, cells = list(app.desk.puzzle.units().items())[heaviest]
    assert f"Heaviest now: {name} (" in view.caption.text()
    heat = np.array(app.board.scene.heat)
    assert heat[list(cells)].min() > 0.65 > np.median(heat)
    assert count_near(view.plot, appearance().theme.warm) > 200
    move(view.plot.canvas.viewport(), view.plot.to_screen(1000, heaviest + 0.5))
    assert app.board.scene.pointed == cells
    assert f"The weight of {name}" in view.caption.text()


def test_with_gamma_zero_it_shows_each_constraints_gap(app):
    app.paste(NONE)
    app.session.configure(Settings(formulation="adaptive"))
    gamma = app.bar.settings.spin_for("gamma")
    gamma.setFocus()
    gamma.selectAll()
    app.type("0\r")
    assert app.session.settings.gamma == 0
    app.press("Ctrl+7")
    app.run_to(500)
    frame, layout, view = app.session.frame, app.session.run.formulation.layout, app.page.views.current
    move = frame.second - frame.shadow
    gaps = np.array([np.sqrt(np.mean(move[layout.constraint == each] ** 2)) for each in range(len(layout.sizes))])
    widest = max(gaps[each] for each in layout.of_clique.ravel() if each >= 0)
    assert "γ = 0" in view.caption.text() and f"({widest / gaps.mean():.2f})" in view.caption.text()
    assert max(app.board.scene.heat) > 0.6 and count_near(view.plot, appearance().theme.warm) > 200


def test_the_matrix_is_the_same_color_matrix(app):
    app.session.configure(Settings(formulation="adaptive"))
    app.solve()
    assert np.array_equal(app.page.views.current.image.image % 128 > 64, np.kron(np.eye(9), np.ones((9, 9))))
