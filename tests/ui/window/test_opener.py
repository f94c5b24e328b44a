"""Pasting and dropping."""

import os

import pytest
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent, QImage
from PySide6.QtWidgets import QApplication, QLabel
from support import ANSWER, NASTY, SEVERAL, sudoku

from sudokudr import load

Key, Modifier = Qt.Key, Qt.KeyboardModifier


def test_bad_pastes_leave_the_board_alone(app):
    app.paste(SEVERAL[:80])
    assert "80" in app.notices.text
    QApplication.clipboard().setImage(QImage(8, 8, QImage.Format.Format_RGB32))
    app.press("Ctrl+V")
    app.idle()
    assert "no Sudoku grid was found in the image" in app.notices.text
    assert app.shown == NASTY


def test_a_dropped_collection_is_a_list_to_step_through(app, tmp_path):
    name = "<b>list" if os.name == "posix" else "&lt;list"  # Windows allows no < in a name.
    (tmp_path / f"{name}.txt").write_text(f"{SEVERAL}\n{NASTY[:75]}\n{ANSWER}\n" + f"{NASTY}\n" * 20_000)
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(tmp_path / f"{name}.txt")])
    details = (Qt.DropAction.CopyAction, data, Qt.MouseButton.LeftButton, Modifier.NoModifier)
    QApplication.sendEvent(app.window, QDragEnterEvent(app.window.rect().center(), *details))
    QApplication.sendEvent(app.window, QDropEvent(QPointF(app.window.rect().center()), *details))
    app.wait(lambda: app.window.opener.collection.count_so_far() == 20_002)
    assert "line 2" in app.notices.text
    assert app.page.panel.title.text() == f"{name}:1"
    assert {label.textFormat() for label in app.window.findChildren(QLabel)} == {Qt.TextFormat.PlainText}
    app.press("Ctrl+PgDown")
    assert app.shown == ANSWER
    app.press("Ctrl+L")
    tiles = app.pages.puzzles.tiles
    assert (tiles.tiles.rowCount(), tiles.current) == (20_002, 1)
    app.press("Left", "Return")
    assert app.desk.puzzle == sudoku(SEVERAL)


@pytest.mark.slow
@pytest.mark.parametrize("way", ["name", "number", "file", "paste"])
def test_the_next_puzzle_is_of_the_same_collection_also_after_a_restart(launch, tmp_path, way):
    easy = load("easy")
    text = "\n".join("".join(map(str, puzzle.givens)) for puzzle in easy[:4])
    (tmp_path / "mine.txt").write_text(text)
    app = launch()
    app.paste(text) if way == "paste" else app.open(
        {"name": "easy", "number": "easy:1"}.get(way, tmp_path / "mine.txt")
    )
    app.press("Ctrl+PgDown")
    app.idle()
    app.press("Alt+2", "Ctrl+A", "Shift+1")
    app.open("hard")
    app.workspace.documents.resume(app.workspace.store.library.summaries()[0].id)
    app.press("Ctrl+PgDown")
    app.idle()
    assert app.desk.puzzle == easy[2]
    app.window.close()
    app = launch()
    app.press("Ctrl+PgDown")
    app.idle()
    assert app.desk.puzzle == easy[3]
    app.open("nasty")
    assert not app.window.commands["next"].isEnabled()
