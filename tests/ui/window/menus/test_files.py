"""Making, sharing, saving and exporting."""

import csv

import numpy as np
import pytest
from driving import named
from PIL import Image
from PySide6.QtGui import QImage
from PySide6.QtPrintSupport import QPrintDialog
from PySide6.QtWidgets import QApplication, QLabel
from support import ANSWER, NASTY, NONE, digits, sudoku

import sudokudr
from puzzles.errors import InputError
from puzzles.storage import write_file
from sudokudr.settings import Settings
from ui.window.widgets import choose


@pytest.fixture
def paused(app):
    """200 steps into a run that cannot end."""
    app.paste(NONE)
    app.run_to(200)
    return app


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "out").mkdir()
    return tmp_path / "out"


def test_generating(app):
    app.press("Ctrl+G")
    choose(named(app.dialog, "Size"), 6)
    app.confirm()
    app.wait(lambda: app.desk.puzzle.side == 6 and "exactly one" in app.page.panel.verdict.text())


@pytest.mark.slow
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


@pytest.mark.slow
def test_runs_are_shared_by_id_and_by_file(launch, tmp_path):
    app = launch()
    app.session.configure(Settings(seed=7))
    app.solve()
    result = app.session.result
    app.press("Ctrl+I")
    app.export("Ctrl+Shift+R", tmp_path / "run.drrun")
    other = launch()
    other.open("queens:4")
    other.paste(QApplication.clipboard().text())
    assert (other.shown, other.session.settings.seed) == (NASTY, 7)
    other.will_choose(tmp_path / "run.drrun")
    other.press("Ctrl+O")
    other.wait(lambda: other.shown == ANSWER)
    assert other.session.result == result
    other.session.cursor.seek(10)
    other.idle()
    assert np.array_equal(other.session.frame.iterate, sudokudr.Run(sudoku(NASTY), seed=7).step(10).iterate)


@pytest.mark.slow
def test_exports(paused, tmp_path):
    app = paused
    rows = list(csv.DictReader(app.export("Ctrl+Shift+K", tmp_path / "a.csv").read_text().splitlines()))
    assert (len(rows), float(rows[-1]["gap"])) == (201, pytest.approx(app.session.frame.gap))
    assert np.array_equal(np.load(app.export("Ctrl+Shift+M", tmp_path / "a.npz"))["shadow"], app.session.frame.shadow)
    assert np.asarray(Image.open(app.export("Ctrl+Shift+E", tmp_path / "a.png", form=True))).std() > 10
    app.will_choose(tmp_path / "a.gif")
    app.press("Ctrl+Shift+G")
    named(app.dialog, "Pictures").setValue(5)
    app.confirm()
    app.wait(lambda: "a.gif" in app.notices.text)
    assert Image.open(tmp_path / "a.gif").n_frames == 5


@pytest.mark.slow
def test_a_full_disk_spoils_no_file(paused, folder, full_disk):
    app = paused
    keys = {"png": "Ctrl+E", "svg": "Ctrl+E", "pdf": "Ctrl+E", "json": "Ctrl+S", "csv": "Ctrl+Shift+K"}
    keys |= {"npz": "Ctrl+Shift+M", "drrun": "Ctrl+Shift+R", "gif": "Ctrl+Shift+G"}
    for ending, shortcut in keys.items():
        path = folder / f"good.{ending}"
        path.write_text("good")
        with full_disk(100):
            app.export(shortcut, path, form=ending == "gif")
        assert app.notices.text.startswith("cannot write"), ending
    assert [path.read_text() for path in folder.iterdir()] == ["good"] * len(keys)


def test_a_form_stays_to_say_that_the_disk_is_full(app, folder, full_disk):
    (folder / "view.png").write_text("good")
    app.will_choose(folder / "view.png")
    app.press("Ctrl+Shift+E")
    with full_disk(100):
        app.confirm()
    assert "cannot write" in app.dialog.findChild(QLabel).text()
    assert [path.read_text() for path in folder.iterdir()] == ["good"]
    app.dialog.reject()


def test_a_write_that_is_cancelled_at_the_last_moment_leaves_nothing(folder):
    with pytest.raises(InputError, match="cancelled"):
        write_file(folder / "a.txt", "new", cancelled=lambda: True)
    assert not list(folder.iterdir())
