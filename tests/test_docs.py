"""The examples in the README and in docs/ run, and print what they show. In an output, … stands for anything."""

import doctest
import importlib
import re
import shlex
import subprocess
import sys
from argparse import ArgumentParser

import pytest
from packaging.version import Version
from support import ROOT

import sudokudr
from ui.cli.main import COMMANDS, main
from ui.window.lessons import orders
from ui.window.lessons.document import read_lesson

PAGES = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", *sorted(ROOT.glob("docs/*.md"))]


def blocks(language):
    found = [
        pytest.param(code, id=page.stem)
        for page in PAGES
        for code in re.findall(
            rf"^```{language}\n(.*?)^```", page.read_text(encoding="utf-8"), re.MULTILINE | re.DOTALL
        )
    ]
    assert found
    return found


@pytest.fixture(autouse=True)
def elsewhere(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.mark.slow
@pytest.mark.parametrize("code", blocks("console"))
def test_console_examples(code, capsys):
    for command, shown in re.findall(r"^\$ sudokudr (.*)\n((?:[^$].*\n)*)", code, re.MULTILINE):
        assert main(shlex.split(command)) == 0
        assert re.fullmatch(".*".join(map(re.escape, shown.split("…"))), capsys.readouterr().out, re.DOTALL), command


@pytest.mark.slow
@pytest.mark.parametrize("code", blocks("sh"))
def test_commands_that_are_too_slow_to_run_are_at_least_valid(code):
    for line in re.findall(r"^sudokudr (.*)", code, re.MULTILINE):
        name, *arguments = shlex.split(line, comments=True)
        assert name in COMMANDS
        importlib.import_module(f"ui.cli.{name}").describe(parser := ArgumentParser())
        parser.parse_args(arguments)
    for module in re.findall(r"python -m (benchmarks\.\w+)", code):
        subprocess.run([sys.executable, "-m", module, "--help"], cwd=ROOT, check=True, capture_output=True)


@pytest.mark.slow
@pytest.mark.parametrize("code", blocks("pycon"))
def test_api_examples(code):
    outcome = doctest.DocTestRunner().run(doctest.DocTestParser().get_doctest(code, {}, "docs", None, 0))
    assert outcome.attempted > 0 == outcome.failed


@pytest.mark.slow
@pytest.mark.parametrize("code", blocks("python"))
def test_recipes_for_extending(code):
    subprocess.run([sys.executable, "-c", code], check=True)


@pytest.mark.parametrize("code", blocks("json"))
def test_the_file_example(code):
    assert [puzzle.kind for puzzle in sudokudr.load(code)] == ["sudoku", "queens", "graph"]


@pytest.mark.parametrize("code", blocks("markdown"))
def test_the_lesson_example(code, tmp_path):
    (tmp_path / "lesson.md").write_text(code, encoding="utf-8")
    assert [orders.parse(button.orders)["do"] for button in read_lesson(tmp_path / "lesson.md").buttons] == [
        "run",
        "solve",
    ]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_links_lead_somewhere(page):
    for target, anchor in re.findall(r"\]\((?!app:|https?:)([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")):
        path = page.parent / target if target else page
        assert path.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", path.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]


def test_the_version_has_risen_and_is_the_one_to_cite():
    """Both earlier releases called themselves 1.0.0."""
    assert Version(sudokudr.__version__) > Version("1.0.0")
    assert f"\nversion: {sudokudr.__version__}\n" in (ROOT / "CITATION.cff").read_text(encoding="utf-8")


def test_the_architecture_names_only_what_exists():
    text = (ROOT / "docs" / "architecture.md").read_text(encoding="utf-8")
    files = [path for package in ("puzzles", "sudokudr", "ui") for path in (ROOT / package).rglob("*.py")]
    source = "\n".join(path.read_text(encoding="utf-8") for path in files)
    paths = "\n".join(f"{path.as_posix()}\n" for path in files)
    for path in re.findall(r"`(?!tests)([\w/]+(?:/|\.py))`", text):
        assert f"/{path}" in paths, path
    for name in re.findall(r"`([A-Z]\w+)`", text):
        assert re.search(rf"^(class {name}\b|{name}[: ])", source, re.MULTILINE), name
