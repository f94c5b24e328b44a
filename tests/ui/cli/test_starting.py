"""Starting beside other people's files and packages."""

import os
import subprocess
import sys
from types import SimpleNamespace

import pytest
from support import ROOT, run_command

from sudokudr import startup

USERS_CODE = "raise SystemExit('the user’s file was run')"


def with_path(folder):
    return os.environ | {"PYTHONPATH": os.pathsep.join([str(folder), str(ROOT)])}


@pytest.mark.slow
@pytest.mark.parametrize("name", ["puzzles.py", "ui.py", "puzzles/__init__.py", "ui/__init__.py"])
def test_a_file_that_hides_our_package_is_named(name, tmp_path):
    (tmp_path / name).parent.mkdir(exist_ok=True)
    (tmp_path / name).write_text(USERS_CODE, encoding="utf-8")
    done = run_command("solve", "five", cwd=tmp_path)
    assert (done.returncode, done.stderr.count("\n")) == (2, 1)
    assert f"{tmp_path / name.removesuffix('/__init__.py')} hides" in done.stderr


def test_importing_names_the_file_too_but_does_not_mind_what_it_does_not_need(tmp_path):
    script = tmp_path / "mine.py"
    script.write_text("try:\n    import sudokudr\nexcept ImportError as error:\n    print(error)")
    (tmp_path / "ui.py").write_text(USERS_CODE, encoding="utf-8")
    (tmp_path / "puzzles").mkdir()  # A folder of data hides nothing.
    assert subprocess.check_output([sys.executable, script]) == b""
    (tmp_path / "puzzles.py").write_text(USERS_CODE, encoding="utf-8")
    assert f"{tmp_path / 'puzzles.py'} hides".encode() in subprocess.check_output([sys.executable, script])


def test_without_a_console_windows_is_asked_to_show_the_failure(monkeypatch):
    shown = []
    user32 = SimpleNamespace(MessageBoxW=lambda _owner, text, _title, _icon: shown.append(text))
    monkeypatch.setattr(startup, "ctypes", SimpleNamespace(windll=SimpleNamespace(user32=user32)))
    windows = SimpleNamespace(platform="win32", stderr=None, argv=["Scripts/sudokudr-gui.exe"], exit=sys.exit)
    monkeypatch.setattr(startup, "sys", windows)
    startup.explain_early_failures()
    windows.excepthook(ImportError, ImportError("DLL load failed"), None)
    assert shown == ["ImportError: DLL load failed"]


@pytest.mark.slow
def test_the_window_leaves_pyqt_alone(tmp_path):
    (tmp_path / "PyQt6").mkdir()
    (tmp_path / "PyQt6" / "__init__.py").write_text("raise SystemExit('PyQt6 was imported')")
    done = run_command("five", "--screenshot", tmp_path / "a.png", env=with_path(tmp_path))
    assert done.returncode == 0, done.stderr
