"""New puzzles with exactly one solution: fill a grid, then take clues away."""

import random

from puzzles.boards.grid import Grid
from puzzles.boards.latin import Futoshiki, KenKen
from puzzles.boards.overlap import Overlap
from puzzles.boards.sudoku import SIZES, Sudoku
from puzzles.cancelling import Cancelled, never
from puzzles.errors import InputError
from puzzles.making import clues
from puzzles.making.difficulty import DIFFICULTIES, EASY
from puzzles.making.digging import SYMMETRIES, dug
from puzzles.making.full_grids import as_jigsaw, filled

# Each variant, with the sizes at which it is made in a few seconds.
SIZES_OF = {
    "classic": SIZES,
    "diagonal": SIZES,
    "jigsaw": SIZES,
    "killer": (4, 6, 8, 9),
    "kenken": (3, 4, 5, 6, 7, 8, 9),
    "futoshiki": (4, 5, 6, 7, 8, 9),
    "samurai": (9,),
}
VARIANTS = tuple(SIZES_OF)
_WITH_RULES = {"killer": clues.killer, "kenken": clues.kenken, "futoshiki": clues.futoshiki}
_ATTEMPTS = 400
_ATTEMPTS_BELOW_9 = 4000  # Small grids are rarely hard, but quick to try.

__all__ = ["SIZES_OF", "SYMMETRIES", "VARIANTS", "generate", "require_recipe"]


def require_recipe(size: int, variant: str, symmetry: str, difficulty: str) -> None:
    for value, choices in ((variant, VARIANTS), (symmetry, tuple(SYMMETRIES)), (difficulty, DIFFICULTIES)):
        if value not in choices:
            raise InputError(f"“{value}” is none of {', '.join(choices)}")
    if size not in SIZES_OF[variant]:
        raise InputError(
            f"a {variant} puzzle's side must be one of {', '.join(map(str, SIZES_OF[variant]))}, not {size}"
        )
    if size == 4 and DIFFICULTIES.index(difficulty) > EASY and variant not in _WITH_RULES:
        raise InputError("a 4×4 is too small to be anything but easy")


def generate(
    size: int = 9,
    variant: str = "classic",
    symmetry: str = "rotational",
    difficulty: str = "medium",
    seed: int = 0,
    cancelled: Cancelled = never,
) -> Grid:
    """Make a puzzle with one solution. `symmetry` is that of the givens, so it does not affect cages and signs."""
    require_recipe(size, variant, symmetry, difficulty)
    level = DIFFICULTIES.index(difficulty)
    name = f"{difficulty.replace('-', ' ').capitalize()}, seed {seed}"
    rng = random.Random(seed)
    for _ in range(_ATTEMPTS_BELOW_9 if size < 9 else _ATTEMPTS):
        full = _full_grid(size, variant, rng)
        if cancelled():
            break
        if full is None:
            continue
        if variant in _WITH_RULES:
            return _WITH_RULES[variant](full, level, rng, cancelled).with_name(name)
        if givens := dug(full, symmetry, level, rng, cancelled):
            return full.with_givens(givens).with_name(name)
    raise InputError(f"no {difficulty} {size}×{size} {variant} puzzle turned up; try another seed or level")


def _full_grid(size: int, variant: str, rng: random.Random) -> Grid | None:
    blank = (0,) * size**2
    if variant == "kenken":
        return filled(KenKen(blank), rng)
    if variant == "futoshiki":
        return filled(Futoshiki(blank), rng)
    if variant == "samurai":
        return filled(Overlap(()), rng)
    full = filled(Sudoku(blank, diagonal=variant == "diagonal"), rng)
    return as_jigsaw(full, rng) if full and variant == "jigsaw" else full
