"""The commands where a source has several readings, and where work is slow."""

import itertools

from puzzles.checking import exact
from puzzles.checking.encoding import Budget
from puzzles.rules import RULES
from sudokudr import Sudoku
from ui.cli import generate

REGIONS = "AABB\nAABB\nCCDD\nCCDD\n"


def test_two_readings_are_a_question_that_as_answers(cli, tmp_path):
    path = tmp_path / "regions.txt"
    path.write_text(REGIONS, encoding="utf-8")
    code, out, err = cli("check", path)
    assert (code, out) == (2, "") and "--as map" in err and "--as regions" in err
    assert "p edge 4 4" in cli("convert", path, "--as", "map", "--to", "dimacs")[1]
    assert cli("convert", path, "--as", "regions", "--to", "line")[1] == "." * 16 + "\n"
    assert cli("check", path, "--as", "picture")[0] == 2


def test_a_check_can_stop_between_two_diagrams(monkeypatch):
    unrolled = []
    monkeypatch.setattr(exact, "unroll_all", lambda demands, allowed: unrolled.extend(demands))
    puzzle = Sudoku((0,) * 81, rules=tuple(RULES["thermometer"]((cell, cell + 1)) for cell in range(0, 81, 9)))
    verdict = exact.judge(puzzle, Budget(cancelled=lambda: len(unrolled) >= 2))
    assert (verdict.solutions, len(unrolled)) == ("unknown", 2)


def test_slow_generating_gives_signs_of_life(cli, monkeypatch):
    class SlowClock:
        monotonic = itertools.count(step=4).__next__

    monkeypatch.setattr(generate, "time", SlowClock)
    code, out, err = cli("generate", "--size", 4)
    assert (code, len(out.strip())) == (0, 16) and "still making the puzzle of seed 0" in err
