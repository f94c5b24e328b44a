"""New Sudokus with exactly one solution: fill a grid, then take givens away."""

import random
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from itertools import product

import numpy as np

from puzzles.difficulty import DIFFICULTIES, EASY, MEDIUM, Grader
from puzzles.encoding import Budget, Encoding, OutOfBudgetError
from puzzles.errors import InputError
from puzzles.problem import to_problem
from puzzles.rules import is_solution
from puzzles.sudoku import SIZES, SIZES_IN_WORDS, Sudoku

VARIANTS = ("classic", "diagonal", "jigsaw")
# The partner of a cell, on a board whose last index is `last`.
SYMMETRIES: dict[str, Callable[[int, int, int], tuple[int, int]]] = {
    "rotational": lambda row, column, last: (last - row, last - column),
    "mirror": lambda row, column, last: (row, last - column),
    "diagonal": lambda row, column, last: (column, row),
    "none": lambda row, column, last: (row, column),
}
_ATTEMPTS = 400  # At 9×9 and up. Small grids are rarely hard, but quick to try.


def generate(
    size: int = 9,
    variant: str = "classic",
    symmetry: str = "rotational",
    difficulty: str = "medium",
    seed: int = 0,
    cancelled: Callable[[], bool] = bool,
) -> Sudoku:
    if size not in SIZES:
        raise InputError(f"a Sudoku's side must be {SIZES_IN_WORDS}, not {size}")
    for value, choices in ((variant, VARIANTS), (symmetry, tuple(SYMMETRIES)), (difficulty, DIFFICULTIES)):
        if value not in choices:
            raise InputError(f"“{value}” is none of {', '.join(choices)}")
    level = DIFFICULTIES.index(difficulty)
    if size == 4 and level > EASY:
        raise InputError("a 4×4 is too small to be anything but easy")
    rng = random.Random(seed)
    for _ in range(_ATTEMPTS * (10 if size < 9 else 1)):
        full = _full_grid(size, variant, rng)
        if cancelled():
            break
        if full and (givens := _dig(full, _orbits(size, symmetry, rng), level, cancelled)):
            name = f"{difficulty.replace('-', ' ').capitalize()}, seed {seed}"
            return replace(full, givens=tuple(givens), name=name)
    raise InputError(f"no {difficulty} {size}×{size} {variant} Sudoku turned up; try another seed or level")


def _orbits(size: int, symmetry: str, rng: random.Random) -> list[tuple[int, ...]]:
    """The groups of cells that are given or free together, shuffled."""
    groups = set()
    for row, column in product(range(size), repeat=2):
        other_row, other_column = SYMMETRIES[symmetry](row, column, size - 1)
        groups.add(tuple(sorted({row * size + column, other_row * size + other_column})))
    return rng.sample(sorted(groups), len(groups))


def _full_grid(size: int, variant: str, rng: random.Random) -> Sudoku | None:
    board = Sudoku((0,) * size**2, diagonal=variant == "diagonal")
    solution = _linear_grid(board, rng) if size == 25 else _searched_grid(board, rng)
    if solution is None:
        return None
    digits = rng.sample(range(1, size + 1), size)
    full = board.with_givens(digits[value - 1] for value in solution)
    return _jigsaw(full, rng) if variant == "jigsaw" else full


def _searched_grid(board: Sudoku, rng: random.Random) -> tuple[int, ...] | None:
    """Complete a scattering of random digits."""
    problem = to_problem(board)
    allowed = problem.allowed.copy()
    for cell in rng.sample(range(problem.vertices), 3 * board.side // 2):
        if not allowed[cell].any():
            return None
        digit = rng.choice(np.flatnonzero(allowed[cell]).tolist())
        allowed[cell] = np.arange(board.side) == digit
        allowed[problem.adjacency[cell], digit] = False
    with suppress(OutOfBudgetError), Encoding(problem, allowed, Budget(conflicts=20_000)) as encoding:
        return encoding.solve()
    return None


def _linear_grid(board: Sudoku, rng: random.Random) -> tuple[int, ...]:
    """A 25×25 is too slow to search for: make the digit a random linear function of the place, modulo 5."""
    places = np.array(list(product(range(5), repeat=4)))
    while True:
        weights = np.array([[rng.randrange(5), rng.randrange(5)] for _ in range(4)])
        grid = tuple((places @ weights % 5 @ [5, 1] + 1).tolist())
        if is_solution(board, grid):
            return grid


def _jigsaw(full: Sudoku, rng: random.Random) -> Sudoku | None:
    """Trade cells with equal digits between neighboring regions, so that the grid stays a solution."""
    size, regions = full.side, list(full.region_map())
    for _ in range(60 * size**2):
        cell = rng.randrange(size**2)
        mine, theirs = regions[cell], regions[rng.choice(_beside(cell, size))]
        twin = next(c for c, r in enumerate(regions) if r == theirs and full.givens[c] == full.givens[cell])
        regions[cell], regions[twin] = theirs, mine
        if mine != theirs and not (_connected(regions, cell, size) and _connected(regions, twin, size)):
            regions[cell], regions[twin] = mine, theirs
    moved = sum(new != old for new, old in zip(regions, full.region_map(), strict=True))
    return replace(full, regions=tuple(regions)) if moved >= size else None


def _beside(cell: int, size: int) -> list[int]:
    row, column = divmod(cell, size)
    places = ((row - 1, column), (row + 1, column), (row, column - 1), (row, column + 1))
    return [r * size + c for r, c in places if 0 <= r < size and 0 <= c < size]


def _connected(regions: list[int], start: int, size: int) -> bool:
    reached = [start]
    for cell in reached:
        reached += [c for c in _beside(cell, size) if regions[c] == regions[start] and c not in reached]
    return len(reached) == size


def _dig(full: Sudoku, orbits: list[tuple[int, ...]], level: int, cancelled: Callable[[], bool]) -> list[int]:
    """Givens of exactly this level, or nothing if this grid and order give none."""
    grader, givens = Grader(full), list(full.givens)

    def without(orbit: tuple[int, ...]) -> list[int]:
        return [0 if cell in orbit else value for cell, value in enumerate(givens)]

    for orbit in orbits:
        # Easy puzzles keep the share of givens that a newspaper's do, and the largest size a little more.
        if cancelled() or (level == EASY and givens.count(0) >= (0.56 if full.side < 25 else 0.46) * len(givens)):
            break
        if grader.grade(without(orbit), min(level, MEDIUM)) <= min(level, MEDIUM):
            givens = without(orbit)
    if level > MEDIUM:
        problem = to_problem(full.with_givens(()))
        with Encoding(problem, problem.allowed, Budget()) as encoding:
            encoding.exclude(full.givens)
            for orbit in (orbit for orbit in orbits if givens[orbit[0]]):
                encoding.budget = Budget(conflicts=2000, cancelled=cancelled)
                with suppress(OutOfBudgetError):
                    if encoding.solve((c, value) for c, value in enumerate(without(orbit)) if value) is None:
                        givens = without(orbit)
                        if grader.grade(givens) >= level:
                            break
    return givens if grader.grade(givens) == level else []
