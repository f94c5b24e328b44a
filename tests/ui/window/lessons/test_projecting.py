"""A lesson on a projector, and on a small screen."""

from itertools import combinations

import pyqtgraph as pg
import pytest
from PySide6.QtWidgets import QApplication
from student import Student

from ui.window.lessons.passage import Passage

pytestmark = pytest.mark.slow


def let_settle(app):
    app.idle()
    for _ in range(3):  # Each layout asks the one around it in turn.
        QApplication.processEvents()


def board_width(app):
    let_settle(app)
    app.board.grab()
    return app.board.painter.bounds.width()


@pytest.mark.parametrize(("lesson", "label"), [(5, "A jigsaw"), (9, "Into the trap")])
def test_presenting_enlarges_the_board_and_afterwards_the_panes_are_as_before(app, lesson, label):
    Student(app, lesson).press(label)
    usual = board_width(app)
    panes = app.page.across.sizes()
    app.press("F8")
    assert board_width(app) > 1.1 * usual
    app.press("F8")
    assert board_width(app) == usual and app.page.across.sizes() == panes


@pytest.mark.parametrize("presenting", [False, True])
def test_on_a_small_screen_no_two_numbers_of_a_matrix_touch(app, presenting):
    student = Student(app, 3)
    student.press("The reflection")
    app.press(*["F8"] * presenting)
    let_settle(app)
    app.window.resize(1008, 560)
    let_settle(app)
    assert app.window.width() == 1008
    student.view.grab()
    numbers = [item.textItem for item in student.view.plot.box.allChildren() if isinstance(item, pg.TextItem)]
    margin = numbers[0].document().documentMargin()
    inked = [number.sceneBoundingRect().adjusted(margin, margin, -margin, -margin) for number in numbers]
    assert len(inked) == 25 and not any(one.intersects(other) for one, other in combinations(inked, 2))


def test_a_clicker_steps_through_the_buttons_and_on_to_the_next_lesson(app):
    app.window.resize(1008, 560)
    Student(app, 3)
    for keys, matrix in (("PgDown", "iterate"), ("PgDown", "shadow"), ("PgDown", "reflection"), ("PgUp", "shadow")):
        app.page.timeline.plot.setFocus()  # The timeline has a use of its own for these keys.
        app.press(keys)
        app.idle()
        assert app.focus.matrix == matrix
    app.press(*["PgDown"] * 4)
    app.idle()
    pressed = app.window.focusWidget()
    assert pressed.text() == "Take the step" and app.session.frame.iteration == 1
    app.wait(lambda: pressed.visibleRegion().boundingRect() == pressed.rect())
    app.press("PgDown")
    assert app.window.lesson.lesson.title.startswith("4. ")


@pytest.mark.parametrize("size", [(1024, 600), (1366, 768)])
def test_beside_a_projected_lesson_the_timelines_words_fit(app, size):
    app.press("F8")
    app.window.resize(*size)
    Student(app, 9).press("Equal votes: trapped")
    app.wait(lambda: app.workspace.detail.place)
    let_settle(app)
    legend, caption = app.page.timeline.plot.legend, app.page.timeline.caption
    assert legend.height() == legend.fontMetrics().height() and legend.least_width <= legend.width()
    assert f"{app.workspace.detail.place.entered}" in caption.text()
    assert 0.75 * caption.fontMetrics().horizontalAdvance(caption.text()) < caption.width()


def test_no_formula_or_table_is_wider_than_a_projected_lesson(app):
    app.window.resize(1008, 560)
    app.press("F8")
    for number in range(1, 13):
        Student(app, number)
        let_settle(app)
        for passage in app.window.lesson.findChildren(Passage):
            assert passage.document().size().width() <= passage.viewport().width(), passage.toPlainText()
    assert app.window.width() == 1008
