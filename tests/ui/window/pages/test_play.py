"""Solving by hand, with the mouse and with the keys alone."""

import pytest
from driving import click, drag, named, pixels
from PySide6.QtCore import Qt
from PySide6.QtPrintSupport import QPrintDialog
from PySide6.QtTest import QTest
from support import NASTY, SEVERAL, solves, sudoku

from puzzles.collection import Sheet
from puzzles.rules import is_solution
from puzzles.rules.cage import Cage
from sudokudr import Sudoku, load
from ui.window.widgets import choose


@pytest.fixture
def page(app):
    app.press("Alt+2")
    return app.page


def at(page, cell):
    return page.board.painter.cells[cell].center()


def hint(app, times=1):
    for _ in range(times):
        app.press("Ctrl+Shift+J")
        app.wait(lambda: not app.workspace.tasks.busy("hint"))


def test_the_keys_write_digits_marks_and_colors_into_several_cells(app, page):
    app.press("Home", "Right", "Shift+Right", "Ctrl+Right", "Shift+4", "Ctrl+4", "Ctrl+3", "Ctrl+Shift+2", "Ctrl+3")
    sheet = app.desk.sheet
    assert app.workspace.editor.mode == "play" and not app.session.active
    assert (sheet.corners[1:5], sheet.marks[1:5]) == (({4}, {4}, {4}, set()),) * 2
    assert sheet.tints[1:5] == ({2}, {2}, {2}, set())
    app.press("Home", "Right", "4")
    assert (app.desk.sheet.entries[1], app.desk.sheet.marks[2], app.desk.sheet.corners[2]) == (4, set(), set())
    app.press("Ctrl+Z", "R", "4")
    assert app.desk.sheet.marks[2] == {4}
    layers = []
    for _ in range(4):
        app.press("Del")
        sheet = app.desk.sheet
        layers.append(sum(map(bool, (sheet.entries[1], sheet.marks[1], sheet.corners[1], sheet.tints[1]))))
    assert layers == [3, 2, 1, 0]


def test_each_pen_leaves_a_mark_of_its_own_on_the_board(app, page):
    looks = set()
    for keys in ("0", "8", "Shift+8", "Ctrl+8", "Ctrl+Shift+8", "Ctrl+Shift+2"):
        app.press("Home", "Right", "Del", keys, "Esc")
        looks.add(pixels(page.board).tobytes())
    assert len(looks) == 6


def test_the_mouse_alone(app, page):
    keys = page.pad.keypad.keys
    drag(page.board, at(page, 1), at(page, 2), at(page, 3))
    QTest.mouseClick(page.board, Qt.MouseButton.LeftButton, Qt.KeyboardModifier.ControlModifier, at(page, 2).toPoint())
    click(named(page, "Center"))
    click(keys[8])
    assert app.desk.sheet.marks[1:4] == ({8}, set(), {8})
    click(named(page, "Digit"))
    click(page.board, at(page, 1))
    left = keys[4].left
    click(keys[4])
    assert (keys[4].left, page.board.scene.highlighted) == (left - 1, 4)
    QTest.mouseDClick(page.board, Qt.MouseButton.LeftButton, pos=at(page, 0).toPoint())
    assert app.focus.cells == {cell for cell, sign in enumerate(NASTY) if sign == "7"}
    click(named(page, "Fill"))
    assert (app.desk.sheet.marks[2], app.desk.sheet.marks[3]) == ({3, 6, 8}, {8})
    before = pixels(page.board)
    click(named(page, "Highlight"))
    click(keys[3])
    assert page.board.scene.highlighted == 3 and (before != pixels(page.board)).any()


def test_a_letter_that_is_a_digit_goes_into_the_cell(app, page):
    app.open("size16:1")
    cell = app.desk.puzzle.givens.index(0)
    click(page.board, at(page, cell))
    app.type("c")
    assert (app.desk.sheet.entries[cell], app.workspace.editor.pen) == (12, "digit")
    app.press("Del", *(f"Ctrl+{letter}" for letter in "ABCDEFG"))
    assert (app.desk.sheet.marks[cell], app.focus.cells, app.notices.text) == (set(range(10, 17)), {cell}, "")
    app.press("Ctrl+Z", "Esc", "Ctrl+A")
    assert (app.desk.sheet.marks[cell], len(app.focus.cells)) == (set(range(10, 16)), 256)


def test_a_samurai_is_enlarged_and_the_cursor_stays_in_sight(app, page):
    app.open("samurai:1")
    width = page.board.painter.cells[0].width()
    app.press("Ctrl+=", "Ctrl+=", "End")
    last = page.board.painter.cells[-1]
    assert last.width() > 1.8 * width and page.board.rect().contains(last.center().toPoint())
    app.open("samurai:2")
    assert page.board.painter.cells[0].width() == width


@pytest.mark.slow
def test_a_newspaper_puzzle_is_typed_in_and_its_typo_found(app, page):
    app.press("Ctrl+N")
    app.type("9" + NASTY[1:])
    app.wait(lambda: app.workspace.typos.is_called_for)
    app.press("Return", "Ctrl+F")
    app.wait(lambda: app.workspace.typos.found)
    fixes = page.notes.typos.fixes
    assert app.desk.puzzle.givens[0] == 9
    for _ in range([fixes.item(row).text() for row in range(fixes.count())].index("Change the 9 in r1c1 to 7")):
        app.press("Down")
    assert page.board.scene.badges == {0: "→7"}
    app.press("Return")
    assert app.desk.puzzle == sudoku(NASTY)
    app.wait(lambda: page.notes.grade.text().startswith(("Hard", "Expert", "Extreme")))


def test_a_hint_says_where_then_why_then_applies(app, page):
    app.open("medium:1")
    box, before = page.notes.hint, app.desk.sheet
    click(box.next)
    app.wait(lambda: box.heading.text() == "Where to look")
    assert page.board.scene.area and not page.board.scene.step
    looks = pixels(page.board)
    app.type("h")
    assert "single" in box.heading.text() and (looks != pixels(page.board)).any() and app.desk.sheet == before
    ((cell, digit),) = page.board.scene.step.placements
    click(named(box, "Apply"))
    assert app.desk.sheet.entries[cell] == digit and not page.board.scene.area


@pytest.mark.slow
@pytest.mark.parametrize("source", ["size4:1", "kenken:1", "futoshiki:1"])
def test_hints_lead_to_a_quiet_finish(app, page, source):
    app.open(source)
    while not all(app.desk.sheet.values):
        hint(app, 2)
        page.board.grab()
        hint(app)
    assert is_solution(app.desk.puzzle, app.desk.sheet.values)
    assert page.notes.hint.heading.text() == "✓ Solved" and not app.notices.text
    click(named(page, "Next puzzle"))
    app.idle()
    assert app.desk.puzzle == load(source.replace(":1", ":2"))[0]


def test_where_no_technique_applies_the_digit_is_labelled_as_drs(app, page):
    app.workspace.show(Sheet(sudoku(SEVERAL)))
    while app.workspace.hints.stage != "stuck":
        hint(app)
    assert page.notes.hint.heading.text() == "No technique applies"
    hint(app)
    assert page.notes.hint.heading.text() == "DR's answer" and "may differ" in page.notes.hint.text.text()


def test_a_wrong_entry_stays_marked_until_it_is_changed(app, page):
    app.press("Home", "Right", "3", "Ctrl+K")
    app.idle()
    assert app.notices.text.startswith("Wrong entries: 1")
    app.press("Alt+3", "Alt+2", "Right", "Right", "8")
    assert (page.board.scene.badges, app.notices.text) == ({1: "✗"}, "")
    hint(app, 2)
    assert page.notes.hint.heading.text() == "Wrong entry"
    hint(app)
    assert (page.board.scene.badges, app.desk.sheet.entries[:4]) == ({}, (0, 0, 0, 8))


@pytest.mark.slow
def test_the_timer_runs_only_while_the_board_is_on_show(app, page):
    progress = app.workspace.progress
    app.wait(lambda: progress.seconds > 0)
    for stop, go_on in (("P", "5"), ("Alt+3", "Alt+2")):
        app.press(stop)
        stopped_at = progress.seconds
        QTest.qWait(300)
        assert progress.seconds == stopped_at and page.board.is_covered == (stop == "P")
        app.press(go_on)
        app.wait(lambda at=stopped_at: progress.seconds > at)
    app.press("T")
    assert not page.work_bar.time.text()


def test_fill_minds_the_sums_of_cages(app, page):
    app.workspace.show(Sheet(Sudoku((0,) * 81, rules=(Cage((0, 1), 4), Cage((9, 10, 11), 24)))))
    app.press("W")
    marks = app.desk.sheet.marks
    assert (marks[0], marks[9], marks[80]) == ({1, 3}, {7, 8, 9}, set(range(1, 10)))


def test_starting_over_is_one_step_of_undo_with_its_time(app, page):
    app.press("Home", "Right", "4", "Right", "Shift+3", "Ctrl+Shift+1")
    app.desk.spend(100, hints=2)
    worked = app.desk.sheet
    app.press("Ctrl+Shift+X")
    assert not app.desk.sheet.is_worked_on and app.workspace.progress.seconds < 50 and app.desk.sheet.hints == 0
    app.press("Ctrl+Z")
    assert app.desk.sheet == worked and app.workspace.progress.seconds >= 100 and app.desk.sheet.hints == 2


def test_a_puzzle_that_is_typed_in_again_leads_to_its_progress(app, page):
    app.press("Home", "Right", "4", "Ctrl+N")
    app.type(NASTY)
    app.press("Return")
    click(named(app.window.notice_bar, "Go on with that"))
    assert app.desk.sheet.entries[1] == 4


@pytest.mark.slow
def test_dr_gets_the_givens_alone_and_the_work_waits(app, page):
    app.press("Home", "Right", "9")
    click(named(page, "Solve now"))
    app.wait(lambda: app.session.result)
    assert app.session.run.puzzle == sudoku(NASTY) and not page.pad.isVisible()
    app.press("Alt+2")
    assert app.shown == "79" + NASTY[2:] and not app.bar.isVisible()


def test_a_queens_board_is_played_by_mouse_to_its_finish(app, page):
    app.open("queens:5")
    for cell in range(25):
        click(page.pad.keypad.keys[(2 * (cell // 5) + cell) % 5 + 1])
        click(page.board, at(page, cell))
    assert not any(app.desk.puzzle.givens) and solves(app.desk.puzzle, app.desk.sheet.values)
    assert page.notes.hint.heading.text() == "✓ Solved"
    click(named(page, "Next puzzle"))
    assert app.pages.name == "puzzles"


def test_a_graph_is_played_with_checks_and_hints(app, page):
    app.open("five-givens")
    app.press("Home", "2", "Ctrl+K")
    app.idle()
    assert page.board.scene.badges == {0: "✗"}
    while not app.workspace.progress.is_solved:
        hint(app)
        assert page.notes.hint.heading.text() == "DR's answer"
        hint(app)
    assert (app.desk.sheet.values, app.desk.sheet.hints) == ((3, 1, 2, 3, 3), 2)


def test_a_queens_board_shows_only_its_own_tools_and_a_hint_names_a_clash(app, page):
    app.open("queens:5")
    assert not any(pen.isVisible() for pen in page.pad.pens.values())
    keypad = page.pad.keypad
    app.wait(lambda: all(keypad.rect().contains(key.geometry()) for key in keypad.keys.values()), seconds=10)
    app.wait(lambda: all(key.height() <= 1.2 * key.width() for key in keypad.keys.values()))
    for cell in (0, 1):
        click(page.board, at(page, cell))
    hint(app)
    assert page.notes.hint.heading.text() == "Wrong entry" and "r1c1 and r1c2" in page.notes.hint.text.text()
    hint(app)
    assert not any(app.desk.sheet.values)


def test_a_sheet_goes_to_a_printer_or_a_pdf(app, tmp_path, monkeypatch):
    monkeypatch.setattr(
        QPrintDialog, "exec", lambda dialog: dialog.printer().setOutputFileName(str(tmp_path / "paper.pdf")) or 1
    )
    app.open("easy")
    for paper, name in (("", "paper.pdf"), ("letter", "sheet.pdf")):
        app.command("print a sheet")
        choose(named(app.dialog, "Puzzles"), "collection")
        choose(named(app.dialog, "To a page"), 2)
        choose(named(app.dialog, "Send to"), paper)
        if paper:
            app.will_choose(tmp_path / name)
        app.confirm()
        app.wait(lambda: not app.workspace.tasks.busy("print"))
        assert (tmp_path / name).read_bytes().count(b"/Type /Page\n") == 3
