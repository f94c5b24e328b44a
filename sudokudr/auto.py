"""`auto`: choosing a formulation to watch, and the fastest way to a solution.

docs/performance.md has the measurements behind the rules.
"""

import operator
from dataclasses import replace
from functools import lru_cache
from typing import Any

from puzzles.boards.queens import Queens
from puzzles.boards.sudoku import Sudoku
from puzzles.errors import InputError
from puzzles.puzzle import Puzzle
from sudokudr.concur.plan import LANES
from sudokudr.formulations import FORMULATIONS
from sudokudr.settings import Settings
from sudokudr.updates import DOUGLAS_RACHFORD

AUTO = "auto"
_GRAM_SETTINGS = ("operator", "projection", "digits")
# Up to so many cells a step of `reduced` is cheap, and it shows the paper's matrices: 9×9 Sudokus, and Queens 10.
_LARGEST_BOARD = 100
# Below this, `reduced` colors some hard graphs that `adaptive` does not. From here on its n² steps are too slow.
_LARGE_GRAPH = 500
_TINY_GRAPH = 12  # Up to so many vertices, `reduced` is done before the kernel could be loaded.
MOST_ENTRANTS = 10_000  # A race keeps all of them in memory.
# No one setting wins on graphs, so each lane has its own. The first has the defaults, which were tuned on Sudokus.
# The others were tuned on generated graphs.
_FOR_GRAPHS: tuple[dict[str, Any], ...] = (
    {},
    {"lam": 0.8, "gamma": 0.0002, "delta": 0.003, "threshold": 0.3, "boost": 0.15},
    {"lam": 0.85, "gamma": 0.0005, "delta": 0.002, "threshold": 0.35, "boost": 0.15},
    {"lam": 0.85, "gamma": 0.0005, "delta": 0.005, "threshold": 0.3, "boost": 0.1},
    {"lam": 0.85, "gamma": 0.002, "delta": 0.003, "threshold": 0.33, "boost": 0.15},
    {"lam": 0.9, "gamma": 0.0007, "delta": 0.012, "threshold": 0.22, "boost": 0.08},
    {"lam": 0.75, "gamma": 0.0003, "delta": 0.0005, "threshold": 0.35, "boost": 0.15},
    {"lam": 0.95, "gamma": 0.0002, "delta": 0.002, "threshold": 0.4, "boost": 0.15},
)


def choose(puzzle: Puzzle) -> str:
    """Choose the method for one run from a chosen start: the one with the Gram matrix, where that is affordable."""
    cells = len(puzzle.givens)
    is_large = cells > _LARGEST_BOARD if puzzle.units() else cells >= _LARGE_GRAPH
    return "adaptive" if is_large or FORMULATIONS["reduced"].objection(puzzle) else "reduced"


def settings_for(puzzle: Puzzle, formulation: str = AUTO, **given: Any) -> Settings:
    """Return the settings for one run. With `auto`, a setting that only one method has decides for that method."""
    if formulation == AUTO:
        names = _names_of(given)
        if names & set(FORMULATIONS["adaptive"].parameters()):
            formulation = "adaptive"
        elif names & set(_GRAM_SETTINGS):
            formulation = "reduced"
        else:
            formulation = choose(puzzle)
    return Settings(formulation=formulation, **given)


def settings_for_many(puzzle: Puzzle, in_list: bool = False, formulation: str = AUTO, **given: Any) -> Settings:
    """Return the settings for when only the answers matter: the fastest method, unless the settings point to one.

    A seed, a rule or a λ is meant for a certain method, so each keeps the choice of `settings_for`.
    """
    is_open = formulation == AUTO and _names_of(given) <= {"max_iterations", "time_limit"}
    if is_open and (in_list or not _is_like_the_papers(puzzle)):
        formulation = "adaptive"
    return settings_for(puzzle, formulation, **given)


def entrants_for(
    puzzle: Puzzle, in_list: bool = False, race: int | None = None, formulation: str = AUTO, **given: Any
) -> tuple[Settings, ...]:
    """Return the runs that race for a solution. Where a seed is chosen and no race, that is one run."""
    settings = settings_for_many(puzzle, in_list, formulation, **given)
    if race is not None:
        if not 1 <= operator.index(race) <= MOST_ENTRANTS:
            raise InputError(f"a race has from 1 to {MOST_ENTRANTS:,} starts, not {race:,}")
        return _with_next_seeds(settings, race)
    names = _names_of(given)
    if not settings.policy.kind.compiled or names & {"seed", "offset", "branches", "x0"}:
        return (settings,)
    entrants = _with_next_seeds(settings, LANES)  # The other lanes come free.
    if puzzle.units() or names & {"lam", *settings.rates}:
        return entrants
    entrants = tuple(replace(each, **rates) for each, rates in zip(entrants, _FOR_GRAPHS, strict=True))
    if formulation == AUTO and choose(puzzle) == "reduced":
        return (*entrants, settings_for(puzzle, **given))
    return entrants


def _names_of(given: dict[str, Any]) -> set[str]:
    """Return the names of the settings that were chosen. Naming DR as the update rule is no choice."""
    flat = given | dict(given.get("parameters") or ()) | {"parameters": None}
    if flat.get("update") == DOUGLAS_RACHFORD.name:
        del flat["update"]
    return {name for name, value in flat.items() if value is not None}


@lru_cache(maxsize=4)  # The puzzles of a list share them.
def _with_next_seeds(settings: Settings, count: int) -> tuple[Settings, ...]:
    return tuple(replace(settings, seed=settings.seed + number) for number in range(count))


def _is_like_the_papers(puzzle: Puzzle) -> bool:
    """Tell whether a puzzle has one of the paper's kinds and sizes, whose Gram matrix is what people come to see."""
    if not puzzle.units():
        return len(puzzle.givens) <= _TINY_GRAPH
    is_classic = isinstance(puzzle, Queens) or (isinstance(puzzle, Sudoku) and puzzle.is_classic)
    return is_classic and len(puzzle.givens) <= _LARGEST_BOARD
