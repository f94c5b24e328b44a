from driving import click, count_near

from ui.window.theme import hue
from ui.window.widgets import choose


def test_a_sweep_fills_the_charts_resumes_and_opens_a_run(app, home, tmp_path):
    app.open("queens:6")
    app.press("Alt+7")
    lab = app.pages.lab
    choose(lab.form.name, "sweep")
    lab.form.lambdas.setText("0.5 x")
    click(lab.start)
    assert "λ needs numbers" in app.notices.text
    lab.form.lambdas.setText("0.5, 0.75")
    for _ in range(2):
        click(lab.start)
        app.wait(lambda: not lab.running)
        assert len(lab.results.records) == 10
    assert (home / "data/results/sweep.jsonl").read_text().count("\n") == 11
    plot = lab.results.plot
    assert count_near(plot, hue(1).name()) > 200
    app.will_choose(tmp_path)
    click(lab.export)
    app.wait(lambda: "figures are in" in app.notices.text)
    assert (tmp_path / "sweep-runs.csv").exists()
    x, y, trial = plot.points[1]
    click(plot.canvas.viewport(), plot.to_screen(x, y))
    app.wait(lambda: app.session.result)
    assert app.pages.name == "solver"
    assert app.session.result.iterations == next(r.outcome.iterations for r in lab.results.records if r.trial is trial)


def test_an_experiment_shows_results_as_they_come_and_can_be_stopped(app):
    app.press("Alt+7", "Ctrl+R")
    lab = app.pages.lab
    app.wait(lambda: lab.results.records)
    assert lab.running and "sample" in lab.about.text() and "left" in lab.progress.format()
    click(lab.start)
    app.wait(lambda: not lab.running)
    assert 0 < lab.progress.value() < lab.progress.maximum()
