"""A whole course in one window. Every button is pressed, each “Try it” is done, and the text's promises are checked."""

import random
import re

import numpy as np
import pytest
from driving import click, drag, named
from student import Student
from support import solves

from sudokudr.runs.breakpoints import Breakpoints
from sudokudr.runs.frame import polygon
from sudokudr.settings import Settings
from ui.window.lessons.document import built_in_lessons


def lesson_1(student):
    page = student.app.pages.playground
    student.press("Show one step slowly")
    student.app.wait(lambda: "Reflect x in A" in page.caption.text())
    assert "reaches a point of both" in student.fate("Line and circle")
    assert re.search("reaches a point of both.*projections are stuck", student.fate("A near miss"))
    assert "iterate leaves while the shadow settles" in student.fate("Disjoint sets")
    assert "limit cycle" in student.fate("A limit cycle")
    for label, key in (("Two basins", "p or q"), ("The cycle's basin", "limit cycle")):
        student.press(label)
        student.app.wait(lambda key=key: key in page.layer.key.text())
    assert "reaches a point of both" in student.fate("Two lines")
    assert page.canvas.basins is None

    place = page.canvas.drawing.to_screen
    drag(page.canvas, place((3, 1.4)), place((3, -1)))
    assert "still on its way" in page.caption.text()
    drag(page.canvas, place((3, -1)), place((-3, 2)))
    assert page.canvas.steps[1].gap < 0.01 * page.canvas.steps[0].gap  # At a right angle, to within a pixel.


def lesson_2(student):
    frame = student.press("Five vertices").frame
    assert np.allclose(frame.plane, polygon(3)[frame.guess - 1])
    assert student.shows_blocks(student.press("Show the blocks"))
    session = student.press("Show this matrix")
    table = student.table(r"\*\*\d\*\*")
    assert np.array_equal(table == "1", student.view.image.image % 128 > 64)
    assert np.array_equal(table == "1", frame.guess[:, None] == frame.guess)
    assert "Error 0 · gap 1.75" in student.app.window.status.numbers.text()

    matrices = {student.next_seed().frame.shadow.tobytes() for _ in range(8)}
    assert len(matrices) == 4 and session.result.solution


def lesson_3(student):
    following = student.press("Take the step").frame  # A student may begin anywhere.
    run = student.app.session.run
    for matrix, label in (
        ("iterate", "The iterate"),
        ("shadow", "The shadow"),
        ("reflection", "The reflection"),
        ("second", "The second projection"),
    ):
        frame = student.press(label).frame
        assert (frame.iteration, student.view.which.currentData()) == (0, matrix)
        assert student.app.session.run is run
    free = ~(run.formulation.fixed_low | np.eye(5, dtype=bool))
    assert np.array_equal(frame.shadow[free], np.where(frame.iterate > 1 / 4, 1, -1 / 2)[free])
    together = frame.shadow == 1
    assert not np.array_equal(together @ together, together) or len(np.unique(together, axis=0)) > 3  # No coloring.
    anchors = [frame.guess.tolist().index(color) for color in (1, 2, 3)]
    assert np.array_equal(frame.second[:, anchors].argmax(axis=1) + 1, student.app.board.scene.values)
    student.press("Its spectrum")
    assert student.view.cut.value() == 2.5

    assert np.allclose(following.iterate, frame.iterate + 0.75 * (frame.second - frame.shadow))
    assert student.press("Take the step").frame.iteration == 1
    student.app.press("Ctrl+Right", "Ctrl+Right")
    assert student.wait().result.iterations == 3


def lesson_4(student):
    app = student.app
    student.press("Show the fixed entries")
    assert (student.view.image.image[3, 4], student.view.image.image[1, 4]) == (255, 128)
    assert student.press("Solve it, and watch σ").result.solution == (3, 1, 2, 3, 3)
    assert app.page.panel.sigma.isVisible()

    click(named(app.window.switch, "Edit"))
    click(app.board, app.centre(1))
    app.press("Delete")
    assert app.desk.puzzle.givens == (0, 0, 0, 3, 3)
    app.wait(lambda: app.workspace.verdicts.current and app.workspace.verdicts.current.solutions == "several")


def lesson_5(student):
    app = student.app
    student.press("A 4×4 Sudoku")
    assert student.view.image.image.shape == (16, 16)
    session = student.press("Watch the blocks form")
    assert student.shows_blocks(session) and len(session.run.formulation.problem.edges) == 810
    spectrum = student.press("Watch the spectrum").frame.spectrum
    assert spectrum[7] - spectrum[8] > 2 * np.abs(np.diff(spectrum[:8])).max()
    assert solves(student.press("A jigsaw").puzzle, session.result.solution)

    assert student.press("Pause at step 50").frame.iteration == 50
    click(app.board, app.centre(40))
    assert student.go_on().result.solution and app.workspace.focus.cell == 40
    assert np.count_nonzero(session.frame.shadow[40] == 1) == 9


def lesson_6(student):
    session = student.press("Cubic on an easy one")
    assert session.result.solution and round(session.frame.error, 1) == 2.3
    cubic, rank = student.press("Both, side by side")
    assert (cubic.settings.formulation, cubic.result.status) == ("cubic", "stopped")
    assert (rank.settings.formulation, rank.result.status) == ("rank", "solved")
    student.press("Its wrong cells")
    student.app.wait(lambda: re.match(r"(3[6-9]|4[01]) of 59 free cells", student.view.caption.text()))
    student.press("Cubic on the nasty")
    assert "Trapped" in student.app.status

    failures = []
    while session.stopped:
        failures.append(student.changing_cells(2500, 3000))
        student.next_seed()
    assert len(failures) >= 3 and len(set(failures)) > 1


def lesson_7(student):
    app = student.app
    assert student.press("Queens 6").result.solution
    short, long = student.press("λ = 0.75 against 1.75")
    assert short.result.solution and long.stopped
    app.press("F6")
    assert app.pages.name == "compare" and all(side.playing and side.settings.seed == 3 for side in (short, long))
    assert agree_and_then_part(*(session.run for session in student.press("15 digits against 7")), shared=20)

    student.press("A twin orbit")
    app.wait(lambda: re.search(r"tenfold in [2-9]\d steps. The twin began 1e-10 away", student.view.caption.text()))

    session = student.press("A run to branch")
    original = session.run
    plot = app.page.timeline.plot
    click(plot.canvas.viewport(), plot.to_screen(100, 0.5))
    app.idle()
    parting = session.frame.iteration
    click(named(app.page.timeline, "Branch…"))
    app.confirm()
    app.wait(lambda: session.run not in (None, original))
    assert agree_and_then_part(original, student.wait().run, shared=parting + 5)


def agree_and_then_part(first, second, shared):
    gaps, other_gaps = (run.history.curve("gap")[1] for run in (first, second))
    both = min(len(gaps), len(other_gaps))
    agrees = np.isclose(gaps[:both], other_gaps[:both], rtol=0.01)
    return agrees[:shared].all() and not agrees.all()


def lesson_8(student):
    for label, dimensions in (("Rank's spectrum", 81), ("The reduced one", 46)):
        student.press(label)
        assert f"of {dimensions} " in student.view.caption.text() and str(dimensions) in student.text
    reduced, rank = student.press("Reduced against rank")
    assert reduced.result.iterations < rank.result.iterations

    vertices = len(student.press("A Mycielski graph").puzzle.givens)
    assert f"of {vertices} " in student.view.caption.text()


def lesson_9(student):
    app = student.app
    session = student.press("Equal votes: trapped")
    assert session.stopped and 6 <= len(student.changing_cells(2500, 3000)) <= 12
    assert student.press("Into the trap").frame.iteration == 500
    assert len(student.changing_cells(300, 500)) < 20 and max(app.board.scene.heat) > 0.2
    assert student.go_on().result.solution
    assert len(student.changing_cells(500, 2000)) > 50
    iterations, errors = session.run.history.curve("error")
    before, after = (errors[(first < iterations) & (iterations < first + 500)].mean() for first in (500, 1500))
    assert (before, after) == pytest.approx((2, 7), abs=0.8)  # Ten seconds are 1,000 steps.
    equal, weighted = student.press("Equal votes against weights")
    assert equal.stopped and weighted.result.solution

    student.press("Ready to tune")
    for gamma, status in (("0.01", "solved"), ("0.1", "stopped")):
        app.bar.settings.spin_for("gamma").setFocus()
        app.bar.settings.spin_for("gamma").selectAll()
        app.type(f"{gamma}\r")
        app.press("Ctrl+Return")
        assert student.wait().result.status == status


def lesson_10(student):
    """Its sums by hand are checked in test_figures.py."""
    assert not student.press("A killer").active
    for label in ("Watch it solve", "A harder one"):
        session = student.press(label)
        assert solves(session.puzzle, session.result.solution)


def lesson_11(student):
    """Its figures are checked in test_figures.py."""
    for label, curves in (("200 starts", 1), ("An easy one", 1), ("A trap is a plateau", 2)):
        student.press(label)
        student.app.wait(lambda curves=curves: len(student.view.model.curves) == curves)
    for label, step in (("Step 5", 5), ("Step 20", 20), ("Step 150", 150)):
        student.press(label)
        assert (student.view.model.picture, student.view.model.step) == ("guess", step)
    student.press("Stained glass")
    assert student.view.model.picture == "steps"


def lesson_12(student):
    page = student.app.pages.playground
    assert student.fate("Stuck in the plane").startswith("Alternating projections: stuck")
    student.press("Where they stick")
    student.app.wait(lambda: "stuck at a near miss" in page.layer.key.text())
    alternating, dr = student.press("Alternating against DR")
    assert alternating.stopped and alternating.frame.faults > 10 and dr.result.solution
    _, norms = student.press("DR's memory").run.history.curve("norm")
    assert norms[-1] > 1.5 * norms[10]
    for label in ("β = 0.995 against 0.9", "λ = 0.75 against 2"):
        left, right = student.press(label)
        assert left.result.solution and right.stopped
    assert student.press("The difference map").result.solution and "with the difference map" in student.app.status
    assert student.fate("RAAR in the plane").startswith("RAAR: stuck")
    page.slider.setValue(19)
    assert "reaches a point of both" in page.caption.text()


LESSONS = [globals()[f"lesson_{number}"] for number in range(1, len(built_in_lessons()) + 1)]


@pytest.mark.slow
def test_a_whole_course_in_any_order(app):
    numbers = list(range(1, len(LESSONS) + 1))
    random.Random(1).shuffle(numbers)
    settings = Settings(formulation="rank", lam=1.9, seed=5, max_iterations=2, digits=3, branches=((1, 0.1, 0.1),))
    breakpoints = Breakpoints(iteration=1, error_below=100)
    app.session.configure(settings, pin_method=True)
    app.session.set_breakpoints(breakpoints)
    sheet = app.desk.sheet
    for number in numbers:
        student = Student(app, number)
        LESSONS[number - 1](student)
        assert student.pressed == {button.label for button in student.lesson.buttons}
    app.press("Ctrl+W")
    assert (app.session.settings, app.session.setup.breakpoints, app.desk.sheet) == (settings, breakpoints, sheet)
