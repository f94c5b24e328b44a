import os
import shutil
import subprocess
import sys

import pytest
from support import ROOT

from ui.window.lessons.document import built_in_lessons

PIP = [sys.executable, "-m", "pip", "install", "--quiet", "--no-deps", "--no-index", "--no-build-isolation", "--target"]


@pytest.mark.slow
@pytest.mark.parametrize(
    "way", ["wheel", pytest.param("git", marks=pytest.mark.skipif(not shutil.which("git"), reason="git is missing"))]
)
def test_an_installed_copy_works_outside_the_checkout(way, tmp_path):
    source, site = tmp_path / "source", tmp_path / "site"
    for name in ("puzzles", "sudokudr", "ui"):
        shutil.copytree(ROOT / name, source / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md", "LICENSE", ".gitignore"):
        shutil.copy(ROOT / name, source)
    if way == "wheel":
        subprocess.run([sys.executable, "-m", "build", "--wheel", "--no-isolation", source], check=True)
        package = next(source.glob("dist/*.whl"))
    else:
        identity = ["-c", "user.name=test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=false"]
        for command in (["init", "-q"], ["add", "."], [*identity, "commit", "-qm", "Test"]):
            subprocess.run(["git", *command], cwd=source, check=True)
        package = f"git+{source.as_uri()}"
    subprocess.run([*PIP, site, package], check=True)
    shutil.rmtree(source)
    elsewhere = {"cwd": tmp_path, "env": os.environ | {"PYTHONPATH": str(site)}, "text": True}
    assert str(site) in subprocess.check_output([sys.executable, "-c", "import ui; print(ui.__file__)"], **elsewhere)
    subprocess.run([site / "bin" / "sudokudr", "easy:1", "--screenshot", "window.png"], check=True, **elsewhere)
    assert (tmp_path / "window.png").stat().st_size > 20_000
    assert len(list(site.glob("ui/window/lessons/pages/*.md"))) == len(built_in_lessons())
    assert "[gui_scripts]\nsudokudr-gui" in next(site.glob("*.dist-info/entry_points.txt")).read_text()
    subprocess.run([site / "bin" / "sudokudr-gui", "five", "--screenshot", "window.png"], check=True, **elsewhere)
    elsewhere["env"]["PYTHONPATH"] = os.pathsep.join([str(tmp_path), str(site)])
    for script, name in (("sudokudr", "ui.py"), ("sudokudr-gui", "puzzles.py")):
        (tmp_path / name).touch()
        done = subprocess.run([site / "bin" / script], capture_output=True, **elsewhere)
        assert (done.returncode, done.stderr.count("\n"), f"{name} hides" in done.stderr) == (2, 1, True)
