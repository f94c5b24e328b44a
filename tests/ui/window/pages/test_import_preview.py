"""The question about a text with several readings, and the map that one of them opens."""

from driving import click, named, pixels
from PySide6.QtCore import QMimeData, QPointF, Qt
from PySide6.QtGui import QImage
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication
from support import NASTY, SEVERAL, sudoku

from puzzles.collection import Sheet
from puzzles.formats.reader import read_text
from ui.window.board.canvas import Canvas
from ui.window.board.scene import sheet_scene
from ui.window.pages.import_preview import UNUSED_MARK, ImportPreview
from ui.window.theme import hue, rgb

REGIONS = "<b>Week 3\nAABB\nAABB\nCCDD\nCCDD"


def marked(preview):
    return [
        line.partition(UNUSED_MARK)[2].strip()
        for line in preview.source.toPlainText().split("\n")
        if UNUSED_MARK in line
    ]


def test_a_reading_is_chosen_by_mouse_or_keys_and_cancelling_changes_nothing(app, tmp_path):
    (tmp_path / "week.txt").write_text(REGIONS, encoding="utf-8")
    app.open(tmp_path / "week.txt")
    preview = app.dialog
    assert [card.canvas.scene.puzzle.kind for card in preview.cards] == ["graph", "sudoku"]
    assert marked(preview) == ["<b>Week 3"]
    QTest.keyClick(preview, Qt.Key.Key_Escape)
    assert app.shown == NASTY

    app.open(tmp_path / "week.txt")
    preview = app.dialog
    click(preview.cards[1].canvas)
    click(named(preview, "Open"))
    assert (app.desk.puzzle.describe(), app.desk.puzzle.name) == ("4×4 Sudoku", "week")
    assert app.window.opener.recent == [tmp_path / "week.txt"]

    cells = QMimeData()  # A spreadsheet offers a picture too.
    cells.setText(REGIONS)
    cells.setImageData(QImage(8, 8, QImage.Format.Format_RGB32))
    app.window.opener.take(cells)
    app.idle()
    QTest.keyClick(app.dialog, Qt.Key.Key_Return)
    assert app.desk.puzzle.labels == ("A", "B", "C", "D")


def test_a_clear_text_opens_at_once_and_an_unread_rule_is_shown_first(app):
    app.paste(f"Sunday\n{SEVERAL}")
    assert not any(isinstance(widget, ImportPreview) for widget in QApplication.topLevelWidgets())
    app.paste(f"{NASTY}\nLockout: r1c1 r1c2 r1c3")
    assert (marked(app.dialog), app.desk.puzzle) == (["Lockout: r1c1 r1c2 r1c3"], sudoku(SEVERAL))
    QTest.keyClick(app.dialog, Qt.Key.Key_Return)
    assert app.shown == NASTY and "was left out" in app.notices.text


def test_a_map_s_regions_are_filled_and_picked_by_their_shapes(app):
    graph = read_text("AAAB\nAAAB\nCCCB\nCCCB", kind="map")[0]
    canvas = Canvas(sheet_scene(Sheet(graph, (1, 2, 3))), app.workspace.tasks)
    canvas.resize(400, 400)
    picture = pixels(canvas)
    for region, (x, y) in enumerate([(30, 30), (370, 370), (30, 370)]):
        assert canvas.painter.cell_at(QPointF(x, y)) == region
        assert tuple(picture[y, x]) == rgb(hue(region + 1))
