"""Where a board's cells lie. They are numbered row by row, leaving out the holes."""

from collections.abc import Iterable
from functools import lru_cache

Place = tuple[int, int]  # A row and a column, from 0.
Point = tuple[float, float]  # An x and a y.
BESIDE = ((0, 1), (1, 0))  # To the right and below. With their opposites, these reach all four sides.


class Outline:
    def __init__(self, places: Iterable[Place]) -> None:
        self.places = tuple(sorted(set(places)))
        self.rows = 1 + max(row for row, _ in self.places)
        self.columns = 1 + max(column for _, column in self.places)
        self._cells = {place: cell for cell, place in enumerate(self.places)}

    def cell_at(self, row: int, column: int) -> int | None:
        return self._cells.get((row, column))

    def moved(self, cell: int, down: int, across: int) -> int | None:
        row, column = self.places[cell]
        return self.cell_at(row + down, column + across)

    def next_round(self, cell: int, down: int, across: int) -> int:
        """Return the next cell in this direction, passing over holes and wrapping round at the edge."""
        row, column = self.places[cell]
        while True:
            row, column = (row + down) % self.rows, (column + across) % self.columns
            if (row, column) in self._cells:
                return self._cells[row, column]

    def offset(self, cell: int, other: int) -> Place:
        (row, column), (other_row, other_column) = self.places[cell], self.places[other]
        return other_row - row, other_column - column

    def beside(self, cell: int) -> list[int]:
        """Return the cells that share a side with this one."""
        others = (self.moved(cell, down, across) for down, across in ((-1, 0), (1, 0), (0, -1), (0, 1)))
        return [other for other in others if other is not None]

    def pairs(self, offsets: Iterable[Place] = BESIDE) -> list[tuple[int, int]]:
        """Return each pair of cells of which the second lies at one of these offsets from the first."""
        found = []
        for down, across in offsets:
            for cell in range(len(self.places)):
                other = self.moved(cell, down, across)
                if other is not None:
                    found.append((cell, other))
        return found

    def ray(self, start: int, down: int, across: int) -> tuple[int, ...]:
        """Return the cells from this one straight on, as far as the edge."""
        cells = [start]
        while (following := self.moved(cells[-1], down, across)) is not None:
            cells.append(following)
        return tuple(cells)

    def line_through(self, cell: int, down: int, across: int) -> tuple[int, ...]:
        """Return the cells of the line through this cell, from edge to edge."""
        return self.ray(self.ray(cell, -down, -across)[-1], down, across)


@lru_cache(maxsize=32)
def square_outline(side: int) -> Outline:
    return Outline((row, column) for row in range(side) for column in range(side))
