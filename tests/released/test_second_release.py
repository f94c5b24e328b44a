"""What release 6dcbddf added to the promises: its commands, options, JSON fields, Python names, orders and recipes.

This file stands for other people's programs. It is never edited to suit a later change, and it uses no test helper.
The folder `6dcbddf` holds the recipes of that release's manual, letter for letter.
"""

import json
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import sudokudr

FOLDER = Path(__file__).with_name("6dcbddf")
TYPO = "9....9.5..1.....3...23..7....45...7.8.....2.......64...9..1.....8..6......54....7"


@pytest.fixture(autouse=True)
def elsewhere(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def command(line):
    done = subprocess.run([sys.executable, "-m", "sudokudr", *line.split()], capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stderr
    return done.stdout


def printed(line):
    return [json.loads(each) for each in command(line).splitlines()]


@pytest.mark.parametrize("name", ["kind", "rule", "formulation", "view", "own-method"])
def test_recipes(name):
    subprocess.run([sys.executable, "-c", (FOLDER / f"recipe-{name}.txt").read_text(encoding="utf-8")], check=True)


def test_the_registries():
    from puzzles.logic.techniques import TECHNIQUES
    from puzzles.rules import RULES
    from ui.window.board.rules import RULE_PAINTERS

    assert TECHNIQUES and "cage" in RULES and "cage" in RULE_PAINTERS


def test_adaptive_and_its_settings():
    [found] = printed("solve killer:1 --json --formulation adaptive --gamma 0.002 --delta 0.003 --seed 2")
    assert [found[name] for name in ("status", "formulation", "seed")] == ["solved", "adaptive", 2]
    assert (found["gamma"], found["delta"]) == (0.002, 0.003)
    result = sudokudr.solve(sudokudr.load("size16:1")[0], formulation="auto", gamma=0.001, delta=0.002)
    assert (result.status, result.formulation) == ("solved", "adaptive")


def test_the_fewest_colors():
    [found] = printed("solve five --colors fewest --json")
    assert (found["colors"], found["lower_bound"], found["optimal"]) == (3, 3, True)


def test_explain():
    assert command("explain hard:3 --grade") == "Hard 3: Hard: XY-wing.\n"
    [found] = printed("explain medium:1 --json")
    assert [found[name] for name in ("name", "finished", "solutions", "grade")] == ["Medium 1", True, "one", "medium"]
    assert found["hardest"] and found["steps"][0].keys() >= {"technique", "text", "placements", "eliminations"}
    [typo] = printed(f"explain {TYPO} --json")[0]["typos"]
    assert typo["changes"] == [[0, 7]] and typo["text"]


def test_print(tmp_path):
    command("print killer --first 3 --count 2 --per-page 2 --paper letter --no-solutions -o killers.pdf")
    assert (tmp_path / "killers.pdf").read_bytes().startswith(b"%PDF")


def test_a_method_of_ones_own(tmp_path):
    shutil.copy(FOLDER / "assignment.txt", tmp_path / "assignment.py")
    [found] = printed("solve easy:1 --formulation assignment.py --json")
    assert found["status"] == "solved" and found["formulation"].startswith("assignment.py@")
    run = sudokudr.Run(sudokudr.load("easy:1")[0], formulation="assignment.py")
    run.step(3)
    run.save("mine.drrun")
    assert sudokudr.Run.open("mine.drrun", formulation="assignment.py").frame.iteration == 3
    assert sudokudr.Run.from_id(run.id, formulation="assignment.py").id == run.id
    assert callable(sudokudr.show) and sudokudr.Problem and sudokudr.Method


@pytest.mark.parametrize(("name", "count"), [("killer", 8), ("samurai", 4), ("kenken", 8), ("futoshiki", 8)])
def test_the_collections_of_variants(name, count):
    assert len(sudokudr.load(name)) == count


def test_lesson_orders(tmp_path):
    from ui.window.lessons import document, orders

    links = [
        "puzzle=nasty&method=adaptive&gamma=0&delta=0.001&pause=cycle&view=weights&do=run",
        "puzzle=nasty&pause=40&at=12",
        "example=cycle&basins=on",
        "other-method=adaptive&other-gamma=0&other-delta=0",
    ]
    (tmp_path / "lesson.md").write_text("## Orders\n\n" + " ".join(f"[Go](app:{link})" for link in links) + "\n")
    buttons = document.read_lesson(tmp_path / "lesson.md").buttons
    assert len(buttons) == len(links) and all(orders.parse(button.orders) for button in buttons)
