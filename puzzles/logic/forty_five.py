"""The rule of 45. A house adds up to 45, so the cages in it tell the sum of the cells that are left over.

Cells of the houses that no cage inside them covers are innies. Cells by which cages stick out are outies.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import combinations
from typing import NamedTuple

from puzzles.cells import Cells
from puzzles.logic.by_rule import narrowing
from puzzles.logic.fillings import fillings
from puzzles.logic.layout import Layout, NamedUnit, cells_of
from puzzles.logic.position import Position
from puzzles.logic.step import Step
from puzzles.logic.words import capitalized, unit_names
from puzzles.rules.arithmetic import Arithmetic
from puzzles.rules.base import Condition, Digits, State
from puzzles.rules.cage import Cage

_MOST_EMPTY_CELLS = 4  # A sum of more rarely rules anything out.
_MOST_EMPTY_IN_A_DIFFERENCE = 3
_MOST_BOXES = 3  # That are added up together. Any number of neighboring lines may be.


@dataclass(frozen=True)
class _Balance(Condition):
    """The first `added` cells, less the others, make `total`. The state is the balance so far."""

    added: int
    total: int

    def holds(self, digits: Digits) -> bool:
        return sum(digits[: self.added]) - sum(digits[self.added :]) == self.total

    def step(self, so_far: int, digit: int, position: int) -> State | None:
        return so_far + digit if position < self.added else so_far - digit

    def accepts(self, so_far: int) -> bool:
        return so_far == self.total


class _Account(NamedTuple):
    """An equation: the houses' sum and the innies' are one side, and the cages' sum and the outies' are the other."""

    houses: tuple[NamedUnit, ...]
    houses_sum: int
    cages_sum: int
    innies: Cells
    outies: Cells


def rule_of_45(position: Position) -> Iterator[Step]:
    usable = []
    for account in _accounts(position.layout):
        empty = len(position.empty(account.innies | account.outies))
        is_difference = account.innies and account.outies
        if 0 < empty <= (_MOST_EMPTY_IN_A_DIFFERENCE if is_difference else _MOST_EMPTY_CELLS):
            usable.append((empty, account))
    for _, account in sorted(usable, key=lambda pair: (pair[0], len(pair[1].houses))):
        cells = (*sorted(account.innies), *sorted(account.outies))
        balance = _Balance(cells, len(account.innies), account.houses_sum - account.cages_sum)
        if found := fillings(position, balance):
            look = f"Add up the cages in {unit_names(account.houses)}."
            for step in narrowing(position, balance, found, look, _reason(position, account)):
                yield replace(step, area=cells_of(account.houses))


def _reason(position: Position, account: _Account) -> str:
    def sum_of(cells: Cells) -> str:
        return " + ".join(map(position.words.cell, sorted(cells)))

    verb = "adds" if len(account.houses) == 1 else "add"
    houses = f"{capitalized(unit_names(account.houses))} {verb} up to {account.houses_sum}"
    left_over = account.houses_sum - account.cages_sum
    if not account.outies:
        cages, equation = "the cages that lie wholly inside", f"{sum_of(account.innies)} = {left_over}"
    elif not account.innies:
        cages, equation = "the cages that reach into that area", f"{sum_of(account.outies)} = {-left_over}"
    else:
        cages = f"the cages that cover all of that but {position.words.cells(account.innies)}"
        surplus = f" {'+' if left_over > 0 else '−'} {abs(left_over)}" if left_over else ""
        equation = f"{sum_of(account.innies)} = {sum_of(account.outies)}{surplus}"
    sums = f"{houses}, and {cages} to {account.cages_sum}."
    return f"{sums} So" if len(account.innies | account.outies) == 1 else f"{sums} So {equation}, and"


@lru_cache(maxsize=4)
def _accounts(layout: Layout) -> list[_Account]:
    totals = _cage_totals(layout)
    accounts: dict[tuple[Cells, Cells], _Account] = {}
    for houses in _areas(layout) if totals else ():
        area = cells_of(houses)
        touching = [cage for cage in totals if not cage.isdisjoint(area)]
        inside = [cage for cage in touching if cage <= area]
        mostly_inside = [cage for cage in touching if len(cage & area) > len(cage - area)]
        for cages in (inside, touching, mostly_inside):
            covered = frozenset().union(*cages)
            innies, outies = area - covered, covered - area
            if cages and len(innies | outies) <= len(layout.digits):
                sums = len(houses) * sum(layout.digits), sum(totals[cage] for cage in cages)
                accounts.setdefault((innies, outies), _Account(houses, *sums, innies, outies))
    return list(accounts.values())


def _cage_totals(layout: Layout) -> dict[Cells, int]:
    """Return the sum of each cage. Of cages that overlap, only the first counts."""
    totals: dict[Cells, int] = {}
    covered: set[int] = set()
    for rule, _, _ in layout.demands:
        total = 0
        if isinstance(rule, Cage):
            total = rule.total
        elif isinstance(rule, Arithmetic) and (rule.operator == "+" or len(rule.cells) == 1):
            total = rule.target
        if total and covered.isdisjoint(rule.cells):
            totals[frozenset(rule.cells)] = total
            covered.update(rule.cells)
    return totals


def _areas(layout: Layout) -> list[tuple[NamedUnit, ...]]:
    """Return the groups of houses that make one piece without overlap, the small groups first.

    A group is one house, some neighboring lines, or a few boxes.
    """
    areas: list[tuple[NamedUnit, ...]] = [(house,) for house in layout.houses]
    for grid in layout.grids:
        for lines in grid:
            areas += [tuple(lines[first : last + 1]) for first, last in combinations(range(len(lines)), 2)]
    boxes = [house for house in layout.houses if house.shape == "box"]
    borders = {box: _border_of(layout, box.cells) for box in boxes}
    pieces = {frozenset([box]) for box in boxes}
    for _ in range(_MOST_BOXES - 1):
        pieces = {
            piece | {box}
            for piece in pieces
            for box in boxes
            if all(box.cells.isdisjoint(other.cells) for other in piece)
            and any(borders[box] & other.cells for other in piece)
        }
        numbered = sorted(sorted(map(boxes.index, piece)) for piece in pieces)
        areas += [tuple(boxes[number] for number in numbers) for numbers in numbered]
    return sorted(areas, key=len)


def _border_of(layout: Layout, cells: Cells) -> Cells:
    assert layout.outline is not None
    return frozenset(other for cell in cells for other in layout.outline.beside(cell)) - cells
