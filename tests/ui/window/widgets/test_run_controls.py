"""The controls for a run's settings."""

import pytest
from driving import click, named
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from sudokudr.own import loading
from sudokudr.settings import Settings


def test_the_controls_set_the_run(app):
    controls = app.bar.settings
    for _ in ("reduced", "rank"):
        QTest.keyClick(controls.method, Qt.Key.Key_Down)
    click(controls.summary)
    QTest.keyClick(named(app.dialog, "Operator"), Qt.Key.Key_Down)
    QTest.keyClick(named(app.dialog, "Tracked projection"), Qt.Key.Key_Space)
    app.confirm()
    QTest.keyClick(controls.spin_for("lam"), Qt.Key.Key_Up)
    QTest.keyClick(controls.seed, Qt.Key.Key_Up)
    app.run_to(1)
    assert app.session.run.settings == Settings(
        formulation="rank", operator="c2c1", lam=0.55, seed=1, projection="tracked"
    )


def test_the_limits_outlast_a_change_of_operator_or_method(app):
    app.session.configure(Settings(max_iterations=777, time_limit=9))
    app.press("Ctrl+Shift+T")
    QTest.keyClick(named(app.dialog, "Operator"), Qt.Key.Key_Down)
    app.confirm()
    assert app.session.settings == Settings(operator="c2c1", max_iterations=777, time_limit=9)
    QTest.keyClick(app.bar.settings.method, Qt.Key.Key_Down)
    assert app.session.settings == Settings(formulation="rank", max_iterations=777, time_limit=9)


def test_a_setting_whose_control_is_folded_away_is_named(app):
    app.session.configure(Settings(lam=1.25, seed=7))
    summary = app.bar.settings.summary
    assert summary.text() == "Settings…"
    app.window.resize(700, 560)
    app.wait(lambda: not app.bar.settings.seed.isVisible(), seconds=10)
    assert "seed 7" in summary.accessibleDescription()


@pytest.mark.slow
def test_a_rule_brings_its_own_parameter_and_is_named_wherever_the_run_is(app):
    app.open("size6:1")
    controls = app.bar.settings
    for _ in ("ap", "raar"):
        QTest.keyClick(controls.rule, Qt.Key.Key_Down)
    assert "RAAR" in app.status and controls.spin_for("beta").value() == 0.995
    app.press("Ctrl+Shift+T")
    QTest.keyClick(named(app.dialog, "Update rule"), Qt.Key.Key_Down)
    named(app.dialog, "β").setValue(0.9)
    assert not named(app.dialog, "Tracked projection").isEnabled()
    app.confirm()
    app.solve()
    assert app.session.result.settings == Settings(update="dm", beta=0.9)
    assert "with the difference map" in app.status and "DR" not in app.page.panel.caption.text()
    assert app.page.views.current.which.currentText() == "Estimate"
    app.open("killer:1")
    assert app.session.settings == Settings(formulation="adaptive", update="dm", beta=0.9)


def test_a_methods_own_parameters_are_controls(app, mine):
    mine.replace("    def start(", "    leak = sudokudr.Parameter(0.25, 0, 1)\n\n    def start(")
    app.session.take_method(loading.load(mine.path))
    QTest.keyClick(app.bar.settings.spin_for("leak"), Qt.Key.Key_Up)
    assert app.session.settings.values == {"lam": 1, "leak": 0.27}
