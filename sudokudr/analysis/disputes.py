"""Reading `adaptive`'s weights: the places that they belong to, and how hot each cell is."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from puzzles.cells import Unit
from puzzles.problem import memberships, to_problem
from puzzles.puzzle import Puzzle
from sudokudr.dr import Array

_LEAST_RANGE = 0.25  # At first all weights are nearly 1, and their small differences are no dispute yet.
_BAND = 0.7  # How much the hottest unit covers its cells. Two that cross there cover them more.
_DOT = 0.3  # How much a cell's own constraint does.


class WeightPlace(NamedTuple):
    name: str
    cells: Unit


@lru_cache(maxsize=2)
def places_of(puzzle: Puzzle) -> list[WeightPlace]:
    """Return the places that have weights, in the order of `Weights.by_place`."""
    places = [WeightPlace(puzzle.cell_name(cell), (cell,)) for cell in range(len(puzzle.givens))]
    names = list(puzzle.units())
    for index, clique in enumerate(to_problem(puzzle).cover):
        places.append(WeightPlace(names[index] if index < len(names) else f"clique {index + 1 - len(names)}", clique))
    return places + [WeightPlace(demand.name, demand.condition.cells) for demand in puzzle.demands()]


def dispute(weights: Array) -> Array:
    """Scale weights along the last axis: 0 up to the median, and 1 for the heaviest. Squaring lets a few stand out."""
    known = np.nan_to_num(weights.astype(np.float32))
    content = np.maximum(np.median(known, axis=-1, keepdims=True), 1)  # All weights start at 1.
    excess = np.clip(known - content, 0, None)
    heaviest = np.maximum(excess.max(axis=-1, keepdims=True, initial=0), _LEAST_RANGE)
    shares: Array = (excess / heaviest) ** 2
    return shares


def heat_of_cells(puzzle: Puzzle, by_place: Array) -> Array:
    """Return each cell's heat, from 0 to 1. Each place adds to its cells like a translucent layer."""
    cells = len(puzzle.givens)
    cliques = memberships(tuple(place.cells for place in places_of(puzzle)[cells:]))
    through: Array = 1 - _DOT * dispute(by_place[:cells])
    if len(cliques.vertex):
        np.multiply.at(through, cliques.vertex, 1 - _BAND * dispute(by_place[cells:])[cliques.clique])
    return 1 - through
