"""Cages as they are written, in a list or a map, and whether they make a killer or a KenKen."""

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import replace

from puzzles.boards.areas import connected_areas
from puzzles.boards.grid import Grid
from puzzles.boards.latin import KenKen
from puzzles.boards.sudoku import SIZES, Sudoku
from puzzles.cells import Unit
from puzzles.errors import InputError
from puzzles.formats.assembly.entries import CellTable, WrittenRule
from puzzles.formats.assembly.symbols import EMPTY
from puzzles.puzzle import square_name
from puzzles.rules.arithmetic import Arithmetic
from puzzles.rules.cage import Cage
from puzzles.rules.diagram import may_hold

_OPERATORS = {
    "+": "+|add|addition|plus|sum",
    "-": "-|–|—|sub|subtract|subtraction|minus|diff|difference",
    "*": "*|x|×|mul|mult|multiply|multiplication|times|prod|product",
    "/": "/|÷|div|divide|division|quotient",
    "": "|=|none|null|given|constant",
}
_MISPRINTED_SUM = 0.1  # Of the grid's total. Numbers that are off by more are no sums at all.


def operator_in(word: str) -> str | None:
    """Return the sign of an operator, however it is spelled. It is empty for “none”, and None for another word."""
    return next((sign for sign, words in _OPERATORS.items() if word.lower() in words.split("|")), None)


def has_operators(clues: dict[Unit, str]) -> bool:
    return any(clue and not clue.isdecimal() for clue in clues.values())


def as_killer(board: Grid, clues: dict[Unit, str]) -> Grid:
    return board.with_rules([*board.rules, *(Cage.drawn(board, cells, clue) for cells, clue in clues.items())])


def as_kenken(board: Grid, clues: dict[Unit, str]) -> KenKen:
    rules = []
    for cells, clue in clues.items():
        try:
            rules.append(Arithmetic.written(cells, clue))
        except InputError as error:
            raise InputError(f"in the cage at {board.cell_name(cells[0])}, {error}") from None
    return KenKen(board.givens, rules=tuple(rules), name=board.name)


def puzzle_of_clues(side: int, clues: dict[Unit, str], notes: list[str]) -> Grid:
    """Make a killer or a KenKen of cages that cover a grid.

    Bare numbers are a killer's sums if they can be; otherwise they are a KenKen's, with hidden operators.
    """
    latin = Sudoku((0,) * side**2, no_boxes=True)
    if has_operators(clues):
        return as_kenken(latin, clues)
    if side in SIZES:
        killer = as_killer(replace(latin, no_boxes=False), clues)
        total = sum(int(clue or 0) for clue in clues.values())
        needed = side * side * (side + 1) // 2
        if total == needed or not all(clues.values()):
            return killer
        impossible = [
            demand for demand in killer.demands() if not may_hold(demand.condition, demand.digits(killer.givens), side)
        ]
        if len(impossible) <= 1 and abs(total - needed) <= _MISPRINTED_SUM * needed and side > min(SIZES):
            notes.append(f"read as a killer, but its sums add up to {total}, not {needed}: is one misprinted?")
            return killer
    notes.append("these numbers cannot be a killer's sums, so this was read as a KenKen with hidden operators")
    return as_kenken(latin, clues)


def _areas(labels: CellTable) -> list[Unit]:
    return connected_areas(labels.side, lambda cell, other: labels.cells[cell] == labels.cells[other])


def holds_clues(table: CellTable, labels: CellTable) -> bool:
    """Tell whether the table has the clues of the cages in this map, rather than the givens of a jigsaw."""
    clues = [word for word in table.cells if word not in EMPTY]
    are_digits = all(word.isdecimal() and int(word) <= table.side for word in clues)
    if (are_digits and len(set(labels.cells)) <= table.side + 1) or not all(re.search(r"\d", word) for word in clues):
        return False
    cages = _areas(labels)
    with_one_clue = [cage for cage in cages if sum(table.cells[cell] not in EMPTY for cell in cage) == 1]
    return 2 * len(with_one_clue) > len(cages)


def clues_in(table: CellTable, labels: CellTable) -> dict[Unit, str]:
    """Return each cage's clue. A cage may lack one, unless its label stands elsewhere too, which shows a misprint."""
    cages = _areas(labels)
    uses = Counter(labels.cells[cage[0]] for cage in cages)
    clues = {}
    for cage in cages:
        written = [table.cells[cell] for cell in cage if table.cells[cell] not in EMPTY]
        where = f"the cage at {square_name(cage[0], table.side)} (the map starts in line {labels.lines[0]})"
        if len(written) > 1:
            raise InputError(f"{where} has {len(written)} clues")
        if not written and (uses[labels.cells[cage[0]]] > 1 or len(cage) == 1):
            raise InputError(f"{where} has no clue")
        clues[cage] = written[0] if written else ""
    return clues


def clues_of(placed: Iterable[tuple[WrittenRule, Unit]]) -> dict[Unit, str]:
    """Map each cage's cells to its clue."""
    clues: dict[Unit, str] = {}
    for cage, cells in placed:
        if clues.setdefault(tuple(sorted(cells)), cage.clue) != cage.clue:
            raise InputError(f"line {cage.line}: this cage is listed twice, with different numbers")
    return clues
