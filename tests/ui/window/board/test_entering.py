"""Typing, clicking and drawing on the board."""

import pytest
from driving import RIGHT, click, drag, move, named, pixels
from PySide6.QtCore import QPointF, Qt
from PySide6.QtTest import QTest
from support import NASTY, solves, sudoku

from ui.window.widgets import choose

Key, Modifier = Qt.Key, Qt.KeyboardModifier


def new(app, kind):
    app.press("Ctrl+Shift+N")
    choose(named(app.dialog, "Kind"), kind)
    app.confirm()


def test_arrows_the_keypad_and_erasing(app):
    app.press("Ctrl+N", "Down", "Right")
    QTest.keyClick(app.board, Key.Key_5, Modifier.KeypadModifier)
    QTest.keyClick(app.board, Key.Key_PageUp, Modifier.KeypadModifier | Modifier.ShiftModifier)
    QTest.keyClick(app.board, Key.Key_Insert, Modifier.KeypadModifier)
    app.type("12")
    assert app.shown[9:18] == ".59.12..."
    app.press("Backspace", "Left", "Left", "Left", "Del")
    assert app.shown[9:18] == ".5..1...."


def test_the_mouse_alone(app):
    click(named(app.window.switch, "Edit"))
    click(app.board, app.centre(1))
    click(app.page.pad.keypad.keys[7])
    assert app.shown[:2] == "77"
    assert (0, 1) in app.board.scene.clashes
    click(app.board, app.centre(1), RIGHT)
    assert app.shown == NASTY


def test_entries_marks_checks_and_hints(app):
    app.press("Alt+2", "Home")
    app.press("3", "Right", "4", "Right", "9", "Right")
    QTest.keyClick(app.board, "!", Modifier.ShiftModifier)
    sheet = app.desk.sheet
    assert (sheet.puzzle, sheet.entries[:4], sheet.corners[3]) == (sudoku(NASTY), (0, 4, 9, 0), {1})
    app.press("Ctrl+K")
    app.idle()
    assert app.board.scene.badges == {2: "✗"}
    app.press("Left", "Ctrl+J")
    app.idle()
    assert app.shown[:3] == "749" and "Your 9 is wrong" in app.page.notes.hint.text.text()
    app.press("Ctrl+J")
    app.wait(lambda: app.shown == "743" + NASTY[3:])
    app.press("Ctrl+K")
    app.idle()
    assert app.notices.text.startswith("Right so far")


@pytest.mark.slow
@pytest.mark.parametrize("theme", ["Ctrl+Shift+H", "Ctrl+Shift+D"])
def test_a_given_and_an_entry_look_different(app, theme):
    looks = []
    for mode in ("Alt+1", "Alt+2"):
        app.press(theme, "Ctrl+N", mode)
        app.type("5")
        app.press("Esc")
        looks.append(pixels(app.board))
    assert (looks[0] != looks[1]).any(axis=2).sum() > 300


def test_jigsaw_regions_are_drawn_by_mouse(app):
    new(app, "Jigsaw Sudoku")
    drag(app.board, app.centre(2), app.centre(3))
    app.press("Ctrl+R")
    assert "region 1 has 10" in app.notices.text
    drag(app.board, app.centre(21), app.centre(20))
    assert (app.desk.puzzle.regions[3], app.desk.puzzle.regions[20]) == (0, 1)
    app.solve()
    assert solves(app.desk.puzzle, app.board.scene.values)


@pytest.mark.slow
def test_queens_by_mouse(app):
    new(app, "Queens")
    panel = app.page.panel
    assert panel.caption.text().startswith("χ(8) = 9")
    app.press("Alt+1")
    click(app.page.pad.keypad.keys[3])
    click(app.board, app.centre(10))
    assert app.desk.puzzle.givens[10] == 3
    before = pixels(app.board)
    move(app.board, app.centre(36))
    assert (before != pixels(app.board)).any(axis=2).sum() > 1000
    panel.colors.setValue(10)
    app.solve()
    assert solves(app.desk.puzzle, app.board.scene.values) and app.desk.puzzle.colors == 10
    before = pixels(app.board)
    panel.only.setValue(3)
    assert (before != pixels(app.board)).any(axis=2).mean() > 0.2
    app.open("queens:27")
    assert "unlikely" in panel.caption.text()


def test_a_graph_is_drawn_by_hand(app):
    new(app, "Graph to draw")
    click(app.board, QPointF(app.board.width() / 2, app.board.height() / 5))
    drag(app.board, app.centre(2), app.centre(0))
    drag(app.board, app.centre(2), app.centre(1))
    app.type("4")
    assert (app.desk.puzzle.edges, app.desk.puzzle.givens) == (((0, 1), (0, 2), (1, 2)), (0, 0, 4))
    click(app.board, app.centre(0), RIGHT)
    assert (app.desk.puzzle.edges, app.desk.puzzle.givens) == (((0, 1),), (0, 4))


def test_typing_in_watch_changes_nothing_and_offers_to_play(app):
    click(app.board, app.centre(1))
    app.type("4")
    assert not app.desk.document.can_undo
    app.press("Alt+Return")
    app.wait(lambda: app.workspace.editor.mode == "play")
    app.press("4")
    assert (app.desk.puzzle, app.desk.sheet.entries[1]) == (sudoku(NASTY), 4)


@pytest.mark.parametrize("mode", ["Alt+1", "Alt+2", "Alt+3"])
def test_no_slip_of_delete_wipes_the_board(app, mode):
    app.press("Alt+2", "Home", "Right", "4", "Right", "Ctrl+3", "Ctrl+Shift+2", "End", "Left", mode)
    before, pen = app.desk.sheet, app.workspace.editor.pen
    app.press("Ctrl+Del", "Ctrl+Shift+Del")
    assert (app.desk.sheet, app.workspace.editor.pen) == (before, pen)


def test_a_quick_drag_skips_no_cell(app):
    app.press("Alt+2")
    for last, cells in ((8, range(9)), (80, range(0, 81, 10))):
        drag(app.board, app.centre(0), app.centre(last))
        assert app.focus.cells == set(cells)
    new(app, "Jigsaw Sudoku")
    drag(app.board, app.centre(0), app.centre(8))
    assert app.desk.puzzle.regions[:9] == (0,) * 9


def test_correcting_a_given_keeps_the_document_and_its_time(app):
    app.press("Alt+2", "Home", "Right", "4")
    app.desk.spend(90)
    app.press("Alt+1", "Home", "8", "Alt+2")
    [summary] = app.workspace.store.library.summaries()
    assert (app.shown[:2], summary.name) == ("84", "nasty (edited)") and summary.seconds >= 90
    app.press("Ctrl+Z")
    assert (app.shown[:2], app.desk.puzzle.name, app.workspace.editor.pen) == ("74", "nasty", "digit")


@pytest.mark.slow
def test_a_killers_sums_are_added_up_as_it_is_typed_and_its_typo_is_found(app):
    app.open("killer:1")
    cage = app.desk.puzzle.rules[5]
    app.press("Ctrl+Shift+V")
    assert app.page.notes.cages.text().endswith("cover all 81 cells.")
    click(app.board, app.centre(cage.cells[0]))
    app.type(str(cage.total + 1))
    assert "The sums total 406, not 405" in app.page.notes.cages.text()
    app.wait(lambda: app.workspace.typos.is_called_for)
    app.press("Ctrl+F")
    app.wait(lambda: app.workspace.typos.found)
    app.window.resize(1024, 600)
    QTest.qWait(20)  # Each layout asks the one around it in turn.
    box = app.page.notes.typos
    assert box.text.height() >= box.text.heightForWidth(box.text.width())
    assert box.fixes.geometry().bottom() < named(box, "Change it").y()
    app.press("Return")
    assert cage in app.desk.puzzle.rules and "⚠" not in app.page.notes.cages.text()
