"""Rules that are written out above or below a grid, and lists of cages without one."""

import json
import re

import pytest
from forms import LISTS, ROWS, SPACED
from support import ANSWER, NASTY, SEVERAL, digits
from variants import rule

from puzzles.boards.latin import Futoshiki, KenKen
from puzzles.errors import InputError
from puzzles.formats.detection import AmbiguousInputError
from puzzles.formats.reader import read_text
from puzzles.rules import RULES
from sudokudr import Sudoku

THERMO, OTHER_THERMO = rule("thermometer", "11 12 23"), rule("thermometer", "55 56")
CAGE, OTHER_CAGE = rule("cage", "11 12", 11), rule("cage", "33 34", 5)
WHITE, BLACK = rule("difference", "12 13", 1), rule("ratio", "44 54", 2)
X, V = rule("xv", "12 13", "X"), rule("xv", "44 54", "V")
ARROW = rule("arrow", "11 12 13", 1)
LINES = {
    "r1c1 > r1c2": [rule("greater", "11 12")],
    "R1C2<R1C1": [rule("greater", "11 12")],
    "A1 > A2, B1 < B2; C1 > D1": [rule("greater", "11 12"), rule("greater", "22 21"), rule("greater", "31 41")],
    "Inequalities:\n- r1c1 > r1c2 > r1c3": [rule("greater", "11 12"), rule("greater", "12 13")],
    "Thermo: r1c1 r1c2 r2c3": [THERMO],
    "thermometer 1: R1C1-R1C2-R2C3\nthermometer 2: R5C5 -> R5C6": [THERMO, OTHER_THERMO],
    "thermometers: r1c1 r1c2 r2c3; r5c5 r5c6": [THERMO, OTHER_THERMO],
    "Thermos: r1c1-r1c2-r2c3, r5c5-r5c6": [THERMO, OTHER_THERMO],
    "Thermometers (bulb first):\n1. r1c1, r1c2, r2c3\n2. r5c5, r5c6": [THERMO, OTHER_THERMO],
    "Thermos:\n  - R1C1, R1C2, R2C3, R2C4, R2C5": [rule("thermometer", "11 12 23 24 25")],
    "White dots (consecutive): r1c2/r1c3\nBlack dots (1:2 ratio): r4c4/r5c4": [WHITE, BLACK],
    "Circled cells are odd: r1c567": [rule("odd", "15"), rule("odd", "16"), rule("odd", "17")],
    "Slow thermos:\nr1c1 r1c2 r2c3": [rule("slow-thermometer", "11 12 23")],
    "Double arrow: r1c1 r1c2 r2c3": [rule("double-arrow", "11 12 23")],
    "Entropy line: r1c1 r1c2 r2c3": [rule("entropic", "11 12 23")],
    "Thermo: r1c1 < r1c2 < r2c3": [THERMO],
    "Thermo from row 1, column 1 to row 1, column 2 to row 2, column 3": [THERMO],
    "thermo = [(0, 0), (0, 1), (1, 2)]": [THERMO],
    "White dot between r1c2 and r1c3\nBlack dot between r4c4 and r5c4.": [WHITE, BLACK],
    "white: r1c2/r1c3\nblack: r5c4/r4c4": [WHITE, BLACK],
    "Kropki\nr1c2 r1c3 white\nr4c4 r5c4 (black)": [WHITE, BLACK],
    "White dots: r1c2-r1c3, r4c4-r5c4": [WHITE, rule("difference", "44 54", 1)],
    "white dot: r1c2 r1c3\nAll dots are given.": [WHITE, rule("non-consecutive")],
    "white dot: r1c2 r1c3\nNot all dots are given.": [WHITE],
    "X: r1c2 r1c3\nV: r4c4 r5c4": [X, V],
    "r1c2 X r1c3\nr4c4 v r5c4": [X, V],
    "X:\nr1c2 r1c3\nV:\nr4c4 r5c4": [X, V],
    "X: A2 A3; V: D4 E4": [X, V],
    "X between r1c2 and r1c3\nNegative constraint": [X, rule("all-xv")],
    "Even cells: r1c2, r2c1\nOdd: r9c9": [rule("even", "12"), rule("even", "21"), rule("odd", "99")],
    "r1c2 is even\nr2c1 and r2c2 are odd": [rule("even", "12"), rule("odd", "21"), rule("odd", "22")],
    "Even: A2": [rule("even", "12")],
    "Arrow: r1c1 = r1c2 + r1c3": [ARROW],
    "arrow r1c3 + r1c2 = r1c1": [ARROW],
    "Renban: r1c1 r1c2\nGerman whisper: r2c1 r2c2": [rule("renban", "11 12"), rule("whisper", "21 22", 5)],
    "r1c1 r1c2 (11)\nr3c3 r3c4 [5]": [CAGE, OTHER_CAGE],
    "r1c1+r1c2=11, r3c3+r3c4=5": [CAGE, OTHER_CAGE],
    "(11) r1c1 r1c2\n(5) r3c3 r3c4": [CAGE, OTHER_CAGE],
    "11 - r1c1 r1c2\n5 - r3c3 r3c4": [CAGE, OTHER_CAGE],
    "* 11: r1c1 r1c2\n* 5: r3c3 r3c4": [CAGE, OTHER_CAGE],
    "Cage 1 (11): r1c1, r1c2\nCage 2 (5): r3c3, r3c4": [CAGE, OTHER_CAGE],
    "Cage A: sum 11, cells A1 A2\nCage B: sum 5, cells C3 C4": [CAGE, OTHER_CAGE],
    "a) 11: r1c1 r1c2\nb) 5: r3c3 r3c4": [CAGE, OTHER_CAGE],
    "A: r1c1 r1c2 = 11\nB: r3c3 r3c4 = 5": [CAGE, OTHER_CAGE],
    'cage,sum,cells\n1,11,"r1c1,r1c2"\n2,5,"r3c3,r3c4"': [CAGE, OTHER_CAGE],
    "| Sum | Cells |\n|---|---|\n| 11 | r1c1 r1c2 |\n| 5 | r3c3 r3c4 |": [CAGE, OTHER_CAGE],
    "r1c1 and r1c2 sum to 11": [CAGE],
    "cages = [(11, [(0, 0), (0, 1)])]": [CAGE],
    "11+: r1c1 r1c2": [CAGE],
    "r1c2 + r1c3 = 10 (X)": [X],
    "r1c2 ○ r1c3\nr4c4 ● r5c4": [WHITE, BLACK],
    "r1c2 is less than r1c1": [rule("greater", "11 12")],
    "Diagonals: none. Anti-knight.": [rule("anti-knight")],
    "Source: page B12, no. A3": [],
    "Rules: each row, column and box holds the digits 1 to 9. Good luck!": [],
    "anti-knight, no diagonals": [rule("anti-knight")],
    "Rules: no anti-king, but anti‑knight": [rule("anti-knight")],
    "Anti-knight: yes\nDiagonal: no": [rule("anti-knight")],
    "Not a killer. No thermometers or arrows.": [],
}


@pytest.mark.parametrize("lines", LINES)
def test_rule_lines_stand_above_or_below_any_grid(lines):
    for text in (f"{SPACED}\n\n{lines}", f"My puzzle\n{lines}\n" + "\n".join(ROWS), f"{NASTY}\n{lines}"):
        found = read_text(text)
        assert [(puzzle.givens, set(puzzle.rules)) for puzzle in found] == [(digits(NASTY), set(LINES[lines]))], text
        assert not found.errors and not found[0].diagonal
        assert all("as this line says" in note for note in found.notes)


def test_a_list_of_names_brings_each_rule():
    (puzzle,) = read_text(f"Anti-knight, diagonal\n{NASTY}")
    assert (puzzle.diagonal, puzzle.rules) == (True, (rule("anti-knight"),))


def test_keys_may_list_cells():
    (puzzle,) = read_text(json.dumps({"grid": LISTS, "thermos": [["r1c1", "r1c2", "r2c3"]], "rules": ["A2 x A3"]}))
    assert set(puzzle.rules) == {THERMO, X}


@pytest.mark.parametrize("template", ["{}\n{}\n\n{}\n{}", "{1}\n{0}\n\n{3}\n{2}", "{1}\n\n{0}\n\n{3}\n\n{2}"])
def test_each_grid_keeps_its_own_rules(template):
    found = read_text(template.format(NASTY, "Thermo: r1c1 r1c2 r2c3", SEVERAL, "Thermo: r5c5 r5c6"))
    assert [puzzle.rules for puzzle in found] == [(THERMO,), (OTHER_THERMO,)]


@pytest.mark.parametrize(
    "line",
    [
        "Lockout line: r1c1 r1c2 r1c3",
        "broken thermo: r1c1 r1c2",
        "Extra rule: the corners are even",
        "Normal rules apply. The corners are even.",
        "The digits in the four corners add up to 19.",
        "Note: the central box is a magic square.",
        "White dots (differ by 2): r1c1 r1c2",
        "r1c1 = r9c9",
        "r1c1 >= r1c2",
        "r5c5 is prime",
        "White dot: r1c1 r1c2 r1c3",
        "# 11: r1c1 r1c2",
        "Product cages:\n12: r1c1 r1c2",
    ],
)
def test_a_line_that_names_cells_is_never_dropped(line):
    text, last = f"{NASTY}\n{line}", 2 + line.count("\n")
    with pytest.raises(InputError, match=r"line [23]") as raised:
        read_text(text)
    if isinstance(raised.value, AmbiguousInputError):
        assert last in dict(raised.value.candidates["sudoku"].unused)
        found = read_text(text, kind="sudoku")
        assert found[0] == Sudoku(digits(NASTY))
        assert re.search(rf"line {last}: .* was left out", found.notes[0])


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("thermometers: 11 12 13", "thermometers"),
        ("German whisper lines (green):\n11 12 13", "whispers"),
        ("Thermo: r1c1 r1c2 r5c5", "jumps from row 1, column 2"),
        ("white dot: r1c1 r1c3", "share no side"),
        ("Even: r1c10", "outside the 9×9 grid"),
    ],
)
def test_a_rule_that_cannot_be_placed_is_refused(line, cause):
    with pytest.raises(InputError, match=f"line 2.*{cause}"):
        read_text(f"{NASTY}\n{line}")


@pytest.mark.parametrize(
    "words",
    [
        "Every row, column and 3x3 box must contain the digits 1 to 9.\nEach digit must appear only once.",
        "Empty cells must be written as dots.",
        "# Values must be between 1 and 9",
        "© 2024",
    ],
)
def test_the_usual_words_raise_no_question(words):
    for text in (f"{words}\n\n{SPACED}", f"{SPACED}\n\n{words}"):
        found = read_text(text)
        assert (list(found), found.notes, found.errors) == ([Sudoku(digits(NASTY))], [], [])


def test_an_intro_with_the_usual_rules_is_no_warning():
    ipuz = {"version": "http://ipuz.org/v2", "kind": ["http://ipuz.org/sudoku#1"], "puzzle": LISTS}
    usual = "Fill the grid so that every row, column and box contains 1 to 9."
    assert read_text(json.dumps(ipuz | {"intro": usual})).notes == []
    assert "diagonal" in read_text(json.dumps(ipuz | {"intro": usual.replace("row,", "row, diagonal,")})).notes[0]


def test_a_solver_s_question_is_only_noted():
    found = read_text(f"{SPACED}\nI am stuck at r3c5, any hint?")
    assert (list(found), found.notes[0][:8]) == ([Sudoku(digits(NASTY))], "line 10:")


def test_signs_make_a_futoshiki_of_a_grid_without_boxes():
    (puzzle,) = read_text("1 . . . .\n" + ". . . . .\n" * 4 + "\nr1c1 < r1c2")
    assert puzzle == Futoshiki((1,) + (0,) * 24, rules=(RULES["greater"]((1, 0)),))


MAP = "aabb\ncddb\nceff\neegf"
AREAS = [(0, 1), (2, 3, 7), (4, 8), (5, 6), (9, 12, 13), (10, 11, 15), (14,)]
SUMS = [3, 9, 5, 5, 8, 8, 2]
CLUES = [(2, "÷"), (24, "×"), (1, "−"), (5, "+"), (12, "×"), (8, "+"), (2, "")]
KILLER = Sudoku((0,) * 16, rules=tuple(map(RULES["cage"], AREAS, SUMS)))
KENKEN = KenKen(
    (0,) * 16, rules=tuple(RULES["arithmetic"](area, *clue) for area, clue in zip(AREAS, CLUES, strict=True))
)


def each_cage(template, separator="\n"):
    lines = []
    for number, (area, total, (target, sign)) in enumerate(zip(AREAS, SUMS, CLUES, strict=True), 1):
        cells = " ".join(f"{'ABCD'[cell // 4]}{cell % 4 + 1}" for cell in area)
        sign = {"÷": "/", "×": "x", "−": "-"}.get(sign, sign)
        letter = "abcdefg"[number - 1]
        lines.append(template.format(n=number, letter=letter, cells=cells, sum=total, target=target, sign=sign))
    return separator.join(lines)


NUMBERED_MAP = "\n".join(" ".join(str("abcdefg".index(letter) + 1) for letter in row) for row in MAP.split())
JSUDOKU = [256 * SUMS["abcdefg".index(letter)] + ord(letter) for letter in MAP.replace("\n", "")]
CAGE_LISTS = {
    "titled": ("Killer 4x4, no. 12\n" + each_cage("{sum}: {cells}"), KILLER),
    "numbered": (each_cage("{n}. {cells} = {sum}"), KILLER),
    "counted": (each_cage("{n} {sum} {cells}"), KILLER),
    "lettered": (each_cage("{letter}: {sum} {cells}"), KILLER),
    "with other columns": ("name,sum,cells,remarks\n" + each_cage("{letter},{sum}.0,{cells},checked"), KILLER),
    "with its solution": (each_cage("{sum} {cells}") + "\n\nSolution\n1234\n3412\n2143\n4321", KILLER),
    "map and sums": (f"{MAP}\n\n" + each_cage("{letter}={sum}"), KILLER),
    "sums on one line": (f"Killer\n{MAP}\nSums: " + each_cage("{letter}: {sum}", ", "), KILLER),
    "sums first": (each_cage("{letter} {sum}") + f"\n\n{MAP}", KILLER),
    "sums in order": (f"{MAP}\nsums: " + each_cage("{sum}", " "), KILLER),
    "givens, map and sums": (f"....\n....\n....\n....\n\n{MAP}\n" + each_cage("{letter}={sum}"), KILLER),
    "numbered map": (f"{NUMBERED_MAP}\n\n" + each_cage("{n}: {sum}"), KILLER),
    "map and sums in JSON": (json.dumps({"map": MAP.split(), "sums": dict(zip("abcdefg", SUMS, strict=True))}), KILLER),
    "pairs in JSON": (
        json.dumps([[total, [divmod(c, 4) for c in area]] for total, area in zip(SUMS, AREAS, strict=True)]),
        KILLER,
    ),
    "map above its clues": (f"{MAP}\n\n2/ . 24x .\n1- 5+ . .\n. 12* 8+ .\n. . 2 .", KENKEN),
    "JSudoku": ("2x2::k:" + "".join(f"{number}:" for number in JSUDOKU), KILLER),
    "operator after": (each_cage("{target} {sign} {cells}"), KENKEN),
    "operator first": (each_cage("{sign} {target} {cells}"), KENKEN),
    "operator in a column": ("target,op,cells\n" + each_cage("{target},{sign},{cells}"), KENKEN),
    "operator in words": (each_cage("{sign} {target}: {cells}").replace("+", "sum").replace("x", "product"), KENKEN),
    "clue last": ("KenKen\n" + each_cage("{cells}: {target}{sign}"), KENKEN),
    "map and clues": (f"KenKen\n{MAP}\nClues\n" + each_cage("{letter}: {target} {sign}"), KENKEN),
}


@pytest.mark.parametrize("name", CAGE_LISTS)
def test_a_list_of_cages_is_a_puzzle(name):
    text, puzzle = CAGE_LISTS[name]
    found = read_text(text)
    assert (list(found), found.errors, found.notes) == ([puzzle], [], [])


def test_a_table_with_a_damaged_sum_is_no_graph():
    with pytest.raises(InputError, match=r"line \d"):
        read_text("sum,cells\nn/a,r1c1 r1c2\n7,r1c3 r1c4\n7,r2c1 r2c2\n3,r2c3 r2c4")


def test_two_lists_are_two_puzzles():
    found = read_text(f"Monday\n{each_cage('{sum}: {cells}')}\n\nTuesday\n{each_cage('{target}{sign}: {cells}')}")
    assert [(puzzle, puzzle.name) for puzzle in found] == [(KILLER, "Monday"), (KENKEN, "Tuesday")]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (f"{MAP}\n" + each_cage("{letter}={sum}").replace("\ng=2", ""), "“g” of this map has no clue"),
        (CAGE_LISTS["JSudoku"][0][:-5], "15 numbers"),
        (".Cage~3~R1C1~R1C2.Entropic~R2C1~R2C2~R2C3", "“Entropic”"),
    ],
)
def test_a_damaged_list_is_refused(text, cause):
    with pytest.raises(InputError, match=rf"line \d.*{cause}"):
        read_text(text)


def test_the_dotted_text_of_another_solver():
    (puzzle,) = read_text(f".~R1C1_{ANSWER[0]}.Cage~11~R1C1~R1C2.Thermo~R5C5~R5C6.AntiKnight")
    assert (puzzle.givens[:2], puzzle.rules) == ((7, 0), (CAGE, OTHER_THERMO, rule("anti-knight")))
