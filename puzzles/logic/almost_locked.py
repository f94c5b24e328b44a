"""Almost locked sets: n cells of a house with n + 1 digits. If the set loses one digit, it takes all the others."""

from collections.abc import Iterator
from typing import NamedTuple

from puzzles.cells import Cells
from puzzles.logic.layout import NamedUnit
from puzzles.logic.position import DigitSet, Position
from puzzles.logic.step import Link, Step, digit_in
from puzzles.logic.subsets import confined

_MOST_CELLS = 5  # Nobody spots a larger set.


class _Set(NamedTuple):
    house: NamedUnit
    cells: Cells
    digits: DigitSet
    seeing: dict[int, Cells]  # For each of its digits, the cells with that candidate that see all its spots here.


def als_xz(position: Position) -> Iterator[Step]:
    """Find ALS-XZ steps.

    At most one of two sets can have x. The other then has z, so a cell that sees z's spots in both loses z.
    """
    sets = _almost_locked_sets(position)
    for x in position.layout.digits:
        by_spots: dict[Cells, list[_Set]] = {}
        for each in sets:
            if each.seeing.get(x):
                by_spots.setdefault(each.cells & position.places[x], []).append(each)
        for spots, firsts in by_spots.items():
            seen = firsts[0].seeing[x]
            seconds = [each for others in by_spots if others <= seen for each in by_spots[others]]
            for first in firsts:
                for second in seconds:
                    if min(spots) < min(second.cells & seen) and first.cells.isdisjoint(second.cells):
                        yield from _steps(position, first, second, x)


def _almost_locked_sets(position: Position) -> list[_Set]:
    """Return the almost locked sets, the small ones first."""
    sets: dict[Cells, _Set] = {}
    for size in range(1, _MOST_CELLS + 1):
        for house in position.layout.houses:
            options = {cell: position.candidates[cell] for cell in position.empty(house.cells)}
            for chosen, digits in confined(options, size, size + 1):
                cells = frozenset(chosen)
                if len(digits) > size and cells not in sets:
                    seeing = {digit: position.seeing_all(digit, cells & position.places[digit]) for digit in digits}
                    sets[cells] = _Set(house, cells, digits, seeing)
    return list(sets.values())


def _steps(position: Position, first: _Set, second: _Set, x: int) -> Iterator[Step]:
    words = position.words
    for z in sorted(first.digits & second.digits - {x}):
        if losers := first.seeing[z] & second.seeing[z]:
            eliminations = digit_in(z, losers)
            cells = first.cells | second.cells
            yield Step(
                look="Look for two groups of cells that each have one digit more than they have cells.",
                area=first.house.cells | second.house.cells,
                text=f"{_holding(position, first)}, and {_holding(position, second)}: each group has one digit to "
                f"spare. Their {words.digit(x)}s see each other, so one group must do without, and then has "
                f"{words.digit(z)}. Either way, {words.cannot_be(eliminations)}.",
                eliminations=eliminations,
                cells=cells,
                keys=position.among(cells, [z]),
                others=position.among(cells, [x]),
                roles=("one of these is true", "only one group can have these"),
                links=(
                    Link(position.among(first.cells, [z]), position.among(first.cells, [x]), is_strong=True),
                    Link(position.among(first.cells, [x]), position.among(second.cells, [x]), is_strong=False),
                    Link(position.among(second.cells, [x]), position.among(second.cells, [z]), is_strong=True),
                ),
            )


def _holding(position: Position, each: _Set) -> str:
    verb = "has" if len(each.cells) == 1 else "have"
    return f"{position.words.cells(each.cells)} {verb} only {position.words.digits(each.digits)}"
