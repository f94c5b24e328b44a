"""Starting, failing and ending."""

import subprocess
import sys
import threading
import weakref

import pytest
from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QApplication
from support import NASTY, NONE, ROOT, run_command

from ui.cli import launch as launch_command
from ui.cli import no_console
from ui.window.models.worker import Worker


def test_an_unexpected_error_is_shown_and_logged_and_the_board_is_kept(app, home, monkeypatch):
    from ui.window.failures import report_failures_in

    monkeypatch.setattr(sys, "excepthook", sys.excepthook)
    report_failures_in(app.notices)
    monkeypatch.setattr(Worker, "_advance", lambda *_: 1 / 0)
    app.press("Ctrl+R")
    app.wait(lambda: "ZeroDivisionError" in app.notices.text)
    assert "ZeroDivisionError" in (home / "log" / "errors.log").read_text()
    assert app.shown == NASTY


@pytest.mark.slow
def test_loading_and_closing_in_mid_run_50_times():
    done = subprocess.run([sys.executable, ROOT / "tests/helpers/stress.py"], capture_output=True, text=True)
    assert (done.returncode, done.stdout) == (0, "50 rounds\n"), done.stderr
    assert "Traceback" not in done.stderr


@pytest.mark.slow
@pytest.mark.parametrize("source", [["queens:5", "--run"], [NONE]])
def test_the_screenshot_flag(source, tmp_path):
    done = run_command(*source, "--screenshot", tmp_path / "window.png", timeout=100)
    assert done.returncode == 0, done.stderr
    assert (tmp_path / "window.png").stat().st_size > 20_000


@pytest.mark.slow
def test_garbage_is_collected_and_on_the_gui_thread(app):
    class Cycle:
        def __init__(self):
            self.itself = self

    threads = []
    weakref.finalize(Cycle(), lambda: threads.append(threading.current_thread()))
    kept = []  # The collector runs only when many objects have been made.
    app.wait(lambda: kept.extend([] for _ in range(1000)) or threads, seconds=20)
    assert threads == [threading.main_thread()]


@pytest.mark.parametrize(
    ("arguments", "code", "words"),
    [(["<b>missing.txt"], 2, "<b>missing.txt"), (["--nonsense"], 2, "unrecognized"), ([], 1, "ZeroDivisionError")],
)
def test_without_a_console_a_failure_is_shown_in_a_box(launch, monkeypatch, arguments, code, words):
    shown = []

    def read_and_close():
        if box := QApplication.activeModalWidget():
            shown.append((box.text(), box.textFormat()))
            box.accept()

    timer = QTimer(interval=10, timeout=read_and_close)
    timer.start()
    with monkeypatch.context() as patch:
        patch.setattr(launch_command, "require_display", lambda: 1 / 0)
        patch.setattr(sys, "argv", ["sudokudr-gui", *arguments])
        patch.setattr(sys, "stdout", None)
        patch.setattr(sys, "stderr", None)
        assert no_console.main() == code
    timer.stop()
    [(text, form)] = shown
    assert words in text and form == Qt.TextFormat.PlainText
