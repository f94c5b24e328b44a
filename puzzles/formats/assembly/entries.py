"""What a text is taken apart into. Every line ends up in an entry or in a remark, so that none can vanish."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from math import isqrt
from typing import Literal, NamedTuple

from puzzles.collection import Sheet

# What a heading, a key or a column's name says that a table is. Empty if nothing does.
Role = Literal["", "puzzle", "solution", "progress", "regions", "bars"]


@dataclass
class CellTable:
    """The cells of a square as they are written, row by row. What they mean is decided later."""

    cells: list[str]
    lines: Sequence[int]  # Each row's line, or one line for them all.
    role: Role = ""
    boxes: tuple[int, ...] | None = None  # Each cell's box, where the boxes are drawn.
    marks: tuple[frozenset[int], ...] = ()

    @property
    def side(self) -> int:
        return isqrt(len(self.cells))

    @property
    def rows(self) -> list[list[str]]:
        side = self.side
        return [self.cells[start : start + side] for start in range(0, len(self.cells), side)]

    def line_of(self, cell: int) -> int:
        return self.lines[cell // self.side % len(self.lines)]


class NamedRule(NamedTuple):
    """A variant's rule that the text speaks of."""

    name: str
    line: int


class WrittenRule(NamedTuple):
    """A rule with its cells, before the board is known. A cage may still turn out to be a KenKen's."""

    line: int
    clue: str
    places: list[tuple[int, ...]]  # Each a row and a column, or a cell's number.
    first: int | None  # What they count from, where their form says so.
    kind: str = "cage"


@dataclass
class Entry:
    """What stands together as one puzzle: a line, a grid, an object or a row of a CSV file."""

    line: int
    tables: list[CellTable] = field(default_factory=list)
    sheet: Sheet | None = None  # In place of tables, from a format that leaves nothing to decide.
    fault: str = ""  # Why it cannot be read, with the place.
    remains: CellTable | None = None  # The cells of a broken entry, which may still show what it was.
    title: str = ""
    rules: list[NamedRule] = field(default_factory=list)
    remarks: "list[Remark]" = field(default_factory=list)  # All the words beside it, to be accounted for.
    written: list[WrittenRule] = field(default_factory=list)
    unread: "list[Remark]" = field(default_factory=list)  # Lines that seem to state a rule that is not known.
    opens_anyway: bool = False  # The user chose to have it without those lines.
    notes: list[str] = field(default_factory=list)

    @property
    def is_only_a_note(self) -> bool:
        return not (self.tables or self.sheet or self.fault)

    @property
    def last_line(self) -> int:
        return max((max(table.lines) for table in self.tables), default=self.line)

    def assign(self, role: Role) -> None:
        """Give this role to the tables that have none."""
        for table in (*self.tables, self.remains):
            if table and not table.role:
                table.role = role


class Remark(NamedTuple):
    """A line of words: a title, a comment, prose or code."""

    line: int
    text: str


class RuleLine(NamedTuple):
    """A line that names cells. It has no rules if it could not be read."""

    line: int
    text: str
    rules: list[WrittenRule]


Piece = Entry | Remark | RuleLine


def broken(line: int, cause: str, cells: Sequence[str] = ()) -> Entry:
    return Entry(line, fault=f"line {line}: {cause}", remains=CellTable(list(cells), [line]))


def noted(line: int, note: str) -> Entry:
    """Return an entry that has only a note, and no puzzle."""
    return Entry(line, notes=[f"line {line}: {note}"])
