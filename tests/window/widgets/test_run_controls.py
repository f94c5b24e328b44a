"""The controls for a run's settings."""

from driving import click, named
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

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
