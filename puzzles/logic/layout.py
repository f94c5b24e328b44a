"""What the techniques need to know of a board, whatever its kind and its givens."""

from collections.abc import Iterable
from functools import lru_cache
from typing import Literal, NamedTuple

from puzzles.boards.grid import Grid
from puzzles.cells import Cells
from puzzles.errors import InputError
from puzzles.puzzle import Puzzle
from puzzles.rules.cage import DistinctSum

UnitShape = Literal["row", "column", "box"]  # A jigsaw's region, a diagonal and a cage count as boxes.
_MOST_CANDIDATES = 125_000  # Every grid has fewer; a large graph with many colors has more.


class NamedUnit(NamedTuple):
    name: str
    cells: Cells
    shape: UnitShape


def cells_of(units: Iterable[NamedUnit]) -> Cells:
    return frozenset().union(*(unit.cells for unit in units))


class GridLines(NamedTuple):
    """The rows and columns of one whole grid. A samurai has five such grids."""

    rows: list[NamedUnit]
    columns: list[NamedUnit]


class Layout:
    def __init__(self, board: Puzzle) -> None:
        count = len(board.givens)
        if count * board.colors > _MOST_CANDIDATES:
            raise InputError(f"{count:,} cells with {board.colors:,} colors are too many to solve by hand")
        self.outline = board.outline
        self.digits = range(1, board.colors + 1)
        self.demands = board.demands()
        self.ruled = frozenset(cell for demand in self.demands for cell in demand.condition.cells)
        self.units = self._units_of(board)
        self.houses = [unit for unit in self.units if len(unit.cells) == board.colors]
        self.houses_of: list[list[NamedUnit]] = [[] for _ in range(count)]
        for house in self.houses:
            for cell in house.cells:
                self.houses_of[cell].append(house)
        self.peers = self._peers_of(board)
        squares = board.squares() if isinstance(board, Grid) else []
        self.grids = [self._lines_in(frozenset(square)) for square in squares]

    def seeing_all(self, cells: Iterable[int]) -> Cells:
        """Return the cells that see each of these cells, of which there must be at least one."""
        first, *others = (self.peers[cell] for cell in cells)
        return first.intersection(*others)

    def unit_with(self, cells: Iterable[int]) -> NamedUnit | None:
        wanted = frozenset(cells)
        return next((unit for unit in self.units if wanted <= unit.cells), None)

    def _units_of(self, board: Puzzle) -> list[NamedUnit]:
        """Return the board's units. Boxes come first, since that is where people look first."""
        names: dict[Cells, str] = {}
        for name, unit in board.units().items():
            names.setdefault(frozenset(unit), name)
        for demand in self.demands:
            if isinstance(demand.condition, DistinctSum):
                names.setdefault(frozenset(demand.condition.cells), demand.name)
        units = [NamedUnit(name, cells, self._shape_of(cells)) for cells, name in names.items()]
        return sorted(units, key=lambda unit: (len(unit.cells) < board.colors, unit.shape != "box"))

    def _shape_of(self, cells: Cells) -> UnitShape:
        if self.outline:
            places = [self.outline.places[cell] for cell in cells]
            if len({row for row, _ in places}) == 1:
                return "row"
            if len({column for _, column in places}) == 1:
                return "column"
        return "box"

    def _peers_of(self, board: Puzzle) -> list[Cells]:
        peers: list[set[int]] = [set() for _ in board.givens]
        for unit in self.units:
            for cell in unit.cells:
                peers[cell] |= unit.cells
        for u, v in board.extra_edges():
            peers[u].add(v)
            peers[v].add(u)
        return [frozenset(others - {cell}) for cell, others in enumerate(peers)]

    def _lines_in(self, square: Cells) -> GridLines:
        inside = sorted((house for house in self.houses if house.cells <= square), key=lambda house: min(house.cells))
        return GridLines(
            [house for house in inside if house.shape == "row"], [house for house in inside if house.shape == "column"]
        )


def layout_of(puzzle: Puzzle) -> Layout:
    return _layout_of_board(puzzle.with_givens(()))


_layout_of_board = lru_cache(maxsize=8)(Layout)  # The puzzles of a list share their board.
