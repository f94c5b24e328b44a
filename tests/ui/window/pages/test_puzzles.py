"""The Puzzles page."""

import pytest
from driving import click, named, pixels
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from support import NASTY, SEVERAL, solves, sudoku

from sudokudr import load
from ui.window.widgets import choose


def shelf(app, title):
    app.press("Ctrl+L")
    shelves = app.pages.puzzles.shelves
    [item] = shelves.findItems(f"  {title}", Qt.MatchFlag.MatchExactly)
    shelves.scrollToItem(item)
    click(shelves.viewport(), shelves.visualItemRect(item).center())
    app.idle()


def listed(app):
    model = app.pages.puzzles.tiles.tiles
    return [model.tile(row) for row in range(model.rowCount())]


def open_tile(app, row):
    tiles = app.pages.puzzles.tiles
    app.wait(lambda: tiles.visualRect(tiles.tiles.index(row)).isValid())
    point = tiles.visualRect(tiles.tiles.index(row)).center()
    click(tiles.viewport(), point)
    QTest.mouseDClick(tiles.viewport(), Qt.MouseButton.LeftButton, pos=point)


def begin(app, *sources):
    for source in sources:
        app.open(source)
        app.press("Alt+2")
        app.focus.set(cell=app.desk.sheet.values.index(0))
        app.type("1")


@pytest.mark.slow
@pytest.mark.parametrize(
    ("title", "row", "source"), [("Queens", 2, "queens:6"), ("Graphs", 4, "mycielski:3"), ("Jigsaw", 1, "jigsaw:2")]
)
def test_a_tile_opens_its_puzzle_and_looking_leaves_no_entry(app, title, row, source):
    shelf(app, title)
    open_tile(app, row)
    assert (app.pages.name, app.desk.puzzle) == ("board", load(source)[0])
    app.solve()
    assert solves(app.desk.puzzle, app.board.scene.values)
    assert app.workspace.store.library.summaries() == []


def test_offline_top95_can_be_located(app, tmp_path):
    shelf(app, "top95")
    assert "offline" in app.notices.text
    assert app.shown == NASTY
    (tmp_path / "copy.txt").write_text(f"{SEVERAL}\n" * 95)
    app.will_choose(tmp_path / "copy.txt")
    click(named(app.window.notice_bar, "Locate a copy…"))
    app.wait(lambda: app.desk.puzzle.name == "top95:1")


def test_own_puzzles_show_their_state_and_are_searched(app):
    begin(app, "easy:2", "queens:4", "killer:1")
    app.desk.spend(75)
    shelf(app, "My puzzles")
    killer, queens, easy = listed(app)
    assert killer.state.startswith("80 to go · 1:1") and (queens.name, easy.name) == ("queens:4", "Easy 2")
    before = pixels(app.pages.puzzles.tiles)
    QTest.keyClicks(app.pages.puzzles.search, "QUEENS begun")
    assert [tile.name for tile in listed(app)] == ["queens:4"] and (before != pixels(app.pages.puzzles.tiles)).any()
    QTest.keyClick(app.pages.puzzles.search, Qt.Key.Key_Return)
    assert (app.shown[0], app.workspace.editor.mode) == ("1", "play")
    shelf(app, "Easy")
    assert [bool(tile.state) for tile in listed(app)[:3]] == [False, True, False]


def test_rename_and_delete_with_undo(launch):
    app = launch()
    begin(app, "easy:2", "nasty")
    shelf(app, "My puzzles")
    click(named(app.pages.puzzles, "Rename…"))
    QTest.keyClicks(named(app.dialog, "Name"), "<b>Sunday</b>")
    app.confirm()
    assert app.page.panel.title.text() == listed(app)[0].name == "<b>Sunday</b>"
    app.press("Del", "Del")
    assert listed(app) == [] and not app.desk.sheet.is_worked_on
    app.press("Ctrl+Z", "Ctrl+Z")
    assert [tile.name for tile in listed(app)] == ["<b>Sunday</b>", "Easy 2"] and app.desk.sheet.entries[1] == 1
    app.pages.puzzles.tiles.setFocus()
    app.press("End", "Del")
    app.window.close()
    app = launch()
    shelf(app, "My puzzles")
    assert [tile.sheet.puzzle for tile in listed(app)] == [sudoku(NASTY)]


def test_a_generated_puzzle_is_kept_and_has_the_grade_that_was_asked_for(app):
    app.press("Ctrl+G")
    choose(named(app.dialog, "Grade"), "medium")
    named(app.dialog, "Seed").setValue(3)
    app.confirm()
    app.idle()
    app.wait(lambda: app.page.notes.grade.text())
    assert app.page.notes.grade.text().startswith("Medium: ")
    assert [summary.name for summary in app.workspace.store.library.summaries()] == ["Medium, seed 3"]
