"""The text of the Interactive Sudoku Solver: a dot before each rule, as in `.Cage~3~R1C1~R1C2`."""

import re
from urllib.parse import unquote

from puzzles.boards.boxes import box_regions, usual_shape
from puzzles.boards.grid import LARGEST_SIDE
from puzzles.boards.sudoku import Sudoku
from puzzles.errors import InputError, quoted
from puzzles.formats.assembly.rule_names import not_modelled
from puzzles.rules import RULES, Rule

_RULES = re.compile(r"(?:^|(?<=[\s=]))(?=\S*?~R\wC\w)(?:\.(?:[A-Z]\w*+)?+(?:~[\w-]*+)*+)++(?!\S)")
_CELL = re.compile(r"R([1-9a-g])C([1-9a-g])((?:_\d{1,2})*)")
# Each name, with our kind of rule and the clue that the name itself gives.
_KINDS = {
    "Cage": ("cage", ""),
    "Thermo": ("thermometer", ""),
    "Arrow": ("arrow", ""),
    "Whisper": ("whisper", ""),
    "Renban": ("renban", ""),
    "Palindrome": ("palindrome", ""),
    "Between": ("between", ""),
    "Zipper": ("zipper", ""),
    "RegionSumLine": ("region-sum", ""),
    "WhiteDot": ("difference", ""),
    "BlackDot": ("ratio", ""),
    "X": ("xv", "X"),
    "V": ("xv", "V"),
    "AntiKnight": ("anti-knight", ""),
    "AntiKing": ("anti-king", ""),
    "AntiConsecutive": ("non-consecutive", ""),
    "Windoku": ("windoku", ""),
    "DisjointSets": ("disjoint-groups", ""),
}
_DIAGONALS = {"1": "rising-diagonal", "-1": "falling-diagonal"}


def sudoku_of(line: str) -> Sudoku | None:
    match = _RULES.search(unquote(line)) if "~R" in line or "%7ER" in line else None
    if not match:
        return None
    statements = [statement.split("~") for statement in match[0].split(".")[1:]]
    shapes = [re.fullmatch(r"(\d\d?)x\1", "".join(arguments)) for name, *arguments in statements if name == "Shape"]
    if not all(shape and 0 < int(shape[1]) <= LARGEST_SIDE for shape in shapes):
        raise InputError("this text of the Interactive Sudoku Solver has a shape that is no square grid")
    side = int(shapes[0][1]) if shapes and shapes[0] else 9
    no_boxes = ["NoBoxes"] in statements or usual_shape(side)[0] == 1
    board = Sudoku((0,) * side**2, no_boxes=no_boxes, regions=None if no_boxes else box_regions(*usual_shape(side)))
    givens = list(board.givens)
    rules: list[Rule] = []
    for name, *arguments in statements:
        if name in ("", "Given"):
            for cell, digits in (_cell(argument, side) for argument in arguments):
                if len(digits) == 1:
                    givens[cell] = digits[0]
                else:
                    rules.append(RULES["one-of"].drawn(board, (cell,), " ".join(map(str, digits))))
        elif name not in ("Shape", "NoBoxes"):
            rules.append(_rule(name, arguments, board))
    return board.with_givens(givens).with_rules(rules)


def _cell(argument: str, side: int) -> tuple[int, list[int]]:
    """Return a cell, and the digits that follow it."""
    match = _CELL.fullmatch(argument)
    if not match or max(int(match[1], 17), int(match[2], 17)) > side:
        raise InputError(f"{quoted(argument)} is no cell of this {side}×{side} grid")
    return (int(match[1], 17) - 1) * side + int(match[2], 17) - 1, [int(digit) for digit in match[3].split("_")[1:]]


def _rule(name: str, arguments: list[str], board: Sudoku) -> Rule:
    if name == "Diagonal" and "".join(arguments) in _DIAGONALS:
        return RULES[_DIAGONALS["".join(arguments)]]()
    if name not in _KINDS:
        raise InputError(not_modelled(f"{quoted(name)} of the Interactive Sudoku Solver"))
    kind, clue = _KINDS[name]
    if name in ("Cage", "Whisper") and arguments and arguments[0].isdecimal():
        clue, *arguments = arguments
    return RULES[kind].drawn(board, tuple(_cell(argument, board.side)[0] for argument in arguments), clue)
