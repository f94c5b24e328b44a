"""Pictures in the window: checking doubtful cells, and marking corners."""

from dataclasses import replace

import pytest
from driving import click, count_near, drag, named
from examples import EMPTY, PUZZLE, SOLUTION, read, read_one
from PySide6.QtCore import QMimeData
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QApplication
from rendering import MARGIN, drawn, encoded, side_by_side
from support import NASTY

from puzzles.collection import Collection
from puzzles.pictures.reading import Doubt
from puzzles.sources import read_source
from sudokudr.runs.opening import Opened
from ui.window.theme import LIGHT

FIRST, SECOND, THIRD = EMPTY[0], EMPTY[0] + 1, EMPTY[-1]


@pytest.fixture(scope="module")
def doubtful():
    sheet = read_one(drawn(PUZZLE, {THIRD: SOLUTION[THIRD]}))
    doubts = (Doubt(FIRST, "may be 4"), Doubt(SECOND, "was changed", changed=True), Doubt(THIRD, "may be 1"))
    return Opened(Collection([replace(sheet, reading=replace(sheet.reading, doubts=doubts))]))


@pytest.mark.slow
def test_a_pasted_picture_stands_beside_the_board_until_a_run(app):
    data = QMimeData()
    data.setImageData(QImage.fromData(encoded(drawn(PUZZLE, paper="#ffe0a0"))))
    data.setText("the address that a browser adds")
    QApplication.clipboard().setMimeData(data)
    app.press("Ctrl+V")
    app.idle()
    QApplication.clipboard().clear()
    pane = app.page.check_pane
    assert (app.desk.puzzle, app.notices.text) == (PUZZLE, "")
    assert count_near(pane.picture, "#ffe0a0") > 50_000
    assert "No cell is in doubt" in pane.summary.text()
    app.run_to(2)
    assert (pane.isVisible(), app.page.views.isVisible()) == (False, True)
    app.press("F2")
    assert (pane.isVisible(), app.board.scene.by_dr) == (True, False)


@pytest.mark.slow
def test_tab_goes_through_the_doubtful_cells(app, doubtful):
    app.window.opener.accept(doubtful)
    focus, pane = app.workspace.focus, app.page.check_pane
    assert app.board.scene.badges == {FIRST: "?", SECOND: "!", THIRD: "?"}
    assert count_near(pane.picture, LIGHT.warm) > 200
    visited = [focus.cell]
    for key in ("Tab", "Tab", "Tab", "Shift+Tab"):
        app.press(key)
        visited.append(focus.cell)
    assert visited == [FIRST, SECOND, THIRD, FIRST, THIRD]
    assert "may be 1" in pane.advice.text()


def test_typing_corrects_a_cell_and_enter_accepts_one(app, doubtful):
    app.window.opener.accept(doubtful)
    app.type(str(SOLUTION[FIRST]))
    app.press("Tab")
    assert (app.desk.puzzle.givens[FIRST], app.workspace.focus.cell) == (SOLUTION[FIRST], SECOND)
    app.press("Return")
    app.type(str(SOLUTION[THIRD] % 9 + 1))
    assert (app.desk.puzzle.givens[THIRD], app.desk.sheet.entries[THIRD]) == (0, SOLUTION[THIRD] % 9 + 1)
    assert app.board.scene.badges == {}
    app.press("Ctrl+Z")
    assert app.board.scene.badges == {THIRD: "?"}
    picture = app.page.check_pane.picture
    click(picture, picture.cell_rect(40).center())
    assert (app.workspace.focus.cell, app.board.hasFocus()) == (40, True)
    click(named(app.page.check_pane, "Done"))
    assert (app.page.pad.isVisible(), app.board.scene.badges) == (True, {})


@pytest.mark.slow
def test_each_puzzle_of_a_page_brings_its_picture(app):
    other = read_source("hard:1")[0]
    app.window.opener.accept(Opened(read(side_by_side([drawn(PUZZLE), drawn(other, paper="#a0ffa0")], 2))))
    app.press("Ctrl+PgDown")
    assert app.desk.puzzle == other
    assert count_near(app.page.check_pane.picture, "#a0ffa0") > 50_000
    app.open("nasty")
    assert not app.page.check_pane.isVisible()


@pytest.mark.slow
def test_corners_are_dragged_where_no_grid_was_found(app, tmp_path):
    image = drawn(PUZZLE, thin="white", thick="white")
    image.save(tmp_path / "faint.png")
    app.open(tmp_path / "faint.png")
    assert "faint.png: no Sudoku grid was found" in app.notices.text
    assert app.shown == NASTY
    app.wait(lambda: app.window.opener.marking.pixels is not None)
    canvas = app.page.marking_pane.canvas
    near, far = MARGIN / image.width, 1 - MARGIN / image.width
    for handle, corner in zip(canvas.handles, [(near, near), (far, near), (far, far), (near, far)], strict=True):
        drag(canvas, handle, canvas.point_at(*corner))
    before = canvas.handles[1]
    app.type("2")
    app.press("Left")
    assert canvas.handles[1].x() == pytest.approx(before.x() - 1)
    app.press("Return")
    app.wait(lambda: app.desk.puzzle == PUZZLE)
    assert (app.desk.puzzle.name, app.page.check_pane.isVisible()) == ("faint", True)
    app.press("F4")
    assert app.page.marking_pane.isVisible()
    click(named(app.page.marking_pane, "Cancel"))
    assert (app.desk.puzzle, app.page.check_pane.isVisible()) == (PUZZLE, True)


def test_a_picture_that_was_opened_by_hand_leads_back_there(app, doubtful):
    app.press("Alt+9")
    app.window.opener.accept(doubtful)
    click(named(app.page.check_pane, "Done"))
    assert (app.workspace.editor.mode, app.desk.puzzle) == ("play", PUZZLE)
    app.press("F2", "F4")
    click(named(app.page.marking_pane, "Cancel"))
    click(named(app.page.check_pane, "Done"))
    assert app.workspace.editor.mode == "play"
    app.press("Alt+5", "F2")
    click(named(app.page.check_pane, "Done"))
    assert app.workspace.editor.mode == "watch"
