"""Playing a published puzzle in the window, and naming its drawings."""

from driving import click
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication
from serving import start_server, sudokupad  # noqa: F401
from setting import FOGGY, RIDDLE, THERMO, disc, link, opened

from puzzles.collection import Sheet
from ui.cli.main import main
from ui.window.board import pictures
from ui.window.theme import DARK, LIGHT
from ui.window.views import VIEWS


def paste(app, data):
    app.paste(data if isinstance(data, str) else link(data))
    settle(app)


def settle(app):
    app.wait(lambda: not app.desk.puzzle.drawing.task)


def enter(app, *entries):
    for cell, digit in entries:
        click(app.board, app.centre(cell))
        app.type(str(digit))


def test_one_that_is_not_understood_is_played_checked_and_kept(launch):
    app = launch()
    paste(app, RIDDLE)
    panel, notes = app.page.panel, app.page.notes
    assert (panel.title.text(), panel.kind.text(), notes.rules.text()) == (
        "Trial",
        "by Ann",
        RIDDLE["metadata"]["rules"],
    )
    assert panel.verdict.text() == "This puzzle can be played, but not yet solved here."
    assert app.workspace.editor.mode == "play" and not app.desk.document.can_undo and not app.notices.text
    enter(app, (0, 2))
    app.press("Ctrl+K")
    assert "by the setter's solution: 1" in app.notices.text and list(app.focus.badges) == [0]
    for keys in ("Ctrl+Return", "Ctrl+Shift+J"):
        app.notices.clear()
        app.press(keys)
        assert app.notices.text == app.desk.puzzle.flaw()
    app.workspace.editor.choose_mode("watch")
    for view in VIEWS:
        app.page.show_view(view)
        app.window.grab()
    app.workspace.editor.choose_mode("play")
    enter(app, (0, 1), (1, 2), (8, 2), (9, 1))
    assert notes.hint.text.text().startswith("This is the setter's solution.")
    app.window.close()
    again = launch()
    again.open("nasty")
    paste(again, RIDDLE)
    assert again.workspace.progress.is_solved and again.desk.puzzle.drawing.marks == opened(RIDDLE).drawing.marks


def test_naming_a_drawing_is_a_move_that_lets_dr_solve_it(app):
    paste(app, RIDDLE | {"underlays": [disc("44")]})
    app.command("Name the Setter")
    picker = app.page.pad.names
    click(app.board, app.centre(15))
    assert "Gray circles" in picker.drawings.currentText()
    click(app.board, app.centre(1))
    assert "Red lines" in picker.drawings.currentText() and app.board.scene.picked == [0, 1]
    QTest.keyClicks(picker.kinds, "T")
    settle(app)
    assert (app.desk.puzzle.missing, app.desk.puzzle.name) == ("", "Trial")
    assert app.page.panel.rules.text() == "Understood as: Thermometer"
    app.board.setFocus()
    app.press("Ctrl+Z")
    assert "red lines" in app.desk.puzzle.missing and not app.desk.puzzle.rules
    app.press("Ctrl+Shift+Z")
    settle(app)
    app.solve()
    assert app.session.result.solution == app.desk.puzzle.drawing.solution


def test_removing_a_rule_that_was_read_takes_the_understanding_away(app):
    paste(app, THERMO)
    app.press("Ctrl+Shift+V")
    QApplication.processEvents()
    click(app.board, app.centre(0), Qt.MouseButton.RightButton)
    settle(app)
    assert "several solutions" in app.desk.puzzle.missing


def test_fog_hides_givens_and_clashes_until_it_lifts(app):
    paste(app, FOGGY)
    enter(app, (1, 3))
    assert app.shown == ".3" + "." * 14 and not app.board.scene.clashes
    enter(app, (0, 1))
    assert app.shown == "13..34" + "." * 10 and app.board.scene.clashes == [(1, 4)]


def test_thumbnails_have_the_setters_colors_but_nothing_from_under_the_fog(qapp):
    def picture(data, theme):
        return pictures.thumbnail(Sheet(opened(data)), 120, 1, theme).toImage()

    for theme in (LIGHT, DARK):
        assert picture(FOGGY, theme) == picture(FOGGY | {"cages": [], "overlays": []}, theme)
        on_the_line = picture(RIDDLE, theme).pixelColor(24, 15)
        assert on_the_line.red() > on_the_line.blue() + 100


def test_a_short_link_enters_the_library(app, sudokupad):  # noqa: F811
    sudokupad.answers["/api/puzzle/abc"] = (200, {}, link(THERMO).rpartition("app/")[2].encode())
    paste(app, "https://sudokupad.app/abc")
    assert [summary.name for summary in app.workspace.store.library.summaries()] == ["Trial"]
    assert not app.notices.text


def test_print_shows_the_rules_once_and_nothing_from_under_the_fog(qapp, tmp_path):
    import pypdfium2

    assert main(["print", f"{link(FOGGY)}\n{link(RIDDLE)}", "-o", str(tmp_path / "two.pdf")]) == 0
    with pypdfium2.PdfDocument(tmp_path / "two.pdf") as pdf:
        words = " ".join(" ".join(page.get_textpage().get_text_range() for page in pdf).split())
    assert words.count("climbs like a goat") == 1 and "Trial, by Ann" in words and "the setter's solution" in words
    assert "secret" not in words and "6" not in words
