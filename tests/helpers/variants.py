"""Boards on which a known grid keeps every rule, and a check of rules that uses none of the product's code."""

from collections import Counter
from itertools import groupby, pairwise, product
from math import isqrt, prod

from support import ANSWER, digits

from puzzles.rules import RULES
from sudokudr import Sudoku

SOLVED = digits(ANSWER)


def cells(text, side=9):
    """“11 12” is row 1, columns 1 and 2."""
    return tuple((int(row) - 1) * side + int(column) - 1 for row, column in text.split())


def rule(kind, places="", *values):
    return RULES[kind](cells(places), *values)


def line_of(start, step):
    return tuple(range(start, start + 9 * step, step))


# 7 4 3 | 8 2 9 | 1 5 6
# 5 1 8 | 6 4 7 | 9 3 2
# 9 6 2 | 3 5 1 | 7 4 8
# 6 2 4 | 5 9 8 | 3 7 1
# 8 7 9 | 1 3 4 | 2 6 5
# 3 5 1 | 2 7 6 | 4 8 9
# 4 9 6 | 7 1 5 | 8 2 3
# 2 8 7 | 9 6 3 | 5 1 4
# 1 3 5 | 4 8 2 | 6 9 7
KEPT_BY_SOLVED = [
    rule("cage", "11 12 22", 12),
    rule("arithmetic", "14 15", 4, "÷"),
    rule("little-killer", "13 22 31", 13),
    RULES["sandwich"](line_of(9, 1), 25),
    RULES["skyscraper"](line_of(0, 9), 2),
    rule("arrow", "16 17 18 28"),
    rule("thermometer", "33 34 35 45"),
    rule("palindrome", "35 44"),
    rule("renban", "55 56 57"),
    rule("whisper", "72 63 52", 5),
    rule("between", "91 92 93"),
    rule("region-sum", "62 63 54 44"),
    rule("zipper", "88 89 79"),
    rule("difference", "51 52", 1),
    rule("ratio", "42 43", 2),
    rule("xv", "78 79", "V"),
    rule("greater", "98 99"),
    rule("quadruple", "74 75 84 85", (1, 9)),
    rule("odd", "87"),
    rule("even", "97"),
    rule("minimum", "49"),
    rule("maximum", "69"),
    rule("one-of", "38", (2, 4)),
    rule("column-indexer", "11"),
    rule("row-indexer", "17"),
    rule("clone", "96 81"),
    rule("extra-region", "66 67 68"),
    rule("equal-sum-cage", "24 25"),
    rule("equal-sum-cage", "77 78"),
    RULES["x-sum"](line_of(63, 1), 10),
    rule("double-arrow", "33 32 43"),
    rule("slow-thermometer", "36 47 58"),
    rule("nabner", "94 95 96"),
    rule("entropic", "46 47 58"),
    rule("modular", "15 16 17"),
    rule("parity-line", "37 38 27"),
]
EVERY_DRAWN_RULE = Sudoku(
    tuple(digit if cell % 3 == 0 else 0 for cell, digit in enumerate(SOLVED)), rules=tuple(KEPT_BY_SOLVED), name="All"
)


def _sandwiched(values):
    first, last = sorted((values.index(1), values.index(len(values))))
    return sum(values[first + 1 : last])


def _kenken_results(values):
    *others, top = sorted(values)
    return {"+": sum(values), "×": prod(values), "−": top - sum(others), "÷": top / prod(others)}


def _box_sums(board, each, grid):
    return {sum(grid[cell] for cell in piece) for _, piece in groupby(each.cells, board.region_map().__getitem__)}


def _around(side, cell, offsets):
    row, column = divmod(cell, side)
    return [(row + r) * side + column + c for r, c in offsets if 0 <= row + r < side and 0 <= column + c < side]


def _unmarked(board, grid, kinds):
    marked = [set(each.cells) for each in board.rules if each.kind in kinds]
    pairs = [(u, v) for u in range(len(grid)) for v in _around(board.side, u, [(0, 1), (1, 0)])]
    return [sorted((grid[u], grid[v])) for u, v in pairs if {u, v} not in marked]


def _differ_at(board, grid, offsets):
    return all(grid[u] != grid[v] for u in range(len(grid)) for v in _around(board.side, u, offsets))


def _sums_of_all(board, kind, grid):
    return {sum(grid[cell] for cell in each.cells) for each in board.rules if each.kind == kind}


def _take_turns(groups):
    return len(set(groups[:3])) == len(groups[:3]) and groups[3:] == groups[: max(len(groups) - 3, 0)]


def keeps(board, each, grid):
    """Whether a full square grid keeps one rule."""
    side, v = board.side, [grid[cell] for cell in each.cells]
    box = isqrt(side)
    row, column = divmod(each.cells[0], side) if each.cells else (0, 0)
    beside = [grid[cell] for cell in _around(side, row * side + column, [(0, 1), (1, 0), (0, -1), (-1, 0)])]
    half = len(v) // 2
    checks = {
        "cage": lambda: len(set(v)) == len(v) and each.total in (0, sum(v)),
        "arithmetic": lambda: any(_kenken_results(v)[sign] == each.target for sign in each.operator or "+×−÷"),
        "little-killer": lambda: sum(v) == each.total,
        "sandwich": lambda: _sandwiched(v) == each.total,
        "skyscraper": lambda: sum(all(v[i] > other for other in v[:i]) for i in range(side)) == each.seen,
        "arrow": lambda: int("".join(map(str, v[: each.pill]))) == sum(v[each.pill :]),
        "thermometer": lambda: all(a < b for a, b in pairwise(v)),
        "palindrome": lambda: v == v[::-1],
        "renban": lambda: len(set(v)) == len(v) == max(v) - min(v) + 1,
        "whisper": lambda: min(abs(a - b) for a, b in pairwise(v)) >= each.gap,
        "between": lambda: all((x - v[0]) * (x - v[-1]) < 0 for x in v[1:-1]),
        "region-sum": lambda: len(_box_sums(board, each, grid)) == 1,
        "zipper": lambda: len({v[i] + v[-1 - i] for i in range(half)} | set(v[half : len(v) - half])) == 1,
        "difference": lambda: max(v) - min(v) == each.by,
        "ratio": lambda: max(v) / min(v) == each.by,
        "xv": lambda: sum(v) == {"X": 10, "V": 5}[each.letter],
        "greater": lambda: v[0] > v[1],
        "quadruple": lambda: not Counter(each.digits) - Counter(v),
        "odd": lambda: v[0] in (1, 3, 5, 7, 9),
        "even": lambda: v[0] in (2, 4, 6, 8),
        "minimum": lambda: v[0] < min(beside),
        "maximum": lambda: v[0] > max(beside),
        "one-of": lambda: v[0] in each.digits,
        "column-indexer": lambda: grid[row * side + v[0] - 1] == column + 1,
        "row-indexer": lambda: grid[(v[0] - 1) * side + column] == row + 1,
        "clone": lambda: v[:half] == v[half:],
        "extra-region": lambda: len(set(v)) == len(v),
        "equal-sum-cage": lambda: len(set(v)) == len(v) and len(_sums_of_all(board, each.kind, grid)) == 1,
        "x-sum": lambda: sum(v[: v[0]]) == each.total,
        "double-arrow": lambda: 2 * (v[0] + v[-1]) == sum(v),
        "slow-thermometer": lambda: all(a <= b for a, b in pairwise(v)),
        "nabner": lambda: all(b - a >= 2 for a, b in pairwise(sorted(v))),
        "entropic": lambda: _take_turns([(x - 1) // (side // 3) for x in v]),
        "modular": lambda: _take_turns([x % 3 for x in v]),
        "parity-line": lambda: all((a + b) % 2 for a, b in pairwise(v)),
        "falling-diagonal": lambda: len(set(grid[:: side + 1])) == side,
        "rising-diagonal": lambda: len(set(grid[side - 1 : -1 : side - 1])) == side,
        "anti-knight": lambda: _differ_at(board, grid, [(1, 2), (2, 1), (1, -2), (2, -1)]),
        "anti-king": lambda: _differ_at(board, grid, [(1, 1), (1, -1)]),
        "windoku": lambda: all(
            len({grid[(top + r) * side + left + c] for r, c in product(range(box), repeat=2)}) == side
            for top, left in product({4: [1], 9: [1, 5]}[side], repeat=2)
        ),
        "disjoint-groups": lambda: _differ_at(
            board, grid, [(r, c) for r in range(box, side, box) for c in range(box - side, side, box)]
        ),
        "non-consecutive": lambda: all(b - a != 1 for a, b in _unmarked(board, grid, ("difference", "ratio"))),
        "all-ratios": lambda: all(b != 2 * a for a, b in _unmarked(board, grid, ("difference", "ratio"))),
        "all-xv": lambda: all(a + b not in (5, 10) for a, b in _unmarked(board, grid, ("xv",))),
    }
    return checks[each.kind]()
