"""New puzzles by the one grade that is shown everywhere, which is the hints' own.

The generator digs by levels of its own, which stay as they are so that its seeds give the same puzzles.
"""

from itertools import cycle, islice
from typing import get_args

from puzzles.boards.grid import Grid
from puzzles.cancelling import Cancelled, never
from puzzles.checking.exact import Verdict
from puzzles.logic.path import path_of
from puzzles.logic.techniques import Grade
from puzzles.making.generator import generate, require_recipe
from puzzles.puzzle import Puzzle

GRADES: tuple[Grade, ...] = get_args(Grade)
# For each grade, the generator's levels that are tried in turn. Its last level takes six times as long.
_LEVELS: dict[Grade, tuple[str, ...]] = {
    "easy": ("easy",),
    "medium": ("medium", "easy"),
    "hard": ("hard", "hard", "hard", "very-hard"),
    "expert": ("hard", "hard", "hard", "very-hard"),
    "extreme": ("very-hard",),
}
_ATTEMPTS = 24
_SEED_STRIDE = 2**32  # Later attempts use seeds that no first attempt has, so that two seeds never give one puzzle.


def grade_of(made: Puzzle, cancelled: Cancelled = never) -> Grade | None:
    """Grade a puzzle of the generator's, which is known to have exactly one solution."""
    return path_of(made, Verdict("one"), cancelled).grade


def grade_as_name(grade: Grade | None) -> str:
    return (grade or "not graded").capitalize()


def named_by_grade(made: Grid, seed: int) -> Grid:
    return made.with_name(f"{grade_as_name(grade_of(made))}, seed {seed}")


def generate_graded(
    grade: Grade,
    size: int = 9,
    variant: str = "classic",
    symmetry: str = "rotational",
    seed: int = 0,
    cancelled: Cancelled = never,
) -> Grid:
    """Make a puzzle of this grade. The same arguments give the same puzzle.

    If this grade does not turn up, the puzzle has the nearest grade that does, and is named after that.
    """
    wanted = GRADES.index(grade)
    nearest: tuple[int, Grid] | None = None
    for attempt, level in enumerate(islice(cycle(_LEVELS[grade]), _ATTEMPTS)):
        made = generate(size, variant, symmetry, level, seed + attempt * _SEED_STRIDE, cancelled)
        found = grade_of(made, cancelled)
        distance = abs(GRADES.index(found or "extreme") - wanted)  # No variant is called extreme.
        if nearest is None or distance < nearest[0]:
            nearest = distance, made.with_name(f"{grade_as_name(found)}, seed {seed}")
        if distance == 0:
            break
    assert nearest is not None
    return nearest[1]


def require_grade(grade: Grade, size: int, variant: str, symmetry: str) -> None:
    require_recipe(size, variant, symmetry, _LEVELS[grade][0])
