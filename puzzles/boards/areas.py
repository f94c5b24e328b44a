"""Areas of a board, such as its regions or its cages. An area is its cells, in ascending order."""

from collections.abc import Callable, Sequence

from puzzles.boards.outline import square_outline
from puzzles.cells import Unit


def connected_areas(side: int, are_joined: Callable[[int, int], bool]) -> list[Unit]:
    """Return the connected areas, in the order of their first cells. `are_joined` is asked about neighbors."""
    outline = square_outline(side)
    areas = []
    unvisited = set(range(side * side))
    while unvisited:
        area = [min(unvisited)]
        unvisited.remove(area[0])
        for cell in area:
            joined = [other for other in outline.beside(cell) if other in unvisited and are_joined(cell, other)]
            unvisited.difference_update(joined)
            area += joined
        areas.append(tuple(sorted(area)))
    return areas


def region_map(areas: Sequence[Unit]) -> tuple[int, ...]:
    number_of = {cell: number for number, area in enumerate(areas) for cell in area}
    return tuple(number_of[cell] for cell in range(len(number_of)))
