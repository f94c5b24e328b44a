"""What the plots show is true, and can be looked at closely."""

import numpy as np
import pytest
from driving import click, move, named
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QWheelEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication
from support import NONE

import sudokudr
from sudokudr.figures.moments import thinned
from sudokudr.settings import Settings

MIDDLE = Qt.MouseButton.MiddleButton


def wheel(widget, notches, at=None, modifier=Qt.KeyboardModifier.NoModifier):
    at = QPointF(widget.rect().center() if at is None else at)
    turn = QPoint(0, 120 * notches)
    event = QWheelEvent(
        at,
        widget.mapToGlobal(at),
        QPoint(),
        turn,
        Qt.MouseButton.NoButton,
        modifier,
        Qt.ScrollPhase.NoScrollPhase,
        False,
    )
    QApplication.sendEvent(widget, event)


def drawn(plot, index=0):
    x, heights = plot.lines[index].getData()
    return x, 10.0**heights


@pytest.fixture
def trapped(app):
    """`cubic` is trapped from most seeds, and uses no BLAS, so it takes one path everywhere."""
    app.session.configure(Settings(formulation="cubic", max_iterations=14_000), pin_method=True)
    app.solve()
    app.wait(lambda: app.workspace.detail.place and app.workspace.detail.place.period)
    return app


@pytest.mark.slow
def test_a_cycle_is_drawn_as_its_band_and_named_and_looped(trapped):
    detail, run = trapped.workspace.detail, trapped.session.run
    place = detail.place
    frames = [run.frame_at(iteration) for iteration in range(14_000 - place.period, 14_000)]
    errors = [frame.error for frame in frames]
    x, y = drawn(trapped.page.timeline.plot)
    for start in range(max(place.began, 11_000), 13_500, 250):
        stretch = y[(x >= start) & (x < start + 2 * place.period)]
        assert (stretch.min(), stretch.max()) == pytest.approx((min(errors), max(errors)), rel=0.01)
    assert detail.time.span == (0, 14_000)

    guesses = np.array([frame.guess for frame in frames])
    restless = {cell: sorted(set(column)) for cell, column in enumerate(guesses.T.tolist()) if len(set(column)) > 1}
    assert place.digits == restless != {}
    assert run.frame_at(place.began + 7).gap == pytest.approx(
        run.frame_at(place.began + 7 + place.period).gap, rel=0.01
    )
    caption = trapped.page.timeline.caption.text()
    assert f"{place.entered:,}" in caption
    assert run.puzzle.cell_name(next(iter(place.digits))) in caption

    click(trapped.page.timeline.loop)
    low, high = detail.time.span
    assert high - low == place.period
    trapped.wait(lambda: low + 3 < trapped.session.frame.iteration < high)
    assert "Looking back" in trapped.status and "limit cycle" in trapped.status
    assert set(trapped.board.scene.badges) == set(restless)
    detail._seek_in_loop(int(high) - 1)
    trapped.wait(lambda: trapped.session.frame.iteration < low + 3)
    trapped.press("Ctrl+End")
    trapped.wait(lambda: not detail.is_looping)


@pytest.mark.slow
def test_zooming_links_the_time_axes_and_replays_every_step(app):
    app.paste(NONE)
    app.run_to(1200)
    timeline, time = app.page.timeline.plot, app.workspace.detail.time
    assert "sampled" in app.page.timeline.caption.text()
    wheel(timeline.canvas.viewport(), 12, timeline.to_screen(900, 0))
    low, high = time.span
    assert low < 900 < high < low + 60
    app.wait(lambda: not app.workspace.detail.is_sampled)
    x, y = drawn(timeline)
    assert np.diff(x).tolist() == [1] * (len(x) - 1)
    assert y[5] == pytest.approx(app.session.run.frame_at(int(x[5])).error, rel=1e-5)
    for keys in ("Ctrl+4", "Ctrl+5"):
        app.press(keys)
        app.idle()
        view = app.page.views.current
        plot = next(iter(view.pane.plots.values())) if keys == "Ctrl+4" else view.plot
        assert plot.box.viewRange()[0] == pytest.approx([low, high])
    app.press("Alt+Left", "Ctrl+-")
    assert (time.span[1] - time.span[0], time.span[0] < low) == (pytest.approx(2 * (high - low)), True)
    click(named(app.window, "Show all"))
    assert time.span == (0, 1200)


@pytest.mark.slow
def test_the_matrix_and_a_graph_zoom_and_pan(app):
    app.open("random:800,4")
    app.press("Ctrl+1")
    view = app.page.views.current
    assert view.image.image.shape[0] < 800
    view.plot.setFocus()
    app.press(*["Ctrl+="] * 4)
    rows = view._arrangement.rows.ravel()
    assert np.diff(rows).tolist() == [1] * 49
    app.press("Alt+Down")
    assert view._arrangement.rows[0, 0] > rows[0]
    app.press("Ctrl+0")
    assert view._arrangement.rows[0, 0] == 0

    app.open("mycielski:3")
    app.wait(lambda: app.board.painter.is_placed)
    before = app.board.painter.cells[2]
    wheel(app.board, 3, before.center())
    after = app.board.painter.cells[2]
    assert after.width() > 2 * before.width() and after.contains(before.center())
    QTest.mousePress(app.board, MIDDLE, pos=QPoint(100, 100))
    move(app.board, QPointF(105, 100), MIDDLE)
    QTest.mouseRelease(app.board, MIDDLE, pos=QPoint(105, 100))
    assert app.board.painter.cells[2].left() == pytest.approx(after.left() + 5)
    click(app.board, app.centre(2))
    assert app.workspace.focus.cell == 2


def test_no_step_of_a_long_curve_is_skipped():
    y = np.ones(1_000_003)
    y[[333_331, 777_777]] = 5, 0.2
    _, kept = thinned(np.arange(len(y)), y, 500)
    assert (kept.max(), kept.min()) == (5, 0.2)


def test_a_branch_and_its_overlay_end_with_their_puzzle(app):
    app.open("queens:9")
    app.run_to(40)
    app.workspace.branch(20, 0.5, 0.001)
    app.wait(lambda: app.session.run and app.session.run.settings.branches)
    app.session.pause()
    app.wait(lambda: app.bar.settings.summary.text() == "from 20: λ 0.5, nudge 0.001", seconds=5)
    assert app.bar.settings.spin_for("lam").value() == 0.75
    app.open("nasty")
    app.run_to(12)
    assert (app.session.run.settings.branches, app.workspace.kept.overlays()) == ((), [])
    assert app.workspace.detail.time.span == (0, 12)
    assert app.bar.settings.summary.text() == "Settings…"


def test_every_setting_is_on_screen_and_has_a_way_back(app):
    summary, pauses = app.bar.settings.summary, app.page.timeline.pauses
    app.press("Ctrl+Shift+T")
    named(app.dialog, "Digits").setValue(6)
    named(app.dialog, "Iteration limit").setValue(30)
    app.confirm()
    app.press("F9")
    named(app.dialog, "At iteration").setValue(7)
    app.confirm()
    app.wait(lambda: (summary.text(), pauses.text()) == ("6 digits · limit 30", "Pauses at 7"), seconds=5)
    QTest.keyClick(app.bar.settings.seed, Qt.Key.Key_Up)
    assert (app.session.settings.digits, app.session.settings.seed) == (6, 1)
    click(summary)
    click(named(app.dialog, "Defaults"))
    assert app.session.settings == sudokudr.Run(app.desk.puzzle)._run.settings
    assert (summary.text(), pauses.isVisible()) == ("Settings…", False)


def test_the_next_seed_stays_on_the_compare_page(app):
    app.pages.turn_to("compare")
    app.press("F6")
    assert (app.pages.name, [session.settings.seed for session in app.pages.compare.sessions]) == ("compare", [1, 1])
    assert all(session.active for session in app.pages.compare.sessions)
