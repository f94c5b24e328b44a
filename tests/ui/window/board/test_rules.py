"""Drawing, entering and watching the variants' rules."""

import re
from dataclasses import replace

import pytest
from driving import RIGHT, click, count_near, drag, named, pixels
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QImage
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QTextBrowser
from support import ROOT
from variants import EVERY_DRAWN_RULE, KEPT_BY_SOLVED, cells, keeps, rule

from puzzles.collection import Sheet
from puzzles.kinds import KINDS
from puzzles.rules import RULES, is_solution
from puzzles.sources import read_source
from sudokudr import Sudoku
from ui.window.board import pictures
from ui.window.board.canvas import PAINTERS
from ui.window.board.rules import RULE_PAINTERS
from ui.window.board.scene import sheet_scene
from ui.window.theme import appearance
from ui.window.views import VIEWS
from ui.window.widgets import choose

EMPTY = Sudoku((0,) * 81)
_TYPED = {"clone": "8,1", "arithmetic": "4/", "quadruple": "19"}


@pytest.fixture
def drawing(app):
    app.workspace.show(Sheet(EMPTY))
    app.press("Ctrl+Shift+V")
    QApplication.processEvents()
    return app


def draw(app, kind, picked, text=""):
    choose(app.page.panel.picker.kinds, kind)
    drag(app.board, *map(app.centre, picked))
    app.type(text)


def test_each_kind_and_rule_has_a_painter_and_the_window_asks_for_no_kind():
    assert (PAINTERS.keys(), RULE_PAINTERS.keys()) == (KINDS.keys(), RULES.keys())
    names = "|".join(kind.__name__ for kind in KINDS.values())
    asking = re.compile(rf"isinstance\([^)]*\b({names}|Grid)\b|puzzle\.kind (==|!=|in)")
    assert not [path.name for path in (ROOT / "ui" / "window").rglob("*.py") if asking.search(path.read_text("utf-8"))]


@pytest.mark.slow
def test_each_rule_leaves_its_own_mark_in_print(app):
    def picture(rules):
        png = pictures._as_png(sheet_scene(Sheet(EMPTY.with_rules(rules))))
        return bytes(QImage.fromData(png).scaled(360, 360, mode=Qt.TransformationMode.SmoothTransformation).constBits())

    drawn = [*KEPT_BY_SOLVED, rule("windoku"), rule("falling-diagonal"), rule("rising-diagonal")]
    assert len({picture([]), *(picture([each]) for each in drawn)}) == len(drawn) + 1


@pytest.mark.slow
def test_a_killer_is_entered_with_one_drag_and_one_number_a_cage(drawing):
    killer = read_source("killer:3")[0]
    outline = killer.outline
    for cage in killer.rules:
        first, *others = cage.cells
        route = [step for cell in others for step in _way(outline, cage.cells, first, cell)]
        draw(drawing, "cage", [first, *route], cage.clue)
    assert drawing.desk.puzzle == killer
    drawing.press("Ctrl+Z")
    assert drawing.desk.puzzle.rules == killer.rules[:-1]
    drawing.press("Ctrl+Shift+Z")
    drawing.solve()
    assert all(keeps(killer, cage, drawing.session.result.solution) for cage in killer.rules)


def _way(outline, area, start, end):
    """From the start to the end and back, inside the area."""
    ways = [[start]]
    for way in ways:
        if way[-1] == end:
            return way[1:] + way[-2::-1]
        ways += [[*way, cell] for cell in outline.beside(way[-1]) if cell in area and cell not in way]
    raise AssertionError("the area is not connected")


def test_every_rule_can_be_drawn(drawing):
    for each in KEPT_BY_SOLVED:
        picked = each.cells
        if each.stroke in ("ray", "corner"):
            picked = (each.cells[0], each.cells[1 if each.stroke == "ray" else -1])
        draw(drawing, each.kind, picked[:1] if each.kind == "clone" else picked, _TYPED.get(each.kind, each.clue))
    assert drawing.desk.puzzle.rules == EVERY_DRAWN_RULE.rules


def test_a_cage_is_retyped_redrawn_and_removed(drawing):
    draw(drawing, "cage", cells("11 12"), "19")
    assert [each for each, _ in drawing.board.scene.broken] == [rule("cage", "11 12", 19)]
    assert count_near(drawing.board, appearance().theme.danger) > 20
    drawing.press("Backspace")
    drawing.type("7")
    assert (drawing.desk.puzzle.rules, drawing.board.scene.broken) == ((rule("cage", "11 12", 17),), [])
    draw(drawing, "cage", cells("12"), "9")
    assert drawing.desk.puzzle.rules == (rule("cage", "11 12", 9),)
    draw(drawing, "cage", cells("12 13"), "x")
    assert "“x” is no whole number" in drawing.page.panel.caption.text()
    drawing.press("Backspace")
    assert drawing.desk.puzzle.rules == (rule("cage", "12 13", 0),)
    click(drawing.board, drawing.centre(2) + QPointF(3, 3), RIGHT)
    assert drawing.desk.puzzle.rules == ()


def test_rules_are_entered_by_keys_alone(drawing):
    drawing.press("Home", "Shift+Right", "Shift+Down")
    drawing.type("12")
    drawing.press("Right", "Right", "Space", "Down", "Right", "Space")
    drawing.type("5")
    assert drawing.desk.puzzle.rules == (rule("cage", "11 12 22", 12), rule("cage", "24 35", 5))
    drawing.press("Delete")
    assert len(drawing.desk.puzzle.rules) == 1


def test_a_rule_of_the_whole_board_is_switched_and_listed(drawing):
    drawing.page.panel.picker.switches["anti-knight"].trigger()
    assert "knight's move" in drawing.page.panel.rules.text()
    drawing.workspace.show(Sheet(replace(drawing.desk.puzzle, prose="<b>Primes</b> are red.")))
    click(named(drawing.window, "All rules"))
    listed = drawing.dialog.findChild(QTextBrowser).toPlainText()
    assert all(part in listed for part in ("row, column and box", "knight's move", "⚠", "<b>Primes</b> are red."))
    drawing.dialog.accept()


@pytest.mark.slow
def test_the_cages_in_dispute_glow_until_it_is_solved(app):
    app.open("killer:8")
    app.run_to(5)
    guess, puzzle = app.session.frame.guess, app.desk.puzzle
    glowing = [each for each, _ in app.board.scene.broken]
    assert glowing == [cage for cage in puzzle.rules if not keeps(puzzle, cage, guess)] != []
    QApplication.processEvents()
    spot = (app.board.painter.cells[glowing[0].cells[-1]].bottomLeft() + QPointF(7, -8)).toPoint()
    red, _, blue = pixels(app.board)[spot.y(), spot.x()]
    assert red > blue + 25
    app.solve()
    assert not app.board.scene.broken


@pytest.mark.slow
@pytest.mark.parametrize("source", ["samurai:1", "kenken:5", "futoshiki:7"])
def test_every_view_takes_the_new_kinds(app, source):
    app.open(source)
    app.run_to(3)
    for number in range(1, len(VIEWS) + 1):
        app.press(f"Ctrl+{number}")
        app.idle()
        assert app.page.views.current.caption.text()
    app.solve()
    assert is_solution(app.desk.puzzle, app.board.scene.values)


def test_the_arrows_jump_a_samurai_s_holes(app):
    app.open("samurai:1")
    click(app.board, app.centre(8))
    QTest.keyClick(app.board, Qt.Key.Key_Right)
    assert app.desk.puzzle.cell_name(app.workspace.focus.cell) == "row 1, column 13"


def test_a_puzzle_with_rules_survives_a_restart(launch):
    first = launch()
    first.workspace.show(Sheet(EVERY_DRAWN_RULE))
    first.window.close()
    assert launch().desk.puzzle == EVERY_DRAWN_RULE


def test_overlapping_rules_glow_no_more_than_one(app):
    def glow(*rules):
        scene = replace(sheet_scene(Sheet(EMPTY)), broken=tuple((each, each.cells) for each in rules))
        app.board.show_scene(scene)
        spot = (app.board.painter.cells[1].bottomLeft() + QPointF(7, -8)).toPoint()
        return tuple(pixels(app.board)[spot.y(), spot.x()])

    across, down = RULES["cage"]((0, 1, 2)), RULES["cage"]((1, 10, 19))
    assert glow(across) != glow()
    assert glow(across, down) == glow(across)
