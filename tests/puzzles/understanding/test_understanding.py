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
    "a color and a number in each clause": (
        "Neighbors on green lines differ by more than 4, and those on purple lines differ by at least 3.",
        {"lines": [line("11 12", GREEN), line("21 22", PURPLE)]},
        [rule("whisper", "11 12", 5), rule("whisper", "21 22", 3)],
    ),
    "a denial is no renban": (
        "Purple lines hold a set of consecutive digits. Green lines hold no consecutive or repeated digits.",
        {"lines": [line("11 12 22 21 11", PURPLE), line("31 32", GREEN)]},
        [rule("renban", "11 12 22 21"), rule("nabner", "31 32")],
    ),
    "strokes that change lines at a crossing": (
        "Double arrows.",
        {
            "lines": [line("11 22 13"), line("31 22"), line("22 33")],
            "overlays": [disc(name, "#FFF", **RING) for name in ("11", "13", "31", "33")],
        },
        [rule("double-arrow", "11 22 33"), rule("double-arrow", "31 22 13")],
    ),
    "two bulbs with one tip": (
        "Thermometers increase.",
        {"lines": [line("11 12"), line("13 12")], "underlays": [disc("11"), disc("13")]},
        [rule("thermometer", "11 12"), rule("thermometer", "13 12")],
    ),
    "a line that ends in odd digits": (
        "Green lines are whispers. Gray circles are odd.",
        {"lines": [line("11 13", GREEN)], "underlays": [disc("11"), disc("13")]},
        [rule("whisper", "11 12 13", 5), rule("odd", "11"), rule("odd", "13")],
    ),
    "a zipper with a spot": (
        "Zipper lines.",
        {"lines": [line("11 15", PURPLE)], "underlays": [disc("13", PURPLE, 0.5)]},
        [rule("zipper", "11 12 13 14 15")],
    ),
    "a short arrow is no sign": (
        "Digits on an arrow sum to its circle.",
        {"arrows": [arrow([0.5, 0.9], [0.5, 1.3])], "overlays": [disc("11", "#FFF", **RING)]},
        [rule("arrow", "11 12")],
    ),
    "small letters, and nothing where there is none": (
        "X sums to 10 and V to 5. Neighbors without a mark do not sum to 5 or 10.",
        {"overlays": [text(center("11 12"), "x"), text(center("21 22"), "v")]},
        [rule("xv", "11 12", "X"), rule("xv", "21 22", "V"), rule("all-xv")],
    ),
    "an arrow as a sign beside its number": (
        "Little killer clues apply.",
        {"overlays": [text([-0.5, 3.5], "13"), text([-0.2, 3.2], "↙")]},
        [rule("little-killer", "13 22 31", 13)],
    ),
    "a thin diagonal from center to center": (
        "Digits cannot repeat on the marked diagonal.",
        {"lines": [line("11 99", "blue", thickness=2)]},
        [rule("falling-diagonal")],
    ),
    "in the words alone": ("Cells a knight's move apart cannot hold the same digit.", {}, [rule("anti-knight")]),
}


@pytest.mark.slow
@pytest.mark.parametrize("case", CASES)
def test_the_likeliest_reading(case):
    words, parts, rules = CASES[case]
    board = read_text(link(pad("." * 81, words, "", **parts))).sheet_as_read(0).puzzle
    assert set(next(readings(board, groups_in(board), statements_in(words))).rules) == set(rules)


@pytest.mark.slow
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


@pytest.mark.parametrize(
    ("words", "kinds", "is_read"),
    [
        ("Digits in a cage sum to its clue (if given), and may not repeat.", "cage", True),
        ("Digits in a cage sum to a multiple of its clue.", "cage", False),
        ("The even digits in a cage sum to its clue.", "cage", False),
        ("Digits in a cage must not sum to its clue.", "cage", False),
        ("Digits in a cage sum to its clue, and each cage has a 5.", "cage", False),
        ("Digits increase from the bulb (not necessarily by one).", "thermometer", True),
        ("Digits increase from the bulb by the same amount.", "thermometer", False),
        ("Digits on a thermometer decrease from the bulb.", "thermometer", False),
        ("Digits on an arrow sum to its circle, and may repeat.", "arrow", True),
        ("Digits on an arrow sum to twice its circle, and may repeat.", "arrow", False),
        ("The digits sandwiched between the 2 and the 8 sum to the clue.", "sandwich", False),
        ("Cells a knight's or a king's move apart must differ.", "anti-knight anti-king", True),
        ("Cells a knight's or a king's move apart must differ.", "anti-knight", False),
        ("Box borders divide the lines into segments.", "region-sum", True),
        ("Box borders divide the lines into segments.", "renban", False),
        ("Thanks to my testers, and have fun!", "", True),
        ("Die Ecken sind gerade.", "", False),
        ("box 5 is magic", "", False),
        ("Normal sudoku rules apply, and the corners are prime.", "", False),
    ],
)
def test_a_sentence_may_name_a_rule_and_ask_for_something_else(words, kinds, is_read):
    (statement,) = statements_in(words)
    assert statement.is_read_as(kinds.split()) == is_read


def test_a_negative_rule_that_is_not_modelled_is_not_dropped():
    marked = {"overlays": [text(center("11 21"), "V")]}
    words = "Digits beside a V sum to 5."
    assert not opened(pad(rules=words, solution="", **marked)).missing
    assert "All Vs" in opened(pad(rules=f"{words} All Vs are given.", solution="", **marked)).missing


def test_a_rule_counts_as_read_only_on_the_lines_that_it_is_about():
    words = "Purple lines are renbans. Green lines are palindromes. Green lines are renbans too."
    puzzle = opened(pad(SMALL, words, "", lines=[line("11 12", PURPLE), line("23 32", GREEN)]))
    assert "“Green lines are renbans too.”" in puzzle.missing


def test_unexpected_words_are_guessed_at_only_with_a_solution_and_a_caveat():
    data = pad(rules="Digits huddle on the purple line.", lines=[line("31 42", PURPLE)])
    puzzle = opened(data)
    assert puzzle.rules == (RULES["renban"]((8, 13)),) and "a guess leads" in puzzle.drawing.caveat
    assert puzzle.givens == opened(pad()).givens
    assert opened(changed(data, solution="")).missing


def test_a_rule_that_the_solution_rejects_is_left_out_with_a_caveat():
    puzzle = opened(changed(THERMO, rules="Digits increase from the bulb. The anti-king rule holds on Sundays."))
    assert [each.kind for each in puzzle.rules] == ["thermometer"] and "Sundays" in puzzle.drawing.caveat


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
