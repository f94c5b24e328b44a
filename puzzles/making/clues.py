"""Puzzles whose clues are rules. They start with every digit known, and lose what one solution does not need.

Their levels set how large the cages grow, or how many clues stay. They are not graded by the reasoning they take.
"""

import random
from collections.abc import Callable
from math import prod

from puzzles.boards.grid import Grid
from puzzles.cancelling import Cancelled
from puzzles.cells import Unit
from puzzles.making.uniqueness import Uniqueness
from puzzles.rules import Rule
from puzzles.rules.arithmetic import Arithmetic
from puzzles.rules.cage import Cage
from puzzles.rules.greater import Greater

# For each level, from easy to very hard.
_KILLER_CAGES = (3, 4, 5, 6)  # The most cells in a cage.
_KENKEN_CAGES = (2, 3, 4, 5)
_FUTOSHIKI_GIVENS = (0.25, 0.12, 0.04, 0)  # The share of cells that stay given, if no more are needed.
_FUTOSHIKI_SIGNS = (0.4, 0.3, 0.2, 0)  # Likewise, of the places for a sign.
MakeCage = Callable[[Unit, list[int], random.Random], Rule | None]  # From its cells and their digits.


def killer(full: Grid, level: int, rng: random.Random, cancelled: Cancelled) -> Grid:
    return _caged(full, _killer_cage, _KILLER_CAGES[level], rng, cancelled)


def kenken(full: Grid, level: int, rng: random.Random, cancelled: Cancelled) -> Grid:
    return _caged(full, _kenken_cage, _KENKEN_CAGES[level], rng, cancelled)


def _killer_cage(cells: Unit, digits: list[int], rng: random.Random) -> Rule | None:
    return Cage(cells, sum(digits)) if len(set(digits)) == len(digits) else None


def _kenken_cage(cells: Unit, digits: list[int], rng: random.Random) -> Rule:
    low, high = min(digits), max(digits)
    clues = [(sum(digits), "+"), (prod(digits), "×")]
    if len(cells) == 1:
        clues = [(high, "")]
    elif len(cells) == 2:  # Only these can have − or ÷, so they mostly do.
        clues += 2 * [(high - low, "−")]
        if high % low == 0:
            clues += 3 * [(high // low, "÷")]
    return Arithmetic(cells, *rng.choice(clues))


def _caged(full: Grid, make_cage: MakeCage, largest: int, rng: random.Random, cancelled: Cancelled) -> Grid:
    """Cover a full grid with cages.

    Each cell starts as a cage. Neighboring cages are joined, the smallest first, while there is still one solution.
    """

    def cage_of(cells: Unit) -> Rule | None:
        return make_cage(cells, [full.givens[cell] for cell in cells], rng)

    cages = [cage for cell in range(len(full.givens)) if (cage := cage_of((cell,)))]
    neighbors = full.outline.pairs()
    with Uniqueness(full, cancelled) as uniqueness:
        for smallest in (1, 2):  # Larger ones are only joined to these, so that the sizes stay mixed.
            for pair in rng.sample(neighbors, len(neighbors)):
                touching = [cage for cage in cages if not set(pair).isdisjoint(cage.cells)]
                sizes = [len(cage.cells) for cage in touching]
                if len(touching) < 2 or min(sizes) != smallest or sum(sizes) > _size_limit(largest, smallest, rng):
                    continue
                joined = cage_of(tuple(sorted(touching[0].cells + touching[1].cells)))
                others = [cage for cage in cages if cage not in touching]
                if joined and uniqueness.holds((), [*others, joined]):
                    cages = [*others, joined]
    return full.with_givens(()).with_rules(sorted(cages, key=lambda cage: cage.cells))


def _size_limit(largest: int, smallest: int, rng: random.Random) -> int:
    """Return how large a joined cage may be. A lone cell may always join a cage that has room; a pair, less often."""
    return largest if smallest == 1 else rng.randint(2, largest)


def futoshiki(full: Grid, level: int, rng: random.Random, cancelled: Cancelled) -> Grid:
    givens = list(full.givens)
    signs = [Greater((u, v) if givens[u] > givens[v] else (v, u)) for u, v in full.outline.pairs()]
    fewest_givens = _FUTOSHIKI_GIVENS[level] * len(givens)
    fewest_signs = _FUTOSHIKI_SIGNS[level] * len(signs)
    with Uniqueness(full, cancelled) as uniqueness:
        for cell in rng.sample(range(len(givens)), len(givens)):
            fewer = [*givens[:cell], 0, *givens[cell + 1 :]]
            if len(fewer) - fewer.count(0) >= fewest_givens and uniqueness.holds(fewer, signs):
                givens = fewer
        for sign in rng.sample(signs, len(signs)):
            others = [other for other in signs if other != sign]
            if len(others) >= fewest_signs and uniqueness.holds(givens, others):
                signs = others
    return full.with_givens(givens).with_rules(signs)
