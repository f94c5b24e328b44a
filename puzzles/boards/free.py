"""A grid of any size with no units of its own, for a published puzzle that is not one Sudoku. It is only played."""

from dataclasses import dataclass, field
from functools import lru_cache
from itertools import product
from typing import ClassVar, Self

from puzzles.boards.grid import Grid
from puzzles.boards.outline import Outline
from puzzles.cells import Unit
from puzzles.errors import InputError
from puzzles.puzzle import Editable

LONGEST_SIDE = 50
MOST_SYMBOLS = 36
NOT_A_SUDOKU = "its grid or its digits are not those of one Sudoku"


@lru_cache(maxsize=8)
def _rectangle(rows: int, columns: int) -> Outline:
    return Outline(product(range(rows), range(columns)))


@dataclass(frozen=True)
class FreeGrid(Grid):
    """A grid with no units. `givens` run row by row, with `columns` to a row; `symbols` are all that can be typed."""

    kind: ClassVar[str] = "free"
    columns: int = field(kw_only=True)

    def __post_init__(self) -> None:
        cells = len(self.givens)
        if not 0 < self.columns <= LONGEST_SIDE or not 0 < cells <= LONGEST_SIDE * self.columns or cells % self.columns:
            raise InputError(f"a grid needs whole rows, and sides from 1 to {LONGEST_SIDE}")
        if not 0 < len(self.symbols) <= MOST_SYMBOLS:
            raise InputError(f"a grid may have from 1 to {MOST_SYMBOLS} different symbols, not {len(self.symbols)}")
        self._set(missing=NOT_A_SUDOKU)
        self._settle(self.givens, cells, len(self.symbols))
        self._settle_rules()

    @property
    def outline(self) -> Outline:
        return _rectangle(len(self.givens) // self.columns, self.columns)

    def squares(self) -> list[Unit]:
        return []

    def own_units(self) -> dict[str, Unit]:
        return {}

    def own_meanings(self) -> list[str]:
        return []

    def describe(self) -> str:
        return f"{self.outline.rows}×{self.columns} grid"

    def editable(self) -> set[Editable]:
        return {"digits"}

    def cleared(self) -> Self:
        return self.with_givens(())
