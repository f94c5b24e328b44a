"""What a table is, by its looks alone: a solution, a map of regions, or something laid over a puzzle."""

from collections import Counter
from itertools import pairwise

from puzzles.formats.assembly.entries import CellTable
from puzzles.formats.assembly.symbols import EMPTY, RARE_BLANKS, count_repeats

_MOST_MISPRINTS = 2
_ANY_BLANK = EMPTY | (RARE_BLANKS - {"O", "o"})


def is_full(table: CellTable) -> bool:
    """Tell whether a table has no blanks. 0 is a value if it is as rare as the others, and so is X."""
    symbols = set(table.cells)
    if _ANY_BLANK.isdisjoint(symbols):
        return True
    return len(symbols) == table.side and count_repeats(table, ignored=()) == 0


def is_latin(table: CellTable) -> bool:
    side = table.side
    columns = (table.cells[column::side] for column in range(side))
    return len(set(table.cells)) == side and all(len(set(line)) == side for line in (*table.rows, *columns))


def keeps(table: CellTable, regions: tuple[int, ...]) -> bool:
    """Tell whether no region repeats a symbol."""
    return clashes(table, regions) == 0


def clashes(table: CellTable, regions: tuple[int, ...]) -> int:
    placed = [pair for pair in zip(regions, table.cells, strict=True) if pair[1] not in _ANY_BLANK]
    return len(placed) - len(set(placed))


def disagreements(puzzle: CellTable, fuller: CellTable) -> int:
    """Count the puzzle's givens that the other table lacks."""
    pairs = zip(puzzle.cells, fuller.cells, strict=True)
    return sum(
        given not in _ANY_BLANK and given.upper().lstrip("0") != cell.upper().lstrip("0") for given, cell in pairs
    )


def looks_like_map(table: CellTable) -> bool:
    """Tell whether a table is a map of regions or cages, which has no blanks and many equal neighbors."""
    if (
        not (_ANY_BLANK - {"X", "x", "0"}).isdisjoint(table.cells)
        or max(map(table.cells.count, "0Xx")) > 2 * table.side
    ):
        return False
    columns = (table.cells[column :: table.side] for column in range(table.side))
    equal = sum(one == other != "0" for line in (*table.rows, *columns) for one, other in pairwise(line))
    return equal >= len(table.cells) * 0.4 and len(set(table.cells)) > 2


def has_equal_groups(table: CellTable) -> bool:
    return set(Counter(table.cells).values()) == {table.side}


def is_overlay(table: CellTable) -> bool:
    """Tell whether a table has too many repeats for misprints, and so marks cells, such as the odd ones."""
    return count_repeats(table) > max(_MOST_MISPRINTS, table.side / 2)


def regions_of(table: CellTable) -> tuple[int, ...]:
    """Return each cell's region, numbered in the order in which the regions first appear."""
    numbers: dict[str, int] = {}
    return tuple(numbers.setdefault(symbol, len(numbers)) for symbol in table.cells)
