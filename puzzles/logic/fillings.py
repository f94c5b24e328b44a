"""The ways in which a cage, a line or a sum can still be filled, read off its decision diagram."""

from dataclasses import dataclass, replace
from functools import lru_cache
from math import prod
from typing import NamedTuple

from puzzles.logic.position import Position
from puzzles.rules.base import Condition, Digits, State
from puzzles.rules.cage import DistinctSum
from puzzles.rules.diagram import Diagram, Options, TooLargeError, unroll

Combination = tuple[int, ...]  # The digits of a filling, in ascending order.
MOST_COMBINATIONS = 6  # A sentence can list no more.
_MOST_TRIED_WITH_PEERS = 9**4  # Four empty cells of a 9×9. Minding peers in larger ones would make a hint late.


class Fillings(NamedTuple):
    usable: Options  # For each of the condition's cells, the digits that it has in some filling.
    needed: frozenset[int]  # The digits that every filling has.
    combinations: tuple[Combination, ...]  # Empty if they are too many to list.


@dataclass(frozen=True)
class _InPlace(Condition):
    """A condition as it lies on the board: its cells that are peers differ, and it holds the `wanted` digits.

    The state is that of the condition, the digits that each later cell has lost (as bits), and those still wanted.
    """

    inner: Condition
    peers: frozenset[tuple[int, int]]  # Positions among its cells, the earlier one first.
    wanted: frozenset[int]

    def holds(self, digits: Digits) -> bool:
        differ = all(digits[first] != digits[second] for first, second in self.peers)
        return differ and self.wanted.issubset(digits) and self.inner.holds(digits)

    def start(self) -> State:
        return self.inner.start(), (0,) * len(self.cells), self.wanted

    def step(self, state: State, digit: int, position: int) -> State | None:
        inner, (lost_here, *lost_later), wanted = state
        bit = 1 << digit
        if lost_here & bit or (inner := self.inner.step(inner, digit, position)) is None:
            return None
        lost = tuple(
            bits | bit if (position, later) in self.peers else bits
            for later, bits in enumerate(lost_later, position + 1)
        )
        return inner, lost, wanted - {digit}

    def accepts(self, state: State) -> bool:
        inner, _, wanted = state
        return not wanted and self.inner.accepts(inner)


def fillings(position: Position, condition: Condition, wanted: frozenset[int] = frozenset()) -> Fillings | None:
    """Return the ways to fill a condition's cells, or None if there are none or too many to go through."""
    cells = condition.cells
    options = tuple(tuple(sorted(position.candidates[cell])) or (position.values[cell],) for cell in cells)
    peers: frozenset[tuple[int, int]] = frozenset()
    if not isinstance(condition, DistinctSum) and prod(map(len, options)) <= _MOST_TRIED_WITH_PEERS:
        peers = frozenset(
            (first, second)
            for second, cell in enumerate(cells)
            for first in range(second)
            if cells[first] in position.layout.peers[cell]
        )
    if peers or wanted:
        condition = _InPlace(cells, replace(condition, cells=tuple(range(len(cells)))), peers, wanted)
    return _fillings(condition, options)


@lru_cache(maxsize=4096)  # A step leaves most rules as they were.
def _fillings(condition: Condition, options: Options) -> Fillings | None:
    if (0,) in options:  # An empty cell without a candidate.
        return None
    try:
        diagram = unroll(condition, options)
    except TooLargeError:
        return None
    if not diagram.is_satisfiable:
        return None
    fixed = tuple(digits[0] for digits in options if len(digits) == 1)  # These have no layer in the diagram.
    combinations = sorted(tuple(sorted(fixed + rest)) for rest in _combinations(diagram))
    return Fillings(diagram.usable(options), _on_every_path(diagram).union(fixed), tuple(combinations))


def _on_every_path(diagram: Diagram) -> frozenset[int]:
    below: list[frozenset[int]] = [frozenset()]
    for node in diagram.nodes:
        below.append(frozenset.intersection(*(below[target] | {digit} for digit, target in node.arcs)))
    return below[-1]


def _combinations(diagram: Diagram) -> set[Combination]:
    below: list[set[Combination]] = [{()}]
    for node in diagram.nodes:
        below.append({tuple(sorted((digit, *rest))) for digit, target in node.arcs for rest in below[target]})
        if len(below[-1]) > MOST_COMBINATIONS:
            return set()
    return below[-1]
