"""Closing the lessons gives the user back what they had."""

import pytest
from driving import click, named
from PySide6.QtWidgets import QApplication, QListWidget

from sudokudr.runs.breakpoints import Breakpoints
from sudokudr.settings import Settings


def press_in_lesson(app, number, label):
    app.press(f"Ctrl+Alt+{number}")
    app.idle()
    click(named(app.window.lesson, label))
    app.idle()


def state_of(app):
    sessions = [app.session, *app.pages.compare.sessions]
    setups = [(each.settings, each.setup.automatic, each.setup.breakpoints, each.pace.chosen_rate) for each in sessions]
    focus = app.workspace.focus
    view = (app.page.views.currentIndex(), focus.matrix, focus.by_class, app.workspace.editor.mode)
    return setups, view, app.desk.sheet, app.desk.document.origin


@pytest.mark.slow
def test_the_board_and_every_setting_come_back(app):
    app.open("medium")
    app.session.configure(Settings(formulation="rank", lam=1.1, seed=42, max_iterations=777), pin_method=True)
    app.session.set_breakpoints(Breakpoints(iteration=9, cell=4))
    app.pages.compare.sessions[1].configure(Settings(formulation="cubic", seed=3))
    app.press("Ctrl+Up", "Ctrl+M", "Ctrl+Shift+O", "Ctrl+4")
    before = state_of(app)
    press_in_lesson(app, 7, "15 digits against 7")
    press_in_lesson(app, 9, "Into the trap")
    assert all(now != then for now, then in zip(state_of(app), before, strict=True))
    app.press("Ctrl+W")
    assert state_of(app) == before
    assert "settings are back" in app.notices.text


def test_auto_comes_back_and_a_board_that_was_worked_on_stays(app):
    press_in_lesson(app, 5, "A 4×4 Sudoku")
    app.open("killer:2")
    killer = app.desk.sheet
    app.press("Ctrl+W")
    assert app.desk.sheet == killer
    assert app.session.setup.automatic and app.session.settings == Settings(formulation="adaptive")


@pytest.mark.slow
def test_someone_who_was_solving_by_hand_comes_back_to_that(app):
    app.press("Alt+9")
    press_in_lesson(app, 1, "Two lines")
    press_in_lesson(app, 3, "The shadow")
    app.press("Ctrl+W")
    assert (app.pages.name, app.workspace.editor.mode, app.desk.puzzle.name) == ("board", "play", "nasty")


def test_reading_alone_leaves_the_run(app):
    app.run_to(5)
    run = app.session.run
    press_in_lesson(app, 1, "Two lines")
    app.press("Ctrl+W")
    assert app.session.run is run and not app.notices.text


def test_a_puzzle_that_is_still_on_its_way_does_not_arrive(app):
    before = app.desk.sheet
    app.press("Ctrl+Alt+5")
    app.idle()
    click(named(app.window.lesson, "A jigsaw"))
    app.window.lesson.dismiss()
    app.idle()
    assert app.desk.sheet == before and not app.session.active


@pytest.mark.slow
def test_closing_a_lesson_rolls_no_progress_back(launch):
    app, other = launch(), launch()
    app.press("Alt+2", "Home", "Right", "4")
    press_in_lesson(app, 3, "The shadow")
    other.wait(lambda: other.desk.sheet.entries[1] == 4)
    other.press("Alt+2", "Home", "Right", "Right", "3")
    other.window.close()
    app.press("Ctrl+W")
    assert app.desk.sheet.entries[:4] == (0, 4, 3, 0)
    assert [summary.name for summary in app.workspace.store.library.summaries()] == ["nasty"]


def test_learn_lists_the_lessons_beside_the_playground(app):
    click(named(app.window.switch, "Learn"))
    assert app.pages.name == "playground"
    app.press("Alt+3")
    assert app.window.lesson.isHidden()
    app.press("Alt+8")
    contents = app.window.lesson.findChild(QListWidget)
    QApplication.processEvents()
    click(contents.viewport(), contents.visualItemRect(contents.item(1)).center())
    app.wait(lambda: app.window.lesson.lesson)
    assert app.window.lesson.lesson.title.startswith("2.")
