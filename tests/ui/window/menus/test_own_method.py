from dataclasses import replace

import pytest
from driving import click, named
from support import solves

from puzzles.errors import InputError
from ui.window.lessons import orders
from ui.window.views import VIEWS
from ui.window.widgets import choose

pytestmark = pytest.mark.slow


@pytest.fixture
def app(mine, launch):
    """Closed before its methods are forgotten."""
    return launch()


def press_and_wait(app, keys):
    app.press(keys)
    app.wait(lambda: not app.workspace.tasks.busy("method"))


def load(app, mine):
    app.will_choose(mine.path)
    press_and_wait(app, "Shift+F12")


def test_a_file_is_loaded_shown_in_every_view_and_reloaded_with_puzzle_and_seed(app, mine, home):
    app.open("hard:1")
    app.session.configure(replace(app.session.settings, seed=4))
    load(app, mine)
    box = app.bar.settings.method
    assert box.currentText() == "mine.py"
    app.run_to(3)
    for name in VIEWS:
        app.page.views.choose(name)
        app.idle()
    assert app.session.frame.iteration == 3 and not app.notices.is_problem
    app.solve()
    puzzle, first, count = app.desk.puzzle, app.session.run, box.count()
    assert solves(puzzle, first.result.solution)
    press_and_wait(app, "F12")
    assert "has not changed" in app.notices.text and app.session.run is first
    mine.replace("    def start(", "    lam = 0.5\n\n    def start(")
    press_and_wait(app, "F12")
    settings = app.session.settings
    assert (app.desk.puzzle, settings.seed, settings.lam, box.count()) == (puzzle, 4, 0.5, count)
    assert settings.formulation != first.settings.formulation
    app.workspace.show_run(first)
    assert box.currentText() == "mine.py, earlier text"
    assert not any("mine.py" in file.read_text() for file in home.rglob("*.json"))


def test_each_fault_is_shown_with_its_line_and_the_window_lives_on(app, mine):
    app.open("hard:1")
    line = mine.begin("start", "1 +")
    load(app, mine)
    assert app.notices.text.startswith(f"mine.py, line {line}: SyntaxError")
    mine.restore()
    click(named(app.window.notice_bar, "Reload"))
    app.wait(lambda: app.bar.settings.method.currentText() == "mine.py")
    only_in_a_view = "assert (x % 1).any()"  # Only the Matrix view asks for the scores of b, which is all 0 and 1.
    for function, code in [("__init__", "1 / 0"), ("scores", only_in_a_view)]:
        mine.restore()
        line = mine.begin(function, code)
        press_and_wait(app, "F12")
        app.press("Ctrl+Return")
        app.wait(lambda: app.notices.is_problem)
        assert app.notices.text.startswith(f"mine.py, line {line}: ") and not app.session.active
    mine.restore()
    line = mine.begin("project_b", "assert x.max() < 2.2")
    press_and_wait(app, "F12")
    app.press("Ctrl+Return")
    app.wait(lambda: app.notices.is_problem and app.session.settled)
    last = app.session.frame.iteration
    assert last > 0 and not app.session.playing and "the next step fails" in app.status
    assert app.notices.text.startswith(f"mine.py, line {line}: ") and f"at iteration {last + 1})" in app.notices.text
    mine.restore()
    press_and_wait(app, "F12")
    app.solve()
    assert solves(app.desk.puzzle, app.session.result.solution)


def test_no_run_id_lesson_or_opened_file_runs_code(app, mine, monkeypatch):
    mark = mine.leave_a_mark()
    monkeypatch.chdir(mine.path.parent)
    app.paste("dr1/nasty/mine.py/c1c2/1.0/0/exact")
    assert "runs only if you name its file" in app.notices.text
    app.open(mine.path)
    with pytest.raises(InputError):
        orders.parse("method=mine.py")
    assert not mark.exists()
    load(app, mine)
    assert mark.exists()


def test_it_races_on_compare_and_joins_the_lab(app, mine, monkeypatch):
    monkeypatch.setattr("ui.window.pages.lab.LocalPool", lambda _: None)
    app.open("queens:5")
    app.pages.turn_to("compare")
    load(app, mine)
    left, right = app.pages.compare.sessions
    app.press("Ctrl+Return")
    app.wait(lambda: left.result and right.result)
    assert right.result.formulation.startswith("mine.py@") and solves(app.desk.puzzle, right.result.solution)
    app.pages.turn_to("lab")
    lab = app.pages.lab
    choose(lab.form.name, "sweep")
    lab.form.axes[0].values.setText("1")
    lab.form.starts.setValue(1)

    def swept():
        click(lab.start)
        app.wait(lambda: not lab.running)
        return [record.trial.settings.formulation for record in lab.results.records]

    assert swept() == ["reduced", right.settings.formulation]
    earlier = right.settings.formulation
    mine.begin("start", "pass")
    press_and_wait(app, "F12")
    assert swept() == ["reduced", right.settings.formulation] != ["reduced", earlier]
    click(named(lab, "mine.py"))
    assert swept() == ["reduced"]
