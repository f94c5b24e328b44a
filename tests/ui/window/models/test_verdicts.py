"""What the exact checker says, and what follows from it."""

import pytest
from support import NASTY, NONE, SEVERAL


def test_conflicting_givens_are_named_before_any_run(app):
    app.paste("7.7" + NASTY[3:])
    app.press("Ctrl+R")
    assert "row 1, column 3" in app.notices.text
    assert not app.session.active
    app.press("Alt+1", "Home", "Del")
    assert not app.notices.text


@pytest.mark.slow
def test_one_of_many_is_not_called_the_solution(app):
    app.paste(SEVERAL)
    app.solve()
    app.wait(lambda: "one of several" in app.status)
    app.press("Ctrl+D")
    assert set(app.board.scene.badges) == set(app.workspace.verdicts.current.differences) != set()


@pytest.mark.slow
def test_an_unsolvable_puzzle_is_marked_and_can_still_be_run(app):
    app.paste(NONE)
    app.press("Ctrl+Return")
    app.wait(lambda: "no solution" in app.notices.text)
    assert app.board.scene.suspects and not app.session.active
    app.press("Alt+Return")
    app.wait(lambda: app.session.frame and app.session.frame.iteration > 5)
