"""DR in the plane."""

import re
from dataclasses import replace

import numpy as np
import pytest
from driving import click, drag, pixels
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from sudokudr.analysis.basins import CYCLES, LEAVES, ON_ITS_WAY, STUCK, basins_of
from sudokudr.analysis.plane import EXAMPLES, alternating_fate, fate


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "promise"),
    [
        ("spiral", "both sets"),
        ("circle", "both sets"),
        ("escape", "both sets.*stuck"),
        ("disjoint", "leaves"),
        ("cycle", "limit cycle"),
    ],
)
def test_examples_do_not_depend_on_their_exact_start(name, promise):
    for shift in np.random.default_rng(0).uniform(-0.3, 0.3, (8, 2)):
        example = EXAMPLES[name]._replace(start=tuple(EXAMPLES[name].start + shift))
        assert re.search(promise, fate(example.steps(400), example.rule) + alternating_fate(example.alternations(400)))


@pytest.mark.slow
def test_a_slow_step_names_its_three_parts(app):
    app.press("Alt+8", "Ctrl+R")
    for phase in ("Reflect x in A", "Reflect that in B", "Average"):
        app.wait(lambda phase=phase: phase in app.pages.playground.caption.text())
    assert app.pages.playground.canvas.slow.number == 0


def test_each_rule_runs_under_its_own_name_with_its_own_parameter(app):
    app.press("Alt+8")
    page = app.pages.playground
    page.show_example("escape")
    QTest.keyClick(page.rule, Qt.Key.Key_Down)
    assert page.caption.text().startswith("Alternating projections: stuck") and not page.slider.isEnabled()
    assert page.canvas.steps[-1].iterate == pytest.approx((-2.4, 1.4))
    QTest.keyClick(page.rule, Qt.Key.Key_Down)
    QTest.keyClick(page.slider, Qt.Key.Key_End)
    assert page.caption.text().startswith("RAAR: the shadow reaches") and page.slider.accessibleName() == "β"
    assert np.allclose(page.canvas.steps[9].iterate, EXAMPLES["escape"].steps(10)[9].iterate)


def test_the_playground_redraws_as_things_are_dragged(app):
    app.press("Alt+8")
    page = app.pages.playground
    canvas, place = page.canvas, page.canvas.drawing.to_screen
    before = pixels(canvas)
    drag(canvas, place(canvas.example.start), place((-2, 2)))
    drag(canvas, place(canvas.example.second.handles[1]), place((-3, 2)))
    assert canvas.steps[0].iterate == pytest.approx((-2, 2), abs=0.03)
    assert canvas.steps[-1].shadow == pytest.approx((-3, 0), abs=0.03)
    assert (pixels(canvas) != before).any()
    app.press("Space", "Up")
    assert canvas.example.start == pytest.approx((-2, 2.1), abs=0.03)
    page.slider.setValue(10)
    page.kinds["second"].setCurrentIndex(3)
    assert (canvas.example.lam, canvas.example.second.kind) == (0.5, "points")


@pytest.mark.slow
@pytest.mark.parametrize("name", EXAMPLES)
@pytest.mark.parametrize(("update", "lam"), [("dr", 0.05), ("dr", 1), ("dr", 2), ("ap", 1), ("raar", 1), ("dm", 1)])
def test_a_basin_says_of_each_start_what_its_own_path_does(name, update, lam):
    example = EXAMPLES[name]._replace(update=update, lam=lam)
    starts = np.random.default_rng(0).uniform(-4, 4, (3, 2))
    basins = basins_of(example, starts, 400)
    words = {CYCLES: "limit cycle", LEAVES: "leaves", ON_ITS_WAY: "on its way", STUCK: "stuck"}
    for start, outcome, count in zip(starts, basins.outcomes, basins.steps, strict=True):
        steps = example._replace(start=tuple(start)).steps(400)
        assert words.get(outcome, f"by step {count}.") in fate(steps, example.rule)
        if outcome >= 0:
            assert steps[-1].shadow == pytest.approx(basins.ends[outcome], abs=1e-3)


def test_where_the_sets_share_a_segment_a_few_ends_stand_for_all():
    circle = EXAMPLES["circle"]
    disc = circle._replace(first=replace(circle.first, kind="disc"))
    basins = basins_of(disc, np.random.default_rng(0).uniform(-4, 4, (500, 2)), 400)
    assert basins.has_more_ends and set(basins.outcomes) == set(range(5))
    assert basins.ends[:, 1] == pytest.approx(1.3, abs=1e-3)


@pytest.mark.slow
def test_the_basins_are_painted_and_follow_lambda_but_not_the_start(app):
    app.press("Shift+F6")
    page = app.pages.playground
    canvas, place = page.canvas, page.canvas.drawing.to_screen
    page.show_example("circle")
    app.wait(lambda: not page.layer.busy)
    picture = canvas.basins
    assert picture.basins.ends == pytest.approx(np.array([(-1.52, 1.3), (1.52, 1.3)]), abs=0.01)
    assert all((letter == "p") == (at.x() < canvas.width() / 2) for at, letter in picture.letters)
    left, right = (pixels(canvas)[5, x] for x in (5, -5))
    assert left[2] > left[0] and right[0] > right[2]  # Blue and yellow.

    drag(canvas, place(canvas.example.start), place((-2, 2)))
    assert canvas.basins is picture and not page.layer.busy
    page.slider.setFocus()
    app.press(*["Left"] * 10)
    app.wait(lambda: not page.layer.busy)
    assert np.median(canvas.basins.basins.steps) > np.median(picture.basins.steps)
    assert f"to {canvas.basins.basins.steps.max()} (pale)" in page.layer.key.text()
    click(page.basins)
    assert canvas.basins is None and page.layer.key.isHidden()
