"""Two settings side by side."""

import pytest
from driving import click, named
from support import NASTY, solves

from sudokudr.settings import Settings
from ui.window.widgets import choose


def test_two_settings_side_by_side(app):
    app.open("queens:5")
    app.press("Alt+6", "Ctrl+Return")
    page = app.pages.compare
    app.wait(lambda: all(session.result for session in page.sessions))
    assert all(solves(app.desk.puzzle, side.canvas.scene.values) for side in page.sides)
    assert len(page.plot.legend.keys) == len(app.workspace.kept.items) == 2
    click(page.sides[1].inspect)
    app.wait(lambda: app.session.result)
    assert (app.pages.name, app.session.settings.formulation) == ("board", "rank")


@pytest.mark.slow
def test_gamma_zero_beside_the_weights(app):
    app.press("Alt+6")
    page = app.pages.compare
    for side in page.sides:
        choose(side.settings.method, "adaptive")
    page.sides[1].settings.spin_for("gamma").setValue(0)
    app.press("Ctrl+Return")
    app.wait(lambda: page.sessions[0].result and page.sessions[1].report)
    assert solves(app.desk.puzzle, page.sides[0].canvas.scene.values)
    assert "γ 0" in page.plot.legend.keys[1][0]


def test_the_compare_page_withdraws_its_objection_too(app):
    app.paste("7.7" + NASTY[3:])
    app.press("Alt+6", "Ctrl+R")
    assert "row 1, column 3" in app.notices.text
    assert not any(session.active for session in app.pages.compare.sessions)
    app.press("Alt+1", "Home", "Del")
    assert not app.notices.text


@pytest.mark.slow
def test_a_killer_can_be_compared_although_the_papers_method_refuses_it(app):
    app.open("killer:1")
    app.press("Alt+6", "Ctrl+Return")
    click(named(app.window.notice_bar, "Run with Auto"))
    sessions = app.pages.compare.sessions
    app.wait(lambda: all(session.solved_here for session in sessions))
    assert [session.settings.seed for session in sessions] == [0, 1]


def test_both_boards_keep_one_size_when_one_side_has_more_settings(app):
    app.press("Alt+6")
    left, right = app.pages.compare.sides
    roomy = left.canvas.height()
    assert right.canvas.height() == roomy
    right.session.configure(Settings(formulation="rank", digits=7, max_iterations=123_456))
    assert right.settings.summary.accessibleDescription() == "7 digits · limit 123,456"
    app.window.grab()
    assert left.canvas.size() == right.canvas.size() and left.canvas.height() == roomy


@pytest.mark.slow
def test_a_side_keeps_its_way_back_to_the_defaults_while_presenting(app):
    app.press("Alt+6", "F8")
    right = app.pages.compare.sides[1]
    click(right.settings.summary)
    click(named(app.dialog, "Defaults"))
    assert right.session.settings == app.pages.compare.sides[0].session.settings
