"""Random full grids, from which puzzles are made."""

import random
from contextlib import suppress
from itertools import product
from typing import TypeVar

import numpy as np

from puzzles.boards.grid import Grid
from puzzles.boards.sudoku import Sudoku
from puzzles.checking.encoding import Budget, Encoding, OutOfBudgetError
from puzzles.problem import to_problem
from puzzles.rules import is_solution

G = TypeVar("G", bound=Grid)
_SEARCH_CONFLICTS = 20_000  # A scattering that takes longer is given up for another.
_TOO_LARGE_TO_SEARCH = 25
_TRADES_PER_CELL = 60  # After so many tries, little of the boxes is left.


def filled(board: G, rng: random.Random) -> G | None:
    """Fill the board with a random solution. Return None if this try failed."""
    solution = _linear_grid(board, rng) if board.colors == _TOO_LARGE_TO_SEARCH else _searched_grid(board, rng)
    if solution is None:
        return None
    digits = rng.sample(range(1, board.colors + 1), board.colors)
    return board.with_givens(digits[value - 1] for value in solution)


def _searched_grid(board: Grid, rng: random.Random) -> tuple[int, ...] | None:
    """Complete a scattering of random digits: one and a half for each row of each grid."""
    problem = to_problem(board)
    allowed = problem.allowed.copy()
    scattered = 3 * board.colors // 2 * len(board.squares())
    for cell in rng.sample(range(problem.vertices), scattered):
        if not allowed[cell].any():
            return None
        digit = rng.choice(np.flatnonzero(allowed[cell]).tolist())
        allowed[cell] = np.arange(board.colors) == digit
        allowed[problem.adjacency[cell], digit] = False
    with suppress(OutOfBudgetError), Encoding(problem, allowed, Budget(conflicts=_SEARCH_CONFLICTS)) as encoding:
        return encoding.solve()
    return None


def _linear_grid(board: Grid, rng: random.Random) -> tuple[int, ...]:
    """Return a random 25×25 grid.

    In base 5, a place has four figures and a digit has two. The digit's are a random linear function of the place's.
    """
    places = np.array(list(product(range(5), repeat=4)))
    while True:
        weights = np.array([[rng.randrange(5), rng.randrange(5)] for _ in range(4)])
        fives, ones = (places @ weights % 5).T
        grid = tuple((5 * fives + ones + 1).tolist())
        if is_solution(board, grid):
            return grid


def as_jigsaw(full: Sudoku, rng: random.Random) -> Sudoku | None:
    """Trade cells with equal digits between neighboring regions, so that the grid stays a solution."""
    cells = range(len(full.givens))
    regions = list(full.region_map())
    for _ in range(_TRADES_PER_CELL * len(cells)):
        cell = rng.randrange(len(cells))
        mine = regions[cell]
        theirs = regions[rng.choice(full.outline.beside(cell))]
        if mine == theirs:
            continue
        twin = next(other for other in cells if regions[other] == theirs and full.givens[other] == full.givens[cell])
        regions[cell], regions[twin] = theirs, mine
        if not (_is_connected(full, regions, cell) and _is_connected(full, regions, twin)):
            regions[cell], regions[twin] = mine, theirs
    moved = sum(new != old for new, old in zip(regions, full.region_map(), strict=True))
    return full.with_regions(tuple(regions)) if moved >= full.side else None


def _is_connected(board: Sudoku, regions: list[int], start: int) -> bool:
    reached = [start]
    for cell in reached:
        for neighbor in board.outline.beside(cell):
            if regions[neighbor] == regions[start] and neighbor not in reached:
                reached.append(neighbor)
    return len(reached) == board.side
