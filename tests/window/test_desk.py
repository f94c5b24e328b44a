import pytest
from driving import RIGHT, click, drag, move, named, pixels
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent, QImage
from PySide6.QtPrintSupport import QPrintDialog
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QLabel
from support import ANSWER, NASTY, SEVERAL, digits, solves, sudoku

import sudokudr
from ui.window.widgets import choose

Key, Modifier = Qt.Key, Qt.KeyboardModifier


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
    click(app.board, app.centre(1))
    click(app.solver.panel.keypad.keys[7])
    assert app.shown[:2] == "77"
    assert (0, 1) in app.board.scene.clashes
    click(app.board, app.centre(1), RIGHT)
    assert app.shown == NASTY


def test_entries_marks_checks_and_hints(app):
    app.press("Alt+2", "Home")
    app.type("3 4 9 ")
    QTest.keyClick(app.board, "!", Modifier.ShiftModifier)
    sheet = app.desk.sheet
    assert (sheet.puzzle, sheet.entries[:4], sheet.marks[3]) == (sudoku(NASTY), (0, 4, 9, 0), {1})
    app.press("Ctrl+K")
    app.idle()
    assert app.board.scene.badges == {2: "✗"}
    app.press("Left", "Ctrl+J")
    app.idle()
    assert app.shown == "743" + NASTY[3:]
    app.press("Ctrl+K")
    app.idle()
    assert app.notices.text.startswith("Right so far")


@pytest.mark.parametrize("theme", ["Ctrl+Shift+H", "Ctrl+Shift+D"])
def test_a_given_and_an_entry_look_different(app, theme):
    looks = []
    for mode in ("Alt+1", "Alt+2"):
        app.press(theme, "Ctrl+N", mode)
        app.type("5")
        app.press("Esc")
        looks.append(pixels(app.board))
    assert (looks[0] != looks[1]).any(axis=2).sum() > 300


def test_undo_and_redo_reach_across_paste_clear_and_load(app):
    states = [app.shown]
    for act in (
        lambda: app.paste(SEVERAL),
        lambda: app.press("Ctrl+Shift+Del"),
        lambda: app.type("4"),
        lambda: app.open("queens:4"),
    ):
        act()
        states.append(app.shown)
    assert len(set(states)) == 5
    for keys, expected in [
        *(("Ctrl+Z", state) for state in states[-2::-1]),
        *(("Ctrl+Y", state) for state in states[1:]),
    ]:
        app.press(keys)
        assert app.shown == expected


def test_work_survives_a_crash_and_the_layout_a_restart(launch, home, tmp_path):
    (tmp_path / "mine.txt").write_text(SEVERAL)
    first = launch()
    first.open(tmp_path / "mine.txt")
    first.press("Ctrl+Shift+D", "Alt+2", "Home")
    first.type("9")
    saved = home / "data" / "desk.json"
    first.wait(lambda: saved.exists() and "entries" in saved.read_text())
    assert launch().desk.sheet == first.desk.sheet  # The first window was never closed.
    first.solver.across.setSizes([200, 700, 350])
    sizes = first.solver.across.sizes()
    first.window.close()
    second = launch()
    assert second.solver.across.sizes() == pytest.approx(sizes, abs=5)
    assert second.window.commands["theme-dark"].isChecked()
    assert second.solver.library.shelves["Recent"].child(0).text(0) == "mine.txt"
    second.press("Ctrl+Z", "Ctrl+Z")
    assert second.shown == NASTY


def test_a_damaged_desk_is_set_aside(launch, home):
    (home / "data").mkdir(parents=True)
    (home / "data" / "desk.json").write_text("{precious")
    assert "could not be read" in launch().notices.text
    assert [path.read_text() for path in (home / "data").glob("desk.2*")] == ["{precious"]


def test_bad_pastes_leave_the_board_alone(app):
    app.paste(SEVERAL[:80])
    assert "80" in app.notices.text
    QApplication.clipboard().setImage(QImage(8, 8, QImage.Format.Format_RGB32))
    app.press("Ctrl+V")
    assert "image" in app.notices.text
    assert app.shown == NASTY


def test_a_dropped_collection_is_a_list_to_step_through(app, tmp_path):
    (tmp_path / "<b>list.txt").write_text(f"{SEVERAL}\n{NASTY[:75]}\n{ANSWER}\n" + f"{NASTY}\n" * 20_000)
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(tmp_path / "<b>list.txt")])
    details = (Qt.DropAction.CopyAction, data, Qt.MouseButton.LeftButton, Modifier.NoModifier)
    QApplication.sendEvent(app.window, QDragEnterEvent(app.window.rect().center(), *details))
    QApplication.sendEvent(app.window, QDropEvent(QPointF(app.window.rect().center()), *details))
    app.wait(lambda: app.solver.library.list.model().rowCount() == 20_002)
    assert "line 2" in app.notices.text
    assert app.solver.panel.title.text() == "<b>list:1"
    assert {label.textFormat() for label in app.window.findChildren(QLabel)} == {Qt.TextFormat.PlainText}
    app.press("Ctrl+PgDown")
    assert app.shown == ANSWER
    listed = app.solver.library.list
    click(listed.viewport(), listed.visualRect(listed.model().index(0, 0)).center())
    assert app.desk.puzzle == sudoku(SEVERAL)


def new(app, kind):
    app.press("Ctrl+Shift+N")
    choose(named(app.dialog, "Kind"), kind)
    app.confirm()


def test_jigsaw_regions_are_drawn_by_mouse(app):
    new(app, "Jigsaw Sudoku")
    drag(app.board, app.centre(2), app.centre(3))
    app.press("Ctrl+R")
    assert "region 1 has 10" in app.notices.text
    drag(app.board, app.centre(21), app.centre(20))
    assert (app.desk.puzzle.regions[3], app.desk.puzzle.regions[20]) == (0, 1)
    app.solve()
    assert solves(app.desk.puzzle, app.board.scene.values)


def test_queens_by_mouse(app):
    new(app, "Queens")
    panel = app.solver.panel
    assert panel.hint.text().startswith("χ(8) = 9")
    click(panel.keypad.keys[3])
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
    assert "unlikely" in panel.hint.text()


def test_a_graph_is_drawn_by_hand(app):
    new(app, "Graph to draw")
    click(app.board, QPointF(app.board.width() / 2, app.board.height() / 5))
    drag(app.board, app.centre(2), app.centre(0))
    drag(app.board, app.centre(2), app.centre(1))
    app.type("4")
    assert (app.desk.puzzle.edges, app.desk.puzzle.givens) == (((0, 1), (0, 2), (1, 2)), (0, 0, 4))
    click(app.board, app.centre(0), RIGHT)
    assert (app.desk.puzzle.edges, app.desk.puzzle.givens) == (((0, 1),), (0, 4))


def test_generating(app):
    app.press("Ctrl+G")
    choose(named(app.dialog, "Size"), 6)
    app.confirm()
    app.wait(lambda: app.desk.puzzle.side == 6 and "exactly one" in app.solver.panel.verdict.text())


def test_copying_saving_and_printing(app, tmp_path, monkeypatch):
    app.press("Ctrl+Shift+C")
    assert "no solution on the board yet" in app.notices.text
    app.solve()
    for keys, expected in (("Ctrl+C", NASTY), ("Ctrl+Shift+C", ANSWER)):
        app.press(keys)
        assert sudokudr.load(QApplication.clipboard().text())[0] == sudoku(expected)
    app.press("Ctrl+Shift+A")
    app.confirm()
    assert QApplication.clipboard().text() == NASTY + "\n"
    for suffix in ("json", "sdk", "csv", "col"):
        assert sudokudr.load(app.export("Ctrl+S", tmp_path / f"a.{suffix}"))[0].givens == digits(NASTY)
    assert app.export("Ctrl+Shift+S", tmp_path / "b.sdm").read_text() == ANSWER + "\n"
    assert app.export("Ctrl+E", tmp_path / "a.svg").read_text().count("<text") == 81
    assert QImage(str(app.export("Ctrl+E", tmp_path / "a.png"))).width() > 1000
    monkeypatch.setattr(
        QPrintDialog, "exec", lambda dialog: dialog.printer().setOutputFileName(str(tmp_path / "paper.pdf")) or 1
    )
    app.press("Ctrl+P")
    assert (tmp_path / "paper.pdf").stat().st_size > 3000 < app.export("Ctrl+E", tmp_path / "a.pdf").stat().st_size
