"""Queens_n²: cover an n×n board with queens so that no two of one color attack each other."""

from dataclasses import dataclass, field
from math import gcd
from typing import ClassVar

from puzzles.cells import Unit
from puzzles.errors import InputError
from puzzles.puzzle import Editable, Puzzle, rows_and_columns, square_name

MAX_SIDE = 27
_FIRST_HARD_SIDE = 11  # Up to 10, DR finds a coloring with the fewest colors.
# OEIS A088202. From 11 to 26, n colors are enough.
_FEWEST_COLORS = {2: 4, 3: 5, 4: 5, 6: 7, 8: 9, 9: 10, 10: 11}


def fewest_colors(n: int) -> int:
    """Return χ(n), the fewest colors for an n×n board. For n = 27 this is only the lower bound, 27."""
    return _FEWEST_COLORS.get(n, n)


@dataclass(frozen=True)
class Queens(Puzzle):
    """An n×n Queens board. If `colors` is left at 0, it is χ(n), the fewest that suffice."""

    kind: ClassVar[str] = "queens"
    n: int
    colors: int = 0
    givens: tuple[int, ...] = field(default=(), kw_only=True)
    name: str = field(default="", kw_only=True, compare=False)

    def __post_init__(self) -> None:
        if not 1 <= self.n <= MAX_SIDE:
            raise InputError(f"a Queens board has a side from 1 to {MAX_SIDE}, not {self.n}")
        self._settle(self.givens, self.n**2, self.colors or fewest_colors(self.n))

    @property
    def side(self) -> int:
        return self.n

    def units(self) -> dict[str, Unit]:
        lines: dict[str, list[int]] = {}
        for cell in range(self.n**2):
            row, column = divmod(cell, self.n)
            lines.setdefault(f"falling diagonal {column - row + self.n}", []).append(cell)
            lines.setdefault(f"rising diagonal {column + row + 1}", []).append(cell)
        diagonals = {name: tuple(cells) for name, cells in lines.items() if len(cells) > 1}
        return rows_and_columns(self.n) | diagonals

    def cell_name(self, cell: int) -> str:
        return square_name(cell, self.n)

    def describe(self) -> str:
        return f"{self.n}×{self.n} Queens, {self.colors} colors"

    def meanings(self) -> list[str]:
        return ["Every square gets a queen, and no two queens of one color attack each other."]

    def editable(self) -> set[Editable]:
        return {"pieces"}

    def remark(self) -> str:
        n = self.n
        fewest = fewest_colors(n)
        if n == MAX_SIDE:
            return "At least 27 colors are needed; the paper lists n = 27 as the smallest open case."
        if gcd(n, 6) == 1:
            return f"χ({n}) = {n}: as n has no factor 2 or 3, shifting each row by two colors the board."
        return f"χ({n}) = {fewest}: {fewest} colors are enough, and {fewest - 1} are not."

    def outlook(self) -> str:
        spare_colors_needed = 1 + (self.n - 8) // 4  # Measured: one at n = 11, and one more for every four rows.
        if self.n >= _FIRST_HARD_SIDE and self.colors < self.n + spare_colors_needed:
            return f"DR is unlikely to finish Queens {self.n} with so few colors. More colors make it easier."
        return ""
