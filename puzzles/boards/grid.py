"""What all puzzles of digits in a grid share: Sudoku, samurai, KenKen and futoshiki. Each takes any rules."""

from abc import abstractmethod
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import lru_cache
from math import isqrt
from typing import ClassVar, Self

from puzzles.boards.outline import Outline, square_outline
from puzzles.cells import Edge, Unit
from puzzles.drawing.drawing import Drawing
from puzzles.errors import InputError, printable
from puzzles.puzzle import Editable, Puzzle
from puzzles.rules.base import Demand, Rule

SYMBOLS = "123456789ABCDEFGHIJKLMNOP"
SMALLEST_SIDE, LARGEST_SIDE = 2, len(SYMBOLS)
MOST_RULES = 5000  # A dot between every two neighbors of a 25×25 makes 1,200.


@dataclass(frozen=True)
class Grid(Puzzle):
    """A puzzle of digits in a grid. `givens` run row by row, and `prose` is what its author wrote about its rules.

    A published puzzle has its setter's `drawing`. While something is `missing`, its `rules` are only a guess.
    """

    has_fixed_colors: ClassVar[bool] = True
    givens: tuple[int, ...]
    rules: tuple[Rule, ...] = field(default=(), kw_only=True)
    symbols: str = field(default="", kw_only=True, compare=False, repr=False)
    name: str = field(default="", kw_only=True, compare=False)
    prose: str = field(default="", kw_only=True, compare=False, repr=False)
    author: str = field(default="", kw_only=True, compare=False, repr=False)
    drawing: Drawing | None = field(default=None, kw_only=True, compare=False, repr=False)
    missing: str = field(default="", kw_only=True, repr=False)
    # Rules and givens cannot tell apart two puzzles that are not understood, so this does.
    _identity: str = field(default="", init=False, repr=False)
    colors: int = field(init=False, repr=False)

    def __post_init__(self) -> None:
        cells = len(self.givens)
        side = isqrt(cells)
        if side * side != cells or not SMALLEST_SIDE <= side <= LARGEST_SIDE:
            raise InputError(f"{cells} cells make no square with a side from {SMALLEST_SIDE} to {LARGEST_SIDE}")
        self._set(colors=side)  # The cells' names need it.
        self._settle(self.givens, cells, side)
        self._settle_rules()

    def _settle_rules(self) -> None:
        """Check and store the symbols and the rules, once the board's shape is known."""
        size = self.colors
        self._set(symbols=self.symbols or SYMBOLS[:size], rules=tuple(dict.fromkeys(self.rules)))
        if not isinstance(self.symbols, str) or {len(set(self.symbols)), len(self.symbols)} != {size}:
            raise InputError(f"a {size}×{size} grid needs {size} different symbols")
        if not all(isinstance(text, str) for text in (self.prose, self.author, self.missing)):
            raise InputError("the words of a puzzle must be text")
        self._set(author=printable(self.author), missing=printable(self.missing))
        if self.drawing:
            self.drawing.require_fit(len(self.givens), size)
        self._set(_identity=self.drawing.identity if self.drawing and self.missing else "")
        if len(self.rules) > MOST_RULES:
            raise InputError(f"a puzzle may have up to {MOST_RULES:,} rules, not {len(self.rules):,}")
        for rule in self.rules:
            rule.require_fit(self)

    @property
    def outline(self) -> Outline:
        return square_outline(self.colors)

    def squares(self) -> list[Unit]:
        """Return the cells of each whole grid, row by row."""
        return [tuple(range(len(self.givens)))]

    def region_map(self) -> tuple[int, ...]:
        """Return a number for each cell. A border runs between two cells whose numbers differ."""
        return (0,) * len(self.givens)

    @abstractmethod
    def own_units(self) -> dict[str, Unit]:
        """Return the units that the grid has without any rule."""

    @abstractmethod
    def own_meanings(self) -> list[str]:
        """Describe the grid's own units in words."""

    def own_rules(self) -> list[Rule]:
        """Return the rules for those of the grid's own units that are drawn, such as a Sudoku X's diagonals."""
        return []

    def meanings(self) -> list[str]:
        """Return all the grid's rules in words, each kind of rule once."""
        return list(dict.fromkeys([*self.own_meanings(), *(rule.meaning for rule in self.rules)]))

    def units(self) -> dict[str, Unit]:
        units = dict(self.own_units())
        for rule in self.rules:
            for name, cells in rule.units(self).items():
                while units.get(name, cells) != cells:  # Two regions may start in one cell.
                    name += "′"
                units[name] = cells
        return units

    def extra_edges(self) -> tuple[Edge, ...]:
        return tuple(edge for rule in self.rules for edge in rule.edges(self))

    def edge_name(self, u: int, v: int) -> str:
        return next(rule.apart for rule in self.rules if (min(u, v), max(u, v)) in rule.edges(self))

    def demands(self) -> tuple[Demand, ...]:
        return _demands(self.with_givens(())) if self.rules else ()

    def cell_name(self, cell: int) -> str:
        row, column = self.outline.places[cell]
        return f"row {row + 1}, column {column + 1}"

    def symbol(self, color: int) -> str:
        return self.symbols[color - 1]

    def editable(self) -> set[Editable]:
        if self.drawing and self.symbols != SYMBOLS[: self.colors]:
            return {"digits"}  # The rules count from 1.
        return {"digits", "rules", "drawings"} if self.drawing and self.drawing.marks else {"digits", "rules"}

    def with_rules(self, rules: Iterable[Rule]) -> Self:
        return replace(self, rules=tuple(rules))

    def cleared(self) -> Self:
        rules = tuple(rule for rule in self.rules if not rule.cells)
        return replace(self.with_givens(()), rules=rules, prose="", author="", drawing=None, missing="")

    def with_colors(self, colors: int) -> Self:
        if colors != self.colors:
            raise InputError(f"a {self.describe()} has {self.colors} colors, not {colors}")
        return self


@lru_cache(maxsize=16)
def _demands(board: Grid) -> tuple[Demand, ...]:
    return tuple(
        Demand(rule, rule.name(board), condition) for rule in board.rules for condition in rule.conditions(board)
    )
