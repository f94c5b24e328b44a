"""A puzzle part of the way through: its digits, and the candidates of its empty cells."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

from puzzles.cells import Cells
from puzzles.logic.layout import Layout, NamedUnit, layout_of
from puzzles.logic.step import Candidate, Candidates, Step
from puzzles.logic.words import Words
from puzzles.puzzle import Puzzle

DigitSet = frozenset[int]


@dataclass(frozen=True, eq=False)
class Position:
    """The digits and candidates of a puzzle that is partly solved. A filled cell has no candidates.

    `is_unique` says that the puzzle is known to have exactly one solution.
    """

    puzzle: Puzzle
    layout: Layout
    values: tuple[int, ...]
    candidates: tuple[DigitSet, ...]
    is_unique: bool

    @classmethod
    def of(
        cls, puzzle: Puzzle, values: Sequence[int] = (), marks: Sequence[DigitSet] = (), is_unique: bool = False
    ) -> Self:
        """Make a position.

        A cell's candidates are the digits that no peer holds, limited to its marks if it has any.
        """
        layout = layout_of(puzzle)
        values = tuple(values or puzzle.givens)
        every_digit = frozenset(layout.digits)
        candidates: list[DigitSet] = []
        for cell, value in enumerate(values):
            if value:
                candidates.append(frozenset())
            else:
                noted = marks[cell] if marks and marks[cell] else every_digit
                candidates.append(noted - {values[peer] for peer in layout.peers[cell]})
        return cls(puzzle, layout, values, tuple(candidates), is_unique)

    def after(self, step: Step) -> Self:
        values, candidates = list(self.values), list(self.candidates)
        for cell, digit in step.eliminations:
            candidates[cell] -= {digit}
        for cell, digit in step.placements:
            values[cell] = digit
            candidates[cell] = frozenset()
            for peer in self.layout.peers[cell]:
                if digit in candidates[peer]:
                    candidates[peer] -= {digit}
        return replace(self, values=tuple(values), candidates=tuple(candidates))

    @property
    def is_finished(self) -> bool:
        return all(self.values)

    @cached_property
    def words(self) -> Words:
        return Words(self.puzzle)

    @cached_property
    def places(self) -> dict[int, Cells]:
        """Map each digit to the cells that have it as a candidate."""
        places: dict[int, list[int]] = {digit: [] for digit in self.layout.digits}
        for cell, digits in enumerate(self.candidates):
            for digit in digits:
                places[digit].append(cell)
        return {digit: frozenset(cells) for digit, cells in places.items()}

    @cached_property
    def bivalue_cells(self) -> Cells:
        """Return the cells with exactly two candidates."""
        return frozenset(cell for cell, digits in enumerate(self.candidates) if len(digits) == 2)

    def spots(self, unit: NamedUnit, digit: int) -> Cells:
        return unit.cells & self.places[digit]

    def empty(self, cells: Iterable[int]) -> list[int]:
        return sorted(cell for cell in set(cells) if not self.values[cell])

    def conjugate_pairs(self, digit: int) -> Iterator[tuple[NamedUnit, int, int]]:
        """Yield each house with exactly two spots for the digit, and those two."""
        for house in self.layout.houses:
            spots = self.spots(house, digit)
            if len(spots) == 2:
                yield house, min(spots), max(spots)

    def seeing_all(self, digit: int, cells: Iterable[int]) -> Cells:
        """Return the cells that lose the digit if it must be in one of these."""
        return self.layout.seeing_all(cells) & self.places[digit]

    def among(self, cells: Iterable[int], digits: Iterable[int] | None = None) -> Candidates:
        """Return the candidates of these cells: all, or those of these digits."""
        wanted = frozenset(self.layout.digits if digits is None else digits)
        return tuple(
            Candidate(cell, digit) for cell in sorted(cells) for digit in sorted(self.candidates[cell] & wanted)
        )
