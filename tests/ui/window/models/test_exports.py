"""Quitting in the middle of an export."""

import threading

import numpy as np
import pytest
from driving import click, named
from PIL import Image
from PySide6.QtWidgets import QDialog

from ui.window.menus import exporting, recording


@pytest.fixture
def paused(app):
    app.run_to(20)
    return app


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "out").mkdir()
    return tmp_path / "out"


@pytest.fixture
def slow_export(paused, folder, monkeypatch):
    """An export of matrices over an older file, which is held up until the event is set. The user has pressed Quit."""
    go_on, export = threading.Event(), exporting.export_matrices
    monkeypatch.setattr(exporting, "export_matrices", lambda *arguments: go_on.wait() and export(*arguments))
    (folder / "a.npz").write_text("older")
    paused.will_choose(folder / "a.npz")
    paused.press("Ctrl+Shift+M")
    paused.press("Ctrl+Q")
    yield go_on
    go_on.set()


def test_quitting_waits_for_an_export(app, slow_export, folder):
    assert app.window.isVisible() and named(app.dialog, "Saving")
    slow_export.set()
    app.wait(lambda: not app.window.isVisible())
    assert np.load(folder / "a.npz")["iteration"] == 20


def test_cancelling_the_export_quits_and_leaves_the_older_file(app, slow_export, folder):
    click(named(app.dialog, "Cancel and quit"))
    slow_export.set()
    app.wait(lambda: not app.window.isVisible())
    assert [path.read_text() for path in folder.iterdir()] == ["older"]


def test_one_can_decide_not_to_quit(app, slow_export):
    click(named(app.dialog, "Don't quit"))
    slow_export.set()
    app.wait(lambda: "Saved" in app.notices.text)
    assert app.window.isVisible()


def test_the_window_stays_if_the_export_fails(app, slow_export, folder):
    (folder / "a.npz").unlink()
    folder.rmdir()
    slow_export.set()
    app.wait(lambda: "cannot write" in app.notices.text)
    assert app.window.isVisible()
    assert not any(dialog.isVisible() for dialog in app.window.findChildren(QDialog))


@pytest.mark.slow
@pytest.mark.parametrize("cancel", [False, True])
def test_quitting_while_a_gif_is_recorded(paused, folder, cancel):
    app = paused
    recording.Recording(app.workspace, app.board.sigma_animation, [app.board], [0, 10, 20], folder / "a.gif")
    app.window.close()
    if cancel:
        click(named(app.dialog, "Cancel and quit"))
    app.wait(lambda: not app.window.isVisible())
    assert [Image.open(path).n_frames for path in folder.iterdir()] == ([] if cancel else [3])
