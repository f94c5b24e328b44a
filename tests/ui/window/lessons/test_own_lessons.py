"""A lecturer's own lesson, and its orders."""

import pytest
from driving import click, named

from puzzles.errors import InputError
from sudokudr.runs.breakpoints import Breakpoints
from sudokudr.settings import Settings
from ui.window.lessons import orders
from ui.window.lessons.document import read_lesson
from ui.window.lessons.passage import Passage


def test_a_lecturers_own_lesson(app, tmp_path):
    (tmp_path / "board.txt").write_text("1..." + "." * 12)
    text = "# Mine\n<b>Costs $5 or $6.</b> $\\nonsense$\n\n[Go & see](app:puzzle=board.txt&do=solve)\n"
    (tmp_path / "mine.md").write_text(text, encoding="utf-16")
    app.will_choose(tmp_path / "mine.md")
    app.press("Ctrl+Shift+L")
    app.idle()
    assert "<b>Costs $5 or $6.</b>" in app.window.lesson.findChild(Passage).toPlainText()
    assert "nonsense" in app.notices.text
    click(named(app.window.lesson, "Go & see"))
    app.wait(lambda: app.session.result and app.desk.puzzle.side == 4)
    (tmp_path / "bad.md").write_text("# Bad\n\n[Go](app:view=nowhere)")
    app.will_choose(tmp_path / "bad.md")
    app.press("Ctrl+Shift+L")
    assert "bad.md, line 3" in app.notices.text
    assert app.window.lesson.lesson == read_lesson(tmp_path / "mine.md")


def test_a_button_keeps_the_toolbars_seed_and_a_mere_look_keeps_the_run(app, tmp_path):
    text = "[Go](app:puzzle=easy:1&method=rank&pause=7&do=solve) [Look](app:matrix=second) [Past](app:at=3)"
    (tmp_path / "mine.md").write_text(text)
    app.session.configure(Settings(seed=5))
    app.will_choose(tmp_path / "mine.md")
    app.press("Ctrl+Shift+L")
    app.idle()
    click(named(app.window.lesson, "Go"))
    app.wait(lambda: "Paused" in app.status)
    run = app.session.run
    assert (run.settings.seed, run.iteration) == (5, 7)
    for label in ("Look", "Past"):
        click(named(app.window.lesson, label))
        app.idle()
    assert app.session.run is run and app.session.frame.iteration == 3
    assert app.session.setup.breakpoints == Breakpoints(iteration=7)


def test_a_run_can_pause_at_a_cycle():
    assert orders.parse("pause=cycle") == {"pause": Breakpoints(cycle=True)}


@pytest.mark.parametrize(
    ("link", "complaint"),
    [
        ("at=-1", "must be from 0"),
        ("pause=soon", "needs a number"),
        ("at=3&do=run", "cannot go with do"),
        ("pause=3&other-lambda=1", "cannot go with a comparison"),
    ],
)
def test_orders_that_cannot_be_are_refused(link, complaint):
    with pytest.raises(InputError, match=complaint):
        orders.parse(link)
