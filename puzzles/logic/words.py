"""The phrases that the techniques' sentences are made of."""

from collections.abc import Iterable, Mapping

from puzzles.logic.layout import NamedUnit
from puzzles.logic.step import Candidate
from puzzles.puzzle import Puzzle


def listed(items: Iterable[str], word: str = "and") -> str:
    """Join the items, as in “a, b and c”."""
    *first, last = items
    return f"{', '.join(first)} {word} {last}" if first else last


def capitalized(text: str) -> str:
    return text[:1].upper() + text[1:]


def unit_names(units: Iterable[NamedUnit]) -> str:
    """Name the units, as in “rows 1 and 4” where their names allow it."""
    names = [unit.name for unit in units]
    parts = [name.split() for name in names]
    kinds = {(words[0], *words[2:]) for words in parts}
    if len(names) < 2 or len(kinds) > 1 or not all(len(words) > 1 and words[1].isdecimal() for words in parts):
        return listed(names)
    kind, *rest = kinds.pop()
    plural = "boxes" if kind == "box" else f"{kind}s"
    return " ".join([plural, listed(words[1] for words in parts), *rest])


class Words:
    """The phrases that depend on the puzzle's shape and symbols."""

    def __init__(self, puzzle: Puzzle) -> None:
        self._puzzle = puzzle
        self._outline = puzzle.outline

    def cell(self, cell: int) -> str:
        if self._outline is None:
            return self._puzzle.cell_name(cell)
        row, column = self._outline.places[cell]
        return f"r{row + 1}c{column + 1}"

    def cells(self, cells: Iterable[int], word: str = "and") -> str:
        return listed(map(self.cell, sorted(cells)), word)

    def digit(self, digit: int) -> str:
        return self._puzzle.symbol(digit)

    def digits(self, digits: Iterable[int], word: str = "and") -> str:
        return listed(map(self.digit, sorted(digits)), word)

    def look_at_digit(self, digit: int) -> str:
        return f"Look at where {self.digit(digit)} can go."

    def cannot_be(self, eliminations: Iterable[Candidate]) -> str:
        """Put eliminations into words, as in “r1c1 and r1c2 cannot be 3 or 4”."""
        digits_of: dict[int, set[int]] = {}
        for cell, digit in sorted(eliminations):
            digits_of.setdefault(cell, set()).add(digit)
        return self.clauses(digits_of, "cannot be")

    def clauses(self, digits_of: Mapping[int, Iterable[int]], verb: str) -> str:
        """Write one clause for each group of cells that have the same digits."""
        cells_with: dict[frozenset[int], list[int]] = {}
        for cell, digits in digits_of.items():
            cells_with.setdefault(frozenset(digits), []).append(cell)
        return "; ".join(
            f"{self.cells(cells)} {verb} {self.digits(digits, 'or')}" for digits, cells in cells_with.items()
        )
