"""The interface that every kind of puzzle fills."""

import copy
import operator
from abc import ABC, abstractmethod
from collections.abc import Iterable
from typing import TYPE_CHECKING, Any, ClassVar, Literal, Self

from puzzles.boards.outline import Outline, square_outline
from puzzles.cells import Edge, Unit
from puzzles.errors import InputError

if TYPE_CHECKING:
    from puzzles.drawing.drawing import Drawing
    from puzzles.rules.base import Demand, Rule

MAX_VERTICES = 5000
MAX_COLORS = 5000

# What a person can do to a board: type digits and pencil marks, place pieces by a click, add rules, redraw a
# jigsaw's regions or a graph's edges, or name the rules of a setter's drawings. Colors can always be typed as numbers.
Editable = Literal["digits", "pieces", "rules", "regions", "edges", "drawings"]


class Puzzle(ABC):
    """A puzzle has cells, numbered from 0, to be given colors 1…`colors`. It is immutable. A given of 0 is free."""

    kind: ClassVar[str]
    has_fixed_colors: ClassVar[bool] = False  # True if its size decides their number.
    usual_rule: ClassVar[str] = "cage"  # The kind of rule that is offered first, if it takes any.
    givens: tuple[int, ...]
    colors: int
    name: str
    rules: "tuple[Rule, ...]" = ()
    prose = ""  # What its author wrote about its rules.
    author = ""
    drawing: "Drawing | None" = None
    missing = ""  # What is not understood of a published puzzle, as the end of a sentence. See `flaw`.

    def units(self) -> dict[str, Unit]:
        """Return the groups of cells that must all differ, by name."""
        return {}

    def extra_edges(self) -> tuple[Edge, ...]:
        """Return the pairs of cells that must differ although no unit holds them."""
        return ()

    def edge_name(self, u: int, v: int) -> str:
        """Say what joins the ends of an extra edge."""
        return "joined by an edge"

    def demands(self) -> "tuple[Demand, ...]":
        """Return the conditions on the colors themselves. Without any, the colors are interchangeable."""
        return ()

    def meanings(self) -> list[str]:
        """Return the puzzle's rules in words."""
        return []

    @property
    def has_more_to_say(self) -> bool:
        """Tell whether the puzzle has rules that need explaining."""
        return len(self.meanings()) > 1 or bool(self.prose or self.drawing)

    @abstractmethod
    def cell_name(self, cell: int) -> str: ...

    @abstractmethod
    def describe(self) -> str:
        """Name the kind and size in a few words."""

    @property
    def side(self) -> int | None:
        """Return the number of cells in a row, if the puzzle is a square board."""
        return None

    @property
    def outline(self) -> Outline | None:
        """Return where the cells lie, if they lie in rows and columns."""
        return square_outline(self.side) if self.side else None

    def editable(self) -> set[Editable]:
        return set()

    def remark(self) -> str:
        """Say in one line what is worth knowing about the puzzle."""
        return ""

    def label(self, cell: int) -> str:
        """Return a very short name for a cell."""
        return str(cell + 1)

    def symbol(self, color: int) -> str:
        return str(color)

    def flaw(self) -> str:
        """Say why the puzzle cannot be solved or judged: it is not understood, or only a draft.

        Otherwise this is empty.
        """
        return f"This puzzle can be played, but not yet solved here: {self.missing}." if self.missing else ""

    def outlook(self) -> str:
        """Return a warning if no formulation is likely to finish this puzzle."""
        return ""

    def with_givens(self, givens: Iterable[int]) -> Self:
        changed = copy.copy(self)
        changed._settle(givens, len(self.givens), self.colors)
        return changed

    def cleared(self) -> Self:
        """Return the puzzle without its givens or any other clue."""
        return self.with_givens(())

    def with_colors(self, colors: int) -> Self:
        changed = copy.copy(self)
        changed._settle(self.givens, len(self.givens), colors)
        return changed

    def with_name(self, name: str) -> Self:
        changed = copy.copy(self)
        changed._set(name=name)
        return changed

    def _set(self, **values: Any) -> None:
        for key, value in values.items():
            object.__setattr__(self, key, value)

    def _settle(self, givens: Iterable[int], cells: int, colors: int) -> None:
        """Check and store the givens and the number of colors."""
        values = tuple(map(operator.index, givens)) or (0,) * cells
        if not 1 <= operator.index(colors) <= MAX_COLORS:
            raise InputError(f"the number of colors must be from 1 to {MAX_COLORS:,}, not {colors}")
        if len(values) != cells:
            raise InputError(f"there are {len(values)} givens for {cells} cells")
        self._set(givens=values, colors=int(colors))
        if min(values) < 0 or max(values) > colors:
            cell = next(cell for cell, value in enumerate(values) if not 0 <= value <= colors)
            raise InputError(f"{self.cell_name(cell)} is given {values[cell]}, but there are {colors} colors")


def square_name(cell: int, side: int) -> str:
    return f"row {cell // side + 1}, column {cell % side + 1}"


def rows_and_columns(side: int) -> dict[str, Unit]:
    rows = {f"row {row + 1}": tuple(range(row * side, (row + 1) * side)) for row in range(side)}
    return rows | {f"column {column + 1}": tuple(range(column, side * side, side)) for column in range(side)}
