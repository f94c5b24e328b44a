"""The walls between the regions or cages of a game ID."""

import re

from puzzles.boards.areas import connected_areas
from puzzles.cells import Unit
from puzzles.errors import InputError, quoted

_LONGEST_GAP = 25


def areas_within_walls(text: str, side: int) -> list[Unit]:
    """Return the areas that the walls enclose.

    Walls are listed between columns by rows, and then between rows by columns, and one more ends the list.

    _ is a wall at once, a–y are 1–25 gaps and a wall, z is 25 gaps and none. A number repeats the sign before it.
    """
    if stray := re.search(r"^[0-9]|[^_a-z0-9]", text):
        raise InputError(f"{quoted(stray[0])} does not belong among the walls of a game ID")
    places = [(row * side + column, row * side + column + 1) for row in range(side) for column in range(side - 1)]
    places += [(row * side + column, (row + 1) * side + column) for column in range(side) for row in range(side - 1)]
    is_wall: list[bool] = []
    for sign, repeats in re.findall(r"([_a-z])([0-9]{0,4})", text):
        gaps = 0 if sign == "_" else min(ord(sign) - ord("a") + 1, _LONGEST_GAP)
        run = [False] * gaps if sign == "z" else [False] * gaps + [True]
        is_wall += run * int(repeats or 1)
        if len(is_wall) > len(places) + 1:
            break
    if len(is_wall) != len(places) + 1:
        raise InputError(f"the walls of this game ID do not fit a {side}×{side} grid")
    open_places = {place for place, walled in zip(places, is_wall, strict=False) if not walled}
    return connected_areas(side, lambda cell, other: (min(cell, other), max(cell, other)) in open_places)
