"""What the Curves view says about a run, and shows on the board."""

import numpy as np
import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from sudokudr import check
from sudokudr.runs.run import EngineRun
from sudokudr.settings import Settings

pytestmark = pytest.mark.slow


def test_the_explanations_are_shown_and_leave_the_run_as_it_is(app):
    app.open("nasty")
    settings = Settings(formulation="rank")
    app.session.configure(settings)
    app.press("Ctrl+4")
    app.run_to(20)
    view = app.page.views.current
    QTest.keyClick(view.which, Qt.Key.Key_Down)
    app.wait(lambda: "exact checker's solution" in view.caption.text())
    wrong = app.session.frame.guess != check(app.desk.puzzle).examples[0]
    assert view.caption.text().startswith(f"{wrong.sum()} of 59 free cells")
    assert np.array_equal(app.board.scene.heat, wrong)
    assert view.pane.plots["wrong"].lines[0].getData()[1][-1] == wrong.sum()

    QTest.keyClick(view.which, Qt.Key.Key_Down)
    app.wait(lambda: "1e-10 away" in view.caption.text())
    assert "growth rate is 0." in view.caption.text() and app.board.scene.heat is None

    QTest.keyClick(view.which, Qt.Key.Key_Down)
    app.wait(lambda: "iterations 0 to 20" in view.caption.text())
    assert f"largest at {app.desk.puzzle.cell_name(int(np.argmax(app.board.scene.heat)))}" in view.caption.text()
    app.press("Ctrl+1")
    assert app.board.scene.heat is None

    app.run_to(30)
    alone = EngineRun(app.desk.puzzle, settings)
    alone.advance(30)
    assert np.array_equal(app.session.frame.iterate, alone.frame.iterate)


def test_sigma_passes_through_proper_colorings_only(app):
    app.open("size6:1")
    app.solve()
    for count in range(7):
        app.board.sigma_animation.hold(count)
        values = np.array(app.board.scene.values)
        assert all(len(set(values[list(unit)])) == 6 for unit in app.desk.puzzle.units().values())
