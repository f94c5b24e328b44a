"""Fog, and what a player can know of a puzzle. Whatever helps a player works on `as_known`, so that nothing leaks."""

from dataclasses import replace
from itertools import product

from puzzles.boards.grid import Grid
from puzzles.collection import Sheet
from puzzles.puzzle import Puzzle
from puzzles.rules import Rule

# What these ask of a cell depends on marks elsewhere, which the fog may hide.
_READ_OTHER_MARKS = {
    "non-consecutive": {"difference", "ratio"},
    "all-ratios": {"difference", "ratio"},
    "all-xv": {"xv"},
    "minimum": {"minimum"},
    "maximum": {"maximum"},
}


def fogged_cells(sheet: Sheet) -> frozenset[int]:
    """Return the cells that the fog still covers. Where the setter gave no solution, any digit counts as right."""
    board, drawing = sheet.puzzle, sheet.puzzle.drawing
    if not isinstance(board, Grid) or drawing is None or drawing.fog is None:
        return frozenset()
    wanted = drawing.solution or sheet.entries
    right = {
        cell for cell, entry in enumerate(sheet.entries) if entry and entry == (board.givens[cell] or wanted[cell])
    }
    lit: set[int | None] = set(drawing.fog.lit)
    for cells, lifted in drawing.fog.triggers:
        if right.issuperset(cells):
            lit.update(lifted)
    for cell in right:
        if board.givens[cell]:  # Finding a hidden given shows only its own cell.
            lit.add(cell)
        elif not drawing.fog.triggers:
            lit.update(board.outline.moved(cell, *step) for step in product((-1, 0, 1), repeat=2))
    return frozenset(cell for cell in range(len(board.givens)) if cell not in lit)


def without_hidden_clues(puzzle: Puzzle) -> Puzzle:
    """Return the board on which to show a solution. In fog that is a bare one, or it would show every clue."""
    if isinstance(puzzle, Grid) and puzzle.drawing and puzzle.drawing.fog:
        return replace(puzzle.with_givens(()), rules=(), drawing=None)
    return puzzle


def as_known(sheet: Sheet) -> Sheet:
    """Return the sheet without the givens and rules that lie in fog, and without rules that may have been misread."""
    board, fogged = sheet.puzzle, fogged_cells(sheet)
    if not isinstance(board, Grid) or not (fogged or board.missing):
        return sheet
    hidden_kinds = {rule.kind for rule in board.rules if not fogged.isdisjoint(rule.cells)}

    def is_known(rule: Rule) -> bool:
        return fogged.isdisjoint(rule.cells) and hidden_kinds.isdisjoint(_READ_OTHER_MARKS.get(rule.kind, ()))

    givens = tuple(0 if cell in fogged else given for cell, given in enumerate(board.givens))
    rules = () if board.missing else tuple(filter(is_known, board.rules))
    return replace(sheet, puzzle=replace(board, givens=givens, rules=rules, drawing=None))
