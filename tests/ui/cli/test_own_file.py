import os
import subprocess
import sys

import pytest
from support import objects, solves

import sudokudr

pytestmark = pytest.mark.slow


def test_solve_takes_a_file_and_jobs_change_nothing(cli, mine):
    command = ("solve", "hard:1", "--formulation", mine.path, "--starts", 2, "--json", "--jobs")
    alone, shared = (sorted(objects(cli(*command, jobs)[1]), key=lambda run: run["seed"]) for jobs in (1, 2))
    assert [run["iterations"] for run in alone] == [run["iterations"] for run in shared]
    assert len(shared) == 2 and all(solves(sudokudr.load("hard:1")[0], run["solution"]) for run in shared)


def test_a_fault_is_one_line_from_every_command(cli, mine, tmp_path):
    line = mine.begin("project_b", "1 / 0")
    message = f"sudokudr: mine.py, line {line}: ZeroDivisionError: division by zero, in “1 / 0” (at iteration 0)\n"
    assert cli("solve", "hard:1", "--formulation", mine.path) == (2, "", message)
    code, _, errors = cli("experiment", "nasty", "--formulation", mine.path, "--jobs", 2, "--starts", 1, "-o", tmp_path)
    assert (code, errors) == (2, message)
    assert "cannot read gone.py" in cli("--formulation", "gone.py")[2]
    assert "or FILE.py" in cli("solve", "nasty", "--formulation", "mine")[2]


# Runs in the window's process: it says what the window holds, and closes it.
SPY = """
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication
import ui.window.app

def look():
    [window] = [each for each in QApplication.topLevelWidgets() if hasattr(each, "workspace")]
    session = window.workspace.session
    if session.frame is None:
        QTimer.singleShot(20, look)
        return
    print(window.isVisible(), session.puzzle.name, session.settings.formulation, session.frame.iteration, flush=True)
    window.close()

def spying(real=ui.window.app.run_app):
    def run_app(*arguments, **options):
        ui.window.app.application()
        QTimer.singleShot(20, look)
        return real(*arguments, **options)
    return run_app

ui.window.app.run_app = spying()
"""


def test_show_opens_a_run_from_a_script_which_itself_imports_no_qt(mine, tmp_path):
    (tmp_path / "spy").mkdir()
    (tmp_path / "spy/sitecustomize.py").write_text(SPY)
    script = f"""
import sys, sudokudr
run = sudokudr.Run(sudokudr.load("nasty")[0], formulation={str(mine.path)!r})
run.step(12)
sys.path.insert(0, {str(tmp_path / "spy")!r})
sudokudr.show(run)
print("PySide6" in sys.modules, run.step().iteration)
"""
    lines = subprocess.check_output([sys.executable, "-c", script], text=True).splitlines()
    name = sudokudr.solve(sudokudr.Queens(5), formulation=mine.path, max_iterations=0).formulation
    assert lines == [f"True nasty {name} 12", "False 13"]


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux can be without a display")
def test_show_says_why_it_cannot_open(monkeypatch):
    with pytest.raises(sudokudr.InputError, match="choose one"):
        sudokudr.show(sudokudr.load("easy"))
    for name in {"QT_QPA_PLATFORM", "DISPLAY", "WAYLAND_DISPLAY"} & set(os.environ):
        monkeypatch.delenv(name)
    with pytest.raises(sudokudr.InputError, match="no display"):
        sudokudr.show(sudokudr.Queens(5))
