"""Conditions that several rules are made of."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise
from typing import Self

from puzzles.boards.outline import BESIDE
from puzzles.cells import Unit
from puzzles.errors import InputError
from puzzles.rules.base import Board, Condition, Digits, Rule, State


@dataclass(frozen=True)
class Sum(Condition):
    """The digits add up to `total`, and may repeat. The state is the total so far."""

    total: int

    def holds(self, digits: Digits) -> bool:
        return sum(digits) == self.total

    def step(self, so_far: int, digit: int, position: int) -> State | None:
        return so_far + digit if so_far + digit <= self.total else None

    def accepts(self, so_far: int) -> bool:
        return so_far == self.total


@dataclass(frozen=True)
class Equal(Condition):
    """All digits are equal. The state is the last digit."""

    def holds(self, digits: Digits) -> bool:
        return len(set(digits)) == 1

    def step(self, last: int, digit: int, position: int) -> State | None:
        return digit if position == 0 or digit == last else None


@dataclass(frozen=True)
class EqualSums(Condition):
    """The cells come in groups, of which each ends before one of the `ends`. All groups have one sum.

    The state is that sum, 0 until the first group is complete, and the total of the present group.
    """

    ends: tuple[int, ...]

    @classmethod
    def of(cls, groups: Sequence[Unit]) -> Self:
        shortest_first = sorted(groups, key=len)  # It leaves the fewest sums to remember.
        cells = tuple(cell for group in shortest_first for cell in group)
        return cls(cells, tuple(accumulate(map(len, shortest_first))))

    def holds(self, digits: Digits) -> bool:
        return len({sum(digits[start:end]) for start, end in pairwise((0, *self.ends))}) == 1

    def start(self) -> State:
        return 0, 0

    def step(self, state: State, digit: int, position: int) -> State | None:
        common, so_far = state
        so_far += digit
        if position + 1 in self.ends:
            return (so_far, 0) if common in (0, so_far) else None
        return (common, so_far) if common == 0 or so_far < common else None


@dataclass(frozen=True)
class Unrelated(Condition):
    """No digit has one of these differences, ratios or sums with the next. The state is the last digit."""

    differences: tuple[int, ...] = ()
    ratios: tuple[int, ...] = ()
    sums: tuple[int, ...] = ()

    def holds(self, digits: Digits) -> bool:
        return not any(
            abs(a - b) in self.differences or max(a, b) / min(a, b) in self.ratios or a + b in self.sums
            for a, b in pairwise(digits)
        )

    def step(self, last: int, digit: int, position: int) -> State | None:
        low, high = sorted((last, digit))
        is_related = (
            any(low + difference == high for difference in self.differences)
            or any(low * ratio == high for ratio in self.ratios)
            or low + high in self.sums
        )
        return None if position > 0 and is_related else digit

    def culprits(self, digits: Digits) -> Unit:
        neighbors = zip(pairwise(self.cells), pairwise(digits), strict=True)
        related = [cells for cells, pair in neighbors if all(pair) and not self.holds(pair)]
        return tuple(cell for cells in related for cell in cells) or self.cells


@dataclass(frozen=True)
class TakingTurns(Condition):
    """Digits fall into groups, which take turns: with three groups, any three cells in a row hold one of each.

    `groups` has each digit's group, from the digit 1 on. The state is the groups of the last few cells.
    """

    groups: tuple[int, ...]

    @classmethod
    def along(cls, cells: Unit, groups: Iterable[int]) -> Self:
        """Make the condition for a line. A ring goes on for one more cell, so that the turns hold across its start."""
        is_ring = len(cells) > 3 and cells[0] == cells[-1]
        return cls((*cells, cells[1]) if is_ring else cells, tuple(groups))

    def holds(self, digits: Digits) -> bool:
        count = max(self.groups) + 1
        seen = [self.groups[digit - 1] for digit in digits]
        windows = (seen[start : start + count] for start in range(len(seen)))
        return all(len(set(window)) == len(window) for window in windows)

    def start(self) -> State:
        return ()

    def step(self, last: tuple[int, ...], digit: int, position: int) -> State | None:
        group = self.groups[digit - 1]
        return None if group in last else (*last, group)[-max(self.groups) :]


def unmarked_runs(board: Board, marks: tuple[type[Rule], ...]) -> list[Unit]:
    """Return the stretches of rows and columns, of two cells or more, in which no two neighbors have one of these
    marks.
    """
    marked = {frozenset(rule.cells) for rule in board.rules if isinstance(rule, marks)}
    runs: list[Unit] = []
    for direction in BESIDE:
        ending_at: dict[int, Unit] = {}
        for cell, following in board.outline.pairs([direction]):
            if frozenset((cell, following)) not in marked:
                ending_at[following] = (*ending_at.pop(cell, (cell,)), following)
        runs += ending_at.values()
    return runs


def ray_from_edge(board: Board, cells: Unit, diagonal: bool) -> Unit:
    """Return the whole line that a stroke lies on, in the stroke's direction."""
    if len(cells) < 2:
        raise InputError("drag from the clue's side of the board, along its line")
    down, across = board.outline.offset(cells[0], cells[-1])
    length = max(abs(down), abs(across))
    is_along = abs(down) == abs(across) if diagonal else 0 in (down, across)
    if not length or not is_along:
        raise InputError(f"drag along {'a diagonal' if diagonal else 'a row or a column'}")
    return board.outline.line_through(cells[0], down // length, across // length)


def whole_line_fault(board: Board, cells: Unit) -> str:
    directions = ((0, 1), (1, 0), (0, -1), (-1, 0))
    is_whole = any(board.outline.ray(cells[0], *direction)[: board.colors] == cells for direction in directions)
    return "" if is_whole and len(cells) == board.colors else "must lie on a whole row or column"


def in_each_square(board: Board, units: dict[str, list[int]]) -> dict[str, Unit]:
    """Repeat the units of a single grid in each of the board's whole grids."""
    squares = board.squares()
    placed = {}
    for number, square in enumerate(squares, 1):
        where = f" of grid {number}" if len(squares) > 1 else ""
        for name, cells in units.items():
            placed[name + where] = tuple(square[cell] for cell in cells)
    return placed
