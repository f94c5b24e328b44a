"""Subsets: n cells that have only n digits between them (naked), or n digits that have only n cells (hidden)."""

from collections.abc import Iterator, Mapping

from puzzles.logic.position import Position
from puzzles.logic.step import Step

OptionSet = frozenset[int]


def confined(options: Mapping[int, OptionSet], count: int, most: int) -> Iterator[tuple[tuple[int, ...], OptionSet]]:
    """Yield each group of `count` keys that have at most `most` options between them, with those options."""
    keys = [key for key, own in options.items() if 0 < len(own) <= most]

    def extend(chosen: tuple[int, ...], union: OptionSet, start: int) -> Iterator[tuple[tuple[int, ...], OptionSet]]:
        if len(chosen) == count:
            yield chosen, union
            return
        still_to_choose = count - len(chosen)
        for index in range(start, len(keys) - still_to_choose + 1):
            wider = union | options[keys[index]]
            if len(wider) <= most:
                yield from extend((*chosen, keys[index]), wider, index + 1)

    return extend((), frozenset(), 0)


def naked_subsets(position: Position, size: int) -> Iterator[Step]:
    words = position.words
    for unit in position.layout.units:
        options = {cell: position.candidates[cell] for cell in position.empty(unit.cells)}
        for cells, digits in confined(options, size, size):
            eliminations = position.among(position.layout.seeing_all(cells), digits)
            if not eliminations:
                continue
            is_inside = all(cell in unit.cells for cell, _ in eliminations)
            rest = f"the rest of {unit.name}" if is_inside else "every cell that sees them all"
            yield Step(
                look=f"Look at the cells with few candidates in {unit.name}.",
                area=unit.cells,
                text=f"{words.cells(cells)} have only {words.digits(digits)} between them, and so take those from "
                f"{rest}: {words.cannot_be(eliminations)}.",
                eliminations=eliminations,
                cells=frozenset(cells),
                keys=position.among(cells),
            )


def hidden_subsets(position: Position, size: int) -> Iterator[Step]:
    words = position.words
    every_digit = frozenset(position.layout.digits)
    for house in position.layout.houses:
        options = {digit: position.spots(house, digit) for digit in position.layout.digits}
        for digits, cells in confined(options, size, size):
            if eliminations := position.among(cells, every_digit.difference(digits)):
                yield Step(
                    look=f"Look at the digits with few places in {house.name}.",
                    area=house.cells,
                    text=f"In {house.name}, {words.digits(digits)} fit only in {words.cells(cells)}. "
                    f"That leaves no room there for other digits: {words.cannot_be(eliminations)}.",
                    eliminations=eliminations,
                    cells=cells,
                    keys=position.among(cells, digits),
                )
