import pytest
from driving import click, count_near, named
from PySide6.QtCore import QPointF

from sudokudr.formulations import FORMULATIONS
from ui.window.theme import hue
from ui.window.widgets import choose


@pytest.mark.slow
def test_a_sweep_fills_the_charts_resumes_and_opens_a_run(app, home, tmp_path):
    app.open("queens:5")
    app.press("Alt+7")
    lab = app.pages.lab
    choose(lab.form.name, "sweep")
    lab.form.axes[0].values.setText("0.5 x")
    click(lab.start)
    assert "λ needs numbers" in app.notices.text
    lab.form.axes[0].values.setText("0.5, 0.75")
    lab.form.starts.setValue(5)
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
    assert app.pages.name == "board"
    assert app.session.result.iterations == next(r.outcome.iterations for r in lab.results.records if r.trial is trial)


def test_two_parameters_give_a_heat_map_whose_tiles_open_their_runs(app, monkeypatch):
    monkeypatch.setattr("ui.window.pages.lab.LocalPool", lambda _: None)
    app.open("size6:1")
    app.press("Alt+7")
    lab, form = app.pages.lab, app.pages.lab.form
    choose(form.name, "sweep")
    assert form.axes[1].parameter.findData("gamma") < 0
    for name in ("reduced", "adaptive"):
        click(form.methods.built_in[name], QPointF(8, 8))
    for field, name in zip(form.axes, ("gamma", "delta"), strict=True):
        choose(field.parameter, name)
    form.starts.setValue(1)
    click(lab.start)
    app.wait(lambda: not lab.running)
    plot = lab.results.heat_map
    assert plot.isVisible() and len(plot.map.tiles) == 16
    click(plot.canvas.viewport(), plot.to_screen(3.5, 0.5))
    app.wait(lambda: app.session.result)
    assert (app.session.settings.gamma, app.session.settings.delta) == (0.004, 0)
    assert app.session.result.iterations == plot.map.tiles[0.004, 0].value


@pytest.mark.slow
def test_an_experiment_shows_results_as_they_come_and_can_be_stopped(app):
    app.press("Alt+7", "Ctrl+R")
    lab = app.pages.lab
    app.wait(lambda: lab.results.records)
    assert lab.running and "sample" in lab.about.text() and "left" in lab.progress.format()
    click(lab.start)
    app.wait(lambda: not lab.running)
    assert 0 < lab.progress.value() < lab.progress.maximum()


def test_results_of_another_revision_are_kept_and_a_fresh_start_is_offered(app, home, monkeypatch):
    monkeypatch.setattr("ui.window.pages.lab.LocalPool", lambda _: None)
    app.open("five")
    app.press("Alt+7")
    lab = app.pages.lab
    choose(lab.form.name, "sweep")
    click(lab.start)
    app.wait(lambda: not lab.running)
    old = (home / "data/results/sweep.jsonl").read_text()
    monkeypatch.setattr(FORMULATIONS["reduced"], "revision", 99)
    click(lab.start)
    app.wait(lambda: "revision 99" in app.notices.text)
    assert not lab.results.records
    click(named(app.window.notice_bar, "Start afresh"))
    app.wait(lambda: not lab.running)
    [kept] = (home / "data/results").glob("sweep.*.jsonl")
    assert kept.read_text() == old and kept.name in lab.about.text()
    assert (home / "data/results/sweep.jsonl").read_text().count('"revision": 99') == len(lab.results.records) == 18
