"""The commands where a source has several readings, and where work is slow."""

import csv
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


def test_solve_writes_a_row_for_each_vertex_in_its_own_name(cli, tmp_path):
    source, answer = tmp_path / "exams.csv", tmp_path / "slots.csv"
    source.write_text("source,target\nArt,=Law\n=Law,Música\nMúsica,Art\nArt,Zoo\n", encoding="utf-8")
    assert cli("solve", source, "--as", "edges", "--colors", "fewest", "-o", answer)[0] == 0
    head, *rows = csv.reader(answer.read_text(encoding="utf-8-sig").splitlines())
    colors = dict(rows)
    assert head == ["vertex", "color"] and list(colors) == ["Art", "'=Law", "Música", "Zoo"]
    assert len({colors["Art"], colors["'=Law"], colors["Música"]}) == 3 and colors["Zoo"] != colors["Art"]


def test_solve_refuses_an_output_that_is_no_csv_before_it_runs(cli, tmp_path):
    code, out, err = cli("solve", "nasty", "-o", tmp_path / "answer.xlsx")
    assert (code, out) == (2, "") and ".csv" in err


def test_the_window_is_handed_the_question_unless_it_is_only_photographed(cli, tmp_path, monkeypatch):
    handed = []
    monkeypatch.setattr("ui.window.app.run_app", lambda opened, *_, **__: handed.append(opened) or 0)
    path = tmp_path / "regions.txt"
    path.write_text(REGIONS, encoding="utf-8")
    assert (cli(path)[0], cli(path, "--as", "map")[0]) == (0, 0)
    assert set(handed[0].candidates) == {"map", "regions"} and handed[1].puzzles[0].labels == tuple("ABCD")
    code, _, err = cli(path, "--screenshot", tmp_path / "window.png")
    assert code == 2 and "--as map" in err
