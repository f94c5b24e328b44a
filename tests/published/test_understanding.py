"""From drawings and words to rules, and what happens when they are not understood."""

import json

import pytest
from setting import GRAY, RIDDLE, SMALL, THERMO, cage, center, disc, line, link, opened, pad, text
from support import ANSWER
from variants import line_of, rule

import sudokudr
from puzzles.errors import InputError
from puzzles.formats.reader import read_text
from puzzles.rules import RULES
from puzzles.understanding import understood
from puzzles.understanding.clues import groups_in
from puzzles.understanding.naming import Meaning, named
from puzzles.understanding.readings import readings
from puzzles.understanding.telling import as_understood
from puzzles.understanding.wording import statements_in
from ui.cli.main import main

RING = {"borderColor": "#555"}
GREEN, PURPLE = "#67F067", "#D23BE7"


def arrow(*points):
    return {"wayPoints": list(points), "color": GRAY, "thickness": 3, "headLength": 0.3}


# Each has its words, its drawing, and the rules that they mean.
CASES = {
    "waypoints only at the bends": (
        "Adjacent digits on a green line differ by at least five.",
        {"lines": [line("11 13 35", GREEN)]},
        [rule("whisper", "11 12 13 24 35", 5)],
    ),
    "off center": (
        "Dutch whispers.",
        {"lines": [{"wayPoints": [[0.3, 0.7], [0.3, 2.3]], "color": "orange", "thickness": 8}]},
        [rule("whisper", "11 12 13", 4)],
    ),
    "the words decide, and not the color": (
        "A green line holds a set of consecutive digits. The purple line is a palindrome.",
        {"lines": [line("11 12", GREEN), line("21 23", PURPLE)]},
        [rule("renban", "11 12"), rule("palindrome", "21 22 23")],
    ),
    "habits without words": (
        "",
        {"lines": [line("11 12", PURPLE)], "cages": [cage("21 22", 6)]},
        [rule("renban", "11 12"), rule("cage", "21 22", 6)],
    ),
    "toward the bulb, with a branch": (
        "Thermometers increase.",
        {"lines": [line("13 11"), line("22 12")], "underlays": [disc("11")]},
        [rule("thermometer", "11 12 13"), rule("thermometer", "11 12 22")],
    ),
    "slow": (
        "Digits on a thermometer must not decrease.",
        {"lines": [line("11 12")], "underlays": [disc("11")]},
        [rule("slow-thermometer", "11 12")],
    ),
    "arrows from a rim, a pill and a shaft": (
        "Digits on an arrow sum to its circle or pill.",
        {
            "arrows": [arrow([0.5, 0.9], [0.5, 2.5]), arrow([0.5, 1.5], [1.5, 1.5]), arrow([4.5, 1.9], [4.5, 3.5])],
            "overlays": [disc("11", "#FFF", **RING), disc("51 52", "#FFF", **RING) | {"width": 1.8}],
        },
        [rule("arrow", "11 12 13"), rule("arrow", "11 12 22"), rule("arrow", "51 52 53 54", 2)],
    ),
    "double arrows": (
        "The digits on a line sum to the same total as its two circles.",
        {"lines": [line("11 15")], "overlays": [disc(name, "#FFF", **RING) for name in ("11", "13", "15")]},
        [rule("double-arrow", "11 12 13"), rule("double-arrow", "13 14 15")],
    ),
    "not all dots": (
        "White dots join consecutive digits, and black dots a 1:2 ratio. Not all dots are given.",
        {"overlays": [disc("11 12", "#FFF", 0.3, **RING), disc("21 31", "#000", 0.3)]},
        [rule("difference", "11 12", 1), rule("ratio", "21 31", 2)],
    ),
    "all black dots": (
        "White dots join consecutive digits, and black dots a 1:2 ratio. All black dots are given.",
        {"overlays": [disc("21 31", "#000", 0.3)]},
        [rule("ratio", "21 31", 2), rule("all-ratios")],
    ),
    "letters, signs and corners": (
        "X sums to 10. Inequality signs point to the lower digit. Quadruples apply.",
        {
            "overlays": [
                text(center("11 12"), "X"),
                text(center("21 22"), "<"),
                disc("44 55", "#FFF", 0.6, text="1\n9", **RING),
            ]
        },
        [rule("xv", "11 12", "X"), rule("greater", "22 21"), rule("quadruple", "44 45 54 55", (1, 9))],
    ),
    "outside": (
        "Clues outside give the sum of the first X digits. Little killer clues apply.",
        {"overlays": [text([1.5, -0.5], "20"), text([-0.5, 3.5], "13")], "arrows": [arrow([-0.3, 3.3], [-0.1, 3.1])]},
        [RULES["x-sum"](line_of(9, 1), 20), rule("little-killer", "13 22 31", 13)],
    ),
    "equal sums": (
        "All cages have the same sum.",
        {"cages": [cage("11 12"), cage("21 31")]},
        [rule("equal-sum-cage", "11 12"), rule("equal-sum-cage", "21 31")],
    ),
    "the newer lines": (
        "Peach lines are entropic. Teal lines are modular. Yellow nabner lines. Odd and even alternate on red lines.",
        {"lines": [line(f"{n}1 {n}2", color) for n, color in enumerate(["#fca", "#3ba", "#ee2", "#f33"], 1)]},
        [rule(kind, f"{n}1 {n}2") for n, kind in enumerate(["entropic", "modular", "nabner", "parity-line"], 1)],
    ),
    "cells and diagonals": (
        "A gray circle is odd, and a gray square even. Digits cannot repeat on the marked diagonal.",
        {
            "underlays": [disc("11"), disc("12") | {"rounded": False}],
            "lines": [{"wayPoints": [[9, 0], [0, 9]]}, {"wayPoints": [[0, 3], [9, 3]]}],
        },
        [rule("odd", "11"), rule("even", "12"), rule("rising-diagonal")],
    ),
    "a thermometer that ends in an arrow's circle": (
        "Thermometers increase. Digits on an arrow sum to its circle.",
        {
            "lines": [line("11 12")],
            "arrows": [arrow([0.5, 1.9], [0.5, 3.5])],
            "overlays": [disc("11"), disc("12", "#FFF", **RING)],
        },
        [rule("thermometer", "11 12"), rule("arrow", "12 13 14")],
    ),
    "three clones": (
        "The purple regions hold the same digits in the same positions.",
        {"underlays": [disc(name, PURPLE, 1) | {"rounded": False} for name in ("11", "25", "38")]},
        [rule("clone", "11 25"), rule("clone", "11 38")],
    ),
    "sums and digits in other looks": (
        "Digits on a blue line sum to 6. Clues outside must appear in the first three cells.",
        {"lines": [line("55 56", "blue")], "overlays": [text([0.5, -0.5], "47")]},
        [rule("arithmetic", "55 56", 6, "+"), rule("quadruple", "11 12 13", (4, 7))],
    ),
    "in the words alone": ("Cells a knight's move apart cannot hold the same digit.", {}, [rule("anti-knight")]),
}


@pytest.mark.parametrize("case", CASES)
def test_the_likeliest_reading(case):
    words, parts, rules = CASES[case]
    board = read_text(link(pad("." * 81, words, "", **parts))).sheet_as_read(0).puzzle
    assert set(next(readings(board, groups_in(board), statements_in(words))).rules) == set(rules)


def test_a_reading_that_the_checker_confirms_is_solved_by_dr():
    puzzle = opened(THERMO)
    assert as_understood(puzzle)[1:] == ["Gray lines with a bulb: Thermometer."]
    assert sudokudr.solve(puzzle).solution == tuple(map(int, SMALL))


def test_lines_that_meet_are_tried_as_one():
    lines = [line("12 21", PURPLE), line("21 11", PURPLE)]  # Taken apart, the 3 and the 1 would be no run.
    puzzle = opened(pad("1.343412..434321", "Purple lines are renbans.", lines=lines))
    assert not puzzle.missing and [len(each.cells) for each in puzzle.rules] == [3]


def test_the_embedded_solution_never_reaches_dr():
    with_it, without = opened(THERMO), opened(THERMO | {"metadata": THERMO["metadata"] | {"solution": ""}})
    runs = [sudokudr.Run(puzzle, seed=1) for puzzle in (with_it, without)]
    assert runs[0].id == runs[1].id and (runs[0].step(1).iterate == runs[1].step(1).iterate).all()


def changed(data, **metadata):
    return data | {"metadata": data["metadata"] | metadata}


@pytest.mark.parametrize(
    ("data", "missing"),
    [
        (RIDDLE, "no rule is known for its red lines"),
        (pad(), "leave several solutions"),
        (changed(THERMO, solution="2134341212434321"), "do not fit the setter's solution"),
        (changed(THERMO, solution="") | {"lines": [line("11 13 23")]}, "seem to have a twist"),
        (changed(THERMO, solution="", rules="Thermometers increase. One of them is lying."), "“One of them is lying.”"),
        (changed(THERMO, solution="", rules="Thermometers increase. Corner digits are prime."), "Corner digits"),
    ],
    ids=range(6),
)
def test_what_is_missing_is_said(data, missing):
    assert missing in opened(data).missing


def test_a_rule_that_the_setters_solution_shows_to_be_spare_is_named_in_a_caveat():
    with pytest.warns(match="“Corner digits are small.” is not understood, but the other rules already lead"):
        (puzzle,) = sudokudr.load(link(pad(ANSWER[:70] + "." * 11, "Corner digits are small.", ANSWER)))
    assert not puzzle.missing


@pytest.mark.parametrize("command", ["solve", "check", "explain", "starts", "convert --to dimacs"])
def test_every_command_refuses_in_the_same_words(command, capsys):
    name, *options = command.split()
    assert main([name, link(RIDDLE), *options]) == 2
    out, errors = capsys.readouterr()
    assert opened(RIDDLE).flaw() in errors and not out


def test_python_refuses_in_the_same_words():
    puzzle = opened(RIDDLE)
    for ask in (sudokudr.solve, sudokudr.check, sudokudr.starts, sudokudr.Run):
        with pytest.raises(InputError, match="can be played, but not yet solved here: no rule is known for its red"):
            ask(puzzle)


def test_it_can_be_converted_and_stays_unsolved(capsys):
    assert main(["convert", link(RIDDLE), "--to", "json"]) == 0
    written = capsys.readouterr().out
    assert json.loads(written)["puzzles"][0]["author"] == "Ann" and main(["solve", written]) == 2


def test_a_name_counts_only_if_the_checker_confirms_it():
    riddle = opened(RIDDLE)
    (group,) = groups_in(riddle)
    wrong = understood(named(riddle, group, Meaning("renban")))
    assert "several solutions" in wrong.missing
    right = understood(named(wrong, group, Meaning("thermometer")))
    assert (right.missing, right.rules) == ("", (RULES["thermometer"]((0, 1)),))
    assert understood(named(right, group, None)).missing == riddle.missing
